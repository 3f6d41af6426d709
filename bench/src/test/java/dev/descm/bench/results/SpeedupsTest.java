package dev.descm.bench.results;

import static dev.descm.bench.results.MadeUpRun.moody;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.bench.stats.Interval;
import org.junit.jupiter.api.Test;

class SpeedupsTest {
  private static final String VALUES = "Eigensolvers.values n=100 backend=";

  private static Interval speedupOfLast(MadeUpRun made) {
    Run run = made.build();
    return run.speedup(run.measurements().get(run.measurements().size() - 1)).interval();
  }

  @Test
  void sharedForksCancelTheMachinesMoodAndSeparateOnesDoNot() {
    Interval paired =
        speedupOfLast(
            new MadeUpRun()
                .add(VALUES + "openblas", 1, moody(110, 0))
                .add(VALUES + "simd", 1, moody(100, 0.001)));
    assertThat(paired.value()).isCloseTo(1.1, within(1e-12));
    assertThat(paired.low()).isGreaterThan(1.09);
    Interval apart =
        speedupOfLast(
            new MadeUpRun()
                .add(VALUES + "openblas", 1, moody(110, 0))
                .add(VALUES + "simd", 6, moody(100, 0)));
    assertThat(apart.value()).isCloseTo(1.1, within(1e-12));
    assertThat(apart.low()).isLessThan(1);
  }

  /** The machine was twice as slow while system ran, so its plain time misleads. */
  @Test
  void twoLibrariesAreComparedThroughTheirYardstick() {
    Interval found =
        speedupOfLast(
            new MadeUpRun()
                .add(VALUES + "openblas", 1, 100, 100, 100)
                .add(VALUES + "f2j", 1, 300, 303, 297, 600, 606, 594)
                .add(VALUES + "system", 4, 160, 160, 160));
    assertThat(found.value()).isCloseTo(1.25, within(1e-12));
    assertThat(found.low()).isBetween(1.2, 1.25);
  }

  @Test
  void oneBadForkMovesJmhsScoreButNotTheTime() {
    Measurement row =
        new MadeUpRun().add(VALUES + "f2j", 1, 10, 10, 60, 10, 10).build().measurements().get(0);
    assertThat(row.primary().score()).isEqualTo(20);
    assertThat(row.meanMicros()).isCloseTo(10, within(1e-12));
  }

  @Test
  void timesAndRatiosComeFromTheForksThatWereUndisturbed() {
    double none = Double.NaN;
    Run run =
        new MadeUpRun()
            .add(VALUES + "openblas", 1, 450, 450, 450, 450)
            .judged(true, 300, none, 300, 300)
            .add(VALUES + "simd", 1, 180, 180, 180, 180)
            .judged(true, 100, 100, 100, none)
            .build();
    Measurement simd = run.measurements().get(1);
    assertThat(simd.meanMicros()).isCloseTo(100, within(1e-9));
    assertThat(simd.allTurnsTime().value()).isCloseTo(180, within(1e-9));
    assertThat(run.speedup(simd).value()).isCloseTo(3, within(1e-12));
    assertThat(RunRecord.parse(run.record().toJson())).isEqualTo(run.record());
  }

  @Test
  void anUndisturbedTimeIsNeverSetAgainstADisturbedOne() {
    Run run =
        new MadeUpRun()
            .add(VALUES + "openblas", 1, 450, 450, 450)
            .judged(false, 450, 450, 450)
            .add(VALUES + "simd", 1, 180, 180, 180)
            .judged(true, 100, 100, 100)
            .build();
    assertThat(run.speedup(run.measurements().get(1)).value()).isCloseTo(2.5, within(1e-12));
    assertThat(run.cautions())
        .singleElement()
        .asString()
        .startsWith("The machine was never quiet enough for 1 of 2 rows.");
  }
}
