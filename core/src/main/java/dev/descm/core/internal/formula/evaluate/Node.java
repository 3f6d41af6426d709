package dev.descm.core.internal.formula.evaluate;

import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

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

  /**
   * Written out, as is the hash, since linking a record's own takes a twentieth of a small solve.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node node
        && op == node.op
        && a == node.a
        && b == node.b
        && rational.equals(node.rational);
  }

  @Override
  public int hashCode() {
    return Objects.hash(op, a, b, rational);
  }
}
