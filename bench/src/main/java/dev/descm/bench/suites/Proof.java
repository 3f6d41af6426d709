package dev.descm.bench.suites;

import java.util.OptionalDouble;

/** How a fork tells the runner that its answer was right, and by how much it missed. */
public final class Proof {
  private static final String MARK = "descm checked error = ";

  private Proof() {}

  /** Fails the fork, before anything is timed, unless the error is within the limit. */
  static void require(double error, double limit) {
    if (!(error <= limit)) {
      throw new IllegalStateException("wrong answer: the error " + error + " is above " + limit);
    }
    System.out.println(MARK + error);
  }

  /** The largest error reported in a fork's output. */
  public static OptionalDouble errorIn(String output) {
    return output
        .lines()
        .filter(line -> line.contains(MARK))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(MARK) + MARK.length())))
        .max();
  }
}
