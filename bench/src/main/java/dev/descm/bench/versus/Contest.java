package dev.descm.bench.versus;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.descm.bench.results.Undisturbed;
import dev.descm.bench.timing.Turns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One row, and the pairs of forks that it has had. */
final class Contest {
  /** One pair that slows down may have met the machine at a bad time. */
  private static final int PAIRS_TO_SHOW_GROWTH = 2;

  /** What a pair takes beyond its iterations, at the least. */
  private static final double STARTING_SECONDS = 1;

  /**
   * A pair that has ended.
   *
   * @param number of its forks, which the two records share
   */
  record Pair(int number, PairedTurns turns, boolean isSettled) {}

  private final CommonRows.Row row;
  private final List<Pair> pairs = new ArrayList<>();
  private String whyWhole;
  private int series;
  private double seconds;
  private double quickest = Double.POSITIVE_INFINITY;
  private boolean hasFailed;

  /** JMH's result for A and for B, over all the pairs. */
  private List<ObjectNode> results = List.of();

  Contest(CommonRows.Row row, String whyWhole) {
    this.row = row;
    this.whyWhole = whyWhole;
  }

  CommonRows.Row row() {
    return row;
  }

  List<Pair> pairs() {
    return pairs;
  }

  /** Why its turns are whole iterations; empty if they are short. */
  String whyWhole() {
    return whyWhole;
  }

  /**
   * The number of its first pair, or else that of the next. The hosts gather a series' results by
   * it.
   */
  int series(int nextNumber) {
    series = pairs.isEmpty() ? nextNumber : series;
    return series;
  }

  void add(Pair pair, List<ObjectNode> allResults, double pairSeconds) {
    pairs.add(pair);
    results = allResults;
    seconds += pairSeconds;
    quickest = Math.min(quickest, pairSeconds);
  }

  ObjectNode result(int side) {
    return results.get(side);
  }

  /** Whether its first pairs all slowed down as they went. */
  boolean grows(PairedTurns.Quiet quiet) {
    return pairs.size() == PAIRS_TO_SHOW_GROWTH
        && pairs.stream().allMatch(pair -> pair.turns.slowDown(quiet));
  }

  void startAgainWhole(String why) {
    whyWhole = why;
    pairs.clear();
    quickest = Double.POSITIVE_INFINITY;
  }

  /** A side that fails at times may also be wrong at others, so none of its times is kept. */
  void fail() {
    hasFailed = true;
    pairs.clear();
  }

  boolean hasFailed() {
    return hasFailed;
  }

  double secondsSpent() {
    return seconds;
  }

  /** The least that another pair will take. One with short turns can end at any round. */
  double leastSeconds() {
    if (whyWhole.isEmpty()) {
      return STARTING_SECONDS;
    }
    return pairs.isEmpty()
        ? STARTING_SECONDS
            + Math.max(row.a().warmUpSeconds(), row.b().warmUpSeconds())
            + row.a().measuredSeconds()
            + row.b().measuredSeconds()
        : quickest;
  }

  /** One side's time in each pair, by what a quiet core is now known to be. */
  Undisturbed judged(int side, PairedTurns.Quiet quiet) {
    List<PairedTurns> all = pairs.stream().map(Pair::turns).toList();
    boolean everQuiet =
        Undisturbed.areEnough(
            all.stream().filter(turns -> turns.suffice(quiet)).count(), all.size());
    List<Double> micros = new ArrayList<>();
    for (PairedTurns turns : all) {
      double nanos =
          !everQuiet
              ? new Turns(turns.of(side)).nanosPerCall(0)[0]
              : turns.suffice(quiet) ? turns.nanosPerCall(side, quiet) : Double.NaN;
      micros.add(nanos / 1e3);
    }
    double counted = all.stream().mapToDouble(turns -> turns.counted(quiet)).sum();
    return new Undisturbed(
        counted / all.stream().mapToInt(turns -> turns.a().size()).sum(),
        everQuiet,
        Map.of(Undisturbed.CALL, micros));
  }
}
