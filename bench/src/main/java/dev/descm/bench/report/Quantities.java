package dev.descm.bench.report;

import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Metric;
import dev.descm.bench.stats.Estimate;
import dev.descm.document.Cell;
import dev.descm.document.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * Numbers for people: in a unit that suits them, and with no more digits than their error leaves.
 */
public final class Quantities {
  private static final List<String> TIME_UNITS = List.of("ns", "µs", "ms", "s");

  /** An error of more times the mean has no digits worth printing. */
  private static final double VERY_WIDE = 50;

  private Quantities() {}

  /** A row's score, with a question mark if it is noisy. It sorts by time in any mode. */
  public static Cell score(Measurement row) {
    // The harness's ratios are made from its own times, and not from JMH's mean of all turns.
    if (!row.isThroughput()
        || (row.hasNumberedForks() && !row.isOwn() && row.name().member().isEmpty())) {
      return time(row);
    }
    // A call that never ends sorts last.
    double micros = Math.min(row.time().value(), Double.MAX_VALUE);
    String text = asWritten(row.primary()).text() + (row.isNoisy() ? " ?" : "");
    return Double.isNaN(micros) ? Cell.EMPTY : new Cell(text, micros);
  }

  /** A row's time for one call. */
  public static Cell time(Measurement row) {
    return marked(row, time(row.meanMicros(), row.errorMicros(), row.isNoisy()));
  }

  /** The time of a phase inside a total's calls. */
  public static Cell phase(Measurement total, String phase) {
    return marked(total, time(total.phase(phase)));
  }

  private static Cell marked(Measurement row, Cell time) {
    return row.samples().everQuiet() ? time : new Cell(time.text() + " *", time.value());
  }

  /** A score in JMH's own unit. */
  static Cell asWritten(Metric metric) {
    return Double.isFinite(metric.score())
        ? new Cell(withError(metric.score(), metric.error()) + " " + metric.unit(), metric.score())
        : Cell.of("no number");
  }

  /** A time in microseconds, with the half-width of its interval. */
  public static Cell time(Estimate micros) {
    return time(micros.value(), micros.interval().halfWidth(), Measurement.isNoisy(micros));
  }

  private static Cell time(double micros, double error, boolean noisy) {
    return Double.isFinite(micros)
        ? new Cell(time(micros, error) + (noisy ? " ?" : ""), micros)
        : Cell.EMPTY;
  }

  /** For instance {@code 61.3 ± 1.2 ms}. */
  public static String time(double micros, double error) {
    int unit =
        (int) Math.max(0, Math.min(TIME_UNITS.size() - 1, Math.floor(Math.log10(micros) / 3) + 1));
    double scale = Math.pow(1000, 1 - unit);
    return withError(micros * scale, error * scale) + " " + TIME_UNITS.get(unit);
  }

  /** The error keeps two digits if it starts with 1 or 2, else one; the mean ends in that place. */
  public static String withError(double mean, double error) {
    if (!(error > 0 && Double.isFinite(error))) {
      return significant(mean, 3);
    }
    if (mean > 0 && error > VERY_WIDE * mean) {
      return "about " + significant(mean, 1);
    }
    BigDecimal twoDigits = BigDecimal.valueOf(error).round(new MathContext(2));
    int decade = Decimals.decade(twoDigits);
    int places = twoDigits.movePointLeft(decade).doubleValue() < 3 ? 1 - decade : -decade;
    // However large the error, the mean keeps two digits.
    if (mean > 0) {
      places = Math.max(places, 1 - (int) Math.floor(Math.log10(mean)));
    }
    return toPlaces(mean, places) + " ± " + toPlaces(error, places);
  }

  private static String toPlaces(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
  }

  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "unknown";
    }
    if (value == 0) {
      return "0";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return rounded.setScale(rounded.scale() + digits - rounded.precision()).toPlainString();
  }

  /** A row's GFLOP/s, if its benchmark has a count of operations. */
  public static Cell rate(Measurement row) {
    double rate = Flops.rate(row);
    return Double.isFinite(rate) ? new Cell(significant(rate, 2), rate) : Cell.EMPTY;
  }

  public static Cell bytes(double bytes) {
    return bytes < 1000
        ? Cell.formatted("%.0f B", bytes)
        : Double.isFinite(bytes)
            ? new Cell(
                bytes < 1e6
                    ? significant(bytes / 1e3, 2) + " kB"
                    : significant(bytes / 1e6, 2) + " MB",
                bytes)
            : Cell.EMPTY;
  }
}
