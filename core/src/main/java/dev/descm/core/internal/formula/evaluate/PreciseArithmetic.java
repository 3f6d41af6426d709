package dev.descm.core.internal.formula.evaluate;

import dev.descm.nativeconfig.Interruption;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatInterruptedException;
import org.apfloat.ApfloatMath;
import org.apfloat.ApfloatRuntimeException;
import org.apfloat.FixedPrecisionApfloatHelper;
import org.jspecify.annotations.Nullable;

/** Runs a tape in any number of digits, with an exponent that seldom overflows. */
public final class PreciseArithmetic {
  /** The exponential of this is still well within the range of Apfloat's exponent, a long. */
  private static final Apfloat LARGEST_EXPONENT = new Apfloat(1_000_000_000_000_000L);

  /** A result is cut to this many decades either way, which no double can tell. */
  private static final int MOST_DECADES = 100_000;

  /** So many last digits may be rounding. */
  private static final int NOISY_DIGITS = 10;

  /** Rounded up from {@code log 10}. The tails of tanh and erf fall as exp(-2x) and exp(-x^2). */
  private static final double DECAY_PER_DIGIT = 2.4;

  private final Tape tape;
  private final int digits;
  private final FixedPrecisionApfloatHelper math;

  /** Null where a node has no value. */
  private final @Nullable Apfloat[] values;

  private final BitSet known = new BitSet();

  /** The nodes that were found without rounding in the last evaluation. */
  private final BitSet exact = new BitSet();

  private boolean hasCancelled;

  /** For the many points of a solve in doubles. */
  public static PreciseArithmetic quick(Tape tape, int digits) {
    return new PreciseArithmetic(tape, digits, new ShortSeries(digits));
  }

  public PreciseArithmetic(Tape tape, int digits) {
    this(tape, digits, new FixedPrecisionApfloatHelper(digits));
  }

  private PreciseArithmetic(Tape tape, int digits, FixedPrecisionApfloatHelper math) {
    this.tape = tape;
    this.digits = digits;
    this.math = math;
    this.values = new Apfloat[tape.nodes.length];
  }

  /** Null if the function is undefined there, overflows even so, or is too close to a jump. */
  public @Nullable BigDecimal at(BigDecimal x) {
    return at(x, tape.result);
  }

  @Nullable BigDecimal at(BigDecimal x, int last) {
    Interruption.check();
    Arrays.stream(tape.varying).forEach(known::clear);
    hasCancelled = false;
    for (int i = known.nextClearBit(0); i <= last; i = known.nextClearBit(i + 1)) {
      values[i] = tape.nodes[i].op() == Op.X ? new Apfloat(x, digits) : evaluate(tape.nodes[i]);
      exact.set(i, isExact(tape.nodes[i], values[i]));
      known.set(i);
    }
    return value(last);
  }

  private boolean isExact(Node node, @Nullable Apfloat value) {
    return switch (node.op()) {
      case X, FLOOR, STEP -> true;
      case RATIONAL -> node.rational().getDenominator().abs().equals(BigInteger.ONE);
      case ABS, WHOLE_POWER -> exact.get(node.a());
      case ADD -> exact.get(node.a()) && exact.get(node.b());
      case MULTIPLY ->
          (exact.get(node.a()) && exact.get(node.b()))
              || isExactZero(node.a())
              || isExactZero(node.b());
      case MAX -> exact.get(Objects.equals(value, values[node.a()]) ? node.a() : node.b());
      default -> false;
    };
  }

  private boolean isExactZero(int node) {
    return exact.get(node) && Apfloat.ZERO.equals(values[node]);
  }

  /** Whether rounding could have put a node's value on the wrong side of a whole number. */
  private boolean mayBeWhole(int node, Apfloat value) {
    Apfloat nearest = ApfloatMath.roundToInteger(value, RoundingMode.HALF_EVEN);
    Apfloat distance = math.subtract(value, nearest);
    boolean isMerelySmall = nearest.signum() == 0 && value.signum() != 0 && !hasCancelled;
    return !exact.get(node)
        && !isMerelySmall
        && distance.scale() < Math.max(0, value.scale()) + NOISY_DIGITS - digits;
  }

