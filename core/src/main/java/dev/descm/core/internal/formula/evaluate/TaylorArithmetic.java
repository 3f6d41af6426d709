package dev.descm.core.internal.formula.evaluate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.jspecify.annotations.Nullable;

/**
 * Expands a tape in a power series over one step, on which it has no break. The functions' values
 * come from {@link PreciseArithmetic}, and their higher terms from their differential equations.
 */
public final class TaylorArithmetic {
  /** A function's argument must be known to its last place, which rules out a larger one. */
  private static final int LARGEST_ARGUMENT = 30;

  private static final PowerSeries HALF = PowerSeries.of(new BigDecimal("0.5"));

  private final Tape tape;
  private final int digits;
  private final PreciseArithmetic precise;

  /** Null where a node has no value. */
  private final @Nullable PowerSeries[] values;

  /** A step that is tried again, shorter, starts from the same values. */
  private final Map<Call, PowerSeries> calls = new HashMap<>();

  private PowerSeries.Size size;
  private @Nullable BigDecimal lastStart;
  private int current;

  private record Call(int node, Op op, int sign) {}

  /** With {@code quick}, the functions come from their own series rather than from the library. */
  public TaylorArithmetic(Tape tape, int digits, boolean quick) {
    this.tape = tape;
    this.digits = digits;
    this.precise =
        quick ? PreciseArithmetic.quick(tape, digits) : new PreciseArithmetic(tape, digits);
    this.values = new PowerSeries[tape.nodes.length];
    this.size = new PowerSeries.Size(1, digits);
    for (current = 0; current < values.length; current++) {
      values[current] = tape.varies(current) ? null : evaluate(tape.nodes[current]);
    }
  }

  /** The series in s of {@code (dx/ds)^2}, and of that times V. */
  public record Expansion(PowerSeries weight, PowerSeries potential) {}

  /** For {@code x = start + step s}; null if V has no series. */
  public @Nullable Expansion along(BigDecimal start, BigDecimal step, int terms) {
    size = new PowerSeries.Size(terms, digits);
    return expand(start, PowerSeries.of(start, step), PowerSeries.of(step.multiply(step)));
  }

  /** The same with V held at its value in the middle of the step. */
  public @Nullable Expansion constantAlong(BigDecimal start, BigDecimal step) {
    BigDecimal middle = start.add(step.divide(BigDecimal.valueOf(2)));
    size = new PowerSeries.Size(1, digits);
    return expand(middle, PowerSeries.of(middle), PowerSeries.of(step.multiply(step)));
  }

  /**
   * For {@code x = end + offset exp(rate s)}, in which a power of the offset has no singularity.
   */
  public @Nullable Expansion beside(BigDecimal end, BigDecimal offset, BigDecimal rate, int terms) {
    size = new PowerSeries.Size(terms, digits);
    return expand(
        end.add(offset),
        PowerSeries.of(end).plus(growing(offset, rate), size),
        growing(offset.multiply(rate).pow(2), rate.add(rate)));
  }

  private PowerSeries growing(BigDecimal start, BigDecimal rate) {
    return PowerSeries.of(BigDecimal.ZERO, rate)
        .exp(PowerSeries.of(new Apfloat(start, digits), digits), size);
  }

  /** Null if V has no value. */
  public @Nullable PowerSeries at(BigDecimal x) {
    size = new PowerSeries.Size(1, digits);
    return run(x, PowerSeries.of(x));
  }

  private @Nullable Expansion expand(BigDecimal start, PowerSeries x, PowerSeries weight) {
    PowerSeries potential = times(run(start, x), weight);
    return potential == null ? null : new Expansion(weight, potential);
  }

  private @Nullable PowerSeries run(BigDecimal start, PowerSeries x) {
    if (lastStart == null || start.compareTo(lastStart) != 0) {
      calls.clear();
      lastStart = start;
    }
    for (int node : tape.varying) {
      current = node;
      values[node] = tape.nodes[node].op() == Op.X ? x : evaluate(tape.nodes[node]);
    }
    return values[tape.result];
  }

  private @Nullable PowerSeries evaluate(Node node) {
    int operands = node.operands().length;
    PowerSeries a = operands > 0 ? values[node.a()] : PowerSeries.ZERO;
    PowerSeries b = operands > 1 ? values[node.b()] : PowerSeries.ZERO;
    if (node.op() == Op.MULTIPLY) {
      return times(a, b);
    }
    if (a == null || b == null) {
      return null;
    }
    return switch (node.op()) {
      case RATIONAL ->
          times(
              PowerSeries.of(new BigDecimal(node.rational().getNumerator())),
              PowerSeries.of(new BigDecimal(node.rational().getDenominator())).reciprocal(size));
      case PI -> atStart(Op.PI, a);
      case X, MULTIPLY -> throw new IllegalArgumentException(node.op() + " is handled before");
      case ADD -> a.plus(b, size);
      case RECIPROCAL -> a.reciprocal(size);
      case WHOLE_POWER -> power(a, node.b());
      case POWER -> a.length() == 0 ? a : power(a, b);
      case EXP -> exp(a);
      case LOG -> fromSlope(Op.LOG, a, a.reciprocal(size));
      case SIN, COS -> wave(node.op(), a);
      case SINH -> times(HALF, plus(exp(a), negate(exp(a.negate()))));
      case COSH -> times(HALF, plus(exp(a), exp(a.negate())));
      case TANH -> tanh(a);
      case ATAN -> fromSlope(Op.ATAN, a, PowerSeries.ONE.plus(power(a, 2), size).reciprocal(size));
      case ASIN ->
          fromSlope(
              Op.ASIN, a, power(PowerSeries.ONE.plus(power(a, 2).negate(), size), HALF.negate()));
      case ASINH ->
          fromSlope(Op.ASINH, a, power(PowerSeries.ONE.plus(power(a, 2), size), HALF.negate()));
      case ERF -> fromSlope(Op.ERF, a, times(twoOverRootPi(), exp(power(a, 2).negate())));
      case ABS -> a.signAtHalf() < 0 ? a.negate() : a;
      case FLOOR -> floor(a);
      case FRACTIONAL_PART -> plus(a, negate(floor(a)));
      case STEP -> a.signAtHalf() > 0 ? PowerSeries.ONE : PowerSeries.ZERO;
      case MAX -> a.plus(b.negate(), size).signAtHalf() > 0 ? a : b;
    };
  }

