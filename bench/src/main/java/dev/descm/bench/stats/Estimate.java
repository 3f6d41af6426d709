package dev.descm.bench.stats;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * A positive quantity, such as a time or a ratio, known from independent samples. Noise in timings
 * multiplies, so everything is worked out on logarithms.
 *
 * @param standardError of the logarithm; NaN where there were too few samples for an interval
 * @param freedom the degrees of freedom of the standard error
 */
public record Estimate(double value, double standardError, double freedom) {
  /** The confidence of every interval that stands alone. */
  public static final double LEVEL = 0.95;

  public static final Estimate UNKNOWN = unbounded(Double.NaN);
  public static final Estimate ONE = new Estimate(1, 0, 1);

  /** With fewer samples, trimming leaves too little to judge the scatter by. */
  public static final int FEWEST_TRIMMED = 5;

  /** Found by simulation: the least that keeps the coverage at 95% for any target width. */
  private static final double STOPPING_COST = 2;

  /** Any value is valid. This one gives the narrowest intervals at five to ten samples. */
  private static final double PRIOR_PRECISION = 0.2;

  private static final double MANY = 1000;

  /** A value of which no interval is known. */
  public static Estimate unbounded(double value) {
    return new Estimate(value, Double.NaN, Double.NaN);
  }

  /** A value whose interval reaches this share of it, by someone else's reckoning. */
  public static Estimate within(double value, double share) {
    return withKnownError(value, Math.log1p(share) / quantile(MANY, LEVEL));
  }

  /** A value whose standard error is given, and not estimated from a few samples. */
  public static Estimate withKnownError(double value, double standardError) {
    return new Estimate(value, standardError, MANY);
  }

  /** The geometric mean, with Student's interval. */
  public static Estimate mean(double... samples) {
    double[] logs = sortedLogs(samples);
    int count = logs.length;
    double value = Math.exp(StatUtils.mean(logs));
    return count < 2
        ? unbounded(value)
        : new Estimate(value, Math.sqrt(StatUtils.variance(logs) / count), count - 1);
  }

  /**
   * The geometric mean without the highest and the lowest sixth of the samples, and at least one.
   * Its standard error is from the winsorised variance (Yuen, Biometrika 61 (1974) 165-170). Three
   * or four samples give their median, with Student's standard error.
   */
  public static Estimate trimmedMean(double... samples) {
    return samples.length < FEWEST_TRIMMED
        ? mean(samples).movedTo(Math.exp(median(sortedLogs(samples))))
        : withoutExtremes(samples, Math.max(1, samples.length / 6));
  }

  /**
   * The same without the highest and the lowest twelfth, for samples that have few outliers. From
   * five to eleven samples that leaves out none, since each costs two of the few degrees of
   * freedom.
   */
  public static Estimate lightlyTrimmedMean(double... samples) {
    int cut = samples.length / 12;
    if (samples.length < FEWEST_TRIMMED) {
      return trimmedMean(samples);
    }
    return cut == 0 ? mean(samples) : withoutExtremes(samples, cut);
  }

  private static Estimate withoutExtremes(double[] samples, int cut) {
    double[] logs = sortedLogs(samples);
    int count = logs.length;

    int kept = count - 2 * cut;
    double centre = StatUtils.mean(logs, cut, kept);
    boolean valid = Double.isFinite(StatUtils.sum(logs));
    Arrays.fill(logs, 0, cut, logs[cut]);
    Arrays.fill(logs, count - cut, count, logs[count - cut - 1]);
    double squares = (count - 1) * StatUtils.variance(logs);
    return valid
        ? new Estimate(Math.exp(centre), Math.sqrt(squares / kept / (kept - 1)), kept - 1)
        : UNKNOWN;
  }

  /** NaN if there are no values. */
  public static double median(double... values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int count = sorted.length;
    return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
  }

  private static double[] sortedLogs(double[] samples) {
    return Arrays.stream(samples).map(Math::log).sorted().toArray();
  }

