package dev.descm.core.internal.formula.evaluate;

import dev.descm.core.error.InvalidInputException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Appends nodes, each once. Arithmetic on rational constants is done here, exactly. */
public final class TapeBuilder {
  /** A larger exact constant would cost more than it is worth; it stays a node. */
  private static final int MOST_BITS = 16_384;

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> numbers = new HashMap<>();
  private final BitSet varies = new BitSet();
  private final BitSet pivots = new BitSet();

  public TapeBuilder() {}

  /** Continues a tape, whose nodes keep their numbers. */
  public TapeBuilder(Tape tape) {
    Arrays.stream(tape.nodes).forEach(this::append);
    Arrays.stream(tape.pivots).forEach(pivots::set);
  }

  public Tape build(int result) {
    return new Tape(nodes, result, varies, pivots);
  }

  /** A tape of only those nodes that this one reads. */
  Tape buildAlone(int result) {
    BitSet needed = new BitSet();
    needed.set(result);
    for (int i = result; i >= 0; i = needed.previousSetBit(i - 1)) {
      Arrays.stream(nodes.get(i).operands()).forEach(needed::set);
    }
    TapeBuilder alone = new TapeBuilder();
    int[] copies = new int[result + 1];
    needed.stream().forEach(i -> copies[i] = alone.copy(nodes.get(i), copies));
    return alone.build(copies[result]);
  }

  /** The same operation, on the nodes that stand in place of its operands. */
  int copy(Node node, int[] places) {
    return switch (node.op()) {
      case RATIONAL, PI, X -> append(node);
      case ADD -> add(places[node.a()], places[node.b()]);
      case MULTIPLY -> multiply(places[node.a()], places[node.b()]);
      case WHOLE_POWER -> power(places[node.a()], node.b());
      case POWER -> raise(places[node.a()], places[node.b()]);
      case MAX -> max(places[node.a()], places[node.b()]);
      case RECIPROCAL -> reciprocal(places[node.a()]);
      default -> apply(node.op(), places[node.a()]);
    };
  }

  Node node(int number) {
    return nodes.get(number);
  }

  boolean varies(int number) {
    return varies.get(number);
  }

  private int append(Node node) {
    return numbers.computeIfAbsent(
        node,
        fresh -> {
          varies.set(
              nodes.size(),
              node.op() == Op.X || Arrays.stream(node.operands()).anyMatch(varies::get));
          nodes.add(node);
          return nodes.size() - 1;
        });
  }

  public int x() {
    return append(new Node(Op.X, 0, 0));
  }

  int pi() {
    return append(new Node(Op.PI, 0, 0));
  }

  public int rational(BigFraction value) {
    return append(new Node(Op.RATIONAL, 0, 0, value));
  }

  int whole(int value) {
    return rational(BigFraction.of(value));
  }

  private @Nullable BigFraction exact(int node) {
    Node found = nodes.get(node);
    return found.op() == Op.RATIONAL && bits(found.rational()) <= MOST_BITS
        ? found.rational()
        : null;
  }

  private static long bits(BigFraction value) {
    return Math.max(value.getNumerator().bitLength(), value.getDenominator().bitLength());
  }

  public int add(int a, int b) {
    BigFraction left = exact(a);
    BigFraction right = exact(b);
    return left != null && right != null
        ? rational(left.add(right))
        : append(new Node(Op.ADD, a, b));
  }

  int subtract(int a, int b) {
    return a == b ? whole(0) : add(a, negate(b));
  }

  int negate(int a) {
    return multiply(whole(-1), a);
  }

  public int multiply(int a, int b) {
    BigFraction left = exact(a);
    BigFraction right = exact(b);
    if (left != null && right != null) {
      return rational(left.multiply(right));
    }
    if (BigFraction.ONE.equals(left) || BigFraction.ONE.equals(right)) {
      return left == null ? a : b;
    }
    return a == b ? power(a, 2) : append(new Node(Op.MULTIPLY, a, b));
  }

  int divide(int a, int b) {
    return multiply(a, reciprocal(b));
  }

  int reciprocal(int a) {
    BigFraction value = exact(a);
    if (value != null && value.signum() == 0) {
      throw new InvalidInputException("division by zero");
    }
    return value != null ? rational(value.reciprocal()) : apply(Op.RECIPROCAL, a);
  }

  public int power(int base, int exponent) {
    BigFraction value = exact(base);
    if (exponent <= 1) {
      return exponent < 0 ? reciprocal(power(base, -exponent)) : exponent == 0 ? whole(1) : base;
    }
    return value != null && bits(value) * exponent <= MOST_BITS
        ? rational(value.pow(exponent))
        : append(new Node(Op.WHOLE_POWER, base, exponent));
  }

  /** A power whose exponent is any node. */
  int raise(int base, int exponent) {
    BigFraction value = exact(exponent);
    if (value != null
        && value.getDenominator().abs().equals(BigInteger.ONE)
        && bits(value) < Integer.SIZE - 1) {
      return power(base, value.intValue());
    }
    Node under = nodes.get(base);
    if (under.op() == Op.EXP && !varies.get(base)) {
      return apply(Op.EXP, multiply(under.a(), exponent));
    }
    if (varies.get(exponent)) {
      return apply(Op.EXP, multiply(exponent, apply(Op.LOG, base)));
    }
    pivotOn(base);
    return append(new Node(Op.POWER, base, exponent));
  }

  int apply(Op op, int a) {
    BigFraction value = exact(a);
    if (value != null && (op == Op.ABS || op == Op.STEP)) {
      return op == Op.ABS ? rational(value.abs()) : whole(value.signum() > 0 ? 1 : 0);
    }
    if (value != null && (op == Op.FLOOR || op == Op.FRACTIONAL_PART)) {
      BigInteger denominator = value.getDenominator().abs();
      BigFraction part =
          BigFraction.of(
              value
                  .getNumerator()
                  .multiply(BigInteger.valueOf(value.getDenominator().signum()))
                  .mod(denominator),
              denominator);
      return rational(op == Op.FLOOR ? value.subtract(part) : part);
    }
    switch (op) {
      case RECIPROCAL, LOG, ABS, STEP -> pivotOn(a);
      case FLOOR, FRACTIONAL_PART -> pivotOn(apply(Op.SIN, multiply(pi(), a)));
      case ASIN -> pivotOn(multiply(subtract(whole(1), a), add(whole(1), a)));
      default -> {}
    }
    return append(new Node(op, a, 0));
  }

  int max(int a, int b) {
    pivotOn(subtract(a, b));
    return append(new Node(Op.MAX, a, b));
  }

  /** A product vanishes with its factors, whose zeros are simple and so easier to find. */
  private void pivotOn(int whole) {
    BitSet factors = new BitSet();
    factors.set(whole);
    for (int i = whole; i >= 0; i = factors.previousSetBit(i - 1)) {
      Node node = nodes.get(i);
      switch (node.op()) {
        case MULTIPLY -> {
          factors.set(node.a());
          factors.set(node.b());
        }
        case WHOLE_POWER, POWER, RECIPROCAL, ABS, SINH, TANH, ATAN, ASINH, ERF ->
            factors.set(node.a());
        case EXP, COSH, STEP, FLOOR -> {}
        default -> pivots.set(i, varies.get(i));
      }
    }
  }
}
