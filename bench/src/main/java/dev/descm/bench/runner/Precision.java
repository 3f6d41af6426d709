package dev.descm.bench.runner;

import dev.descm.bench.results.Baseline;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.results.Undisturbed;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.trials.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The figures of a run whose intervals reach further than was asked for: speed-ups, and the times
 * of rows whose forks hold no speed-up.
 */
record Precision(List<Shortfall> shortfalls) {
  /**
   * Forks are added in large steps. Looking after each one would stop at the first interval that is
   * narrow by chance, and such intervals miss the truth twice as often as they claim.
   */
  private static final double LEAST_GROWTH = 1.5;

  private static final double MOST_GROWTH = 4;

  /**
   * A figure that is too wide.
   *
   * @param rows its row, and then any that it is set against, which may be in other forks
   * @param growth how many times as many forks it should need
   */
  record Shortfall(List<Measurement> rows, double growth) {}

  static Precision of(Run run, double reach) {
    Precision precision = new Precision(new ArrayList<>());
    List<Integer> comparingForks = new ArrayList<>();
    for (Measurement row : run.measurements()) {
      for (Baseline baseline : Baseline.allOf(row, run.measurements())) {
        precision.judge(List.of(row, baseline.row()), baseline.speedup(), reach);
        comparingForks.addAll(row.forkNumbers());
        comparingForks.addAll(baseline.row().forkNumbers());
      }
    }
    run.measurements().stream()
        .filter(row -> row.forkNumbers().stream().noneMatch(comparingForks::contains))
        .forEach(row -> precision.judge(List.of(row), row.time(), reach));
    return precision;
  }

  private void judge(List<Measurement> rows, Estimate estimate, double reach) {
    double growth = growthFor(estimate, reach);
    if (growth > 1) {
      shortfalls.add(new Shortfall(rows, growth));
    }
  }

  /** Two forks can agree by chance, so they never end the search. */
  static double growthFor(Estimate estimate, double reach) {
    double excess = estimate.interval().relativeReach() / reach;
    if (!(estimate.freedom() >= Undisturbed.FEWEST_FORKS - 1)) {
      return LEAST_GROWTH;
    }
    return excess > 1 ? Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, excess * excess)) : 1;
  }

  /** How many times as many forks a line-up with these rows should have; 1 if it has enough. */
  double growth(List<Trial> rows) {
    return shortfalls.stream()
        .filter(each -> each.rows.stream().anyMatch(row -> rows.stream().anyMatch(row::isOf)))
        .mapToDouble(Shortfall::growth)
        .max()
        .orElse(1);
  }

  /** What to tell the user if the search ends here. */
  Optional<String> warning() {
    List<String> labels =
        shortfalls.stream().map(each -> each.rows.get(0).label()).distinct().toList();
    return Measurement.firstAndCount(labels)
        .map(rows -> "The time limit came before the precision was reached for " + rows + ".");
  }
}
