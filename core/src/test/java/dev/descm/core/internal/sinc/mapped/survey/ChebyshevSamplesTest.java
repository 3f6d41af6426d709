package dev.descm.core.internal.sinc.mapped.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.descm.core.internal.problem.potential.Curve;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What twelve samples of a known function tell. */
class ChebyshevSamplesTest {
  private static ChebyshevSamples of(DoubleUnaryOperator v, double from, double to, End anchor) {
    ChebyshevSamples samples = new ChebyshevSamples(from, to, anchor);
    for (int i = 0; i < ChebyshevSamples.COUNT; i++) {
      samples.set(i, new Curve.Value(v.applyAsDouble(samples.x(i)), 0), 0);
    }
    return samples;
  }

  @Test
  void thePointsAreTheRisingZerosOfT12AndTheWeightsSumToTheWidth() {
    ChebyshevSamples samples = new ChebyshevSamples(1, 5, null);
    assertThat(samples.x).isSorted().doesNotHaveDuplicates();
    for (double x : samples.x) {
      assertThat(Math.cos(12 * Math.acos((x - 3) / 2))).isCloseTo(0, within(1e-13));
    }
    assertThat(Arrays.stream(samples.weights).sum()).isCloseTo(4, within(1e-14));
  }

  @Test
  void onlyASmoothFunctionIsResolved() {
    assertThat(of(Math::exp, -1, 1, null).isResolved()).isTrue();
    assertThat(of(x -> 7, -1, 1, null).isResolved()).isTrue();
    assertThat(of(Math::abs, -1, 1, null).isResolved()).isFalse();
    assertThat(of(x -> Math.sin(9 * x), -1, 1, null).isResolved()).isFalse();
  }

  @Test
  void aPoleIsResolvedInTheLogarithmOfTheDistance() {
    End pole = Surveys.of("1/x", "0:1").partition().start(1).left;
    assertThat(of(x -> 1 / x, 0.01, 0.1, null).isResolved()).isFalse();
    assertThat(of(x -> 1 / x, 0.01, 0.1, pole).isResolved()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 4, 6})
  void theDecayGivesTheDistanceOfAComplexPole(double distance) {
    ChebyshevSamples samples = of(x -> 1 / (x * x + distance * distance), -2, 2, null);
    samples.fitDecay(reach -> reach);
    assertThat(samples.decay().distance()).isCloseTo(distance, withinPercentage(3));
  }
}
