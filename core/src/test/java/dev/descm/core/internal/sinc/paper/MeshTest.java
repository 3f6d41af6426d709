package dev.descm.core.internal.sinc.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.descm.core.internal.formula.evaluate.PolynomialReading;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.sinc.KMatrix;
import dev.descm.core.internal.sinc.ParityBlock;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshTest {
  @Property(tries = 200, seed = "1")
  void lambertInvertsWExpW(@ForAll @DoubleRange(min = -12, max = 6) double logW) {
    double w = Math.exp(logW);
    assertThat(LambertMesh.lambertOfExp(w + logW)).isCloseTo(w, withinPercentage(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^2+x^4",
        "4x^2-6x^4+x^6",
        "1000*T20(x)",
        "1e4*T10(x/3)+x",
        "x^2*(x-9)^2",
        "1e6*(x-7)^4",
        "1e-12x^4+5"
      })
  void theTraceStepIsTheGlobalMinimum(String formula) {
    PolynomialPotential potential = PolynomialPotential.of(PolynomialReading.of(formula));
    for (int halfSize : new int[] {1, 2, 3, 5, 8, 20}) {
      double step = TraceMesh.step(potential, halfSize);
      double trace = traceOfMatrix(potential, halfSize, step);
      double scanned =
          IntStream.range(0, 3000)
              .mapToDouble(
                  i ->
                      traceOfMatrix(
                          potential, halfSize, 0.01 * Math.pow(1000, i / 3000.0) / halfSize))
              .min()
              .orElseThrow();
      assertThat(trace)
          .as("N = %d", halfSize)
          .isLessThanOrEqualTo(scanned + 1e-9 * Math.abs(scanned));
      assertThat(TraceMesh.trace(potential, halfSize, step))
          .isCloseTo(trace, withinPercentage(1e-8));
    }
  }

  private static double traceOfMatrix(PolynomialPotential potential, int halfSize, double step) {
    int order = 2 * halfSize + 1;
    double[] matrix = new double[order * order];
    new KMatrix(SinhMap.grid(halfSize, step), potential, false).assemble(ParityBlock.FULL, matrix);
    return IntStream.range(0, order).mapToDouble(i -> matrix[i * order + i]).sum();
  }
}
