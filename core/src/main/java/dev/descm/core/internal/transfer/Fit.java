package dev.descm.core.internal.transfer;

import dev.descm.core.internal.numbers.GaussRule;
import dev.descm.core.internal.numbers.Powers;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The polynomial on -1:1 through a function's values at Gauss's nodes, without the Legendre terms
 * that are lost in the values' noise.
 *
 * @param powers its coefficients, from the constant up
 * @param tail the size of its last two Legendre terms, which is about what it misses
 * @param noise the mean error of the values, with the largest term that was left out
 */
@SuppressWarnings("ArrayRecordComponent")
record Fit(double[] powers, double mean, double low, double high, double tail, double noise) {
  static final int NODES = 16;

  static final Fit ZERO = new Fit(new double[] {0}, 0, 0, 0, 0, 0);
  static final Fit ONE = new Fit(new double[] {1}, 1, 1, 1, 0, 0);

  /** The rounding of an interpolation, or of a Java function. */
  private static final int DATA_ULPS = 8;

  private static final GaussRule RULE = new GaussRule(NODES);

  /** The powers in each Legendre polynomial. */
  private static final double[][] LEGENDRE = new double[NODES][NODES];

  /** For each Legendre term, its share of each value. */
  private static final double[][] ANALYSIS = new double[NODES][NODES];

  static {
    for (int k = 0; k < NODES; k++) {
      for (int power = 0; power <= k; power++) {
        double raised = power == 0 ? 0 : (2 * k - 1) * LEGENDRE[k - 1][power - 1];
        LEGENDRE[k][power] =
            k == 0 ? 1 : (raised - (k < 2 ? 0 : (k - 1) * LEGENDRE[k - 2][power])) / k;
      }
    }
    for (int i = 0; i < NODES; i++) {
      double[] values = GaussRule.legendre(NODES, node(i));
      for (int k = 0; k < NODES; k++) {
        ANALYSIS[k][i] = (k + 0.5) * weight(i) * values[k];
      }
    }
  }

  static double node(int i) {
    return RULE.node(i);
  }

  static double weight(int i) {
    return RULE.weight(i);
  }

  /** Of a function that is known to its rounding. */
  static Fit of(DoubleUnaryOperator function) {
    double[] values = new double[NODES];
    Arrays.setAll(values, i -> function.applyAsDouble(node(i)));
    return of(values, new double[NODES], false);
  }

  /**
   * Of values with these errors. Those of data are no rounding: they can be large at a wall and
   * slight beside it, so only the least of them excuses a term.
   */
  static Fit of(double[] values, double[] errors, boolean areData) {
    double middle = values[NODES / 2];
    double noise = 0;
    double[] terms = new double[NODES];
    for (int i = 0; i < NODES; i++) {
      noise += weight(i) / 2 * Math.max(errors[i], Math.ulp(values[i]));
      for (int k = 0; k < NODES; k++) {
        terms[k] += ANALYSIS[k][i] * (values[i] - middle);
      }
    }
    terms[0] += middle;
    double lost = noise;
    if (areData) {
      double rounding =
          DATA_ULPS * Math.ulp(Arrays.stream(values).map(Math::abs).max().orElseThrow());
      lost = Math.min(noise, rounding + Arrays.stream(errors).min().orElseThrow() / NODES);
    }
    int count = NODES;
    double dropped = 0;
    while (count > 1 && Math.abs(terms[count - 1]) <= 2 * lost) {
      dropped = Math.max(dropped, Math.abs(terms[--count]));
    }
    double[] powers = new double[count];
    double tail = 0;
    for (int k = count - 1; k >= 0; k--) {
      tail += k >= NODES - 2 ? Math.abs(terms[k]) : 0;
      for (int power = k; power >= 0; power -= 2) {
        powers[power] += terms[k] * LEGENDRE[k][power];
      }
    }
    double low = Math.min(Powers.at(powers, -1), Powers.at(powers, 1));
    double high = Math.max(Powers.at(powers, -1), Powers.at(powers, 1));
    for (int i = 0; i < NODES; i++) {
      double value = Powers.at(powers, node(i));
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return new Fit(powers, terms[0], low, high, tail, noise + dropped);
  }

  double at(double position) {
    return Powers.at(powers, position);
  }

  double slopeAt(double position) {
    return Powers.slopeAt(powers, position);
  }

  double size() {
    return Math.max(-low, high);
  }

  /** A bound on how far it strays from its mean, on a complex disc of this radius. */
  double strayWithin(double radius) {
    double sum = 0;
    for (int power = powers.length - 1; power > 0; power--) {
      sum = (sum + Math.abs(powers[power])) * radius;
    }
    return sum + Math.abs(powers[0] - mean);
  }
}
