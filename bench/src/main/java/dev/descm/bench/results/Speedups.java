package dev.descm.bench.results;

import dev.descm.bench.stats.Estimate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Ratios between the rows of one run, by the best evidence that it holds. */
public record Speedups(List<Measurement> rows) {
  /**
   * How many times as fast as the baseline the row is: within the forks that they shared; else
   * through a yardstick that shared forks with each; else from their separate forks.
   */
  public Estimate of(Measurement row, Measurement baseline) {
    if (row.equals(baseline)) {
      return Estimate.ONE;
    }
    if (shareForks(row, baseline)) {
      return paired(row, baseline);
    }
    return yardsticks(row, baseline).stream()
        .min(Comparator.comparingInt(yardstick -> differences(yardstick, row)))
        .map(yardstick -> paired(row, yardstick).over(paired(baseline, yardstick)))
        .orElseGet(() -> baseline.time().over(row.time()));
  }

  /** Whether a change in the machine's speed cancels in their ratio. */
  public boolean arePaired(Measurement row, Measurement baseline) {
    return shareForks(row, baseline) || !yardsticks(row, baseline).isEmpty();
  }

  private List<Measurement> yardsticks(Measurement row, Measurement baseline) {
    return rows.stream()
        .filter(other -> shareForks(row, other) && shareForks(baseline, other))
        .toList();
  }

  /** The yardstick for the same job is the one that ran next to the row. */
  private static int differences(Measurement one, Measurement other) {
    return (one.size().equals(other.size()) ? 0 : 3)
        + (one.benchmark().equals(other.benchmark()) ? 0 : 1)
        + (one.variant().equals(other.variant()) ? 0 : 1);
  }

  private static boolean shareForks(Measurement row, Measurement other) {
    return !Collections.disjoint(row.forkNumbers(), other.forkNumbers());
  }

  /**
   * An undisturbed time is never set against a disturbed one. Where the two were seldom undisturbed
   * in the same fork, their own times say more than those few forks.
   */
  private static Estimate paired(Measurement row, Measurement baseline) {
    boolean quiet = row.samples().everQuiet() && baseline.samples().everQuiet();
    ForkSamples above = quiet ? baseline.samples() : ForkSamples.ofAllTurns(baseline);
    ForkSamples below = quiet ? row.samples() : ForkSamples.ofAllTurns(row);
    double[] ratios = above.ratios(Undisturbed.CALL, below);
    long shared = row.forkNumbers().stream().filter(baseline.forkNumbers()::contains).count();
    return Undisturbed.areEnough(ratios.length, shared)
        ? below.estimate(ratios)
        : baseline.time().over(row.time());
  }
}
