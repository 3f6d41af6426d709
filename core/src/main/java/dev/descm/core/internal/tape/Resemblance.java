package dev.descm.core.internal.tape;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Whether a function's values at matching points agree, as far as rounding can tell. */
final class Resemblance {
  private static final int POINTS = 12;

  /** Its multiples spread evenly, and in step with no period that a user would write. */
  private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

  private Resemblance() {}

  /** Within this distance of the axis. If that is infinite, on scales from 1e-12 to 1e12. */
  static boolean isEven(Tape function, double axis, double reach) {
    RoundedArithmetic rounded = new RoundedArithmetic(function);
    return shares()
        .map(share -> Double.isFinite(reach) ? share * reach : Math.exp(Math.sinh(8 * share - 4)))
        .allMatch(offset -> agree(rounded, axis - offset, axis + offset));
  }

  static boolean repeats(Tape function, double left, double right) {
    RoundedArithmetic rounded = new RoundedArithmetic(function);
    return shares()
        .map(share -> share * (right - left))
        .allMatch(offset -> agree(rounded, left + offset, right + offset));
  }

  private static DoubleStream shares() {
    return IntStream.rangeClosed(1, POINTS).mapToDouble(i -> i * GOLDEN_RATIO % 1);
  }

  private static boolean agree(RoundedArithmetic rounded, double a, double b) {
    double uncertainty = 4 * Math.ulp(Math.abs(a) + Math.abs(b));
    double first = rounded.at(a, uncertainty);
    double error = rounded.error();
    double second = rounded.at(b, uncertainty);
    return !(Math.abs(first - second) > 4 * (error + rounded.error()));
  }
}
