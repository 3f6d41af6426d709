package dev.descm.bench.report;

import dev.descm.bench.stats.Estimate;
import dev.descm.bench.stats.Interval;
import dev.descm.document.Cell;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Ratios for people: each with its interval, and ending at the first digit that is in doubt. */
public final class Ratios {
  private static final int MOST_DIGITS = 4;
  private static final int DIGITS_WITHOUT_INTERVAL = 2;

  /** Past this quotient of its ends, an interval's numbers say nothing more. */
  private static final double VERY_WIDE = 1e4;

  private Ratios() {}

  /** For instance {@code 5.1× (4.9 to 5.3)}. */
  public static Cell factor(Estimate ratio) {
    return ratio.equals(Estimate.ONE) ? new Cell("1×", 1.0) : cell(ratio.interval(), "×");
  }

  public static Cell percent(Estimate share) {
    return percent(share.interval());
  }

  public static Cell percent(Interval share) {
    return cell(share.map(value -> 100 * value), "%");
  }

  public static Cell cell(Interval interval, String sign) {
    double value = interval.value();
    if (!Double.isFinite(value)) {
      return Cell.EMPTY;
    }
    // A share can be known to lie between 0 and some bound.
    double scale = value == 0 ? interval.high() : value;
    double least = interval.low() == 0 ? scale : interval.low();
    if (!interval.isBounded() || scale == 0 || interval.high() / least > VERY_WIDE) {
      return new Cell(
          Quantities.significant(value, interval.isBounded() ? 1 : DIGITS_WITHOUT_INTERVAL)
              + sign
              + (interval.isBounded() ? " (very wide interval)" : " (no interval)"),
          value);
    }
    int leading = decade(scale);
    // One digit alone would turn 1.4 into 1.
    int coarsest = scale < 3 * Math.pow(10, leading) ? leading - 1 : leading;
    int last =
        Math.min(coarsest, Math.max(decade(interval.halfWidth()), leading + 1 - MOST_DIGITS));
    // The ends are rounded outwards, and the lower keeps a digit of its own.
    int lastOfLow = interval.low() > 0 ? Math.min(last, decade(interval.low())) : last;
    return new Cell(
        rounded(value, last, RoundingMode.HALF_EVEN)
            + sign
            + " ("
            + rounded(interval.low(), lastOfLow, RoundingMode.FLOOR)
            + " to "
            + rounded(interval.high(), last, RoundingMode.CEILING)
            + ")",
        value);
  }

  private static int decade(double value) {
    return (int) Math.floor(Math.log10(Math.abs(value)));
  }

  private static String rounded(double value, int decade, RoundingMode mode) {
    return BigDecimal.valueOf(value).setScale(-decade, mode).toPlainString();
  }

  public static boolean isClearlyAboveOne(Estimate ratio) {
    return ratio.interval().low() > 1;
  }

  /**
   * A sentence that claims a difference only if the interval shows one.
   *
   * @param subject with its verb, such as {@code Parity blocks are}
   */
  public static String claim(String subject, Estimate speedup, String baseline) {
    String figure = factor(speedup).text();
    if (isClearlyAboveOne(speedup) || !speedup.hasInterval()) {
      String doubt = speedup.hasInterval() ? "." : ", but one fork is no evidence.";
      return subject + " " + figure + " as fast as " + baseline + doubt;
    }
    String finding =
        isClearlyAboveOne(speedup.power(-1)) ? " slower than " : " not shown to differ from ";
    return subject + finding + baseline + ": " + figure + " as fast.";
  }
}
