package dev.descm.core.internal.transfer;

import dev.descm.core.internal.numbers.Powers;

/**
 * Ixaru's functions of Z, which are spherical Bessel functions without their powers: {@code
 * cosh(sqrt Z)}, {@code sinh(sqrt Z) / sqrt Z}, and on by a recurrence. Term m is his {@code
 * eta_(m-1)}.
 */
public final class Eta {
  public static final int MOST_TERMS = 18;

  /**
   * Up to this size of Z they come downwards from a series. Above it, what the upward recurrence
   * loses in the high terms is less than those terms count.
   */
  public static final double SMALL = 10;

  /** From this term on, the series reaches the last digit. */
  public static final int LEAST_TOP = 9;

  public static final int SERIES_LENGTH = 13;

  /** The series in Z of each term. */
  private static final double[][] SERIES = new double[MOST_TERMS][SERIES_LENGTH];

  static {
    for (int term = 0; term < MOST_TERMS; term++) {
      SERIES[term][0] = term == 0 ? 1 : SERIES[term - 1][0] / (2 * term - 1);
      for (int j = 1; j < SERIES_LENGTH; j++) {
        SERIES[term][j] = SERIES[term][j - 1] / (2 * j * (2 * term + 2 * j - 1));
      }
    }
  }

  private Eta() {}

  public static double coefficient(int term, int power) {
    return SERIES[term][power];
  }

  /** Fills in at least so many terms, and returns the logarithm of a factor taken out of them. */
  static double fill(double z, int terms, double[] eta) {
    if (Math.abs(z) <= SMALL) {
      int top = Math.max(terms - 1, LEAST_TOP);
      eta[top] = Powers.at(SERIES[top], z);
      eta[top - 1] = Powers.at(SERIES[top - 1], z);
      for (int term = top; term >= 2; term--) {
        eta[term - 2] = z * eta[term] + (2 * term - 3) * eta[term - 1];
      }
      return 0;
    }
    double root = Math.sqrt(Math.abs(z));
    double fading = z > 0 ? Math.exp(-2 * root) : 0;
    eta[0] = z > 0 ? (1 + fading) / 2 : Math.cos(root);
    eta[1] = (z > 0 ? (1 - fading) / 2 : Math.sin(root)) / root;
    double inverse = 1 / z;
    for (int term = 2; term < terms; term++) {
      eta[term] = (eta[term - 2] - (2 * term - 3) * eta[term - 1]) * inverse;
    }
    return z > 0 ? root : 0;
  }
}
