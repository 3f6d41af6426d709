package dev.descm.core.internal.sinc.uniform.wells;

import dev.descm.core.internal.numbers.Polynomial;

/** Spots a well too deep for doubles from the sizes of V's terms. To find it would take minutes. */
final class DepthLimit {
  /** A term that leads each other by so many bits is more than twice their sum. */
  private static final int LEAD_BITS = 10;

  private DepthLimit() {}

  /** Whether, at some power of two, one term alone takes V below {@code -2^depthBits}. */
  static boolean isIn(Polynomial potential, int depthBits) {
    int degree = potential.degree();
    int[] bits = new int[degree + 1];
    for (int power = 0; power <= degree; power++) {
      bits[power] = potential.numerator(power).abs().bitLength();
    }
    long deep = potential.denominator().bitLength() + depthBits + 2L;
    // The leading term takes over in the end, and is positive.
    for (long scale = 0; ; scale++) {
      int largest = degree;
      long second = Long.MIN_VALUE / 2;
      for (int power = degree - 1; power >= 0; power--) {
        if (bits[power] > 0) {
          long size = bits[power] + scale * power;
          long most = bits[largest] + scale * largest;
          second = Math.max(second, Math.min(size, most));
          largest = size > most ? power : largest;
        }
      }
      if (largest == degree) {
        return false;
      }
      long most = bits[largest] + scale * largest;
      boolean canBeNegative = largest % 2 == 1 || potential.numerator(largest).signum() < 0;
      if (canBeNegative && most >= deep && most - second >= LEAD_BITS) {
        return true;
      }
    }
  }
}
