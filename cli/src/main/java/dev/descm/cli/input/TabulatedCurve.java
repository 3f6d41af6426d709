package dev.descm.cli.input;

import dev.descm.core.Potential;
import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The points of a table, and what the user said of its tail; null if they said nothing. */
public record TabulatedCurve(List<Point> points, @Nullable Double limit, @Nullable Double tailPower)
    implements Serializable {
  /** One row of the table. */
  public record Point(double x, double value) implements Serializable {}

  public double[] places() {
    return points.stream().mapToDouble(Point::x).toArray();
  }

  public double[] values() {
    return points.stream().mapToDouble(Point::value).toArray();
  }

  public DoubleSummaryStatistics range() {
    return Arrays.stream(places()).summaryStatistics();
  }

  /** Each point with every bit, for a digest. */
  public List<String> exactPoints() {
    return points.stream()
        .map(point -> Double.toHexString(point.x()) + "," + Double.toHexString(point.value()))
        .toList();
  }

  /** What was said of the tail, as {@code name value}. */
  public List<String> settings() {
    return Stream.concat(
            Stream.ofNullable(limit).map(value -> "limit " + value),
            Stream.ofNullable(tailPower).map(value -> "tail power " + value))
        .toList();
  }

  public Potential potential() {
    Potential table = Potential.through(places(), values());
    Potential limited = limit == null ? table : table.withLimit(limit);
    return tailPower == null ? limited : limited.withTailPower(tailPower);
  }
}
