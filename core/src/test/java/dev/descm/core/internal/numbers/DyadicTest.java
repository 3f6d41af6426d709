package dev.descm.core.internal.numbers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Binary fractions, against decimals, which hold them exactly. */
class DyadicTest {
  private static BigDecimal twoTo(int power) {
    return power < 0 ? new BigDecimal("0.5").pow(-power) : BigDecimal.valueOf(2).pow(power);
  }

  private static BigDecimal exact(Dyadic value) {
    return new BigDecimal(value.mantissa()).multiply(twoTo(value.exponent()));
  }

  private static Dyadic next(Random random) {
    BigInteger size = new BigInteger(random.nextInt(150), random).add(BigInteger.ONE);
    return new Dyadic(random.nextBoolean() ? size : size.negate(), random.nextInt(-200, 50));
  }

  @Property(tries = 100, seed = "1")
  void arithmeticIsExactOrWithinItsUnit(@ForAll long seed) {
    Random random = new Random(new Random(seed).nextLong());
    Dyadic a = next(random);
    Dyadic b = next(random);
    int unit = random.nextInt(-200, 50);
    assertThat(exact(a.add(b))).isEqualByComparingTo(exact(a).add(exact(b)));
    assertThat(exact(a.subtract(b))).isEqualByComparingTo(exact(a).subtract(exact(b)));
    assertThat(exact(a.multiply(b))).isEqualByComparingTo(exact(a).multiply(exact(b)));
    assertThat(exact(a.floor(unit)))
        .isEqualByComparingTo(
            exact(a).multiply(twoTo(-unit)).setScale(0, RoundingMode.FLOOR).multiply(twoTo(unit)));
    assertThat(exact(a.divide(b, unit)).multiply(exact(b)))
        .isCloseTo(exact(a), within(exact(b).abs().multiply(twoTo(unit))));
    BigDecimal decimal = BigDecimal.valueOf(random.nextLong(), random.nextInt(-20, 60));
    assertThat(exact(Dyadic.near(decimal, unit))).isCloseTo(decimal, within(twoTo(unit)));
  }

  @Property(tries = 100, seed = "2")
  void everyFormHasTheSameValue(@ForAll long seed) {
    Dyadic a = next(new Random(new Random(seed).nextLong()));
    double rounded = exact(a).doubleValue();
    assertThat(a.doubleValue()).isCloseTo(rounded, within(Math.ulp(rounded)));
    assertThat(a.toFraction().bigDecimalValue()).isEqualByComparingTo(exact(a));
    assertThat(a.toDecimal(30)).isEqualTo(exact(a).setScale(30, RoundingMode.HALF_EVEN));
    assertThat(exact(a).abs())
        .isLessThan(twoTo(a.magnitude()))
        .isGreaterThanOrEqualTo(twoTo(a.magnitude() - 1));
    assertThat(a.scalb(5000).log())
        .isCloseTo(Math.log(Math.abs(rounded)) + 5000 * Math.log(2), within(1e-11));
  }

  @Test
  void equalNumbersAreEqualAndZeroIsTheSmallest() {
    assertThat(Dyadic.of(12)).isEqualTo(Dyadic.of(3).scalb(2));
    assertThat(Dyadic.ZERO.scalb(7)).isEqualTo(Dyadic.ZERO);
    assertThat(Dyadic.ZERO.magnitude()).isLessThan(Dyadic.ONE.scalb(-1_000_000).magnitude());
  }
}
