package dev.descm.core.internal.problem.table;

import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.SampledCurve;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.DividedDifferenceInterpolator;

/**
 * A table as a planner sees it. Its noise stands where a formula has its rounding, so no grid
 * follows detail below it, and each level's error takes in its mean.
 */
final class TableCurve implements SampledCurve {
  /** As many as a survey takes in a cell. */
  private static final int SAMPLES = 12;

  /** The rounding of an interpolation's few operations. */
  private static final int ULPS = 8;

  /** A generous bound on the rounding of a polynomial through those samples. */
  private static final double FIT_ROUNDING = 1e-9;

  /** That polynomial magnifies errors by up to 2.6, and they may be three times their mean. */
  private static final double FIT_GAIN = 8;

  private final ContinuedTable table;
  private final Points points;
  private final double[] breaks;
  private final double unit;
  private final double barrier;
  private final DoubleUnaryOperator furtherError;

  TableCurve(ContinuedTable table, double unit, double barrier, DoubleUnaryOperator furtherError) {
    this.furtherError = furtherError;
    this.table = table;
    this.points = table.interpolation().points();
    this.breaks = table.breaks();
    this.unit = unit;
    this.barrier = barrier;
  }

  private double tabulated(double x) {
    return table.valueAt(x) / unit;
  }

  private double value(double x) {
    return tabulated(x) + centrifugal(x);
  }

  private double centrifugal(double x) {
    return barrier == 0 ? 0 : barrier / (x * x);
  }

  /** A continuation is a formula, and has none. */
  private double noise(double x) {
    return x < points.end(-1) || x > points.end(1) ? 0 : table.interpolation().noiseAt(x) / unit;
  }

  @Override
  public Value at(double x, double uncertainty) {
    double value = value(x);
    return new Value(value, noise(x) + furtherError.applyAsDouble(x) + ULPS * Math.ulp(value));
  }

  @Override
  public BigDecimal precisely(Place anchor, double offset) {
    double x = anchor.x() + offset;
    BigDecimal centrifugal =
        barrier == 0
            ? BigDecimal.ZERO
            : new BigDecimal(barrier).divide(new BigDecimal(x).pow(2), MathContext.DECIMAL128);
    return centrifugal.add(table.precisely(x).multiply(new BigDecimal(1 / unit)));
  }

  /** The interval's own ends are left out, since V may jump there. */
  @Override
  public Bounds bounds(double from, double to) {
    double first = Math.nextUp(from);
    double last = Math.nextDown(to);
    DoubleStream even =
        IntStream.rangeClosed(0, 2 * SAMPLES)
            .mapToDouble(i -> Math.min(last, first + (last - first) * i / (2 * SAMPLES)));
    DoubleStream given =
        points
            .within(from, to)
            .mapToDouble(point -> points.values[point] / unit + centrifugal(points.x[point]));
    DoubleStream dips =
        points
            .within(from, to)
            .filter(this::isDip)
            .mapToObj(this::around)
            .flatMapToDouble(places -> places)
            .filter(x -> x >= first && x <= last);
    DoubleSummaryStatistics seen =
        DoubleStream.concat(DoubleStream.concat(even, dips).map(this::value), given)
            .summaryStatistics();
    return new Bounds(seen.getMin(), seen.getMax());
  }

  /** Beside a point that is lower than its neighbours, the curve may fall lower still. */
  private boolean isDip(int point) {
    return point > 0
        && point + 1 < points.size()
        && points.values[point] < points.values[point - 1]
        && points.values[point] <= points.values[point + 1];
  }

  private DoubleStream around(int point) {
    double from = points.x[point - 1];
    double width = points.x[point + 1] - from;
    return IntStream.range(1, SAMPLES).mapToDouble(i -> from + width * i / SAMPLES);
  }

  /** An interval is smooth if a polynomial through a few samples meets all its points. */
  @Override
  public boolean isSmooth(double start, double stop) {
    // Each side of a break is a curve of its own.
    double middle = start / 2 + stop / 2;
    int found = Arrays.binarySearch(breaks, middle);
    int next = found >= 0 ? found : -found - 1;
    double from = next > 0 ? Math.max(start, breaks[next - 1]) : start;
    double to = next < breaks.length ? Math.min(stop, breaks[next]) : stop;
    if (points.within(from, to).findAny().isEmpty()) {
      return true;
    }
    double[] nodes =
        IntStream.range(0, SAMPLES)
            .mapToDouble(i -> -Math.cos(Math.PI * (i + 0.5) / SAMPLES))
            .toArray();
    double[] places =
        Arrays.stream(nodes).map(node -> from + (to - from) * (1 + node) / 2).toArray();
    double[] values = Arrays.stream(places).map(this::tabulated).toArray();
    UnivariateFunction fit = new DividedDifferenceInterpolator().interpolate(nodes, values);
    double slack =
        FIT_ROUNDING * Arrays.stream(values).map(Math::abs).max().orElseThrow()
            + FIT_GAIN * Arrays.stream(places).map(this::noise).average().orElseThrow();
    return points
        .within(from, to)
        .allMatch(
            point ->
                Math.abs(
                        fit.value(2 * (points.x[point] - from) / (to - from) - 1)
                            - points.values[point] / unit)
                    <= slack + FIT_GAIN * noise(points.x[point]));
  }

  @Override
  public boolean isSingular(double x, int inward) {
    return x == 0 && barrier != 0;
  }

  @Override
  public Optional<Place> breakIn(double from, double to, boolean withFrom, boolean withTo) {
    return Arrays.stream(breaks)
        .filter(x -> (x > from || (withFrom && x == from)) && (x < to || (withTo && x == to)))
        .mapToObj(Place::of)
        .findFirst();
  }
}
