package dev.descm.core.internal.sinc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.potential.PotentialFunction;
import dev.descm.core.internal.sinc.paper.SinhMap;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KMatrixTest {
  @ParameterizedTest
  @CsvSource({"3, 0.3, 1e-13", "40, 0.0225, 1.9e-11"})
  void entriesFollowThePapersFormula(int halfSize, double h, double allowed) {
    int order = 2 * halfSize + 1;
    double[] matrix = new double[order * order];
    new KMatrix(SinhMap.grid(halfSize, h), x -> x + x * x, false)
        .assemble(ParityBlock.FULL, matrix);
    for (int k = -halfSize; k <= halfSize; k++) {
      for (int j = -halfSize; j <= k; j++) {
        double delta2 =
            j == k ? -Math.PI * Math.PI / 3 : -2 * Math.pow(-1, j - k) / Math.pow(j - k, 2);
        double cosh = Math.cosh(k * h);
        double x = Math.sinh(k * h);
        double transformed = 0.25 - 0.75 / (cosh * cosh) + cosh * cosh * (x + x * x);
        double expected =
            -delta2 / (h * h * Math.cosh(j * h) * cosh)
                + (j == k ? transformed / (cosh * cosh) : 0);
        assertThat(matrix[(k + halfSize) * order + j + halfSize])
            .isCloseTo(expected, within(allowed));
      }
    }
  }

  @Property(tries = 60, seed = "1")
  void parityBlocksHaveTheSpectrumOfTheFullMatrix(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 150) int halfSize) {
    double[] c = new Random(seed).doubles(3, -10, 10).toArray();
    PotentialFunction even = x -> x * x * (c[0] + x * x * (c[1] + x * x * Math.abs(c[2])));
    Grid grid = SinhMap.grid(halfSize, 1.5 / halfSize);
    Workspace workspace = new Workspace(Backend.named("openblas", 1));
    KMatrix full = new KMatrix(grid, even, false);
    double[] folded = new KMatrix(grid, even, true).lowestLevels(2 * halfSize + 1, workspace);
    Arrays.sort(folded);
    assertThat(folded)
        .containsExactly(
            full.lowestLevels(2 * halfSize + 1, workspace), within(1e-14 * full.normBound()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"openblas", "f2j"})
  void aReusedWorkspaceAllocatesNothingMatrixSized(String backend) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Workspace workspace = new Workspace(Backend.named(backend, 1));
    Grid grid = SinhMap.grid(300, 0.006);
    new KMatrix(grid, x -> x * x, false).lowestLevels(601, workspace);
    long before = threads.getCurrentThreadAllocatedBytes();
    new KMatrix(grid, x -> x * x, false).lowestLevels(601, workspace);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before)
        .isLessThan(601L * 601 * Double.BYTES / 4);
  }
}
