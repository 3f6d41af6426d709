package dev.descm.core.internal.plan;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Rising eigenvalues, with the rounding error and the eigenfunction of each on demand. */
public record Eigenstates(
    double[] values, IntToDoubleFunction rounding, IntFunction<Series> functions) {
  /** The share of a neighbour that rounding can have mixed into an eigenfunction. */
  public double mixing(int index) {
    double below = index > 0 ? values[index] - values[index - 1] : Double.POSITIVE_INFINITY;
    double above =
        index + 1 < values.length ? values[index + 1] - values[index] : Double.POSITIVE_INFINITY;
    return rounding.applyAsDouble(index) / Math.min(below, above);
  }
}
