package dev.descm.core.internal.formula.evaluate;

import static dev.descm.core.internal.formula.evaluate.RoundedArithmetic.ERF_SLOPE;

import java.util.Arrays;

/**
 * Bounds a tape over a disc of the complex plane about a real point. A function that is analytic
 * and moderate there can hide nothing narrow between samples of the disc's middle.
 *
 * <p>Each node has a centre, a radius and a least modulus, which keeps {@code 1/cosh(z)} small far
 * out. A jump or kink is continued from the side of the centre. It serves one thread at a time.
 */
public final class DiscArithmetic {
  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private final Tape tape;
  private final double[] centres;
  private final double[] radii;
  private final double[] least;

  public DiscArithmetic(Tape tape) {
    this.tape = tape;
    this.centres = tape.constants.clone();
    this.radii = new double[centres.length];
    this.least = new double[centres.length];
    Arrays.setAll(least, i -> Math.abs(centres[i]));
  }

  /** A bound on {@code |V(z) - V(centre)|}; infinite if V may be singular in the disc. */
  public double spread(double centre, double radius) {
    for (int i : tape.varying) {
      Node node = tape.nodes[i];
      int a = node.a();
      int b = node.b();
      switch (node.op()) {
        case X -> set(i, centre, radius, 0);
        case ADD ->
            set(
                i,
                centres[a] + centres[b],
                radii[a] + radii[b],
                larger(least[a] - most(b), least[b] - most(a)));
        case MULTIPLY -> {
          if (most(a) == 0 || most(b) == 0) {
            set(i, 0, 0, 0);
          } else {
            set(
                i,
                centres[a] * centres[b],
                radii[a] * most(b) + (radii[b] == 0 ? 0 : Math.abs(centres[a]) * radii[b]),
                least[a] * least[b]);
            keepFromZero(i);
          }
        }
        case MAX -> {
          int chosen = centres[a] > centres[b] ? a : b;
          set(i, centres[chosen], radii[chosen], least[chosen]);
        }
        case STEP -> set(i, centres[a] > 0 ? 1 : 0, 0, 0);
        default -> {
          function(i, node.op(), a, node.op() == Op.POWER ? centres[b] : b);
          if (most(a) > 0 && node.op() != Op.FLOOR) {
            keepFromZero(i);
          }
        }
      }
    }
    return radii[tape.result];
  }

  private void function(int i, Op op, int a, double exponent) {
    double value = RoundedArithmetic.function(op, centres[a], exponent);
    double size = Math.abs(centres[a]);
    double r = radii[a];
    double floor = least[a];
    switch (op) {
      case ABS -> set(i, value, r, floor);
      case FLOOR -> set(i, value, r < UNBOUNDED ? 0 : UNBOUNDED, 0);
      case FRACTIONAL_PART -> set(i, value, r, 0);
      case RECIPROCAL ->
          set(i, value, floor > 0 ? smaller(r / size / floor, 2 / floor) : UNBOUNDED, 1 / most(a));
      case WHOLE_POWER ->
          set(i, value, exponent * r * Math.pow(most(a), exponent - 1), Math.pow(floor, exponent));
      case POWER -> {
        double inner = Math.pow(floor, exponent);
        double outer = Math.pow(most(a), exponent);
        double bySlope = Math.abs(exponent) * r * Math.max(inner / floor, outer / most(a));
        set(
            i,
            value,
            floor > 0 ? smaller(bySlope, 2 * Math.max(inner, outer)) : UNBOUNDED,
            Math.min(inner, outer));
      }
      case EXP ->
          set(
              i,
              value,
              Math.max(Double.MIN_VALUE, Math.exp(centres[a] + r) * Math.min(1, r)),
              Math.exp(centres[a] - r));
      case LOG -> set(i, value, smaller(r / floor, Math.PI * Math.log(most(a) / floor)), 0);
      case SIN, COS -> {
        double slope = Math.abs(op == Op.SIN ? Math.cos(size) : Math.sin(size));
        set(i, value, r * Math.exp(r) * Math.min(1, slope + r / 2), 0);
      }
      case SINH, COSH ->
          set(
              i,
              value,
              r * Math.exp(size + r) * (op == Op.COSH ? Math.min(1, size + r / 2) : 1),
              op == Op.COSH ? leastCosh(size, r) : Math.sinh(size - r));
      case TANH -> set(i, value, r / Math.pow(leastCosh(size, r), 2), 0);
      case ATAN -> set(i, value, r / Math.pow(clearance(Math.hypot(size, 1), r), 2), 0);
      case ASINH -> set(i, value, r / clearance(Math.hypot(size, 1), r), 0);
      case ASIN -> set(i, value, r / Math.sqrt(clearance(1 - size, r) * clearance(1 + size, r)), 0);
      default ->
          set(i, value, ERF_SLOPE * r * Math.exp(r * r - Math.pow(clearance(size, r), 2)), 0);
    }
  }

  private static double leastCosh(double size, double r) {
    return larger(Math.sinh(size - r), r < Math.PI / 2 ? Math.cos(r) : 0);
  }

  private static double clearance(double distance, double r) {
    return Math.max(0, distance - r);
  }

  /** An underflow must not pass for an exact zero. */
  private void keepFromZero(int i) {
    radii[i] = most(i) == 0 ? Double.MIN_VALUE : radii[i];
  }

  private double most(int node) {
    return Math.abs(centres[node]) + radii[node];
  }

  private void set(int i, double centre, double radius, double floor) {
    centres[i] = centre;
    radii[i] = Double.isNaN(radius) || Double.isNaN(centre) ? UNBOUNDED : radius;
    least[i] = Math.min(Double.MAX_VALUE, larger(0, larger(floor, Math.abs(centre) - radius)));
  }

  /** These two pass over a NaN, which overflow leaves in one of two bounds. */
  private static double larger(double a, double b) {
    return a > b || Double.isNaN(b) ? a : b;
  }

  private static double smaller(double a, double b) {
    return a < b || Double.isNaN(b) ? a : b;
  }
}
