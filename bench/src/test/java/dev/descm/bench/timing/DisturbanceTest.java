package dev.descm.bench.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Calls whose true times are known, on a machine with each kind of trouble in turn. */
class DisturbanceTest {
  private static final long MICRO = 1000;
  private static final long MILLI = 1000 * MICRO;
  private static final QuietCore QUIET = new QuietCore(4000, 4.0 / 3);

  private final MadeUpMachine machine = new MadeUpMachine();
  private final Random random = new Random(7);

  private Turns play(Player player, int rounds, long patience) {
    player.takeTurn();
    Alternation alternation =
        new Alternation(List.of(player), random, new Patience(QUIET, (double) patience, machine));
    for (int round = 0; round < rounds; round++) {
      alternation.playRound();
    }
    alternation.makeUpForDisturbances();
    return alternation.turns().get(0);
  }

  private Turns play(Runnable call, int rounds, long patience) {
    return play(machine.player("", Player.Threading.ONE, call), rounds, patience);
  }

  private static double undisturbedShare(Turns turns) {
    return (double) turns.undisturbed(QUIET) / turns.all().size();
  }

  @Property(seed = "20", tries = 30)
  void aSlowStateThatComesAndGoesIsLeftOut(
      @ForAll @IntRange(min = 50, max = 300) int periodMillis,
      @ForAll @IntRange(min = 10, max = 70) int slowPercent) {
    MadeUpMachine moody = new MadeUpMachine();
    long period = periodMillis * MILLI;
    moody.isShared = () -> moody.now % period >= period - period * slowPercent / 100;
    Player player = moody.player("", Player.Threading.ONE, () -> moody.work(100 * MICRO));
    Turns turns = new Turns(Stream.generate(player::takeTurn).limit(1000).toList());
    assertThat(turns.nanosPerCall(QuietCore.of(turns.all()), 0)[0])
        .isCloseTo(100.0 * MICRO, withinPercentage(1));
    assertThat(turns.nanosPerCall(0)[0]).isGreaterThan(102.0 * MICRO);
  }

  @Test
  void aQuietMachineLosesNoTurnAndNoTime() {
    Turns turns = play(() -> machine.work(100 * MICRO), 5, 1000 * MILLI);
    assertThat(turns.all()).hasSize(5);
    assertThat(undisturbedShare(turns)).isEqualTo(1);
  }

  @Test
  void aCallThatIsSometimesSlowOfItselfKeepsThatTime() {
    int[] calls = {0};
    Turns turns =
        play(() -> machine.work(++calls[0] % 200 == 0 ? 20_100 * MICRO : 100 * MICRO), 2000, 0);
    assertThat(turns.nanosPerCall(QUIET, 0)[0]).isCloseTo(200.0 * MICRO, withinPercentage(5));
  }

  /** A turn with a pause is long, so nearly all such turns lose the core, and few others do. */
  @Test
  void theCollectorKeepsItsTimeThoughItsTurnsAreDisturbedMostOften() {
    Runnable call =
        () -> {
          machine.work(100 * MICRO);
          boolean collects = random.nextInt(100) == 0;
          if (collects) {
            machine.collect(20 * MILLI);
          }
          if (random.nextDouble() < (collects ? 0.8 : 0.01)) {
            machine.preempt(4 * MILLI);
          }
        };
    Turns turns = play(call, 10_000, 0);
    assertThat(turns.nanosPerCall(QUIET, 0)[0]).isCloseTo(300.0 * MICRO, withinPercentage(6));
    assertThat(undisturbedShare(turns)).isLessThan(0.8);
  }

  @Test
  void aLongCallThatIsAlwaysPreemptedHasItsWaitsTakenOffPhaseByPhase() {
    Workload phases =
        new Workload() {
          @Override
          public void run(int calls, Stopwatch watch) {
            watch.start();
            machine.work(MILLI / 10);
            machine.preempt(4 * MILLI);
            watch.lap(0);
            machine.work(30 * MILLI);
            machine.preempt(28 * MILLI);
            watch.lap(1);
          }

          @Override
          public void check() {}

          @Override
          public int phases() {
            return 2;
          }
        };
    Turns turns = play(new Player(phases, "", Player.Threading.ONE, machine), 4, 0);
    assertThat(turns.suffice(QUIET)).isTrue();
    assertThat(turns.nanosPerCall(QUIET, 0)).containsExactly(new double[] {1e5, 30e6}, within(1.0));
    assertThat(undisturbedShare(turns)).isZero();
  }

