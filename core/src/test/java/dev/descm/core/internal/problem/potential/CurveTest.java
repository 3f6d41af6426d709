package dev.descm.core.internal.problem.potential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.Problems;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No answer of a curve depends on an earlier call. */
class CurveTest {
  private static Object answer(Curve curve, long seed) {
    Random random = new Random(seed);
    double from = (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextInt(-3, 4));
    double to = from + Math.pow(10, random.nextInt(-2, 2));
    return switch (random.nextInt(6)) {
      case 0 -> curve.at(from, Math.ulp(from));
      case 1 -> Optional.ofNullable(curve.precisely(Place.of(from), 1e-30));
      case 2 -> curve.bounds(from, to);
      case 3 -> List.of(curve.isSingular(from, 1), curve.breaksAt(from));
      case 4 ->
          curve instanceof ProvenCurve proven
              ? proven.spread(from, to)
              : ((SampledCurve) curve).isSmooth(from, to);
      default -> breakIn(curve, from, to);
    };
  }

  private static Object breakIn(Curve curve, double from, double to) {
    if (curve instanceof ProvenCurve proven) {
      ProvenCurve.BreakSearch search = proven.breakIn(from, to, true, true);
      return List.of(search.found().map(Place::x), search.isComplete());
    }
    return ((SampledCurve) curve).breakIn(from, to, true, true).map(Place::x);
  }

  private static void assertAnswersAsIfFresh(Supplier<Curve> fresh) {
    Curve used = fresh.get();
    for (long seed : new Random(1).longs(40).toArray()) {
      assertThat(answer(used, seed)).as("question %d", seed).isEqualTo(answer(fresh.get(), seed));
    }
  }

  /**
   * These overflow, cancel, bend and jump, so that rescaled forms and searches for zeros answer.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(x)/(1+exp(x))^2",
        "cosh(x)-sinh(x)",
        "abs(x-1)+floor(x)",
        "sqrt(1+x^2)-abs(x)"
      })
  void aFormulaAnswersAsAFreshOneDoes(String formula) {
    assertAnswersAsIfFresh(() -> Problems.curveOf(Problems.of(formula, "-inf:inf")));
  }

  @Test
  void aFunctionAnswersAsAFreshOneDoes() {
    Extent line = Problems.of("x^2", "-inf:inf").extent();
    assertAnswersAsIfFresh(() -> new FunctionCurve(x -> Math.abs(x - 1.05) + Math.sin(x), line));
  }
}