  /** A node's value in the last evaluation. */
  public @Nullable BigDecimal value(int node) {
    Apfloat value = values[node];
    if (value == null || value.signum() == 0) {
      return value == null ? null : BigDecimal.ZERO;
    }
    return Math.abs(value.scale()) <= MOST_DECADES
        ? new BigDecimal(value.toString())
        : BigDecimal.valueOf(value.signum())
            .scaleByPowerOfTen(Long.signum(value.scale()) * MOST_DECADES);
  }

  /** A function of one number; null where it has no value. */
  @Nullable Apfloat function(Op op, Apfloat argument) {
    return guarded(new Node(op, 0, 0), argument, Apfloat.ZERO);
  }

  private @Nullable Apfloat evaluate(Node node) {
    int operands = node.operands().length;
    Apfloat a = operands > 0 ? values[node.a()] : Apfloat.ZERO;
    Apfloat b = operands > 1 ? values[node.b()] : Apfloat.ZERO;
    if (a == null || b == null) {
      Apfloat other = a == null ? b : a;
      return node.op() == Op.MULTIPLY && other != null && other.signum() == 0 ? other : null;
    }
    return guarded(node, a, b);
  }

  private @Nullable Apfloat guarded(Node node, Apfloat a, Apfloat b) {
    try {
      return apply(node, a, b);
    } catch (ApfloatInterruptedException e) {
      throw Interruption.cancellation();
    } catch (ArithmeticException | ApfloatRuntimeException noValue) {
      return null;
    }
  }

  private Apfloat add(Apfloat a, Apfloat b) {
    Apfloat sum = math.add(a, b);
    hasCancelled |= a.signum() != 0 && (sum.signum() == 0 || sum.scale() < a.scale() - digits / 2);
    return sum;
  }

  /**
   * The decade of the largest node if a sum lost half its digits in the last evaluation, and else
   * 0. Noise grows by about that much.
   */
  public long decadesLost() {
    long largest = 0;
    for (int i = 0; hasCancelled && i < values.length; i++) {
      Apfloat value = values[i];
      largest = value == null ? largest : Math.max(largest, value.scale());
    }
    return largest;
  }

  private static boolean isExtremePower(Apfloat base, Apfloat exponent) {
    return base.signum() != 0
        && Math.abs(exponent.doubleValue()) * Math.max(1, Math.abs((double) base.scale()))
            > LARGEST_EXPONENT.doubleValue();
  }

  private @Nullable Apfloat apply(Node node, Apfloat a, Apfloat b) {
    boolean huge = ApfloatMath.abs(a).compareTo(LARGEST_EXPONENT) > 0;
    double size = Math.abs(a.doubleValue());
    return switch (node.op()) {
      case RATIONAL ->
          math.divide(
              Apfloats.exact(node.rational().getNumerator()),
              Apfloats.exact(node.rational().getDenominator()));
      case PI -> math.pi();
      case X -> throw new IllegalArgumentException("x is given, not computed");
      case ADD -> add(a, b);
      case MULTIPLY -> math.multiply(a, b);
      case RECIPROCAL -> math.divide(Apfloat.ONE, a);
      case WHOLE_POWER -> math.pow(a, node.b());
      case POWER -> a.signum() < 0 || isExtremePower(a, b) ? null : math.pow(a, b);
      case EXP -> !huge ? math.exp(a) : a.signum() < 0 ? math.exp(LARGEST_EXPONENT.negate()) : null;
      case LOG -> math.log(a);
      case SIN -> a.scale() > digits ? null : math.sin(a);
      case COS -> a.scale() > digits ? null : math.cos(a);
      case SINH -> huge ? null : math.sinh(a);
      case COSH -> huge ? null : math.cosh(a);
      case TANH -> 2 * size > DECAY_PER_DIGIT * digits ? new Apfloat(a.signum()) : math.tanh(a);
      case ERF -> size * size > DECAY_PER_DIGIT * digits ? new Apfloat(a.signum()) : math.erf(a);
      case ATAN -> math.atan(a);
      case ASIN -> math.asin(a);
      case ASINH -> math.asinh(a);
      case ABS -> ApfloatMath.abs(a);
      case FLOOR -> a.scale() > digits ? a : mayBeWhole(node.a(), a) ? null : a.floor();
      case FRACTIONAL_PART ->
          a.scale() > digits || mayBeWhole(node.a(), a) ? null : math.subtract(a, a.floor());
      case STEP -> a.signum() > 0 ? Apfloat.ONE : Apfloat.ZERO;
      case MAX -> a.compareTo(b) > 0 ? a : b;
    };
  }
}
