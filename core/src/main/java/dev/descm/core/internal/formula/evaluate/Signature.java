package dev.descm.core.internal.formula.evaluate;

import static dev.descm.core.internal.formula.evaluate.Residues.add;
import static dev.descm.core.internal.formula.evaluate.Residues.inverse;
import static dev.descm.core.internal.formula.evaluate.Residues.multiply;
import static dev.descm.core.internal.formula.evaluate.Residues.subtract;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Finds whether a function is even about a point, or has a period, however it is written.
 *
 * <p>The tape is run modulo a large prime at two matching points, with each transcendental function
 * replaced by a hash that has its parity. Equal results show an identity, except by a chance of
 * about 1e-18. An identity that needs more than parity and quarter turns goes unseen, which costs
 * only time. A coefficient can be a multiple of the prime, so {@link SampledSymmetry} must agree.
 */
public final class Signature {
  private static final long HALF = inverse(2);
  private static final long PI = hash(Op.PI, 0);
  private static final long OFFSET = hash(Op.X, 0);

  private static final Set<Op> SINGLE_VALUED =
      EnumSet.of(
          Op.X,
          Op.ADD,
          Op.MULTIPLY,
          Op.RECIPROCAL,
          Op.WHOLE_POWER,
          Op.EXP,
          Op.SIN,
          Op.COS,
          Op.SINH,
          Op.COSH,
          Op.TANH,
          Op.ERF);

  private final Tape tape;
  private final RoundedArithmetic rounded;

  /**
   * The nodes that may be 0 on a whole interval. There the steps of a and of -a do not add up to 1.
   */
  private final BitSet pieced = new BitSet();

  /** For each sine and cosine, the quarter turns that are taken out of its argument. */
  private final long[] quarters;

  private Signature(Tape tape) {
    this.tape = tape;
    this.rounded = new RoundedArithmetic(tape);
    this.quarters = new long[tape.nodes.length];
    for (int i : tape.varying) {
      Node node = tape.nodes[i];
      pieced.set(i, !SINGLE_VALUED.contains(node.op()));
      for (int operand : node.operands()) {
        pieced.set(i, pieced.get(i) || pieced.get(operand));
      }
    }
  }

  public static boolean isEven(Tape function) {
    Signature signature = new Signature(function);
    return signature.isEvenAbout(0) && signature.sampled().isEven(0, Double.POSITIVE_INFINITY);
  }

  /** Whether it is even about the middle of two constants, which is roughly {@code middle}. */
  public static boolean isEvenBetween(Tape function, Tape left, Tape right, double middle) {
    long axis = multiply(add(of(left), of(right)), HALF);
    Signature signature = new Signature(function);
    signature.findQuarters(signature.run(axis), signature.rounded(middle));
    double reach = right.constants[right.result] - middle;
    return signature.isEvenAbout(axis)
        && signature.sampled().isEven(middle, reach > 0 ? reach : Double.POSITIVE_INFINITY);
  }

  /** Whether the distance between two constants is a period. */
  public static boolean repeats(Tape function, Tape left, Tape right) {
    Signature plain = new Signature(function);
    long[] gains = plain.run(add(of(right), OFFSET));
    long[] before = plain.run(add(of(left), OFFSET));
    double[] roughGains = plain.rounded(right.constants[right.result]);
    double[] roughlyBefore = plain.rounded(left.constants[left.result]);
    for (int i = 0; i < gains.length; i++) {
      gains[i] = subtract(gains[i], before[i]);
      roughGains[i] -= roughlyBefore[i];
    }
    Signature shifted = new Signature(function);
    shifted.findQuarters(gains, roughGains);
    return shifted.run(add(of(right), OFFSET))[function.result] == before[function.result]
        && plain.sampled().repeats(left.constants[left.result], right.constants[right.result]);
  }

  /** Whether two constants add up to zero. */
  public static boolean cancel(Tape a, Tape b) {
    return add(of(a), of(b)) == 0;
  }

  private static long of(Tape constant) {
    Node node = constant.nodes[constant.result];
    return node.op() == Op.RATIONAL
        ? Residues.of(node.rational())
        : new Signature(constant).run(0)[constant.result];
  }

  private SampledSymmetry sampled() {
    return new SampledSymmetry(rounded, !pieced.isEmpty());
  }

  private boolean isEvenAbout(long axis) {
    return run(add(axis, OFFSET))[tape.result] == run(subtract(axis, OFFSET))[tape.result];
  }

  private double[] rounded(double x) {
    rounded.at(x, 0);
    double[] values = new double[tape.nodes.length];
    Arrays.setAll(values, rounded::value);
    return values;
  }

  /** Takes out each angle that is a whole number of quarter turns. */
  private void findQuarters(long[] angles, double[] roughAngles) {
    for (int i : tape.varying) {
      int argument = tape.nodes[i].a();
      long count = Math.round(roughAngles[argument] / (Math.PI / 2));
      quarters[i] = turn(count) == angles[argument] ? count : 0;
    }
  }

  private static long turn(long quarters) {
    return multiply(multiply(PI, HALF), Residues.of(quarters));
  }

  private long[] run(long x) {
    long[] values = new long[tape.nodes.length];
    for (int i = 0; i < values.length; i++) {
      Node node = tape.nodes[i];
      long a = values[node.a()];
      values[i] =
          switch (node.op()) {
            case RATIONAL -> Residues.of(node.rational());
            case PI -> PI;
            case X -> x;
            case ADD -> add(a, values[node.b()]);
            case MULTIPLY -> multiply(a, values[node.b()]);
            case RECIPROCAL -> inverse(a);
            case WHOLE_POWER -> Residues.power(a, node.b());
            case POWER -> hash(Op.POWER, add(a, hash(Op.POWER, values[node.b()])));
            case EXP, LOG, FLOOR, FRACTIONAL_PART -> hash(node.op(), a);
            case SIN -> sine(subtract(a, turn(quarters[i])), quarters[i]);
            case COS -> sine(subtract(a, turn(quarters[i])), quarters[i] + 1);
            case COSH, ABS -> even(node.op(), a);
            case SINH, TANH, ATAN, ASIN, ASINH, ERF -> odd(node.op(), a);
            case STEP ->
                a == 0 ? 0 : pieced.get(node.a()) ? hash(Op.STEP, a) : add(HALF, odd(Op.STEP, a));
            case MAX ->
                multiply(
                    add(add(a, values[node.b()]), even(Op.ABS, subtract(a, values[node.b()]))),
                    HALF);
          };
    }
    return values;
  }

  private static long sine(long angle, long quarters) {
    long value = quarters % 2 == 0 ? odd(Op.SIN, angle) : even(Op.COS, angle);
    return Math.floorMod(quarters, 4) < 2 ? value : subtract(0, value);
  }

  private static long even(Op op, long a) {
    return hash(op, multiply(a, a));
  }

  private static long odd(Op op, long a) {
    return multiply(a, even(op, a));
  }

  private static long hash(Op op, long a) {
    return Residues.of(new SplittableRandom(a + op.name().hashCode()).nextLong());
  }
}
