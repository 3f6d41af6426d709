package dev.descm.bench.compare;

import dev.descm.bench.stats.Estimate;
import java.util.List;
import java.util.function.Function;

/**
 * B's time over A's across all rows: the geometric mean of their ratios.
 *
 * <p>A machine's speed can shift a whole run, and no number of rows averages that out. Two runs
 * cannot measure it, so it is allowed for: half of the variance between a typical row's forks is
 * taken to be common to its run. The allowance stops at 20%, or a noisy machine would pass
 * anything.
 *
 * @param ratio with that allowance in its interval
 * @param drift 1, with the allowance alone
 * @param rows how many it is taken over: those with intervals, if any have
 */
public record Overall(Estimate ratio, Estimate drift, int rows) {
  private static final double COMMON_SHARE = 0.5;

  private static final double MOST_DRIFT = 0.2;

  /** A variance from a few forks is often far too low. */
  private static final double OWN_VARIANCE_MARGIN = 9;

  /** Forks that took turns in pairs met the same machine, and get no allowance. */
  static Overall of(List<Change> changes, boolean inPairs) {
    List<Change> usable =
        changes.stream()
            .filter(change -> !change.isObscuredByLoad())
            .filter(change -> change.ratio().value() > 0 && Double.isFinite(change.ratio().value()))
            .toList();
    List<Change> bounded = usable.stream().filter(change -> change.ratio().isBounded()).toList();
    List<Change> rows = bounded.isEmpty() ? usable : bounded;
    Estimate mean =
        rows.stream()
            .map(change -> change.quotient().power(1.0 / rows.size()))
            .reduce(Estimate::times)
            .orElse(Estimate.UNKNOWN);
    Estimate drift =
        allowance(inPairs ? 0 : forkVariance(rows, Change::a) + forkVariance(rows, Change::b));
    return new Overall(mean.times(drift), drift, rows.size());
  }

  private static Estimate allowance(double forkVariances) {
    // Never quite zero: rounding alone separates the same times given in two units.
    double error = Math.sqrt(COMMON_SHARE * forkVariances) + 1e-12;
    return Estimate.withKnownError(
        1, Math.min(error, Estimate.within(1, MOST_DRIFT).standardError()));
  }

  /** The most drift that a row can plead: one with steady forks has shown that it feels none. */
  double mostDriftOf(Change row) {
    double own = forkVariance(List.of(row), Change::a) + forkVariance(List.of(row), Change::b);
    return Math.min(
        drift.interval().high(), allowance(OWN_VARIANCE_MARGIN * own).interval().high());
  }

  private static double forkVariance(List<Change> rows, Function<Change, Figure> side) {
    return Estimate.median(
        rows.stream()
            .map(side)
            .mapToDouble(
                figure ->
                    Math.pow(figure.cost().standardError(), 2)
                        * Math.max(1, figure.row().forkCount()))
            .toArray());
  }

  public Verdict verdict() {
    return Verdict.of(ratio.interval());
  }
}
