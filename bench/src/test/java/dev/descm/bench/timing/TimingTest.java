package dev.descm.bench.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.bench.timing.Background.Compiling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;

/** On a clock that moves only when a workload says so. */
class TimingTest {
  private static final long MILLI = 1_000_000;
  private static final long SECOND = 1000 * MILLI;

  private final List<String> turns = new ArrayList<>();
  private final MadeUpMachine machine = new MadeUpMachine();

  private Player player(String name, LongSupplier nanosPerCall) {
    return machine.player(
        name.substring(0, 1),
        Player.Threading.ONE,
        () -> {
          if (turns.isEmpty() || !turns.get(turns.size() - 1).equals(name)) {
            turns.add(name);
          }
          machine.work(nanosPerCall.getAsLong());
        });
  }

  private Alternation alternation(long seed, List<Player> players) {
    return new Alternation(players, new Random(seed), new Patience(QuietCore.UNKNOWN, 0, machine));
  }

  private boolean warmUp(long compilerBusyUntil, Player... players) {
    return new WarmUp(machine, () -> new Compiling(0, Math.min(machine.now, compilerBusyUntil)))
        .run(List.of(players));
  }

  @Test
  void lapsLeaveOutWhatTheClockCosts() {
    machine.clockCost = 25;
    Stopwatch watch = new Stopwatch(2, machine);
    watch.start();
    for (int call = 0; call < 10; call++) {
      machine.now += 3;
      watch.lap(0);
      machine.now += 400;
      watch.lap(1);
    }
    double emptyLap = Stopwatch.emptyLap(machine);
    assertThat(watch.read()).extracting(laps -> laps.wall(emptyLap)).containsExactly(30.0, 4000.0);
  }

  @Test
  void driftThatNoProbeSeesCancelsInTheRatio() {
    // The machine slows down threefold, and recovers, every second.
    LongSupplier mood = () -> 10 + 20 * (machine.now % SECOND) / SECOND;
    Player quick = player("a1", () -> 1000 * mood.getAsLong());
    Player slow = player("a2", () -> 5000 * mood.getAsLong());
    Alternation alternation = alternation(1, List.of(quick, slow));
    while (machine.now < SECOND / 2) {
      alternation.playRound();
    }
    List<Turns> taken = alternation.turns();
    assertThat(taken.get(1).nanosPerCall(0)[0] / taken.get(0).nanosPerCall(0)[0])
        .isBetween(4.9, 5.1);
    assertThat(turns).hasSizeGreaterThan(100);
  }

  @Test
  void theOrderVariesAndEachBlockStaysTogether() {
    List<Player> players =
        List.of("a1", "b1", "a2", "b2").stream().map(name -> player(name, () -> MILLI)).toList();
    Alternation alternation = alternation(2, players);
    Set<String> orders = new HashSet<>();
    for (int round = 0; round < 100; round++) {
      turns.clear();
      alternation.playRound();
      orders.add(String.join("", turns));
    }
    assertThat(orders).hasSize(8).allMatch(order -> order.matches("(a.a.b.b.)|(b.b.a.a.)"));
  }

  @Test
  void warmUpWaitsForTheCompilerAndNoLonger() {
    assertThat(warmUp(3 * SECOND, player("a", () -> 50_000))).isTrue();
    assertThat(machine.now).isBetween(3 * SECOND, 3 * SECOND + 500 * MILLI);
  }

  @Test
  void warmUpWaitsWhileAnyTimeIsFalling() {
    Player falling =
        player("a", () -> (long) (50_000 * Math.exp(Math.max(0, 2 - machine.now / 1e9))));
    assertThat(warmUp(0, player("b", () -> 50_000), falling)).isTrue();
    assertThat(machine.now).isBetween(2 * SECOND, 2 * SECOND + 500 * MILLI);
  }

  @Test
  void warmUpSaysWhenItGivesUp() {
    assertThat(warmUp(Long.MAX_VALUE, player("a", () -> MILLI))).isFalse();
    assertThat(machine.now).isBetween(20 * SECOND, 21 * SECOND);
  }
}
