package dev.descm.core.internal.formula.evaluate;

import java.util.Arrays;

/** A tape that is being written, with each node's value at one point. */
final class EvaluatingBuilder {
  final TapeBuilder tape = new TapeBuilder();
  private final double x;
  private double[] values = new double[64];
  private double[] errors = new double[64];
  private int evaluated;

  EvaluatingBuilder(double x) {
    this.x = x;
  }

  double value(int node) {
    if (node >= values.length) {
      values = Arrays.copyOf(values, 2 * node);
      errors = Arrays.copyOf(errors, 2 * node);
    }
    for (; evaluated <= node; evaluated++) {
      if (tape.node(evaluated).op() == Op.X) {
        values[evaluated] = x;
      } else {
        RoundedArithmetic.evaluate(tape.node(evaluated), evaluated, values, errors);
      }
    }
    return values[node];
  }

  boolean clashes(int node) {
    value(node);
    return Clash.isPossible(tape.node(node), tape::varies)
        && Clash.isIn(tape.node(node), values, errors);
  }
}
