package dev.descm.bench.results;

import java.util.List;

/**
 * One figure of a JMH result, as JMH wrote it.
 *
 * @param error the half-width of JMH's 99.9% confidence interval, or NaN
 * @param forks the scores of each fork's iterations; a sampled fork has one, its mean
 */
public record Metric(double score, double error, String unit, List<List<Double>> forks) {
  public boolean isThroughput() {
    return unit.startsWith("ops/");
  }

  /** The length of the unit's time in microseconds, or NaN if it is no time for an operation. */
  public double microsPerUnit() {
    return switch (unit.replaceAll("^ops/|/op$", "")) {
      case "ns" -> 1e-3;
      case "us", "µs", "μs" -> 1;
      case "ms" -> 1e3;
      case "s", "sec" -> 1e6;
      case "min", "m" -> 6e7;
      case "hr", "h" -> 3.6e9;
      case "day", "d" -> 8.64e10;
      default -> Double.NaN;
    };
  }

  /** A score in this unit as the time for one operation. */
  double toMicros(double value) {
    return isThroughput() ? microsPerUnit() / value : value * microsPerUnit();
  }

  public double[] forkMeans() {
    return forks.stream()
        .mapToDouble(fork -> fork.stream().mapToDouble(x -> x).average().orElse(Double.NaN))
        .toArray();
  }
}
