package dev.descm.bench.versus;

import dev.descm.bench.guest.TurnProfiler;
import dev.descm.bench.runner.Deadline;
import dev.descm.bench.timing.QuietCore;
import dev.descm.bench.timing.Turn;
import dev.descm.bench.versus.SideFork.Stage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Two forks that live at once: they warm up together, and are then measured in turns. */
final class ForkPair {
  /**
   * Long beside what JMH spends between iterations, and short beside a machine's changes of speed.
   */
  static final int TURN_MILLIS = 3;

  private static final double WINDOW_SECONDS = 0.2;
  private static final double IDLE_COMPILER_SHARE = 0.25;
  private static final long LONGEST_COMPILATION_NANOS = 1_000_000_000;
  private static final double CLEAR_GAIN = 1.05;
  private static final double MOST_WARM_UP_SECONDS = 20;

  /**
   * HotSpot waits for 600 calls before it fully compiles a method with a hot loop. A call that is
   * too slow to make them within these seconds is compiled from inside its loops.
   */
  private static final int CALLS_TO_COMPILE = 1000;

  private static final double SECONDS_FOR_THOSE_CALLS = 2;

  /** A pair waits this long for undisturbed turns. A new pair would have to wait just as long. */
  private static final double MOST_MEASURING_SECONDS = 10;

  /** What a quiet core is, is worked out anew after so many rounds. */
  private static final int ROUNDS_TO_LEARN = 16;

  private final List<SideFork> forks;
  private final Deadline clock;
  private final Random random = new Random();
  private boolean isSettled = true;

  ForkPair(SideFork a, SideFork b, Deadline clock) {
    this.forks = List.of(a, b);
    this.clock = clock;
  }

  /** Runs the iterations that the row declares. */
  PairedTurns playWhole() throws IOException, SideFailure, Deadline.Passed {
    start();
    while (!in(Stage.WARMUP).isEmpty()) {
      warmTogether(TurnProfiler.OPEN, false);
    }
    awaitRest();
    PairedTurns turns = new PairedTurns(new ArrayList<>(), new ArrayList<>(), true);
    while (!in(Stage.MEASUREMENT).isEmpty()) {
      playRound(turns, TurnProfiler.OPEN, false, PairedTurns.Quiet.UNKNOWN);
    }
    return turns;
  }

  /**
   * Runs short turns until enough were undisturbed.
   *
   * @param quiet as earlier pairs found it
   */
  PairedTurns playShort(double leastWarmUpSeconds, PairedTurns.Quiet quiet)
      throws IOException, SideFailure, Deadline.Passed {
    start();
    warmUp(leastWarmUpSeconds);
    awaitRest();
    PairedTurns turns = new PairedTurns(new ArrayList<>(), new ArrayList<>(), false);
    double start = clock.elapsed();
    PairedTurns.Quiet known = quiet;
    do {
      playRound(turns, TurnProfiler.OPEN, true, known);
      if (turns.a().size() % ROUNDS_TO_LEARN == 0) {
        known = quiet.orBetter(PairedTurns.Quiet.of(List.of(turns)));
      }
    } while (goesOn(turns, known, clock.elapsed() - start));
    // JMH must know of the last iteration beforehand, to run the trial's teardown in it.
    playRound(turns, 1, true, known);
    playRound(turns, 0, false, known);
    return turns;
  }

  private boolean goesOn(PairedTurns turns, PairedTurns.Quiet quiet, double seconds) {
    double shareLeft = 1 - seconds / MOST_MEASURING_SECONDS;
    return clock.left() > 0 && shareLeft > 0 && !turns.arePlenty(quiet, shareLeft);
  }

  private void start() throws IOException, SideFailure, Deadline.Passed {
    for (SideFork fork : forks) {
      fork.awaitStart();
    }
  }

  private void awaitRest() {
    forks.forEach(fork -> fork.threads().awaitRest());
  }

  private List<SideFork> in(Stage stage) {
    return forks.stream().filter(fork -> fork.stage() == stage).toList();
  }

  private List<Turn> warmTogether(int toFollow, boolean isRoutine)
      throws IOException, SideFailure, Deadline.Passed {
    List<SideFork> warming = in(Stage.WARMUP);
    for (SideFork fork : warming) {
      fork.go(toFollow, QuietCore.UNKNOWN);
    }
    List<Turn> turns = new ArrayList<>();
    for (SideFork fork : warming) {
      turns.add(fork.awaitTurn(isRoutine));
    }
    return turns;
  }

  /**
   * Goes on until, for a whole window, both compilers were all but idle and neither side gained.
   */
  private void warmUp(double leastSeconds) throws IOException, SideFailure, Deadline.Passed {
    List<Progress> sides = List.of(new Progress(), new Progress());
    warmTogether(TurnProfiler.OPEN, false);
    double start = clock.elapsed();
    double spent;
    do {
      double opened = clock.elapsed();
      long compiled = compilerMillis();
      double[] paces = sides.stream().mapToDouble(side -> side.bestPace).toArray();
      while (clock.elapsed() - opened < WINDOW_SECONDS) {
        warmOnce(sides);
      }
      // A compilation shows in the count only when it has ended.
      forks.forEach(fork -> fork.threads().restWithin(LONGEST_COMPILATION_NANOS));
      warmOnce(sides);
      spent = clock.elapsed() - start;
      boolean hasCalledEnough =
          spent > SECONDS_FOR_THOSE_CALLS
              || sides.stream().allMatch(side -> side.calls >= CALLS_TO_COMPILE);
      isSettled =
          hasCalledEnough
              && (compilerMillis() - compiled) / 1e3
                  < IDLE_COMPILER_SHARE * (clock.elapsed() - opened)
              && IntStream.range(0, paces.length)
                  .allMatch(side -> paces[side] <= CLEAR_GAIN * sides.get(side).bestPace);
    } while (spent < leastSeconds || (!isSettled && spent < MOST_WARM_UP_SECONDS));
    warmTogether(0, true);
  }

  private void warmOnce(List<Progress> sides) throws IOException, SideFailure, Deadline.Passed {
    List<Turn> turns = warmTogether(TurnProfiler.OPEN, true);
    IntStream.range(0, turns.size()).forEach(side -> sides.get(side).add(turns.get(side)));
  }

  private long compilerMillis() {
    return forks.stream().mapToLong(SideFork::compilerMillis).sum();
  }

  /** How far one side's warm-up has come. */
  private static final class Progress {
    private double bestPace = Double.POSITIVE_INFINITY;
    private long calls;

    void add(Turn turn) {
      bestPace = Math.min(bestPace, (double) turn.nanos() / turn.calls());
      calls += turn.calls();
    }
  }

  private void playRound(
      PairedTurns turns, int toFollow, boolean isRoutine, PairedTurns.Quiet quiet)
      throws IOException, SideFailure, Deadline.Passed {
    List<SideFork> order = new ArrayList<>(in(Stage.MEASUREMENT));
    Collections.shuffle(order, random);
    for (SideFork fork : order) {
      boolean isA = fork.equals(forks.get(0));
      fork.go(toFollow, isA ? quiet.a() : quiet.b());
      (isA ? turns.a() : turns.b()).add(fork.awaitTurn(isRoutine));
      fork.threads().awaitRest();
    }
  }

  /** False if the warm-up gave up. */
  boolean isSettled() {
    return isSettled;
  }
}
