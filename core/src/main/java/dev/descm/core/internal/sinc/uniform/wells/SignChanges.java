package dev.descm.core.internal.sinc.uniform.wells;

import dev.descm.core.internal.numbers.Powers;
import java.util.Arrays;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * The points where a polynomial changes sign, in doubles. The roots of the derivative bracket them,
 * and Descartes' rule of signs usually ends that recursion early.
 */
final class SignChanges {
  private static final double[] NONE = {};

  /** V is flat at an extremum, so nine digits of its place give its value in full. */
  private static final BrentSolver BRENT = new BrentSolver(1e-9, Double.MIN_NORMAL, 0);

  private SignChanges() {}

  /** All of them, rising. The coefficients run from the lowest power. */
  static double[] of(double[] coefficients, boolean symmetric) {
    double[] right = positive(coefficients);
    double[] left = right;
    if (!symmetric) {
      double[] mirrored = coefficients.clone();
      for (int power = 1; power < mirrored.length; power += 2) {
        mirrored[power] = -mirrored[power];
      }
      left = positive(mirrored);
    }
    int atZero = lowestPower(coefficients) % 2;
    double[] all = new double[left.length + atZero + right.length];
    for (int i = 0; i < left.length; i++) {
      all[i] = -left[left.length - 1 - i];
    }
    System.arraycopy(right, 0, all, left.length + atZero, right.length);
    return all;
  }

  /** A power of two beyond every root (Fujiwara's bound). */
  static double bound(double[] coefficients) {
    int degree = coefficients.length - 1;
    int leading = Math.getExponent(coefficients[degree]);
    int exponent = Double.MIN_EXPONENT;
    for (int power = 0; power < degree; power++) {
      if (coefficients[power] != 0) {
        int ratio = Math.getExponent(coefficients[power]) + 1 - leading;
        exponent = Math.max(exponent, -Math.floorDiv(-ratio, degree - power));
      }
    }
    return Math.scalb(2.0, exponent);
  }

  private static double[] positive(double[] withZeroRoots) {
    double[] coefficients =
        Arrays.copyOfRange(withZeroRoots, lowestPower(withZeroRoots), withZeroRoots.length);
    int variations = variations(coefficients);
    if (variations == 0) {
      return NONE;
    }
    double[] turns = variations == 1 ? NONE : positive(derivative(coefficients));
    double[] roots = new double[turns.length + 1];
    int count = 0;
    double from = 0;
    boolean negativeAtFrom = coefficients[0] < 0;
    for (int i = 0; i <= turns.length; i++) {
      double to = i < turns.length ? turns[i] : bound(coefficients);
      if (negativeAtFrom != (Powers.at(coefficients, to) < 0)) {
        roots[count++] = BRENT.findRoot(x -> Powers.at(coefficients, x), from, to);
        negativeAtFrom = !negativeAtFrom;
      }
      from = to;
    }
    return Arrays.copyOf(roots, count);
  }

  /** Divided by the degree, so that repeated derivatives cannot overflow. */
  private static double[] derivative(double[] coefficients) {
    int degree = coefficients.length - 1;
    double[] derivative = new double[degree];
    for (int power = 1; power <= degree; power++) {
      derivative[power - 1] = coefficients[power] * ((double) power / degree);
    }
    return derivative;
  }

  private static int variations(double[] coefficients) {
    int count = 0;
    boolean negative = coefficients[0] < 0;
    for (double coefficient : coefficients) {
      if (coefficient != 0 && negative != (coefficient < 0)) {
        count++;
        negative = !negative;
      }
    }
    return count;
  }

  private static int lowestPower(double[] coefficients) {
    int power = 0;
    while (coefficients[power] == 0) {
      power++;
    }
    return power;
  }
}
