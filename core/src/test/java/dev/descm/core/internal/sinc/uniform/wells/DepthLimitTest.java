package dev.descm.core.internal.sinc.uniform.wells;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.internal.formula.evaluate.PolynomialReading;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DepthLimitTest {
  /** {@code x^4 + c x^3} falls to {@code -27 c^4 / 256}, and 2^964 is about 1e290. */
  @ParameterizedTest
  @CsvSource({
    "x^4+1e80x^3, true",
    "x^4+1e72x^3, false",
    "x^4-1e160x^2, true",
    "x^4+1e160x^2, false",
    "(x-1e100)^4, false",
    "1e280*T200(x), false",
    "7e4*T150(x/3)+T149(x), true"
  })
  void spotsOnlyWellsBeyondDoubles(String formula, boolean isTooDeep) {
    assertThat(DepthLimit.isIn(PolynomialReading.of(formula), 964)).isEqualTo(isTooDeep);
  }
}
