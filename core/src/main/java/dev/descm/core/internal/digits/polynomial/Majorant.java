package dev.descm.core.internal.digits.polynomial;

import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.numbers.Dyadic;
import dev.descm.core.internal.numbers.Polynomial;
import java.util.Arrays;

/**
 * Cauchy's bound on the Taylor series of a solution about one point.
 *
 * <p>If M is {@code V - E} with every coefficient made positive, the sizes of the terms at radius r
 * sum to at most {@code exp A(r)}, where the action A is the integral of {@code sqrt M}. Radii are
 * given as their logarithms, since the coefficients may be beyond doubles.
 */
final class Majorant {
  /** The growth of {@code log(r sqrt M)} from one tabulated radius to the next. */
  private static final double GROWTH = 0.2;

  private final double[] logCoefficients;
  private double[] logRadii = new double[128];
  private double[] actions = new double[128];
  private int size;

  /** {@code log(r sqrt M)}, which is convex in {@code log r}, and its derivative. */
  private record Integrand(double log, double slope) {}

  /**
   * Tabulates the action from about 1 to {@code mostAction}.
   *
   * @param local V about the point
   * @param constant a bound on {@code |V - E|} there
   */
  Majorant(Polynomial local, double constant, double mostAction) {
    logCoefficients = new double[local.degree() + 1];
    double logDenominator = Dyadic.of(local.denominator()).log();
    double logRadius = Double.POSITIVE_INFINITY;
    for (int j = 0; j < logCoefficients.length; j++) {
      logCoefficients[j] =
          j == 0 ? Math.log(constant) : Dyadic.of(local.numerator(j)).log() - logDenominator;
      logRadius =
          Math.min(logRadius, -(logCoefficients[j] + Math.log(logCoefficients.length)) / (j + 2));
    }
    Integrand here = integrand(logRadius);
    append(logRadius, Math.exp(here.log()));
    while (actions[size - 1] < mostAction) {
      double stride = GROWTH / integrand(logRadius + GROWTH / here.slope()).slope();
      logRadius += stride;
      Integrand next = integrand(logRadius);
      // The trapezoidal rule errs high on a convex function.
      append(
          logRadius,
          actions[size - 1] + stride * (Math.exp(here.log()) + Math.exp(next.log())) / 2);
      here = next;
    }
  }

  private Integrand integrand(double logRadius) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < logCoefficients.length; j++) {
      largest = Math.max(largest, logCoefficients[j] + j * logRadius);
    }
    double sum = 0;
    double moment = 0;
    for (int j = 0; j < logCoefficients.length; j++) {
      double term = Math.exp(logCoefficients[j] + j * logRadius - largest);
      sum += term;
      moment += j * term;
    }
    return new Integrand(logRadius + (largest + Math.log(sum)) / 2, 1 + moment / sum / 2);
  }

  private void append(double logRadius, double action) {
    if (size == IterationLimits.SEARCH_STEPS) {
      throw IterationLimits.exceeded("the bound on a Taylor series");
    }
    if (size == actions.length) {
      logRadii = Arrays.copyOf(logRadii, 2 * size);
      actions = Arrays.copyOf(actions, 2 * size);
    }
    logRadii[size] = logRadius;
    actions[size++] = action;
  }

  /** The logarithms of the tabulated radii, rising. */
  double[] logRadii() {
    return Arrays.copyOf(logRadii, size);
  }

  /** Infinite beyond the table. */
  double action(double logRadius) {
    int above = firstAbove(logRadius);
    if (above == 0 || above == size) {
      return above == 0 ? actions[0] : Double.POSITIVE_INFINITY;
    }
    double share = (logRadius - logRadii[above - 1]) / (logRadii[above] - logRadii[above - 1]);
    return actions[above - 1] + share * (actions[above] - actions[above - 1]);
  }

  /** After how many terms they have fallen by {@code exp(-decay)}, by Cauchy's inequality. */
  double terms(double logRadius, double decay) {
    double own = action(logRadius);
    double fewest = Double.POSITIVE_INFINITY;
    for (int i = firstAbove(logRadius); i < size; i++) {
      double terms = (actions[i] - own + decay) / (logRadii[i] - logRadius);
      if (terms > fewest) {
        break;
      }
      fewest = terms;
    }
    return fewest;
  }

  private int firstAbove(double logRadius) {
    int found = Arrays.binarySearch(logRadii, 0, size, logRadius);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
