package dev.descm.core;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.OptionalInt;
import org.apache.commons.numbers.core.DD;

/**
 * An oracle that shares nothing with the solver. By Sturm's oscillation theorem, the number of
 * levels below E is the number of nodes of a solution at E; this one is a Taylor series in
 * double-double.
 */
final class NodeCounter {
  private static final int MOST_STEPS = 3000;
  private static final double WALL_ACTION = 26;

  private final DD[] excess;

  private NodeCounter(BigDecimal[] coefficients, BigDecimal energy) {
    excess = Arrays.stream(coefficients).map(DD::from).toArray(DD[]::new);
    excess[0] = DD.from(coefficients[0].subtract(energy));
  }

  /** Empty if the wells are too deep or too distant to shoot across. */
  static OptionalInt levelsBelow(BigDecimal[] coefficients, BigDecimal energy) {
    NodeCounter counter = new NodeCounter(coefficients, energy);
    double left = counter.wall(-1);
    double right = counter.wall(1);
    return Double.isNaN(left + right) ? OptionalInt.empty() : counter.nodes(left, right);
  }

  /** Comes in from beyond every root by steps that cannot jump a well, then backs off. */
  private double wall(int side) {
    int degree = excess.length - 1;
    double x = 0;
    for (int power = 0; power < degree; power++) {
      x =
          Math.max(
              x,
              2
                  * Math.pow(
                      Math.abs(excess[power].hi() / excess[degree].hi()), 1.0 / (degree - power)));
    }
    x *= side;
    double step = Math.abs(x);
    for (int steps = 0; ; steps++) {
      DD[] local = about(x);
      step *= 2;
      while (step > 0 && variation(local, step) > local[0].hi() / 2) {
        step /= 2;
      }
      if (steps > MOST_STEPS || !Double.isFinite(local[0].hi()) || step < 1e-9 * Math.abs(x)) {
        return Double.NaN;
      }
      if (local[0].hi() * step * step < 1e-6) {
        break;
      }
      x -= side * step;
    }
    for (double action = 0; action < WALL_ACTION; ) {
      step = safeStep(about(x), step) / 2;
      action += step * Math.sqrt(Math.max(0, about(x + side * step / 2)[0].hi()));
      x += side * step;
    }
    return x;
  }

  private OptionalInt nodes(double from, double to) {
    DD value = DD.ZERO;
    DD slope = DD.ONE;
    int nodes = 0;
    double step = to - from;
    int steps = 0;
    for (double x = from; x < to; x += step) {
      if (++steps > MOST_STEPS) {
        return OptionalInt.empty();
      }
      DD[] local = about(x);
      step = safeStep(local, step);
      step = (x + step) - x;
      DD[] end = advance(local, step, value, slope);
      nodes += end[0].hi() * (nodes % 2 == 0 ? 1 : -1) < 0 ? 1 : 0;
      int exponent = Math.getExponent(Math.abs(end[0].hi()) + Math.abs(end[1].hi()) * step);
      value = end[0].scalb(-exponent);
      slope = end[1].scalb(-exponent);
    }
    return OptionalInt.of(nodes);
  }

  private static DD[] advance(DD[] local, double step, DD value, DD slope) {
    DD power = DD.ofSquare(step);
    for (int i = 0; i < local.length; i++) {
      local[i] = local[i].multiply(power);
      power = power.multiply(step);
    }
    DD[] terms = new DD[2000];
    terms[0] = value;
    terms[1] = slope.multiply(step);
    DD sum = terms[0].add(terms[1]);
    DD slopeSum = terms[1];
    double negligible = 1e-28 * (Math.abs(terms[0].hi()) + Math.abs(terms[1].hi()));
    for (int n = 2, small = 0; small <= Math.min(local.length + 1, 12); n++) {
      DD next = DD.ZERO;
      for (int i = 0; i < local.length && i <= n - 2; i++) {
        next = next.add(local[i].multiply(terms[n - 2 - i]));
      }
      terms[n] = next.divide((double) n * (n - 1));
      sum = sum.add(terms[n]);
      slopeSum = slopeSum.add(terms[n].multiply(n));
      small = Math.abs(terms[n].hi()) < negligible && n > local.length ? small + 1 : 0;
    }
    return new DD[] {sum, slopeSum.divide(step)};
  }

  /** Under pi radians of phase, so that no step holds two nodes. */
  private static double safeStep(DD[] local, double lastStep) {
    double step = 3 * lastStep;
    while ((Math.abs(local[0].hi()) + variation(local, step)) * step * step > 6) {
      step *= 0.75;
    }
    return step;
  }

  private static double variation(DD[] local, double step) {
    double sum = 0;
    for (int power = local.length - 1; power > 0; power--) {
      sum = (sum + Math.abs(local[power].hi())) * step;
    }
    return sum;
  }

  private DD[] about(double x) {
    DD[] local = excess.clone();
    for (int done = 0; done < local.length - 1; done++) {
      for (int i = local.length - 2; i >= done; i--) {
        local[i] = local[i].add(local[i + 1].multiply(x));
      }
    }
    return local;
  }
}
