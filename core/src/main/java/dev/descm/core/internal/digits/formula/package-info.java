/**
 * Internal: many digits for any formula, by Taylor-series shooting from the energies that a sinc
 * grid found.
 */
@NullMarked
package dev.descm.core.internal.digits.formula;

import org.jspecify.annotations.NullMarked;
