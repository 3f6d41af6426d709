package dev.descm.core.internal.digits.sinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.internal.numbers.FixedPoint;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class KineticProductTest {
  private static final BigDecimal PI =
      new BigDecimal(
          "3.14159265358979323846264338327950288419716939937510582097494459230781640628620899");

  @Property(tries = 60, seed = "1")
  void matchesTheProductWrittenOut(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 70) int points,
      @ForAll @IntRange(min = 60, max = 240) int bits,
      @ForAll @IntRange(min = 45, max = 260) int shift) {
    long limit = 1L << KineticProduct.VECTOR_BITS;
    long[] vector = new Random(seed).longs(points, 1 - limit, limit).toArray();
    BigInteger one = BigInteger.ONE.shiftLeft(bits);
    BigInteger centre =
        PI.pow(2).multiply(new BigDecimal(one)).toBigInteger().divide(BigInteger.valueOf(3));
    BigInteger[] product = new KineticProduct(points, new FixedPoint(bits)).times(vector, shift, 0);
    for (int row = 0; row < points; row++) {
      BigInteger sum = BigInteger.ZERO;
      for (int column = 0; column < points; column++) {
        long m = (long) row - column;
        BigInteger entry =
            m == 0
                ? centre
                : one.shiftLeft(1).divide(BigInteger.valueOf(m % 2 == 0 ? m * m : -m * m));
        sum = sum.add(entry.multiply(BigInteger.valueOf(vector[column])));
      }
      assertThat(product[row].subtract(sum.shiftRight(shift)).abs())
          .isLessThan(BigInteger.valueOf(4));
    }
  }
}
