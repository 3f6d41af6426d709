package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.problem.domain.Place;
import java.util.Arrays;

/**
 * The map {@code x = a + sum of m(k) / (1 + exp(u(k) - u))}, with {@code u = t - exp(t0 - t) +
 * exp(t - t1)}.
 *
 * <p>One step gives the tanh-sinh rule, and equal steps give a map that is even in the middle and
 * double exponential at its ends. Whatever the positive masses m, {@code dx/du} has no zero within
 * pi/2 of the real axis, so the steps can follow any potential.
 */
final class StepMap {
  /**
   * From this tail on, a step's share is the tail itself: to rounding, or well enough for a fit.
   */
  private static final double EXACT_TAIL = 1e-17;

  private static final double ROUGH_TAIL = 0.02;

  /** The x between the steps, from one end to the other. */
  private final Place[] landings;

  private final double[] masses;
  private final double[] centres;

  /** {@code exp(u(k) - u(k+1))}. */
  private final double[] falls;

  /** The sums of {@code m(j) exp(-|u(j) - u(k)|)} over j up to k, and over j from k on. */
  private final double[] behind;

  private final double[] ahead;

  private final double t0;
  private final double t1;

  /**
   * A point of the map, with {@code dx/dt}, the derivative of its logarithm, and the Schwarzian.
   */
  record Point(AnchoredPoint anchored, double slope, double bend, double schwarzian) {}

  StepMap(Place[] landings, double[] masses, double[] centres, double t0, double t1) {
    this.landings = landings;
    this.masses = masses;
    this.centres = centres;
    this.t0 = t0;
    this.t1 = t1;
    this.falls = new double[centres.length];
    for (int k = 0; k + 1 < centres.length; k++) {
      falls[k] = Math.exp(centres[k] - centres[k + 1]);
    }
    this.behind = masses.clone();
    this.ahead = masses.clone();
    for (int k = 1, j = masses.length - 2; j >= 0; k++, j--) {
      behind[k] += falls[k - 1] * behind[k - 1];
      ahead[j] += falls[j] * ahead[j + 1];
    }
  }

  double middle() {
    return (centres[0] + centres[centres.length - 1]) / 2;
  }

  Point at(double t) {
    double left = Double.isInfinite(t0) ? 0 : Math.exp(t0 - t);
    double right = Double.isInfinite(t1) ? 0 : Math.exp(t - t1);
    Point inner = atU(t - left + right);
    double rate = 1 + left + right;
    double bend = (right - left) / rate;
    return new Point(
        inner.anchored,
        inner.slope * rate,
        inner.bend * rate + bend,
        inner.schwarzian * rate * rate + (left + right) / rate - 1.5 * bend * bend);
  }

  /** Each step is summed by its distance from the nearer landing, so that nothing large cancels. */
  private Point atU(double u) {
    int found = Arrays.binarySearch(centres, u);
    int passed = found >= 0 ? found : -found - 1;
    double offset = 0;
    double first = 0;
    double second = 0;
    double third = 0;
    for (int side = -1; side <= 1; side += 2) {
      int k = side > 0 ? passed : passed - 1;
      double tail = k >= 0 && k < masses.length ? Math.exp(-Math.abs(u - centres[k])) : 0;
      for (; k >= 0 && k < masses.length && tail > EXACT_TAIL; k += side) {
        double share = tail / (1 + tail);
        double bell = share * (1 - share);
        offset += side * masses[k] * share;
        first += masses[k] * bell;
        second += side * masses[k] * bell * (1 - 2 * share);
        third += masses[k] * bell * (1 - 6 * bell);
        tail *= side > 0 ? falls[k] : k > 0 ? falls[k - 1] : 0;
      }
      double rest = k >= 0 && k < masses.length ? tail * (side > 0 ? ahead : behind)[k] : 0;
      offset += side * rest;
      first += rest;
      second += side * rest;
      third += rest;
    }
    double bend = second / first;
    return new Point(
        new AnchoredPoint(landings[passed], offset),
        first,
        bend,
        third / first - 1.5 * bend * bend);
  }

  /** The x at a step's centre, to about a thousandth of {@code dx/du}. */
  double roughlyAt(int step) {
    double offset = masses[step] / 2;
    int k = step + 1;
    double tail = falls[step];
    for (; k < masses.length && tail > ROUGH_TAIL; tail *= falls[k++]) {
      offset += masses[k] * tail / (1 + tail);
    }
    offset += k < masses.length ? tail * ahead[k] : 0;
    tail = 1;
    for (k = step - 1; k >= 0 && (tail *= falls[k]) > ROUGH_TAIL; k--) {
      offset -= masses[k] * tail / (1 + tail);
    }
    offset -= k >= 0 ? tail * behind[k] : 0;
    return new AnchoredPoint(landings[step], offset).x();
  }

  /** Near the end in this direction, the distance to it is {@code exp(-direction (u - result))}. */
  double unitDistance(int direction) {
    int outermost = direction > 0 ? centres.length - 1 : 0;
    return centres[outermost] + direction * Math.log((direction > 0 ? behind : ahead)[outermost]);
  }

  StepMap withEnds(double start, double stop) {
    return new StepMap(landings, masses, centres, start, stop);
  }
}
