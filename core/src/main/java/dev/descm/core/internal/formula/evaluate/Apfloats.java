package dev.descm.core.internal.formula.evaluate;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apfloat.Apfloat;

/**
 * Integers as Apfloats. Apfloat's own constructors from a {@code BigInteger} clear a block of
 * memory however short the number is, and so take hundreds of times as long as those from a
 * decimal.
 */
final class Apfloats {
  private Apfloats() {}

  static Apfloat exact(BigInteger value) {
    return toDigits(value, Apfloat.INFINITE);
  }

  static Apfloat toDigits(BigInteger value, long digits) {
    return new Apfloat(new BigDecimal(value), digits);
  }
}
