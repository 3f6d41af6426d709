package dev.descm.core.internal.formula.evaluate;

import static dev.descm.core.internal.numbers.DoubleRange.EPSILON;

import dev.descm.core.error.InvalidInputException;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.numbers.gamma.Erf;

/**
 * Runs a tape in doubles, beside a first-order bound on each node's rounding error. It serves one
 * thread at a time.
 *
 * <p>In every arithmetic here an exact zero times anything is zero, so that {@code (x>0)*sqrt(x)}
 * is defined everywhere.
 */
public final class RoundedArithmetic {
  /** The steepest slope of erf, {@code 2 / sqrt(pi)}, rounded up. That of tanh is 1. */
  static final double ERF_SLOPE = 1.2;

  /** Beyond this, tanh and erf are 1 in doubles. */
  private static final double SATURATED = 20;

  /** Beyond this, asinh x is {@code log 2x} in doubles. */
  private static final double LOGARITHMIC = 1e9;

  /** Below this error in its argument, exp is linear to within a percent. */
  private static final double LINEAR_ERROR = 0.01;

  private final Tape tape;
  private final double[] values;
  private final double[] errors;

  public RoundedArithmetic(Tape tape) {
    this.tape = tape;
    this.values = tape.constants.clone();
    this.errors = tape.constantErrors.clone();
  }

  /** The value at a point that is known to within {@code uncertainty}. */
  public double at(double x, double uncertainty) {
    for (int i : tape.varying) {
      Node node = tape.nodes[i];
      if (node.op() == Op.X) {
        values[i] = x;
        errors[i] = x == 0 ? Math.max(uncertainty, Double.MIN_NORMAL) : uncertainty;
      } else {
        evaluate(node, i, values, errors);
      }
    }
    return values[tape.result];
  }

  /** The bound for the last value; NaN or infinite if there is none. */
  public double error() {
    return errors[tape.result];
  }

  /** The sign of a node in the last evaluation, or 0 if rounding leaves it open. */
  int sureSign(int node) {
    return Math.abs(values[node]) > errors[node] || Double.isInfinite(values[node])
        ? (int) Math.signum(values[node])
        : 0;
  }

  /** How many nodes had a {@link Clash} in the last evaluation. */
  int clashes() {
    int count = 0;
    for (int i : tape.mayClash) {
      count += Clash.isIn(tape.nodes[i], values, errors) ? 1 : 0;
    }
    return count;
  }

  /** Whether a node left the range of doubles, at either end, in the last evaluation. */
  boolean leftTheRange() {
    return Arrays.stream(tape.varying)
        .anyMatch(
            i ->
                Double.isInfinite(values[i])
                    || (Math.abs(values[i]) < Double.MIN_NORMAL && errors[i] > 0));
  }

  /** Whether rounding left open to which whole number a floor went, in the last evaluation. */
  public boolean wasAtJump() {
    return Arrays.stream(tape.varying)
        .filter(i -> tape.nodes[i].op() == Op.FLOOR || tape.nodes[i].op() == Op.FRACTIONAL_PART)
        .anyMatch(i -> errors[i] >= 1 && Math.ulp(values[tape.nodes[i].a()]) < 1);
  }

  double value(int node) {
    return values[node];
  }

  /** Whether the last evaluation surely left a function's domain, rather than overflowed. */
  public boolean wasUndefined() {
    for (int i : tape.varying) {
      int a = tape.nodes[i].a();
      boolean outside =
          switch (tape.nodes[i].op()) {
            case LOG, POWER -> values[a] < -errors[a] || values[a] == Double.NEGATIVE_INFINITY;
            case ASIN -> Math.abs(values[a]) > 1 + errors[a];
            default -> false;
          };
      if (outside) {
        return Double.isNaN(values[tape.result]);
      }
    }
    return false;
  }

