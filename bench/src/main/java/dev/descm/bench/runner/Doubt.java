package dev.descm.bench.runner;

import dev.descm.bench.stats.Estimate;
import dev.descm.bench.suites.Lineup;
import dev.descm.bench.suites.Trial;
import java.util.List;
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

  private Doubt() {}

  /** The sum over the rows of the squared ratio of one fork's scatter to the wanted reach. */
  static double of(Lineup lineup, Function<Trial, List<Double>> forkMicros) {
    return lineup.rows().map(forkMicros).mapToDouble(forks -> Math.pow(excess(forks), 2)).sum();
  }

  /** Forks without a sample raise it. */
  private static double excess(List<Double> forks) {
    if (forks.size() < Estimate.FEWEST_TRIMMED) {
      return USUAL;
    }
    Estimate time =
        Estimate.lightlyTrimmedMean(
            forks.stream().mapToDouble(micros -> micros).filter(Double::isFinite).toArray());
    double scatter = time.standardError() * Math.sqrt(forks.size());
    double excess = scatter / (time.value() < LONG_MICROS ? SHORT_REACH : LONG_REACH);
    return excess < HOPELESS ? excess : HOPELESS;
  }
}
