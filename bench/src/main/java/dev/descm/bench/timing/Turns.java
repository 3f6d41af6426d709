package dev.descm.bench.timing;

import dev.descm.bench.stats.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** All the turns of one player in one fork, and the time for a call that they show. */
public record Turns(List<Turn> all) {
  /** With fewer short turns, one that was misjudged would set the fork's time. */
  private static final int FEWEST = 3;

  /** A fork that can wait goes on until it has so many. */
  private static final int PLENTY = 12;

  /** One turn is enough where turns are this long, since each is then an average. */
  private static final double LONG_NANOS = 60e6;

  /** How many were undisturbed. */
  public long undisturbed(QuietCore quiet) {
    return all.stream().filter(turn -> turn.isUndisturbed(quiet)).count();
  }

  /** Whether enough of them count to give an undisturbed time. */
  public boolean suffice(QuietCore quiet) {
    return countAtLeast(FEWEST, quiet);
  }

  /** Whether there is no need to wait for more. */
  boolean arePlenty(QuietCore quiet) {
    return countAtLeast(PLENTY, quiet);
  }

  private boolean countAtLeast(int shortTurns, QuietCore quiet) {
    double usual = all.stream().mapToLong(Turn::nanos).average().orElse(1);
    double needed = Math.min(all.size(), Math.min(1, LONG_NANOS / PLENTY / usual) * shortTurns);
    return all.stream().filter(turn -> turn.counts(quiet)).count() >= Math.max(1, needed);
  }

  /**
   * The nanoseconds of each phase for one call, over the turns that count.
   *
   * <p>A turn with a collection is longer than the others, and so more often disturbed. To keep the
   * collector's share of the time, the two kinds of turn are averaged apart, and weighted by their
   * shares of all the calls. A kind of which no turn counts is taken as it is.
   */
  public double[] nanosPerCall(QuietCore quiet, double emptyLap) {
    return nanosPerCall(turn -> turn.counts(quiet), emptyLap);
  }

  /** The same over every turn, for a machine that was never quiet. Known waits are left out. */
  public double[] nanosPerCall(double emptyLap) {
    return nanosPerCall(turn -> true, emptyLap);
  }

  /** The same over the turns that pass a test. */
  public double[] nanosPerCall(Predicate<Turn> counts, double emptyLap) {
    double[] nanos = new double[all.get(0).phases().size()];
    for (List<Turn> kind : all.stream().collect(Collectors.groupingBy(Turn::collected)).values()) {
      List<Turn> counted = kind.stream().filter(counts).toList();
      List<Turn> used = counted.isEmpty() ? kind : counted;
      double total = used.stream().mapToDouble(turn -> turn.net(emptyLap)).sum() / calls(used);
      double[] parts = new double[nanos.length];
      Arrays.setAll(parts, phase -> part(phase, used, emptyLap));
      double scale = total / Arrays.stream(parts).sum() * calls(kind) / calls(all);
      Arrays.setAll(nanos, phase -> nanos[phase] + scale * parts[phase]);
    }
    return nanos;
  }

  /**
   * A phase's weight when the mean time is divided among the phases. One interrupt outlasts a
   * hundred of the shortest laps, so that goes by medians, unless a pause has to be placed.
   */
  private static double part(int phase, List<Turn> turns, double emptyLap) {
    double[] nanos =
        turns.stream()
            .mapToDouble(turn -> turn.phases().get(phase).net(emptyLap) / turn.calls())
            .toArray();
    return turns.get(0).collected() ? Arrays.stream(nanos).sum() : Estimate.median(nanos);
  }

  private static long calls(List<Turn> turns) {
    return turns.stream().mapToLong(Turn::calls).sum();
  }
}
