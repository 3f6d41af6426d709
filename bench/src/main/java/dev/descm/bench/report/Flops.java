package dev.descm.bench.report;

import dev.descm.bench.results.Measurement;
import dev.descm.bench.stats.Estimate;

/** Rates from the textbook operation counts, the same for every solver whatever it really does. */
final class Flops {
  private Flops() {}

  /** GFLOP/s, or NaN for a benchmark that has no such count. */
  static double rate(Measurement row) {
    return count(row) / row.meanMicros() / 1e3;
  }

  /** The rate of one row over that of dgemm at the same order. */
  static Estimate share(Rows row, Rows dgemm) {
    if (row.equals(dgemm)) {
      return Estimate.UNKNOWN;
    }
    Estimate speedup = row.speedupOver(dgemm);
    return speedup.movedTo(speedup.value() * count(row) / count(dgemm));
  }

  private static double count(Rows rows) {
    return rows.first().map(Flops::count).orElse(Double.NaN);
  }

  private static double count(Measurement row) {
    if (!row.isOwn()
        || !row.suite().matches("eigensolvers|large|drivers")
        || row.benchmark().equals("dsterf")) {
      return Double.NaN;
    }
    boolean vectors = row.benchmark().equals("vectors") || row.variant().equals("vectors");
    // The reduction takes 4/3 n^3; turning n vectors back, or a matrix product, takes 2 n^3.
    double perCube = row.benchmark().equals("dgemm") ? 2 : 4.0 / 3 + (vectors ? 2 : 0);
    return perCube * Math.pow(Rows.sizeOf(row), 3);
  }
}
