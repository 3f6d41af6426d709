package dev.descm.core.internal.formula.evaluate;

import dev.descm.core.internal.numbers.DoubleRange;
import java.util.BitSet;

/**
 * Runs a tape at a small offset from a point, as each node's value at that point plus its rise from
 * there. A node that vanishes at the point, as {@code 1 - x^2} does at 1, then keeps all its digits
 * however small the offset is. It serves one thread at a time.
 */
public final class OffsetArithmetic {
  /** The roundings in one of the formulas for a rise. */
  private static final double ROUNDINGS = 2 * DoubleRange.EPSILON;

  /** A slope comes from a difference over this share of the step. */
  private static final double NUDGE = 1e-8;

  private final Tape tape;

  /** Each node at the point; 0 if it vanishes there to within rounding, or has no formula here. */
  private final double[] bases;

  private final double[] baseErrors;
  private final BitSet hasFormula = new BitSet();
  private final double[] rises;
  private final double[] riseErrors;
  private final double[] values;
  private final double[] errors;

  public OffsetArithmetic(Tape tape, double point) {
    this.tape = tape;
    this.bases = tape.constants.clone();
    this.baseErrors = tape.constantErrors.clone();
    this.rises = new double[bases.length];
    this.riseErrors = new double[bases.length];
    this.values = tape.constants.clone();
    this.errors = tape.constantErrors.clone();
    for (int i : tape.varying) {
      Node node = tape.nodes[i];
      if (node.op() == Op.X) {
        bases[i] = point;
        baseErrors[i] = point == 0 ? 0 : Math.ulp(point);
      } else {
        RoundedArithmetic.evaluate(node, i, bases, baseErrors);
      }
      hasFormula.set(i, hasFormula(node, bases[i]) && Double.isFinite(bases[i]));
      if (!hasFormula.get(i) || Math.abs(bases[i]) <= baseErrors[i]) {
        bases[i] = 0;
        baseErrors[i] = 0;
      }
    }
  }

  private boolean hasFormula(Node node, double base) {
    return switch (node.op()) {
      case X, ADD, MULTIPLY, SIN, COS, SINH, COSH -> true;
      case LOG, ABS -> bases[node.a()] != 0;
      // These rise in proportion to a base, which must not have underflowed.
      case EXP, RECIPROCAL, WHOLE_POWER, POWER -> Math.abs(base) > DoubleRange.LEAST_LENGTH;
      default -> false;
    };
  }

  /** The value at the point plus this offset. */
  public double at(double offset) {
    for (int i : tape.varying) {
      Node node = tape.nodes[i];
      if (node.op() == Op.X) {
        rises[i] = offset;
        riseErrors[i] = Math.ulp(offset) / 2;
        errors[i] = Double.NaN;
      } else {
        RoundedArithmetic.evaluate(node, i, values, errors);
        riseErrors[i] = Double.NaN;
        if (hasFormula.get(i)) {
          rise(node, i);
        }
      }
      keepBetter(i);
    }
    return values[tape.result];
  }

  /** A bound on the rounding of the last value. */
  public double error() {
    return errors[tape.result];
  }

  /** The value and the rise each follow from the other, and either may be the better known. */
  private void keepBetter(int i) {
    double sum = bases[i] + rises[i];
    double ofSum = riseErrors[i] + baseErrors[i] + Math.ulp(sum) / 2;
    if (ofSum < errors[i] || (Double.isNaN(errors[i]) && Double.isFinite(ofSum))) {
      values[i] = sum;
      errors[i] = ofSum;
    } else if (!(riseErrors[i] <= errors[i] + baseErrors[i])) {
      rises[i] = values[i] - bases[i];
      riseErrors[i] = errors[i] + baseErrors[i];
    }
  }

  private void rise(Node node, int i) {
    int a = node.a();
    int b = node.b();
    if (node.op() == Op.ADD) {
      rises[i] = rises[a] + rises[b];
      riseErrors[i] = riseErrors[a] + riseErrors[b] + Math.ulp(rises[i]) / 2;
    } else if (node.op() == Op.MULTIPLY) {
      rises[i] = bases[a] * rises[b] + rises[a] * values[b];
      riseErrors[i] =
          Math.abs(bases[a]) * riseErrors[b]
              + Math.abs(values[b]) * riseErrors[a]
              + Math.abs(rises[b]) * (baseErrors[a] + Math.ulp(bases[a]))
              + Math.abs(rises[a]) * (errors[b] + Math.ulp(values[b]));
    } else {
      double exponent = node.op() == Op.POWER ? values[b] : b;
      rises[i] = riseOf(node.op(), bases[a], rises[a], exponent, bases[i]);
      double ofBase =
          riseOf(node.op(), bases[a] + baseErrors[a], rises[a], exponent, bases[i]) - rises[i];
      double nudge = Math.max(riseErrors[a], NUDGE * Math.abs(rises[a])) + Double.MIN_VALUE;
      double slope =
          (riseOf(node.op(), bases[a], rises[a] + nudge, exponent, bases[i]) - rises[i]) / nudge;
      double share = ROUNDINGS + (bases[i] == 0 ? 0 : baseErrors[i] / Math.abs(bases[i]));
      riseErrors[i] =
          share * Math.abs(rises[i])
              + Math.abs(ofBase)
              + Math.abs(slope) * (riseErrors[a] + Math.ulp(rises[a]));
    }
  }

  /** {@code f(a + step) - f(a)}, where f(a) is the base. */
  private static double riseOf(Op op, double a, double step, double exponent, double base) {
    return switch (op) {
      case RECIPROCAL -> -base * step / (a + step);
      case WHOLE_POWER, POWER -> base * Math.expm1(exponent * Math.log1p(step / a));
      case LOG -> Math.log1p(step / a);
      case ABS -> Math.abs(step) < Math.abs(a) ? Math.signum(a) * step : Double.NaN;
      case EXP -> base * Math.expm1(step);
      case SIN -> riseOfWave(base, Math.cos(a), step);
      case COS -> riseOfWave(base, -Math.sin(a), step);
      case SINH -> 2 * Math.cosh(a + step / 2) * Math.sinh(step / 2);
      case COSH -> 2 * Math.sinh(a + step / 2) * Math.sinh(step / 2);
      default -> throw new IllegalArgumentException(op + " has no formula for its rise");
    };
  }

  /** At a crest the slope is nothing but the rounding of pi. */
  private static double riseOfWave(double height, double slope, double step) {
    double half = Math.sin(step / 2);
    return (Math.abs(height) == 1 ? 0 : slope * Math.sin(step)) - 2 * height * half * half;
  }
}
