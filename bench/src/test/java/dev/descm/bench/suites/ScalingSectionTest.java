package dev.descm.bench.suites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.bench.report.Ratios;
import dev.descm.bench.stats.Interval;
import org.junit.jupiter.api.Test;

class ScalingSectionTest {
  /** With a quarter serial, two threads take 1/4 + 3/8 of the time, and eight take 1/4 + 3/32. */
  @Test
  void findsTheSerialShareAndPredictsFromIt() {
    Interval share = ScalingSection.serialShare(new Interval(1.6, 4.0 / 3, 2), 2);
    assertThat(share.value()).isCloseTo(0.25, within(1e-12));
    assertThat(share.low()).isZero();
    assertThat(share.high()).isCloseTo(0.5, within(1e-12));
    Interval onEight = ScalingSection.predicted(share, 8);
    assertThat(onEight.value()).isCloseTo(32.0 / 11, within(1e-12));
    assertThat(onEight.low()).isCloseTo(16.0 / 9, within(1e-12));
    assertThat(onEight.high()).isEqualTo(8);
    assertThat(ScalingSection.serialShare(onEight, 8).value()).isCloseTo(0.25, within(1e-12));
  }

  @Test
  void predictsNoMoreThanTheCoresFromAGainAboveTheThreads() {
    Interval share = ScalingSection.serialShare(new Interval(2.2, 2.1, 2.3), 2);
    assertThat(ScalingSection.predicted(share, 32)).isEqualTo(new Interval(32, 32, 32));
  }

  @Test
  void printsAShareWhoseIntervalReachesZero() {
    assertThat(Ratios.percent(new Interval(0.2, 0, 0.43)).text()).isEqualTo("20% (0 to 43)");
    assertThat(Ratios.percent(new Interval(0, 0, 0.08)).text()).isEqualTo("0% (0 to 8)");
  }
}
