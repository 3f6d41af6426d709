package dev.descm.core.internal.digits.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.internal.digits.polynomial.TaylorStep.Point;
import dev.descm.core.internal.numbers.Dyadic;
import dev.descm.core.internal.numbers.Polynomial;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One Taylor step, with its short products and the bound on its terms. */
class TaylorStepTest {
  private static final Polynomial SQUARE = Polynomial.X.pow(2);

  /** {@code exp(-a x^2 / 2)} solves {@code V = a^2 x^2} at the energy a. Here a is 1/3. */
  @ParameterizedTest
  @CsvSource({"1, 200", "-3, 200", "24, 1000"})
  void carriesAGaussian(int length, int bits) {
    // The largest term is below exp(a x^2 / 2), and the precision is relative to that.
    int unit = length * length / 4 - bits + 16;
    Apfloat exponent = new Apfloat(-1L * length * length, bits / 3).divide(new Apfloat(6));
    BigDecimal value = new BigDecimal(ApfloatMath.exp(exponent).toString());
    Point end =
        new TaylorStep(SQUARE.over(BigFraction.of(9)), Dyadic.of(length), bits, bits)
            .advance(
                new Point(Dyadic.ONE, Dyadic.ZERO),
                Dyadic.near(BigFraction.of(1, 3), -2 * bits),
                true,
                done -> {});
    Dyadic truth = Dyadic.near(value, unit - 16);
    assertThat(truth.magnitude()).isGreaterThan(unit + 150);
    assertThat(end.value().subtract(truth).magnitude()).isLessThan(unit);
    assertThat(
            end.slope().multiply(Dyadic.of(3)).add(truth.multiply(Dyadic.of(length))).magnitude())
        .isLessThan(unit + 8);
  }

  /** Under {@code V = x^20} at E = 0, twenty-one terms in a row vanish between those that count. */
  @Test
  void aRunOfZeroTermsDoesNotEndTheSeries() {
    double sum = 0;
    double term = 1;
    for (int n = 23; term > 1e-20; n += 22) {
      sum += term;
      term /= n * (n - 1.0);
    }
    Point end =
        new TaylorStep(Polynomial.X.pow(20), Dyadic.ONE, 100, 100)
            .advance(new Point(Dyadic.ZERO, Dyadic.ONE), Dyadic.ZERO, false, done -> {});
    assertThat(end.value().doubleValue()).isCloseTo(sum, within(1e-15));
  }

  @Property(tries = 60, seed = "1")
  void aShortProductIsRightToAUnitForEachPieceAndOneMore(@ForAll long seed) {
    Random random = new Random(new Random(seed).nextLong());
    int bits = random.nextInt(1, 9000);
    BigInteger mantissa = new BigInteger(bits, random).subtract(new BigInteger(bits, random));
    int exponent = random.nextInt(-100, 100) - bits;
    BigInteger integer = new BigInteger(9000, random).subtract(new BigInteger(9000, random));
    assertThat(new Factor(new Dyadic(mantissa, exponent)).times(integer))
        .isCloseTo(
            mantissa.multiply(integer).shiftLeft(exponent),
            within(BigInteger.valueOf(2 + bits / 2496)));
  }

  /**
   * For {@code V = -x^2} and {@code |E| = 1}, the action is the integral of {@code sqrt(1 + r^2)}.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1, 3, 10, 40})
  void theMajorantsActionErrsOnlyALittleHigh(double r) {
    double root = Math.sqrt(1 + r * r);
    double action = (r * root + Math.log(r + root)) / 2;
    Majorant majorant = new Majorant(SQUARE.negate(), 1, 1000);
    assertThat(majorant.action(Math.log(r))).isBetween(action, 1.02 * action + 0.2);
    assertThat(majorant.action(Math.log(100 * r))).isInfinite();
  }

  /** The terms of {@code exp(r)} are {@code r^n / n!}, and their sum is what the bound says. */
  @Test
  void theMajorantCountsEnoughTermsAndFewMore() {
    int needed = 0;
    for (double logTerm = 0; logTerm > 10 - 100; logTerm += Math.log(10.0 / needed)) {
      needed++;
    }
    assertThat(
            new Majorant(Polynomial.constant(BigFraction.ZERO), 1, 1000).terms(Math.log(10), 100))
        .isBetween((double) needed, 1.1 * needed);
  }
}
