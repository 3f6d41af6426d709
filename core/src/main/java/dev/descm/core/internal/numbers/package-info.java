/** Internal: exact polynomials, rationals and binary fractions, and how they are written. */
@NullMarked
package dev.descm.core.internal.numbers;

import org.jspecify.annotations.NullMarked;
