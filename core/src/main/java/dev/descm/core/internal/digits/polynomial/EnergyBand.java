package dev.descm.core.internal.digits.polynomial;

import dev.descm.core.internal.numbers.Dyadic;
import dev.descm.core.internal.numbers.Polynomial;
import dev.descm.core.internal.sinc.uniform.wells.EnergyCutoff;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A range of energies at which the same wells are open, so that one route serves them all.
 *
 * @param potential V about the origin, which is its axis if it has one
 * @param low the height at which the range starts
 * @param cutoff where it ends
 * @param ceiling that end as an energy
 */
record EnergyBand(
    Polynomial potential, BigFraction origin, double low, EnergyCutoff cutoff, Dyadic ceiling) {
  double high() {
    return cutoff.energy();
  }
}