  static void evaluate(Node node, int i, double[] values, double[] errors) {
    double a = values[node.a()];
    double errorA = errors[node.a()];
    double value;
    double error;
    switch (node.op()) {
      case RATIONAL -> {
        value = node.rational().doubleValue();
        if (Double.isInfinite(value)) {
          throw new InvalidInputException(
              "a constant is beyond the range of doubles (1e308); choose other units");
        }
        error = BigFraction.from(value).equals(node.rational()) ? 0 : Math.ulp(value);
      }
      case ADD -> {
        double b = values[node.b()];
        value = a + b;
        error = errorA + errors[node.b()];
        // A sum of conditions is exact, and must stay so to be tested against 0.
        error += error == 0 && value - a == b && value - b == a ? 0 : EPSILON / 2 * Math.abs(value);
      }
      case ABS -> {
        value = Math.abs(a);
        error = errorA;
      }
      case MULTIPLY -> {
        double b = values[node.b()];
        double errorB = errors[node.b()];
        boolean masked = (a == 0 && errorA == 0) || (b == 0 && errorB == 0);
        value = masked ? 0 : a * b;
        error =
            masked
                ? 0
                : Math.abs(a) * errorB
                    + (Math.abs(b) + errorB) * errorA
                    + (value == 0
                        ? Double.MIN_NORMAL
                        : Math.abs(a) == 1 ? 0 : EPSILON / 2 * Math.abs(value));
      }
      case MAX -> {
        double b = values[node.b()];
        value = Math.max(a, b);
        error =
            Math.abs(a - b) <= errorA + errors[node.b()]
                ? errorA + errors[node.b()]
                : a > b ? errorA : errors[node.b()];
      }
      case STEP -> {
        value = Double.isNaN(a) ? a : a > 0 ? 1 : 0;
        error = Math.abs(a) > errorA || errorA == 0 || Double.isInfinite(a) ? 0 : 1;
      }
      case FLOOR, FRACTIONAL_PART -> {
        value = function(node.op(), a, 0);
        // Every large double is a whole number, which says nothing of the points between.
        boolean mayJump =
            Math.floor(a - errorA) != Math.floor(a + errorA)
                || Math.ulp(a) >= 1
                || (errorA > 0 && a == Math.floor(a));
        error =
            node.op() == Op.FLOOR
                ? (mayJump ? 1 + errorA : 0)
                : mayJump ? 1 : errorA + EPSILON * value;
      }
      default -> {
        double exponent = node.op() == Op.POWER ? values[node.b()] : node.b();
        value = function(node.op(), a, exponent);
        error =
            EPSILON * Math.abs(value)
                + (errorA == 0 ? 0 : carried(node.op(), a, errorA, exponent, value));
        if (node.op() == Op.POWER && errors[node.b()] > 0 && a > 0) {
          error += errors[node.b()] * Math.abs(value * Math.log(a));
        }
        // An underflow is no exact zero, and what follows an overflow is no worse for it.
        error = value == 0 && (Double.isInfinite(a) || error == 0) ? Double.MIN_NORMAL : error;
      }
    }
    values[i] = value;
    errors[i] = error;
  }

  static double function(Op op, double a, double exponent) {
    return switch (op) {
      case PI -> Math.PI;
      case RECIPROCAL -> 1 / a;
      case WHOLE_POWER -> exponent == 2 ? a * a : Math.pow(a, exponent);
      case POWER -> a < 0 ? Double.NaN : exponent == 0.5 ? Math.sqrt(a) : Math.pow(a, exponent);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ATAN -> Math.atan(a);
      case ASIN -> Math.asin(a);
      case ASINH -> Math.copySign(asinh(Math.abs(a)), a);
      case ERF -> Erf.value(a);
      case ABS -> Math.abs(a);
      case FLOOR -> Math.floor(a);
      case FRACTIONAL_PART -> a - Math.floor(a);
      default -> throw new IllegalArgumentException(op + " is no function of one number");
    };
  }

  private static double asinh(double size) {
    return size > LOGARITHMIC
        ? Math.log(size) + Math.log(2)
        : Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size)));
  }

  /** What the argument's error does to a function's value. */
  private static double carried(Op op, double a, double error, double exponent, double value) {
    double size = Math.abs(a);
    double least = Math.max(0, size - error);
    if (Double.isInfinite(a) && Double.isFinite(value)) {
      return 0;
    }
    return switch (op) {
      case RECIPROCAL -> Math.abs(value) * (error / least);
      case WHOLE_POWER, POWER ->
          least > size / 2
              ? Math.abs(exponent * value) * (error / least)
              : exponent > 0 ? Math.pow(size + error, exponent) : Double.POSITIVE_INFINITY;
      case EXP -> error < LINEAR_ERROR ? value * error : Math.exp(a + error);
      case LOG -> error / least;
      case SIN, COS -> Math.min(2, error);
      case SINH -> (Math.abs(value) + 1) * error;
      case COSH -> value * error;
      case TANH, ERF -> least > SATURATED ? 0 : ERF_SLOPE * error / (1 + least * least);
      case ATAN -> error / (1 + least * least);
      case ASINH -> error / Math.max(1, least);
      case ASIN -> error / Math.sqrt(Math.max(error / 4, 1 - size - error));
      case PI -> 0;
      default -> error;
    };
  }
}
