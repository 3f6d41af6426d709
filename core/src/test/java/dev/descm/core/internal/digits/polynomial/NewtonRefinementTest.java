package dev.descm.core.internal.digits.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.descm.core.Problems;
import dev.descm.core.internal.numbers.Dyadic;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.uniform.PolynomialPlanner;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The determinant and its zeros, for oscillators whose levels are known exactly. */
class NewtonRefinementTest {
  /** Its levels are 1/3 above the odd numbers. */
  private static final String OSCILLATOR = "x^2+1/3";

  private static Determinants determinants(String formula, double cutoff) {
    return new Determinants(
        new PolynomialPlanner(Problems.of(formula, "-inf:inf").onLine()).landscape(), cutoff, 1);
  }

  private static BigDecimal level(int n) {
    return BigFraction.of(6 * n + 4, 3).bigDecimalValue(120, RoundingMode.HALF_EVEN);
  }

  private static List<BigDecimal> seeds(String... values) {
    return Stream.of(values).map(BigDecimal::new).toList();
  }

  @ParameterizedTest
  @CsvSource({"0,EVEN,false", "1,ODD,false", "2,EVEN,true", "3,ODD,true"})
  void theDeterminantChangesSignAtTheLevelsOfItsParity(int n, ParityBlock parity, boolean isCheck) {
    Determinants determinants = determinants(OSCILLATOR, 8);
    Dyadic level = Dyadic.near(level(n), -300);
    Determinant determinant = determinants.within(determinants.bandOf(level), -200, 8, isCheck);
    Dyadic error = Dyadic.ONE.scalb(-200);
    ToIntFunction<ParityBlock> signs =
        block ->
            determinant
                .at(level.subtract(error), block, done -> {})
                .multiply(determinant.at(level.add(error), block, done -> {}))
                .signum();
    assertThat(signs.applyAsInt(parity)).isNegative();
    assertThat(signs.applyAsInt(parity == ParityBlock.EVEN ? ParityBlock.ODD : ParityBlock.EVEN))
        .isPositive();
  }

  @Test
  void twelvePlacesBecomeAHundred() {
    List<Double> reports = new ArrayList<>();
    List<BigDecimal> found =
        new NewtonRefinement(
                determinants(OSCILLATOR, 8),
                ParityBlock.ODD,
                seeds("3.333333333333", "7.333333333334"),
                new BigDecimal("1e-12"))
            .lowest(2, 100, reports::add);
    assertThat(found)
        .zipSatisfy(
            List.of(level(1), level(3)),
            (energy, truth) ->
                assertThat(energy).isCloseTo(truth, within(new BigDecimal("1e-100"))));
    assertThat(reports).allMatch(done -> done >= 0 && done <= 1);
  }

  @Test
  void aSeedThatIsFurtherOffThanItsErrorGivesNothing() {
    assertThat(
            new NewtonRefinement(
                    determinants(OSCILLATOR, 4),
                    ParityBlock.EVEN,
                    seeds("1.3333333334"),
                    new BigDecimal("1e-12"))
                .lowest(1, 30, done -> {}))
        .isEmpty();
  }

  /**
   * {@code W^2 - W'} with {@code W = x^3 - 12 x} has a level at 0, since {@code exp(-integral of
   * W)} solves it. The odd level of that pair lies above it by about {@code exp(-72)}.
   */
  @Test
  void twoLevelsThatShareASeedArePartedAgain() {
    // Off the axis by 1e-60, so that one determinant has both.
    String w = "(x^3-12x+1e-60)";
    List<BigDecimal> found =
        new NewtonRefinement(
                determinants(w + "^2-3x^2+12", 25),
                ParityBlock.FULL,
                seeds("0", "0"),
                new BigDecimal("1e-15"))
            .lowest(2, 50, done -> {});
    assertThat(found.get(0)).isCloseTo(BigDecimal.ZERO, within(new BigDecimal("1e-50")));
    // Kramers' rate over the barrier, for both wells.
    assertThat(found.get(1).doubleValue())
        .isCloseTo(2 * Math.sqrt(24 * 12) / Math.PI * Math.exp(-72), withinPercentage(2));
  }
}