  /** A hundred and a thousand microseconds in turn, of which a single lap would show only one. */
  @Test
  void theShortPhaseOfASlowCallIsAveragedOverManyLapsAndCountedOnce() {
    int[] laps = {0};
    record Phases(Runnable first, Runnable second, boolean whole) implements Workload {
      @Override
      public void run(int calls, Stopwatch watch) {
        watch.start();
        for (int call = 0; call < calls; call++) {
          first.run();
          watch.lap(0);
          if (whole) {
            second.run();
            watch.lap(1);
          }
        }
      }

      @Override
      public void check() {}

      @Override
      public int phases() {
        return 2;
      }

      @Override
      public Optional<Workload> rehearsal() {
        return Optional.of(new Phases(first, second, false));
      }
    }
    Workload call =
        new Phases(
            () -> machine.work(++laps[0] % 2 == 0 ? 100 * MICRO : MILLI),
            () -> machine.work(500 * MILLI),
            true);
    double[] nanos =
        play(new Player(call, "", Player.Threading.ONE, machine), 1, 0).nanosPerCall(QUIET, 0);
    assertThat(nanos[0]).isCloseTo(550.0 * MICRO, withinPercentage(5));
    assertThat(nanos[1]).isCloseTo(500.0 * MILLI, within(1.0));
  }

  /** That is all that a system without Linux's accounts shows of a preemption. */
  @Test
  void timeOffTheCoreThatNothingExplainsSpoilsATurn() {
    Runnable call =
        () -> {
          machine.work(10 * MILLI);
          machine.stall(random.nextBoolean() ? 5 * MILLI : 0);
        };
    assertThat(play(call, 50, 0).nanosPerCall(QUIET, 0)[0]).isCloseTo(10e6, within(1.0));
  }

  @Test
  void aThreadedCallKeepsTheTimeThatItWaitsForItsOwnThreads() {
    Player player =
        machine.player(
            "",
            Player.Threading.SEVERAL,
            () -> {
              machine.work(6 * MILLI);
              machine.stall(4 * MILLI);
              machine.preempt(random.nextBoolean() ? 3 * MILLI : 0);
            });
    Turns turns = play(player, 50, 0);
    assertThat(turns.nanosPerCall(QUIET, 0)[0]).isCloseTo(10e6, within(1.0));
    assertThat(turns.nanosPerCall(0)[0]).isGreaterThan(11e6);
  }

  @Test
  void aForkWaitsForQuietAndNoLongerThanItMay() {
    machine.isShared = () -> machine.now < 500 * MILLI;
    Turns waited = play(() -> machine.work(100 * MICRO), 20, 1000 * MILLI);
    assertThat(waited.nanosPerCall(QUIET, 0)[0]).isCloseTo(1e5, within(1.0));
    assertThat(machine.now).isBetween(500 * MILLI, 550 * MILLI);

    machine.now = 0;
    machine.isShared = () -> true;
    assertThat(play(() -> machine.work(100 * MICRO), 20, 1000 * MILLI).suffice(QUIET)).isFalse();
    assertThat(machine.now).isBetween(1000 * MILLI, 1100 * MILLI);
  }

  @Test
  void aForkLooksForAnotherCore() {
    machine.isShared = () -> machine.core < 3;
    assertThat(play(() -> machine.work(100 * MICRO), 20, 100 * MILLI).suffice(QUIET)).isTrue();
  }

  @Test
  void aLowerClockIsNoDisturbanceAndNorIsAQuickerKindOfCore() {
    assertThat(QUIET.explains(new Probe(6000, 4500))).isTrue();
    assertThat(QUIET.explains(new Probe(3000, 1500))).isTrue();
    assertThat(QUIET.explains(MadeUpMachine.SHARED)).isFalse();
  }

  @Test
  void aTurnSurvivesItsWayOutOfTheFork() {
    Turn turn =
        new Turn(
            3,
            List.of(new Turn.Laps(1, 2, 3, 4), new Turn.Laps(5, 6, 7, 8)),
            9,
            true,
            MadeUpMachine.QUIET,
            MadeUpMachine.SHARED);
    assertThat(Turn.decode(turn.encode())).isEqualTo(turn);
  }

  @Test
  void theKernelsAccountIsReadAndItsAbsenceIsNoWait(@TempDir Path thread) throws IOException {
    try (Schedstat absent = new Schedstat(thread.toFile())) {
      assertThat(absent.waited()).isZero();
    }
    Files.writeString(thread.resolve("schedstat"), "971064 12345678901 17\n");
    try (Schedstat account = new Schedstat(thread.toFile())) {
      assertThat(List.of(account.ran(), account.waited())).containsExactly(971064L, 12345678901L);
    }
  }

  /** The readings are those of a Zen 1: quiet from 5800 to 6350, and shared from 6900. */
  @Test
  void aFewLuckyProbesDoNotMakeTheOtherQuietOnesLookDisturbed() {
    List<Turn> turns = new ArrayList<>();
    for (int turn = 0; turn < 3000; turn++) {
      boolean shared = turn >= 1000;
      Supplier<Probe> probe =
          () ->
              new Probe(
                  shared
                      ? random.nextInt(6900, 11_000)
                      : random.nextInt(20) == 0 ? 5520 : random.nextInt(5800, 6350),
                  3100);
      turns.add(
          new Turn(2, List.of(new Turn.Laps(1, MILLI, 0, 0)), 0, false, probe.get(), probe.get()));
    }
    QuietCore quiet = QuietCore.of(turns);
    assertThat(turns.subList(0, 1000)).allMatch(turn -> turn.counts(quiet));
    assertThat(turns.subList(1000, 3000)).noneMatch(turn -> turn.counts(quiet));
  }
}
