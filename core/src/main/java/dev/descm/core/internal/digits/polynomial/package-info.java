/** Internal: many digits of a polynomial's levels, by Newton's method on its Taylor series. */
@NullMarked
package dev.descm.core.internal.digits.polynomial;

import org.jspecify.annotations.NullMarked;