  /**
   * Widened for samples that were drawn until the interval was narrow enough. Such a search tends
   * to end when the scatter is low by chance, and the more so the fewer the samples are.
   */
  public Estimate afterStoppingWhenNarrow() {
    return new Estimate(value, standardError * (1 + STOPPING_COST / freedom), freedom);
  }

  /**
   * A {@link #mean} whose interval at this level may be looked at after every sample, however the
   * sampling is steered or stopped. All those looks together take half of the chance of error, and
   * leave the other half to {@link #atLastLook}.
   *
   * <p>The likelihood ratio of Student's t, averaged over a normal prior for the effect in standard
   * deviations, has the mean 1 at every sample size. By Ville's inequality it ever reaches 1/alpha
   * with a chance of alpha at most. The interval holds the means at which it has not.
   */
  public Estimate whenWatched(double level) {
    double count = freedom + 1;
    double shrinkage = PRIOR_PRECISION / (count + PRIOR_PRECISION);
    double alpha = (1 - level) / 2;
    double explained = (1 - Math.pow(alpha * alpha * shrinkage, 1 / count)) / (1 - shrinkage);
    if (!hasInterval() || explained >= 1) {
      return unbounded(value);
    }
    double reach = standardError * Math.sqrt(freedom * explained / (1 - explained));
    return new Estimate(value, reach / quantile(freedom, level), freedom);
  }

  /**
   * A {@link #mean} that was {@linkplain #whenWatched watched}, and then ended by a limit that its
   * samples had no say in. That one look can use Student's interval, which is far narrower.
   */
  public Estimate atLastLook(double level) {
    if (!hasInterval()) {
      return this;
    }
    double reach = standardError * quantile(freedom, (1 + level) / 2);
    return new Estimate(value, reach / quantile(freedom, level), freedom);
  }

  private static double quantile(double freedom, double level) {
    return new TDistribution(freedom).inverseCumulativeProbability((1 + level) / 2);
  }

  /** The product with an independent estimate; the degrees of freedom are Satterthwaite's. */
  public Estimate times(Estimate other) {
    double own = standardError * standardError;
    double others = other.standardError * other.standardError;
    double variance = own + others;
    double joint =
        variance == 0
            ? freedom
            : 1
                / (Math.pow(own / variance, 2) / freedom
                    + Math.pow(others / variance, 2) / other.freedom);
    return new Estimate(value * other.value, Math.sqrt(variance), joint);
  }

  /** The quotient by an independent estimate. */
  public Estimate over(Estimate other) {
    return times(other.power(-1)).movedTo(value / other.value);
  }

  /**
   * The same, for an interval far out in the tail. There Satterthwaite's freedom misleads when one
   * side has few samples and they agree by chance, so it is held near that side's own.
   */
  public Estimate overInFarTail(Estimate other) {
    Estimate quotient = over(other);
    double fewer = Math.min(freedom, other.freedom);
    double most = fewer * (1 + Math.pow(fewer / Math.max(freedom, other.freedom), 2));
    return new Estimate(quotient.value, quotient.standardError, Math.min(quotient.freedom, most));
  }

  public Estimate power(double exponent) {
    return new Estimate(Math.pow(value, exponent), Math.abs(exponent) * standardError, freedom);
  }

  /** Another value with the same relative uncertainty. */
  public Estimate movedTo(double other) {
    return new Estimate(other, standardError, freedom);
  }

  public boolean hasInterval() {
    return value > 0 && Double.isFinite(value) && Double.isFinite(standardError);
  }

  public Interval interval() {
    return interval(LEVEL);
  }

  public Interval interval(double level) {
    if (!hasInterval()) {
      return new Interval(value, Double.NaN, Double.NaN);
    }
    double factor = Math.exp(quantile(freedom, level) * standardError);
    return new Interval(value, value / factor, value * factor);
  }
}
