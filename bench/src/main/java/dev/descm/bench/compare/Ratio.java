package dev.descm.bench.compare;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * How many times as long B takes as A, with Welch's interval on the logarithms of the forks' means.
 * Iterations within a fork share a JIT compilation and a heap layout, so only forks are samples.
 */
public record Ratio(double estimate, double low, double high) {
  /** The chance that any row at all of a comparison is wrongly called faster or slower. */
  public static final double FALSE_ALARM_RATE = 0.05;

  /** The verdict on B. */
  public enum Verdict {
    FASTER("faster"),
    SLOWER("slower"),
    NO_EVIDENCE("no evidence"),
    TOO_LITTLE_DATA("too little data");

    private final String words;

    Verdict(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  public static boolean canJudge(double[] times) {
    return times.length >= 2
        && Arrays.stream(times).allMatch(time -> time > 0 && Double.isFinite(time));
  }

  /** Widens the interval by Bonferroni's rule for the number of rows judged together. */
  public static Ratio of(double[] timesOfA, double[] timesOfB, int rows) {
    double[] a = Arrays.stream(timesOfA).map(Math::log).toArray();
    double[] b = Arrays.stream(timesOfB).map(Math::log).toArray();
    double difference = StatUtils.mean(b) - StatUtils.mean(a);
    double varianceOfA = StatUtils.variance(a) / a.length;
    double varianceOfB = StatUtils.variance(b) / b.length;
    double variance = varianceOfA + varianceOfB;
    // Rounding alone separates the same times given in two units.
    double halfWidth = 1e-12;
    if (variance > 0) {
      double freedom =
          1
              / (Math.pow(varianceOfA / variance, 2) / (a.length - 1)
                  + Math.pow(varianceOfB / variance, 2) / (b.length - 1));
      halfWidth +=
          new TDistribution(freedom)
                  .inverseCumulativeProbability(1 - FALSE_ALARM_RATE / (2.0 * rows))
              * Math.sqrt(variance);
    }
    return new Ratio(
        Math.exp(difference), Math.exp(difference - halfWidth), Math.exp(difference + halfWidth));
  }

  static Ratio unjudged(double estimate) {
    return new Ratio(estimate, Double.NaN, Double.NaN);
  }

  public Verdict verdict() {
    return Double.isNaN(low)
        ? Verdict.TOO_LITTLE_DATA
        : low > 1 ? Verdict.SLOWER : high < 1 ? Verdict.FASTER : Verdict.NO_EVIDENCE;
  }
}
