package dev.descm.bench.suites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.descm.bench.peers.Contender;
import dev.descm.nativeconfig.Driver;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerCheckTest {
  private static final int ORDER = 120;
  private static final double[] MATRIX = Oscillator.evenBlock(ORDER);

  /** Empty at first, so that one case computes the reference and the others read it back. */
  @TempDir static Path cache;

  @ParameterizedTest
  @ValueSource(strings = {"openblas", "f2j", "simd", "ejml", "ojalgo", "hipparchus"})
  void everyContenderPassesAndASpoiledAnswerDoesNot(String name) {
    ReferenceSpectrum reference = ReferenceSpectrum.of(MATRIX, ORDER, cache);
    Contender contender = Contender.of(name, 1, MATRIX, ORDER, true);
    contender.solve(ORDER);
    contender.solve(ORDER);
    double[] values = contender.values();
    assertThat(Arrays.stream(values).min().orElseThrow()).isCloseTo(1.39235164153, within(1e-9));
    reference.check(values, contender::vector);
    assertThatThrownBy(
            () -> reference.check(values, index -> contender.vector((index + 1) % ORDER)))
        .hasMessageContaining("wrong answer");
    for (int index : new int[] {0, 50, 51, 52}) {
      double[] spoiled = values.clone();
      spoiled[index] += 1e-4;
      assertThatThrownBy(() -> reference.check(spoiled)).hasMessageContaining("wrong answer");
    }
  }

  static List<Driver> drivers() {
    return Driver.ALL;
  }

  @ParameterizedTest
  @MethodSource("drivers")
  void everyBareDriverFindsTheClustersAndLeavesItsMatrixAlone(Driver driver) {
    double[] matrix = ClusteredMatrix.of(75);
    boolean withVectors = !driver.routine().isTwoStage();
    Contender few = Contender.of("openblas", driver, matrix, 75, false);
    Contender all = Contender.of("openblas", driver, matrix, 75, withVectors);
    few.solve(12);
    all.solve(75);
    all.solve(75);
    double[] expected = IntStream.range(0, 75).mapToDouble(k -> 1 + Math.floorDiv(k, 10)).toArray();
    assertThat(all.values()).containsExactly(expected, within(1e-13));
    assertThat(few.values()).containsExactly(Arrays.copyOf(expected, 12), within(1e-13));
    assertThat(matrix).isEqualTo(ClusteredMatrix.of(75));
    ReferenceSpectrum.of(matrix, 75, cache).check(all, withVectors);
  }

  /** The matrix is built to have the eigenvalues 1, 2, 3 and so on, ten times each. */
  @ParameterizedTest
  @ValueSource(strings = {"openblas", "f2j", "simd", "ejml", "ojalgo", "hipparchus"})
  void theClusteredMatrixHasItsSpectrumOnEveryContender(String name) {
    double[] matrix = ClusteredMatrix.of(35);
    Contender contender = Contender.of(name, 1, matrix, 35, true);
    contender.solve(35);
    double[] rising = Arrays.stream(contender.values()).sorted().toArray();
    for (int k = 0; k < 35; k++) {
      assertThat(rising[k]).isCloseTo(1 + Math.floorDiv(k, 10), within(1e-13));
    }
    assertThat(matrix).doesNotContain(0.0);
    ReferenceSpectrum.of(matrix, 35, cache).check(contender.values(), contender::vector);
  }

  /**
   * The triangle with ones has the eigenvalues -1, -1 and 2; with one sign changed, 1, 1 and -2.
   */
  @Test
  void matricesThatDifferInASignHaveTheirOwnReferences() {
    ReferenceSpectrum.of(new double[] {0, 1, 1, 1, 0, 1, 1, 1, 0}, 3, cache)
        .check(new double[] {-1, -1, 2});
    ReferenceSpectrum.of(new double[] {0, -1, 1, -1, 0, 1, 1, 1, 0}, 3, cache)
        .check(new double[] {-2, 1, 1});
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 20, 500})
  void aWrongOrMissingEnergyFailsAtAnySize(int halfSize) {
    Oscillator quartic = new Oscillator(Oscillator.QUARTIC, false, halfSize);
    assertThatThrownBy(() -> quartic.check(1.392352, 4.648812704212))
        .hasMessageContaining("wrong answer");
    assertThatThrownBy(() -> quartic.check(1.392351641530, Double.NaN))
        .hasMessageContaining("wrong answer");
  }
}
