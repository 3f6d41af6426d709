package dev.descm.core.internal.states;

import dev.descm.core.internal.numbers.GaussRule;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An interval with a Gauss-Legendre rule on it.
 *
 * @param isEdge whether what it holds is a sign of what is missed: it is the first or the last, or
 *     lies beside a singularity of the operator
 * @param density the problem's weight at each node, over that in the middle; null if it has none
 * @param logFactor half the logarithm of the latter, which states take in, lest it underflow
 */
@SuppressWarnings("ArrayRecordComponent")
record Panel(
    double from, double to, boolean isEdge, double @Nullable [] density, double logFactor) {
  static final int NODES = 32;

  private static final GaussRule RULE = new GaussRule(NODES);

  /** The derivative on -1:1 of the polynomial through the nodes, as a matrix. */
  private static final double[][] DERIVATIVE = derivative();

  Panel(double from, double to, boolean isEdge) {
    this(from, to, isEdge, null, 0);
  }

  Panel weightedBy(DoubleUnaryOperator logWeight) {
    double middle = logWeight.applyAsDouble(node(NODES / 2));
    return new Panel(
        from, to, isEdge, sample(x -> Math.exp(logWeight.applyAsDouble(x) - middle)), middle / 2);
  }

  /** By the barycentric formula. */
  private static double[][] derivative() {
    double[] barycentric = new double[NODES];
    Arrays.setAll(
        barycentric,
        j -> (j % 2 == 0 ? 1 : -1) * Math.sqrt((1 - RULE.node(j) * RULE.node(j)) * RULE.weight(j)));
    double[][] matrix = new double[NODES][NODES];
    for (int i = 0; i < NODES; i++) {
      for (int j = 0; j < NODES; j++) {
        matrix[i][j] = i == j ? 0 : barycentric[j] / barycentric[i] / (RULE.node(i) - RULE.node(j));
      }
    }
    return matrix;
  }

  double width() {
    return to - from;
  }

  double node(int i) {
    return from + width() * (1 + RULE.node(i)) / 2;
  }

  double weight(int i) {
    return width() * RULE.weight(i) / 2 * (density == null ? 1 : density[i]);
  }

  double[] sample(DoubleUnaryOperator function) {
    double[] values = new double[NODES];
    Arrays.setAll(values, i -> function.applyAsDouble(node(i)));
    return values;
  }

  /** The slopes of a function with these values at the nodes. */
  double[] differentiate(double[] values) {
    double[] slopes = new double[NODES];
    for (int i = 0; i < NODES; i++) {
      for (int j = 0; j < NODES; j++) {
        slopes[i] += DERIVATIVE[i][j] * (values[j] - values[i]);
      }
      slopes[i] *= 2 / width();
    }
    return slopes;
  }
}
