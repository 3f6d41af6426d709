package dev.descm.bench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.bench.results.Undisturbed;
import dev.descm.bench.suites.EigensolversSuite;
import dev.descm.bench.trials.Lineup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** A line-up's size stands for the seconds that its forks take. */
class ScheduleTest {
  private static int cost(Lineup lineup) {
    return lineup.calls().get(0).size();
  }

  private static Schedule schedule(Integer... seconds) {
    return new Schedule(
        Stream.of(seconds)
            .map(n -> Lineup.alone(EigensolversSuite.row("values", n, "f2j", 1)))
            .toList(),
        unused -> 1);
  }

  private static List<Integer> play(
      double seconds, Function<Double, Optional<Schedule.Entry>> next) {
    List<Integer> played = new ArrayList<>();
    double left = seconds;
    for (Optional<Schedule.Entry> entry = next.apply(left);
        entry.isPresent();
        entry = next.apply(left)) {
      int cost = cost(entry.get().lineup());
      entry.get().count(cost, 1);
      played.add(cost);
      left -= cost;
    }
    return played;
  }

  private static List<Integer> fill(
      double seconds, ToDoubleFunction<Lineup> doubt, Integer... costs) {
    Schedule schedule = schedule(costs);
    return play(
        seconds,
        left -> {
          schedule.fill(left, doubt);
          return schedule.next(left);
        });
  }

  @Test
  void quickForksAreManyAndSlowOnesAreFirmAndSpreadAmongThem() {
    List<Integer> played = fill(600, lineup -> 1, 1, 4, 60);
    // What the slow one's seven forks leave is shared as the root of the cost: 60 + 30 * 4 = 180.
    assertThat(Collections.frequency(played, 60)).isEqualTo(7);
    assertThat(Collections.frequency(played, 4)).isBetween(27, 33);
    assertThat(Collections.frequency(played, 1)).isBetween(48, 72);
    assertThat(played.lastIndexOf(60)).isGreaterThan(played.size() * 3 / 4);
  }

  @Test
  void doubtDrawsForks() {
    List<Integer> played = fill(500, lineup -> cost(lineup) == 4 ? 16 : 1, 1, 4);
    assertThat((double) Collections.frequency(played, 4) / Collections.frequency(played, 1))
        .isBetween(1.9, 2.1);
  }

  @Property(seed = "29", tries = 100)
  void aRunTakesItsDuration(
      @ForAll @IntRange(min = 200, max = 2000) int seconds,
      @ForAll @Size(min = 1, max = 8) List<@IntRange(min = 1, max = 20) Integer> costs) {
    List<Integer> played = fill(seconds, lineup -> 1, costs.toArray(Integer[]::new));
    assertThat(played.stream().mapToInt(cost -> cost).sum()).isBetween(seconds - 20, seconds);
    assertThat(played).containsAll(costs);
  }

  @Test
  void aTimeLimitCutsPlannedForksAndEvenFirstOnes() {
    Schedule roomy = schedule(3, 4);
    roomy.wantOfEach(9);
    assertThat(play(21, roomy::nextOwed)).containsExactly(3, 4, 3, 4, 3, 3);
    Schedule tight = schedule(3, 4);
    tight.wantOfEach(9);
    assertThat(play(1, tight::nextOwed)).containsExactly(3);
    assertThat(tight.hasUntried()).isTrue();
  }

  @Test
  void forksWithoutASampleRaiseTheDoubt() {
    Lineup lineup = Lineup.alone(EigensolversSuite.row("values", 16, "f2j", 1));
    List<Double> sampled = List.of(98.0, 99.0, 100.0, 101.0, 102.0);
    List<Double> halfLost = new ArrayList<>(sampled);
    halfLost.addAll(Collections.nCopies(5, Double.NaN));
    assertThat(
            Doubt.of(lineup, row -> Map.of(Undisturbed.CALL, halfLost))
                / Doubt.of(lineup, row -> Map.of(Undisturbed.CALL, sampled)))
        .isCloseTo(2, within(1e-9));
  }

  @Test
  void aForkThatWasDisturbedIsReplaced() {
    Schedule schedule = schedule(3, 4);
    schedule.fill(100, lineup -> 1);
    schedule.next(100).orElseThrow().count(3, 1);
    Schedule.Entry disturbed = schedule.next(100).orElseThrow();
    disturbed.count(4, 0.3);
    assertThat(schedule.next(100)).containsSame(disturbed);
  }

  @Test
  void onePhaseThatIsNearlyTooNoisyOutweighsManyRowsThatAreALittleWide() {
    Lineup lineup = Lineup.alone(EigensolversSuite.row("values", 16, "f2j", 1));
    List<Double> steady = List.of(100.0, 101.0, 99.0, 100.5, 99.5);
    List<Double> wide = List.of(100.0, 108.0, 92.0, 104.0, 96.0);
    List<Double> noisy = List.of(100.0, 130.0, 75.0, 115.0, 85.0);
    assertThat(Doubt.of(lineup, row -> Map.of(Undisturbed.CALL, steady, "mesh", noisy)))
        .isGreaterThan(100 * Doubt.of(lineup, row -> Map.of(Undisturbed.CALL, wide)));
  }
}
