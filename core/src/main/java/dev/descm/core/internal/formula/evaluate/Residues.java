package dev.descm.core.internal.formula.evaluate;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** Arithmetic modulo the Mersenne prime {@code 2^61 - 1}, on residues from 0 up. */
final class Residues {
  private static final int BITS = 61;
  static final long PRIME = (1L << BITS) - 1;

  private Residues() {}

  static long of(long value) {
    return Math.floorMod(value, PRIME);
  }

  static long of(BigFraction value) {
    return multiply(of(value.getNumerator()), inverse(of(value.getDenominator())));
  }

  private static long of(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? of(value.longValue())
        : value.mod(BigInteger.valueOf(PRIME)).longValue();
  }

  static long add(long a, long b) {
    return a + b >= PRIME ? a + b - PRIME : a + b;
  }

  static long subtract(long a, long b) {
    return a < b ? a - b + PRIME : a - b;
  }

  /** Since {@code 2^61} is 1, the product's two halves are added. */
  static long multiply(long a, long b) {
    long low = a * b;
    return add(low & PRIME, (Math.multiplyHigh(a, b) << (Long.SIZE - BITS)) | (low >>> BITS));
  }

  static long power(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      result = (rest & 1) == 0 ? result : multiply(result, square);
      square = multiply(square, square);
    }
    return result;
  }

  /** By Fermat's little theorem; 0 for 0. */
  static long inverse(long a) {
    return a <= 1 ? a : power(a, PRIME - 2);
  }
}
