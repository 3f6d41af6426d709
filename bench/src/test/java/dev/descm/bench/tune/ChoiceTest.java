package dev.descm.bench.tune;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.bench.stats.Estimate;
import dev.descm.nativeconfig.Driver;
import dev.descm.nativeconfig.TuningProfile.Range;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ChoiceTest {
  private static final Choice SIMD = new Choice("simd", 1);
  private static final Choice THREADED = new Choice("openblas", 2);

  @Test
  void onlyAGainThatIsLargeAndCertainDisplacesTheDefault() {
    Estimate small = Estimate.mean(1.03, 1.031, 1.029);
    Estimate doubtful = Estimate.mean(0.8, 1.6, 3.2);
    Estimate clear = Estimate.mean(1.2, 1.21, 1.19);
    Choice f2j = new Choice("f2j", 1);
    assertThat(Choice.proven(Map.of(THREADED, small, f2j, doubtful), SIMD)).isEqualTo(SIMD);
    assertThat(Choice.proven(Map.of(THREADED, clear, f2j, doubtful), SIMD)).isEqualTo(THREADED);
    assertThat(Choice.mostPromising(Map.of(THREADED, clear, f2j, doubtful), SIMD)).isEqualTo(f2j);
  }

  @Test
  void aDriverStaysWithItsChoiceOnTheChosenLibrary() {
    Driver driver = Driver.parse("dsyevd_2stage lower");
    Choice twoStage = new Choice("openblas", 1).withDriver(driver).on("/opt/mkl.so");
    assertThat(twoStage.eigensolve(900))
        .hasToString("values tuned /opt/mkl.so dsyevd_2stage lower n=900");
    assertThat(Choice.ranges(new TreeMap<>(Map.of(100, SIMD.on("/opt/mkl.so"), 900, twoStage))))
        .containsExactly(
            new Range(1, "simd", 1), new Range(300, "native", 1, OptionalInt.empty(), 1, driver));
  }

  @Test
  void aChangeOfBlocksOrMatricesStartsARange() {
    Choice blocked = Choice.simdInBlocks(32);
    assertThat(
            Choice.ranges(
                new TreeMap<>(Map.of(25, SIMD, 100, blocked, 400, blocked.withMatrices(2)))))
        .containsExactly(
            new Range(1, "simd", 1),
            new Range(50, "simd", 1, OptionalInt.of(32), 1, Driver.DEFAULT),
            new Range(200, "simd", 1, OptionalInt.of(32), 2, Driver.DEFAULT));
  }

  @Test
  void rangesMeetHalfwayOnALogScale() {
    assertThat(
            Choice.ranges(
                new TreeMap<>(Map.of(16, SIMD, 100, SIMD, 400, THREADED, 1600, THREADED))))
        .containsExactly(new Range(1, "simd", 1), new Range(200, "native", 2));
  }
}
