package dev.descm.core.internal.states;

import dev.descm.core.internal.problem.State;
import java.util.stream.DoubleStream;

/** The wavefunctions of one method's levels, each by its number. */
interface StateSet {
  State of(int level);

  /** The share of a close level that rounding can have put into this one. */
  double mixing(int level);

  /** The relative error of its normalisation, beyond rounding. */
  default double normError(int level) {
    return 0;
  }

  /**
   * Where to cut the states from first to before end, so that a panel's nodes resolve their
   * products. The first and the last panel are slight, to show what lies beyond them.
   */
  DoubleStream panelEdges(int first, int end);
}
