package dev.descm.core.internal.formula.evaluate;

import dev.descm.core.error.InvalidInputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/** A function of x as nodes in the order of their evaluation. Immutable. */
public final class Tape {
  /** A constant that doubles find less well than this is found again in many digits. */
  private static final double CONSTANT_ERROR = 1e-15;

  /** A generous number, which leaves a double after 100 digits have cancelled. */
  private static final int CONSTANT_DIGITS = 120;

  final Node[] nodes;
  final int result;

  /** The nodes that depend on x, in order. */
  final int[] varying;

  /** The nodes at whose zeros the function can jump, bend or be singular, in order. */
  final int[] pivots;

  /** The nodes that can have a {@link Clash}. */
  final int[] mayClash;

  /** The value and rounding error of each node that does not depend on x. */
  final double[] constants;

  final double[] constantErrors;

  Tape(List<Node> nodes, int result, BitSet varies, BitSet pivots) {
    this.nodes = nodes.toArray(Node[]::new);
    this.result = result;
    this.varying = varies.stream().toArray();
    this.pivots = pivots.stream().toArray();
    this.mayClash =
        varies.stream().filter(i -> Clash.isPossible(this.nodes[i], varies::get)).toArray();
    this.constants = new double[nodes.size()];
    this.constantErrors = new double[nodes.size()];
    for (int i = varies.nextClearBit(0); i < constants.length; i = varies.nextClearBit(i + 1)) {
      RoundedArithmetic.evaluate(this.nodes[i], i, constants, constantErrors);
      if (!(constantErrors[i] <= CONSTANT_ERROR * Math.abs(constants[i]))
          && this.nodes[i].op() != Op.RATIONAL) {
        sharpen(i);
      }
    }
  }

  private void sharpen(int node) {
    constants[node] = constant(node, CONSTANT_DIGITS).doubleValue();
    constantErrors[node] = Math.ulp(constants[node]);
  }

  /** The value of a tape that does not depend on x. */
  BigDecimal constant(int digits) {
    return constant(result, digits);
  }

  private BigDecimal constant(int node, int digits) {
    BigDecimal value = PreciseArithmetic.quick(this, digits).at(BigDecimal.ZERO, node);
    if (value == null) {
      throw new InvalidInputException(
          "a constant part of the formula has no real value, or is too large");
    }
    return value;
  }

  public List<Node> nodes() {
    return List.of(nodes);
  }

  public int result() {
    return result;
  }

  public boolean varies(int node) {
    return Arrays.binarySearch(varying, node) >= 0;
  }

  /** Its degree as it is written, if it is a polynomial. */
  public OptionalInt degree() {
    long[] degrees = new long[nodes.length];
    for (int i : varying) {
      Node node = nodes[i];
      degrees[i] =
          switch (node.op()) {
            case X -> 1;
            case ADD -> Math.max(degrees[node.a()], degrees[node.b()]);
            case MULTIPLY -> degrees[node.a()] + degrees[node.b()];
            case WHOLE_POWER -> degrees[node.a()] * node.b();
            default -> Integer.MAX_VALUE;
          };
      if (degrees[i] >= Integer.MAX_VALUE) {
        return OptionalInt.empty();
      }
    }
    return OptionalInt.of((int) degrees[result]);
  }
}
