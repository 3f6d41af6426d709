/** Internal: many digits of a polynomial's levels, by Newton's method on its Taylor series. */
@NullMarked
package dev.descm.core.internal.taylor;

import org.jspecify.annotations.NullMarked;
