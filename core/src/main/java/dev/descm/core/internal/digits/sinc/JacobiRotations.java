package dev.descm.core.internal.digits.sinc;

import dev.descm.core.internal.numbers.FixedPoint;
import java.math.BigInteger;
import java.util.Arrays;

/** The eigenvalues of a small symmetric matrix in fixed point, by Jacobi's method. */
final class JacobiRotations {
  /** An off-diagonal entry of no more bits than this is rounding. */
  private static final int NOISE_BITS = 8;

  private JacobiRotations() {}

  /** Returns them rising, and destroys the matrix. */
  static BigInteger[] eigenvalues(BigInteger[][] a, FixedPoint arithmetic) {
    for (boolean rotated = true; rotated; ) {
      rotated = false;
      for (int p = 0; p < a.length; p++) {
        for (int q = p + 1; q < a.length; q++) {
          if (a[p][q].bitLength() > NOISE_BITS) {
            rotate(a, p, q, arithmetic);
            rotated = true;
          }
        }
      }
    }
    BigInteger[] values = new BigInteger[a.length];
    Arrays.setAll(values, i -> a[i][i]);
    Arrays.sort(values);
    return values;
  }

  private static void rotate(BigInteger[][] a, int p, int q, FixedPoint arithmetic) {
    BigInteger gap = a[q][q].subtract(a[p][p]);
    BigInteger twice = a[p][q].shiftLeft(1);
    BigInteger hypotenuse = FixedPoint.integerSqrt(gap.pow(2).add(twice.pow(2)));
    BigInteger tan =
        arithmetic.divide(gap.signum() < 0 ? twice.negate() : twice, gap.abs().add(hypotenuse));
    BigInteger secant = arithmetic.sqrt(arithmetic.one().add(arithmetic.multiply(tan, tan)));
    BigInteger moved = arithmetic.multiply(tan, a[p][q]);
    a[p][p] = a[p][p].subtract(moved);
    a[q][q] = a[q][q].add(moved);
    a[p][q] = BigInteger.ZERO;
    a[q][p] = BigInteger.ZERO;
    for (int k = 0; k < a.length; k++) {
      if (k != p && k != q) {
        BigInteger withP = a[k][p];
        a[k][p] = arithmetic.divide(withP.subtract(arithmetic.multiply(tan, a[k][q])), secant);
        a[k][q] = arithmetic.divide(a[k][q].add(arithmetic.multiply(tan, withP)), secant);
        a[p][k] = a[k][p];
        a[q][k] = a[k][q];
      }
    }
  }
}
