package dev.descm.bench.tune;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.nativeconfig.TuningProfile.Range;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ChoiceTest {
  private static final Choice SIMD = new Choice("simd", 1);
  private static final Choice THREADED = new Choice("openblas", 2);

  @Test
  void onlyAClearGainDisplacesTheDefault() {
    assertThat(Choice.best(Map.of(SIMD, 100.0, THREADED, 97.0), SIMD)).isEqualTo(SIMD);
    assertThat(Choice.best(Map.of(SIMD, 100.0, THREADED, 70.0, new Choice("f2j", 1), 80.0), SIMD))
        .isEqualTo(THREADED);
  }

  @Test
  void rangesMeetHalfwayOnALogScale() {
    assertThat(
            Choice.ranges(
                new TreeMap<>(Map.of(16, SIMD, 100, SIMD, 400, THREADED, 1600, THREADED))))
        .containsExactly(new Range(1, "simd", 1), new Range(200, "native", 2));
  }
}
