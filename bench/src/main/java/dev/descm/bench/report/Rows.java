package dev.descm.bench.report;

import dev.descm.bench.document.Cell;
import dev.descm.bench.document.Chart.Point;
import dev.descm.bench.document.Chart.Series;
import dev.descm.bench.document.Chart.Style;
import dev.descm.bench.results.Measurement;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hipparchus.stat.regression.SimpleRegression;

/** Some measurements, and ways to pick among them. */
record Rows(List<Measurement> all) {
  /** A growth exponent is fitted to this many of the largest sizes, where overheads have faded. */
  private static final int FITTED_SIZES = 3;

  Rows where(Predicate<Measurement> test) {
    return new Rows(all.stream().filter(test).toList());
  }

  Rows benchmark(String name) {
    return where(row -> row.benchmark().equals(name));
  }

  Rows variant(String name) {
    return where(row -> row.variant().equals(name));
  }

  Rows backend(String name) {
    return where(row -> row.backend().equals(name));
  }

  Rows size(int size) {
    return where(row -> sizeOf(row) == size);
  }

  static int sizeOf(Measurement row) {
    return row.size().orElse(0);
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  /** The different values of a column, in order of first appearance. */
  <T> List<T> distinct(Function<Measurement, T> column) {
    return all.stream().map(column).distinct().toList();
  }

  List<Integer> sizes() {
    return all.stream().map(Rows::sizeOf).distinct().sorted().toList();
  }

  /** The rows at the largest size. */
  Rows largest() {
    return size(all.stream().mapToInt(Rows::sizeOf).max().orElse(0));
  }

  Optional<Measurement> first() {
    return all.stream().findFirst();
  }

  Optional<Measurement> fastest() {
    return all.stream().min(Comparator.comparingDouble(Measurement::meanMicros));
  }

  /** Whether the fastest row's error bar overlaps another's. */
  boolean isTied() {
    Measurement best = fastest().orElseThrow();
    return all.stream()
            .filter(
                row ->
                    row.meanMicros() - best.meanMicros() <= row.errorMicros() + best.errorMicros())
            .count()
        > 1;
  }

  /** What to add to a claim about the fastest row. */
  String tieRemark() {
    return isTied() ? " (within the errors)" : "";
  }

  /** The first row's mean, or NaN if there is none. */
  double micros() {
    return first().map(Measurement::meanMicros).orElse(Double.NaN);
  }

  Cell score() {
    return first().map(Quantities::score).orElse(Cell.EMPTY);
  }

  /** The p of {@code time ~ n^p}, or NaN without two sizes. */
  double growthExponent() {
    List<Integer> sizes = sizes();
    SimpleRegression fit = new SimpleRegression();
    for (int size : sizes.subList(Math.max(0, sizes.size() - FITTED_SIZES), sizes.size())) {
      fit.addData(Math.log(size), Math.log(size(size).micros()));
    }
    return fit.getSlope();
  }

  /** Time against size. */
  Series series(String label) {
    List<Point> points =
        all.stream()
            .sorted(Comparator.comparingInt(Rows::sizeOf))
            .map(row -> new Point(sizeOf(row), row.meanMicros(), row.errorMicros()))
            .toList();
    return new Series(label, Style.MARKED_LINE, points);
  }
}
