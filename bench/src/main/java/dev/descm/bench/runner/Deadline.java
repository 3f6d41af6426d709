package dev.descm.bench.runner;

/** The end of a run's time. */
public record Deadline(long startNanos, double limitSeconds) {
  /** A fork that is still running so far past the limit, as a factor, is ended. */
  private static final double OVERTIME = 1.03;

  /** The time ran out in the middle of a pair of forks, through no fault of theirs. */
  public static final class Passed extends Exception {
    private static final long serialVersionUID = 1L;
  }

  public double elapsed() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  public double left() {
    return limitSeconds - elapsed();
  }

  public double leftWithOvertime() {
    return OVERTIME * limitSeconds - elapsed();
  }
}
