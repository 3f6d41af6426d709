package dev.descm.core.internal.sinc.plan;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Rising eigenvalues, with the rounding error and the eigenfunction of each on demand. */
public record Eigenstates(
    double[] values, IntToDoubleFunction rounding, IntFunction<GridFunction> functions) {
  /** The share of a neighbour, here or among the rivals, that rounding can mix into a state. */
  public double mixing(int index, List<Eigenstates> rivals) {
    double below = index > 0 ? values[index] - values[index - 1] : Double.POSITIVE_INFINITY;
    double above =
        index + 1 < values.length ? values[index + 1] - values[index] : Double.POSITIVE_INFINITY;
    double gap = Math.min(below, above);
    for (Eigenstates rival : rivals) {
      for (double value : rival.values()) {
        gap = Math.min(gap, Math.abs(value - values[index]));
      }
    }
    return rounding.applyAsDouble(index) / gap;
  }
}
