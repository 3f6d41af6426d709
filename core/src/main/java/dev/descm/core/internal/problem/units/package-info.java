/** Internal: the factor of the kinetic energy, from a mass and hbar or from physical units. */
@NullMarked
package dev.descm.core.internal.problem.units;

import org.jspecify.annotations.NullMarked;
