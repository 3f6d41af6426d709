/** Internal: a polynomial's sinc grids, refined in fixed point. */
@NullMarked
package dev.descm.core.internal.digits.sinc;

import org.jspecify.annotations.NullMarked;
