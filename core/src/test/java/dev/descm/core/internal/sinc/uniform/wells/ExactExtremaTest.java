package dev.descm.core.internal.sinc.uniform.wells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.internal.formula.evaluate.PolynomialReading;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactExtremaTest {
  /** Those of T(n) lie at {@code cos(k pi / n)}, and some of them where intervals meet. */
  @ParameterizedTest
  @CsvSource({
    "1e30*T6(x), 6, 0",
    "1e30*T60(x), 60, 0",
    "1e30*T60(x-1/2), 60, 0.5",
    "1e30*T90(x+0.3), 90, -0.3"
  })
  void findsEveryExtremumOfAChebyshevPolynomialOnce(String formula, int order, double centre) {
    List<BigFraction> found = ExactExtrema.of(PolynomialReading.of(formula));
    assertThat(found).hasSize(order - 1);
    for (int k = 1; k < order; k++) {
      assertThat(found.get(k - 1).doubleValue())
          .isCloseTo(centre - Math.cos(k * Math.PI / order), within(1e-9));
    }
  }

  @Test
  void aMultipleRootIsOneMinimum() {
    List<BigFraction> found = ExactExtrema.of(PolynomialReading.of("1e90*(x-1/3)^40*(x+1)^20"));
    assertThat(found).hasSize(3);
    assertThat(found.get(1).doubleValue()).isCloseTo(-5.0 / 9, within(1e-9));
  }
}
