package dev.descm.core.internal.transfer;

import java.util.function.DoubleFunction;

/** A way to carry solutions across one cell, in two variables of its own. Immutable. */
interface Passage {
  Profile profile();

  /** Two solutions at one energy, as the columns of a matrix at each position in x. */
  DoubleFunction<Matrix2> solutions(double energy);

  /** The matrices from the left end to the right, for the first so many energies. */
  void cross(double[] energies, int count, Transfers out);

  /** At the left end for -1, and at the right one for 1. */
  default EndFrame frame(int end) {
    return end < 0 ? profile().left : profile().right;
  }

  /** Its value over chi. */
  default double scaleAt(double position) {
    return Math.sqrt(profile().speed.at(position));
  }

  /** The mean of the potential in its own equation. */
  default double potential() {
    return profile().normal.mean();
  }

  /** A bound on what the errors of the samples add to the potential. */
  default double noise() {
    return profile().noise;
  }
}
