package dev.descm.bench.report;

import dev.descm.bench.results.Baseline;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.stats.Interval;
import dev.descm.document.Cell;
import dev.descm.document.Chart.Point;
import dev.descm.document.Chart.Series;
import dev.descm.document.Chart.Style;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Some of a run's measurements, and ways to pick among them. */
public record Rows(Run run, List<Measurement> all) {
  /** A growth exponent is fitted to this many of the largest sizes, where overheads have faded. */
  private static final int FITTED_SIZES = 3;

  public static Rows of(Run run) {
    return new Rows(run, run.measurements());
  }

  public Rows suite(String name) {
    return where(row -> row.suite().equals(name));
  }

  public Rows where(Predicate<Measurement> test) {
    return new Rows(run, all.stream().filter(test).toList());
  }

  public Rows only(Measurement row) {
    return new Rows(run, List.of(row));
  }

  public Rows benchmark(String name) {
    return where(row -> row.benchmark().equals(name));
  }

  public Rows variant(String name) {
    return where(row -> row.variant().equals(name));
  }

  public Rows backend(String name) {
    return where(row -> row.backend().equals(name));
  }

  public Rows size(int size) {
    return where(row -> sizeOf(row) == size);
  }

  public static int sizeOf(Measurement row) {
    return row.size().orElse(0);
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** The different values of a column, in order of first appearance. */
  public <T> List<T> distinct(Function<Measurement, T> column) {
    return all.stream().map(column).distinct().toList();
  }

  /** The rows that have each of those values. */
  public List<Rows> groups(Function<Measurement, String> column) {
    return distinct(column).stream()
        .map(value -> where(row -> column.apply(row).equals(value)))
        .toList();
  }

  public List<Integer> sizes() {
    return all.stream().map(Rows::sizeOf).distinct().sorted().toList();
  }

  public List<Measurement> bySize() {
    return all.stream().sorted(Comparator.comparingInt(Rows::sizeOf)).toList();
  }

  /** The rows at the largest size. */
  public Rows largest() {
    return size(all.stream().mapToInt(Rows::sizeOf).max().orElse(0));
  }

  public Optional<Measurement> first() {
    return all.stream().findFirst();
  }

  /** The back end of the first row that ran on a native library. */
  public Optional<String> firstLibrary() {
    return where(Measurement::isNative).first().map(Measurement::backend);
  }

  public Optional<Measurement> fastest() {
    return all.stream().min(Comparator.comparingDouble(Measurement::meanMicros));
  }

  /** How many times as fast the first row is as the first of the others; unknown without both. */
  public Estimate speedupOver(Rows baseline) {
    return isEmpty() || baseline.isEmpty()
        ? Estimate.UNKNOWN
        : run.speedup(all.get(0), baseline.all.get(0));
  }

  /** How many times as fast a row is as the first of these at its size on that back end. */
  public Estimate speedup(Measurement row, String backend) {
    return only(row).speedupOver(backend(backend).size(sizeOf(row)));
  }

  /** What the first row's baseline is called; empty if it has none. */
  public String baselineName() {
    return first().flatMap(run::baseline).map(Baseline::name).orElse("");
  }

  /**
   * The fastest row, and those that it does not clearly beat, by name: {@code a or b}. Empty if
   * there is no rival, or no interval to judge by.
   */
  public Optional<String> leaders(Function<Measurement, String> name) {
    if (all.size() < 2 || !all.stream().allMatch(row -> row.time().hasInterval())) {
      return Optional.empty();
    }
    Measurement best = fastest().orElseThrow();
    return Optional.of(
        all.stream()
            .filter(row -> !Ratios.isClearlyAboveOne(run.speedup(best, row)))
            .map(name)
            .collect(Collectors.joining(" or ")));
  }

  public Cell score() {
    return first().map(Quantities::score).orElse(Cell.EMPTY);
  }

  /** The p of {@code time ~ n^p} by least squares on the logarithms, or empty without two sizes. */
  public Cell growthExponent() {
    List<Integer> sizes = sizes();
    List<Integer> fitted = sizes.subList(Math.max(0, sizes.size() - FITTED_SIZES), sizes.size());
    if (fitted.size() < 2) {
      return Cell.EMPTY;
    }
    double centre = fitted.stream().mapToDouble(Math::log).average().orElseThrow();
    double squares = fitted.stream().mapToDouble(n -> Math.pow(Math.log(n) - centre, 2)).sum();
    // The slope is a weighted sum of logarithms, hence the logarithm of a product of powers.
    Estimate product =
        fitted.stream()
            .map(n -> size(n).all.get(0).time().power((Math.log(n) - centre) / squares))
            .reduce(Estimate::times)
            .orElseThrow();
    Interval slope = product.interval().map(Math::log);
    return new Cell(Quantities.withError(slope.value(), slope.halfWidth()), slope.value());
  }

  /** Against size, the speed-up of these rows over the others. */
  public List<Point> speedupsOver(Rows baseline) {
    return sizes().stream()
        .filter(baseline.sizes()::contains)
        .map(
            n -> {
              Interval speedup = size(n).speedupOver(baseline.size(n)).interval();
              return new Point(n, speedup.value(), speedup.halfWidth());
            })
        .toList();
  }

  /** Time against size, with a series for each label. */
  public List<Series> seriesBy(Function<Measurement, String> label) {
    return groups(label).stream().map(rows -> rows.series(label.apply(rows.all.get(0)))).toList();
  }

  /** Time against size. */
  public Series series(String label) {
    List<Point> points =
        bySize().stream()
            .map(row -> new Point(sizeOf(row), row.meanMicros(), row.errorMicros()))
            .toList();
    return new Series(label, Style.MARKED_LINE, points);
  }
}
