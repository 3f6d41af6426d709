package dev.descm.bench.runner;

import dev.descm.bench.results.Undisturbed;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.trials.Lineup;
import dev.descm.bench.trials.Trial;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** How much the rows of a line-up have to gain from further forks. */
final class Doubt {
  /** The reach that an interval should come within, for a short call and for a long one. */
  private static final double SHORT_REACH = 0.05;

  private static final double LONG_REACH = 0.12;
  private static final double LONG_MICROS = 50e3;

  /** The scatter of a row's forks over that reach: assumed at first, and the most that counts. */
  private static final double USUAL = 1;

  private static final double HOPELESS = 3;

  /**
   * A time whose error is over this share of it may end up marked as too noisy to quote. That is
   * worse than a hundred intervals that are a little wide.
   */
  private static final double NEARLY_NOISY = 0.2;

  private static final double DOUBT_OF_NOISY = 200;

  private Doubt() {}

  /** The sum over the rows of the squared ratio of one fork's scatter to the wanted reach. */
  static double of(Lineup lineup, Function<Trial, Map<String, List<Double>>> forkMicros) {
    List<Map<String, List<Double>>> rows = lineup.rows().map(forkMicros).toList();
    boolean isNearlyNoisy =
        rows.stream().flatMap(row -> row.values().stream()).anyMatch(Doubt::isNearlyNoisy);
    return rows.stream()
            .mapToDouble(row -> Math.pow(excess(row.getOrDefault(Undisturbed.CALL, List.of())), 2))
            .sum()
        + (isNearlyNoisy ? DOUBT_OF_NOISY : 0);
  }

  private static Estimate time(List<Double> forks) {
    return Estimate.lightlyTrimmedMean(
        forks.stream().mapToDouble(micros -> micros).filter(Double::isFinite).toArray());
  }

  private static boolean isNearlyNoisy(List<Double> forks) {
    return forks.size() >= Estimate.FEWEST_TRIMMED
        && time(forks).interval().halfWidth() > NEARLY_NOISY * time(forks).value();
  }

  /** Forks without a sample raise it. */
  private static double excess(List<Double> forks) {
    if (forks.size() < Estimate.FEWEST_TRIMMED) {
      return USUAL;
    }
    Estimate time = time(forks);
    double scatter = time.standardError() * Math.sqrt(forks.size());
    double excess = scatter / (time.value() < LONG_MICROS ? SHORT_REACH : LONG_REACH);
    return excess < HOPELESS ? excess : HOPELESS;
  }
}
