package dev.descm.bench.runner;

import dev.descm.bench.stats.Estimate;
import dev.descm.bench.trials.Lineup;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Which line-up forks next. Each one's forks are spread over the whole run, so a slow spell of the
 * machine widens every interval and does not pass for a difference.
 */
final class Schedule {
  /** The search for the numbers of forks that fill the time goes up in steps of this factor. */
  private static final double STEP = 1.02;

  private final List<Entry> entries;

  /** A line-up, and what it has had so far. */
  static final class Entry {
    private final double guessedSeconds;
    private Lineup lineup;
    private int forks;
    private double credit;
    private double wanted;
    private double seconds;
    private double quickest = Double.POSITIVE_INFINITY;

    private Entry(Lineup lineup, double guessedSeconds) {
      this.lineup = lineup;
      this.guessedSeconds = guessedSeconds;
    }

    Lineup lineup() {
      return lineup;
    }

    /** A fork that is worth less than 1 is made up for by others. */
    void count(double forkSeconds, double worth) {
      forks++;
      credit += worth;
      seconds += forkSeconds;
      quickest = Math.min(quickest, forkSeconds);
    }

    /** Goes on with what is left after a failure, which may be nobody. */
    void reduceTo(Lineup remaining) {
      lineup = remaining;
    }

    private double forkSeconds() {
      return forks == 0 ? guessedSeconds : seconds / credit;
    }

    /** What a fork takes if it does not wait for a quiet core. */
    double leastSeconds() {
      return forks == 0 ? guessedSeconds : quickest;
    }

    /** How far along it will be in the middle of its next fork; before all others at first. */
    private double progress() {
      return forks == 0 ? -1 / guessedSeconds : (credit + 0.5) / wanted;
    }
  }

  Schedule(List<Lineup> lineups, ToDoubleFunction<Lineup> guessedSeconds) {
    this.entries =
        lineups.stream().map(each -> new Entry(each, guessedSeconds.applyAsDouble(each))).toList();
  }

  private List<Entry> alive() {
    return entries.stream().filter(entry -> !entry.lineup.entrants().isEmpty()).toList();
  }

  boolean hasUntried() {
    return alive().stream().anyMatch(entry -> entry.forks == 0);
  }

  void wantOfEach(int forks) {
    entries.forEach(entry -> entry.wanted = forks);
  }

  /** Plans for each line-up this many times the forks that it has had. */
  void grow(ToDoubleFunction<Lineup> growth) {
    for (Entry entry : entries) {
      entry.wanted = entry.credit * growth.applyAsDouble(entry.lineup);
    }
  }

  /**
   * Plans forks that fill this much more time. Beyond those that all get, a line-up's forks go as
   * the root of its doubt over its cost, which makes the sum of the squared intervals least.
   */
  void fill(double seconds, ToDoubleFunction<Lineup> doubt) {
    List<Entry> alive = alive();
    double[] worth =
        alive.stream()
            .mapToDouble(
                entry -> Math.sqrt(doubt.applyAsDouble(entry.lineup) / entry.forkSeconds()))
            .toArray();
    double best = Arrays.stream(worth).max().orElse(0);
    wantOfEach(0);
    for (double most = 1; !alive.isEmpty() && secondsOwed() < seconds; most *= STEP) {
      for (int i = 0; i < worth.length; i++) {
        double share = best > 0 ? worth[i] / best : 1;
        alive.get(i).wanted = Math.max(Math.min(most, Effort.FIRM), most * share);
      }
    }
  }

  /** The line-up that is furthest from its planned forks, among those that still lack any. */
  Optional<Entry> nextOwed(double secondsLeft) {
    return next(secondsLeft, entry -> entry.credit < entry.wanted);
  }

  /** The same among all, so that the end of a run's time goes to whatever still fits. */
  Optional<Entry> next(double secondsLeft) {
    return next(secondsLeft, entry -> true);
  }

  /** A guess may be far off, so a line-up's first fork is tried while there is any time. */
  private Optional<Entry> next(double secondsLeft, Predicate<Entry> eligible) {
    return alive().stream()
        .filter(eligible)
        .filter(entry -> (entry.forks == 0 ? 0 : entry.quickest) < secondsLeft)
        .min(Comparator.comparingDouble(Entry::progress));
  }

  /**
   * How long this line-up's next fork may wait for a quiet core: its share of the time that is not
   * needed to give every line-up the fewest forks that make an interval.
   */
  double spareSeconds(Entry next, double secondsLeft) {
    double spare = secondsLeft - next.leastSeconds();
    int forks = 1;
    for (Entry entry : alive()) {
      int owed = Math.max(0, Estimate.FEWEST_TRIMMED - entry.forks - (entry.equals(next) ? 1 : 0));
      spare -= owed * entry.leastSeconds();
      forks += owed;
    }
    return spare / forks;
  }

  /** The time that the planned forks still need. */
  double secondsOwed() {
    return alive().stream()
        .mapToDouble(entry -> Math.max(0, entry.wanted - entry.credit) * entry.forkSeconds())
        .sum();
  }
}
