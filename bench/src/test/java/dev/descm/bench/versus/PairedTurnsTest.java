package dev.descm.bench.versus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.bench.stats.Interval;
import dev.descm.bench.timing.Probe;
import dev.descm.bench.timing.QuietCore;
import dev.descm.bench.timing.Turn;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up turns, whose true times are known. */
class PairedTurnsTest {
  private static final Probe QUIET_PROBE = new Probe(4000, 3000);
  private static final Probe SHARED_PROBE = new Probe(5200, 3000);
  private static final QuietCore CORE = new QuietCore(4000, 4.0 / 3);
  private static final PairedTurns.Quiet QUIET = new PairedTurns.Quiet(CORE, CORE);

  private static Turn turn(double nanosPerCall, Probe probe, double lostShare) {
    long nanos = Math.round(1000 * nanosPerCall);
    return new Turn(
        1000,
        List.of(new Turn.Laps(1, nanos, 0, 0)),
        Math.round(lostShare * nanos),
        false,
        probe,
        probe);
  }

  private static List<Turn> turns(IntFunction<Turn> each) {
    return IntStream.range(0, 60).mapToObj(each).toList();
  }

  /** The clock is a tenth slower in just those rounds in which A is disturbed. */
  @Test
  void aTurnCountsOnlyWithAPartner() {
    PairedTurns pair =
        new PairedTurns(
            turns(round -> round < 30 ? turn(1000, QUIET_PROBE, 0) : turn(1600, SHARED_PROBE, 0)),
            turns(round -> turn(round < 30 ? 1030 : 1133, QUIET_PROBE, 0)),
            false);
    assertThat(pair.nanosPerCall(1, QUIET) / pair.nanosPerCall(0, QUIET))
        .isCloseTo(1.03, within(1e-12));
    assertThat(pair.counted(QUIET)).isEqualTo(30);
  }

  /** Each side is undisturbed in every tenth round, and B so many rounds after A. */
  @ParameterizedTest
  @CsvSource({"0, 6", "1, 6", "2, 6", "3, 0", "7, 0", "8, 5", "9, 5"})
  void aPartnerMayBeTwoRoundsAway(int lag, int matches) {
    Turn disturbed = turn(1600, SHARED_PROBE, 0);
    PairedTurns pair =
        new PairedTurns(
            turns(round -> round % 10 == 0 ? turn(1000, QUIET_PROBE, 0) : disturbed),
            turns(round -> round % 10 == lag ? turn(1030, QUIET_PROBE, 0) : disturbed),
            false);
    assertThat(pair.counted(QUIET)).isEqualTo(matches);
    assertThat(pair.nanosPerCall(1, QUIET) == 1030).isEqualTo(matches > 0);
  }

  @ParameterizedTest
  @CsvSource({"40, 1, true", "39, 1, false", "20, 0.5, true", "19, 0.5, false", "9, 0.01, false"})
  void aPairSettlesForFewerMatchesAsItsTimeRunsOut(int matches, double left, boolean ends) {
    List<Turn> side = turns(round -> turn(1000, round < matches ? QUIET_PROBE : SHARED_PROBE, 0));
    assertThat(new PairedTurns(side, side, false).arePlenty(QUIET, left)).isEqualTo(ends);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPairThatSharedItsCoresThroughoutGivesNoTime(boolean areWhole) {
    List<Turn> alone = turns(round -> turn(1000, QUIET_PROBE, 0.01));
    List<Turn> crowded = turns(round -> turn(1500, QUIET_PROBE, 0.33));
    assertThat(new PairedTurns(alone, alone, areWhole).suffice(QUIET)).isTrue();
    assertThat(new PairedTurns(alone, crowded, areWhole).suffice(QUIET)).isFalse();
  }

  @Test
  void aGrowingStateIsToldFromAMachineThatSlowsDown() {
    List<Turn> steady = turns(round -> turn(1000, QUIET_PROBE, 0));
    List<Turn> growing = turns(round -> turn(1000 + 10 * round, QUIET_PROBE, 0));
    List<Turn> disturbed = turns(round -> round < 30 ? steady.get(0) : turn(1600, SHARED_PROBE, 0));
    assertThat(new PairedTurns(steady, growing, false).slowDown(QUIET)).isTrue();
    assertThat(new PairedTurns(steady, disturbed, false).slowDown(QUIET)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "1.01, NaN, 1.02, 1.04, true",
    "1.01, NaN, 1.005, 1.04, false",
    "1.01, NaN, 0.8, 1.005, true",
    "1.01, 0.02, 0.8, 1.005, false",
    "NaN, NaN, 1.99, 2.03, true",
    "NaN, NaN, 1.9, 2.1, false",
    "1.01, NaN, NaN, NaN, false"
  })
  void aRowIsDecidedWhenItsIntervalIsClearOfTheThreshold(
      double threshold, double precision, double low, double high, boolean isDecided) {
    assertThat(
            new Goal(threshold, precision, 60)
                .isMetBy(new Interval(Math.sqrt(low * high), low, high)))
        .isEqualTo(isDecided);
  }
}
