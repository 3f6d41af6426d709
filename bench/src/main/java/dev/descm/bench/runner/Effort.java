package dev.descm.bench.runner;

import dev.descm.bench.trials.Lineup;
import java.util.OptionalInt;

/**
 * How many forks a run spends.
 *
 * @param forks for every line-up; if empty, the run has a duration, and shares it out
 * @param precision the reach of an interval, as a share of its value, above which forks are added
 *     afterwards; infinite for none
 * @param limitSeconds for the whole run; infinite for none
 * @param aimSeconds after which a line-up that has had a fork gets no more; infinite for none
 */
public record Effort(OptionalInt forks, double precision, double limitSeconds, double aimSeconds) {
  public static final Effort DEFAULT =
      new Effort(OptionalInt.empty(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /**
   * What every line-up gets before any gets more. Each fork fewer widens the interval by a seventh
   * or more.
   */
  static final int FIRM = 7;

  /** For each size or problem. The three of {@code bench --quick} then fit in two minutes. */
  private static final double SHARE_SECONDS = 34;

  /** Slow line-ups get time for this many forks, so that a poor guess still leaves them firm. */
  private static final int GUESSED_FORKS = 12;

  public Effort(OptionalInt forks, double precision, double limitSeconds) {
    this(forks, precision, limitSeconds, Double.POSITIVE_INFINITY);
  }

  /** For a run that starts after so many seconds of its limit have gone. */
  public Effort after(double seconds) {
    return new Effort(forks, precision, limitSeconds - seconds, aimSeconds);
  }

  public Effort withForks(int count) {
    return new Effort(OptionalInt.of(count), precision, limitSeconds, aimSeconds);
  }

  /** What a line-up adds to the duration of a run, if one fork of it should take this long. */
  static double secondsFor(Lineup lineup, double forkSeconds) {
    return Math.max(SHARE_SECONDS * lineup.meetings().size(), GUESSED_FORKS * forkSeconds);
  }

  boolean seeksPrecision() {
    return Double.isFinite(precision);
  }

  @Override
  public String toString() {
    String planned =
        forks.isEmpty()
            ? "as many forks as fit"
            : forks.getAsInt() + (forks.getAsInt() == 1 ? " fork" : " forks");
    return planned + (seeksPrecision() ? ", then more for precision" : "");
  }
}
