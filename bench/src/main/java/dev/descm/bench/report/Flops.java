package dev.descm.bench.report;

import dev.descm.bench.results.Measurement;
import dev.descm.bench.stats.Estimate;

/** Rates from the textbook operation counts, the same for every solver whatever it really does. */
public final class Flops {
  private Flops() {}

  /** The reduction takes 4/3 n^3, and turning n vectors back as many as a matrix product. */
  public static double eigensolve(int order, boolean vectors) {
    return (4.0 / 3 + (vectors ? 2 : 0)) * Math.pow(order, 3);
  }

  public static double product(int order) {
    return 2 * Math.pow(order, 3);
  }

  /** GFLOP/s, or NaN for a benchmark that has no such count. */
  public static double rate(Measurement row) {
    return count(row) / row.meanMicros() / 1e3;
  }

  /** The rate of one row over that of its ceiling, such as dgemm at the same order. */
  public static Estimate share(Rows row, Rows ceiling) {
    if (row.equals(ceiling)) {
      return Estimate.UNKNOWN;
    }
    Estimate speedup = row.speedupOver(ceiling);
    return speedup.movedTo(speedup.value() * count(row) / count(ceiling));
  }

  private static double count(Rows rows) {
    return rows.first().map(Flops::count).orElse(Double.NaN);
  }

  private static double count(Measurement row) {
    return row.trial().map(trial -> trial.suite().flops(trial)).orElse(Double.NaN);
  }
}