  /** A step may start on a jump, on either side of which rounding can leave it. */
  private @Nullable PowerSeries floor(PowerSeries a) {
    BigDecimal start = a.constantWithin(LARGEST_ARGUMENT);
    if (start == null) {
      return null;
    }
    BigDecimal nearest = start.setScale(0, RoundingMode.HALF_EVEN);
    boolean isBelow = a.plus(PowerSeries.of(nearest.negate()), size).signAtHalf() < 0;
    return PowerSeries.of(isBelow ? nearest.subtract(BigDecimal.ONE) : nearest);
  }

  /** Zero times anything is zero. */
  private @Nullable PowerSeries times(@Nullable PowerSeries a, @Nullable PowerSeries b) {
    if ((a != null && a.length() == 0) || (b != null && b.length() == 0)) {
      return PowerSeries.ZERO;
    }
    return a == null || b == null ? null : a.times(b, size);
  }

  private @Nullable PowerSeries plus(@Nullable PowerSeries a, @Nullable PowerSeries b) {
    return a == null || b == null ? null : a.plus(b, size);
  }

  private static @Nullable PowerSeries negate(@Nullable PowerSeries a) {
    return a == null ? null : a.negate();
  }

  private @Nullable PowerSeries atStart(Op op, PowerSeries a) {
    Apfloat argument = a.constantTerm(digits);
    return calls.computeIfAbsent(
        new Call(current, op, argument.signum()),
        unused -> {
          Apfloat value = precise.function(op, argument);
          return value == null ? null : PowerSeries.of(value, digits);
        });
  }

  private PowerSeries power(PowerSeries base, int exponent) {
    PowerSeries result = base;
    for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      result = result.times(result, size);
      result = (exponent & bit) == 0 ? result : result.times(base, size);
    }
    return result;
  }

  private @Nullable PowerSeries power(PowerSeries base, PowerSeries exponent) {
    return exp(times(exponent, fromSlope(Op.LOG, base, base.reciprocal(size))));
  }

  private @Nullable PowerSeries exp(@Nullable PowerSeries a) {
    if (a == null) {
      return null;
    }
    PowerSeries value = atStart(Op.EXP, a);
    if (a.decadeFrom(0) > LARGEST_ARGUMENT) {
      // Either it is nothing all through the step, or the series of its argument diverges.
      return a.decadeFrom(1) < a.decadeFrom(0) - 1 && a.signAtHalf() < 0 ? value : null;
    }
    return value == null ? null : a.exp(value, size);
  }

  private @Nullable PowerSeries wave(Op op, PowerSeries a) {
    PowerSeries sine = atStart(Op.SIN, a);
    PowerSeries cosine = atStart(Op.COS, a);
    if (sine == null || cosine == null || a.decadeFrom(0) > LARGEST_ARGUMENT) {
      return null;
    }
    return op == Op.SIN ? a.wave(sine, cosine, size) : a.wave(cosine, sine.negate(), size);
  }

  private @Nullable PowerSeries tanh(PowerSeries a) {
    boolean negative = a.signAtHalf() < 0;
    PowerSeries twice = a.plus(a, size);
    PowerSeries fall = exp(negative ? twice : twice.negate());
    PowerSeries value =
        fall == null
            ? null
            : times(
                PowerSeries.ONE.plus(fall.negate(), size),
                PowerSeries.ONE.plus(fall, size).reciprocal(size));
    return negative ? negate(value) : value;
  }

  private @Nullable PowerSeries twoOverRootPi() {
    return calls.computeIfAbsent(
        new Call(current, Op.PI, 0),
        unused ->
            PowerSeries.of(
                ApfloatMath.inverseRoot(ApfloatMath.pi(digits), 2).multiply(new Apfloat(2)),
                digits));
  }

  /** A function of a, from its derivative as a function of a. */
  private @Nullable PowerSeries fromSlope(Op op, PowerSeries a, @Nullable PowerSeries slope) {
    PowerSeries rate = times(slope, a.derivative());
    return rate == null ? null : plus(atStart(op, a), rate.integral(size));
  }
}
