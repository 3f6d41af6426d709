package dev.descm.core.internal.digits;

import dev.descm.core.internal.sinc.refine.LowestLevels;
import org.apache.commons.numbers.fraction.BigFraction;

/** A problem whose levels can be found to any number of places. */
public interface PreciseProblem {
  /** The same levels in doubles. */
  LowestLevels rough();

  /** {@code hbar^2 / 2m}. */
  BigFraction unit();

  /** What a level's spacing is measured against, in the paper's units. */
  double height(int level);

  /** How many further places its coefficients could hide. */
  int hiddenPlaces();

  /** How much further than any other level one that looks like zero is followed. */
  int placesForZero();

  /** Solves for an error of {@code 10^-places}, with more care after each pass that failed. */
  PreciseEnergies solve(int places, int failures);
}
