package dev.descm.core.internal.formula.evaluate;

import org.apache.commons.numbers.fraction.BigFraction;

/** One operation, on the results of the earlier nodes numbered {@code a} and {@code b}. */
public record Node(Op op, int a, int b, BigFraction rational) {
  Node(Op op, int a, int b) {
    this(op, a, b, BigFraction.ZERO);
  }

  /** The numbers of the nodes that it reads. */
  public int[] operands() {
    return switch (op) {
      case RATIONAL, PI, X -> new int[0];
      case ADD, MULTIPLY, POWER, MAX -> new int[] {a, b};
      default -> new int[] {a};
    };
  }
}
