package dev.descm.bench.trials;

import dev.descm.bench.timing.Alternation;
import dev.descm.bench.timing.Patience;
import dev.descm.bench.timing.Player;
import dev.descm.bench.timing.Probe;
import dev.descm.bench.timing.QuietCore;
import dev.descm.bench.timing.Stopwatch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/** Several trials in one fork, taking turns. {@link ForkLog} carries the turns out. */
@State(Scope.Thread)
public class PairedBenchmark {
  public static final String NAME = PairedBenchmark.class.getName() + ".round";

  /** One page, in longs. */
  private static final int LONGEST_SPACER = 512;

  /** As {@link #encode} writes them. */
  @Param("")
  public String entrants;

  /** What the run's earlier forks found, as {@link QuietCore#encode} writes it. */
  @Param("Infinity,Infinity")
  public String quietCore;

  /** How long to go on for entrants that have too few undisturbed turns. */
  @Param("0")
  public long patienceMillis;

  private final List<long[]> spacers = new ArrayList<>();
  private List<Player> players;
  private Alternation alternation;
  private final Random random = new Random();
  private final List<List<Integer>> turnsByIteration = new ArrayList<>();
  private double emptyLap = Double.POSITIVE_INFINITY;

  public static String encode(List<Trial> entrants) {
    return entrants.stream().map(Trial::encode).collect(Collectors.joining(";"));
  }

  /**
   * Sets the entrants up in a random order and at random addresses. Otherwise one of them would get
   * the better alignment, or the first say in the compiler's profile, in every fork. Large sizes
   * come one after the other, so that the smallest pays for the compiling.
   */
  @Setup
  public void prepare() {
    ForkLog.nameCollector();
    Probe.warmUp();
    List<Trial> trials = List.of(entrants.split(";", -1)).stream().map(Trial::decode).toList();
    List<Integer> order = new ArrayList<>(IntStream.range(0, trials.size()).boxed().toList());
    Collections.shuffle(order, random);
    Map<Integer, List<Integer>> stages = new TreeMap<>();
    for (int index : order) {
      Trial trial = trials.get(index);
      stages
          .computeIfAbsent(trial.isLarge() ? trial.size() : 0, unused -> new ArrayList<>())
          .add(index);
    }
    Player[] ready = new Player[trials.size()];
    for (List<Integer> stage : stages.values()) {
      for (int index : stage) {
        ForkLog.turnTo(index);
        ready[index] = setUp(trials.get(index));
      }
      ForkLog.warmUp(stage.stream().map(index -> ready[index]).toList());
    }
    if (ready.length > 1) {
      ForkLog.turnTo(ForkLog.NOBODY);
    }
    players = List.of(ready);
    alternation = newAlternation();
    // Otherwise some row pays for the warm-up's garbage, and for copying what the set-up left.
    System.gc();
  }

  private Alternation newAlternation() {
    return new Alternation(
        players, random, new Patience(QuietCore.decode(quietCore), 1e6 * patienceMillis));
  }

  private Player setUp(Trial trial) {
    spacers.add(new long[random.nextInt(LONGEST_SPACER)]);
    String method = trial.hasPhases() ? CheckedBenchmark.IN_LAPS : trial.method();
    return Player.checked(
        CheckedBenchmark.of(trial).prepare(method),
        trial.meeting() + " " + trial.suite().job(trial),
        trial.suite().threading(trial));
  }

  @Benchmark
  public void round() {
    alternation.playRound();
  }

  /** The last iteration also holds the turns that make up for disturbed ones. */
  @TearDown(Level.Iteration)
  public void endIteration(IterationParams params) {
    emptyLap = Math.min(emptyLap, Stopwatch.emptyLap());
    if (params.getType() == IterationType.WARMUP) {
      alternation = newAlternation();
      return;
    }
    if (turnsByIteration.size() == params.getCount() - 1) {
      alternation.makeUpForDisturbances();
    }
    turnsByIteration.add(alternation.turnCounts());
  }

  @TearDown
  public void checkAfterwards() {
    ForkLog.played(alternation.turns(), turnsByIteration, emptyLap);
    for (int index = 0; index < players.size(); index++) {
      ForkLog.turnTo(index);
      players.get(index).checkAgain();
    }
  }
}
