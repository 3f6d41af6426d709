package dev.descm.core.internal.numbers;

import java.math.BigInteger;

/** Arithmetic on integers that stand for multiples of {@code 2^-bits}. */
public record FixedPoint(int bits) {
  /** Each term of a series is cut by a unit, and there are far fewer than {@code 2^32} terms. */
  private static final int GUARD_BITS = 32;

  /** An arbitrary short length, up to which BigInteger's own root is cheap. */
  private static final int SHORT_BITS = 128;

  public BigInteger one() {
    return BigInteger.ONE.shiftLeft(bits);
  }

  public BigInteger multiply(BigInteger a, BigInteger b) {
    return a.multiply(b).shiftRight(bits);
  }

  public BigInteger divide(BigInteger a, BigInteger b) {
    return a.shiftLeft(bits).divide(b);
  }

  public BigInteger sqrt(BigInteger a) {
    return integerSqrt(a.shiftLeft(bits));
  }

  /** Within 2 of the root. {@link BigInteger#sqrt} does every Newton step at full length. */
  public static BigInteger integerSqrt(BigInteger a) {
    if (a.bitLength() <= SHORT_BITS) {
      return a.sqrt();
    }
    // One Newton step doubles the bits, so the rough root needs half of them and a few to spare.
    int dropped = a.bitLength() / 4 - 4;
    BigInteger rough = integerSqrt(a.shiftRight(2 * dropped)).shiftLeft(dropped);
    return rough.add(a.divide(rough)).shiftRight(1);
  }

  /** {@code pi^2 / 3}, from Euler's series {@code 6 sum 1 / (k^2 binomial(2k, k))}. */
  public BigInteger piSquaredOverThree() {
    BigInteger sum = BigInteger.ZERO;
    BigInteger term = BigInteger.valueOf(3).shiftLeft(bits + GUARD_BITS);
    for (long k = 1; term.signum() > 0; k++) {
      sum = sum.add(term);
      term =
          term.multiply(BigInteger.valueOf(k * k))
              .divide(BigInteger.valueOf((2 * k + 1) * (2 * k + 2)));
    }
    return sum.shiftRight(GUARD_BITS);
  }
}
