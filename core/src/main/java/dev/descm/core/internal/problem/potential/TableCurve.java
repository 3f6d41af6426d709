package dev.descm.core.internal.problem.potential;

import dev.descm.core.internal.problem.domain.Place;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.DividedDifferenceInterpolator;

/**
 * A table as a planner sees it. The spline's error stands where a formula has its rounding, so no
 * grid follows detail below it, and each level's error takes in its mean.
 */
final class TableCurve implements SampledCurve {

  /** As many as a survey takes in a cell. */
  private static final int SAMPLES = 12;

  /** The rounding of a spline's few operations. */
  private static final int SPLINE_ULPS = 8;

  /** A generous bound on the rounding of a polynomial through those samples. */
  private static final double FIT_ROUNDING = 1e-9;

  /** That polynomial magnifies errors by up to 2.6, and they may be three times their mean. */
  private static final double FIT_GAIN = 8;

  private final TableShape table;
  private final double unit;
  private final double barrier;

  TableCurve(TableShape table, double unit, double barrier) {
    this.table = table;
    this.unit = unit;
    this.barrier = barrier;
  }

  private double tabulated(double x) {
    return table.valueAt(Math.max(table.end(-1), Math.min(table.end(1), x))) / unit;
  }

  private double value(double x) {
    return tabulated(x) + centrifugal(x);
  }

  private double centrifugal(double x) {
    return barrier == 0 ? 0 : barrier / (x * x);
  }

  @Override
  public Value at(double x, double uncertainty) {
    double value = value(x);
    return new Value(value, table.errorAt(x) / unit + SPLINE_ULPS * Math.ulp(value));
  }

  @Override
  public BigDecimal precisely(Place anchor, double offset) {
    double x = anchor.x() + offset;
    BigDecimal centrifugal =
        barrier == 0
            ? BigDecimal.ZERO
            : new BigDecimal(barrier).divide(new BigDecimal(x).pow(2), MathContext.DECIMAL128);
    return centrifugal.add(new BigDecimal(tabulated(x)));
  }

  @Override
  public Bounds bounds(double from, double to) {
    DoubleStream even =
        IntStream.rangeClosed(0, 2 * SAMPLES)
            .mapToDouble(i -> from + (to - from) * i / (2 * SAMPLES));
    DoubleStream given =
        table
            .pointsWithin(from, to)
            .mapToDouble(point -> table.height(point) / unit + centrifugal(table.place(point)));
    DoubleSummaryStatistics seen =
        DoubleStream.concat(even.map(this::value), given).summaryStatistics();
    return new Bounds(seen.getMin(), seen.getMax());
  }

  /** An interval is smooth if a polynomial through a few samples meets all its points. */
  @Override
  public boolean isSmooth(double from, double to) {
    double[] nodes =
        IntStream.range(0, SAMPLES)
            .mapToDouble(i -> -Math.cos(Math.PI * (i + 0.5) / SAMPLES))
            .toArray();
    double[] values =
        Arrays.stream(nodes).map(node -> tabulated(from + (to - from) * (1 + node) / 2)).toArray();
    UnivariateFunction fit = new DividedDifferenceInterpolator().interpolate(nodes, values);
    double slack =
        FIT_ROUNDING * Arrays.stream(values).map(Math::abs).max().orElseThrow()
            + FIT_GAIN
                * Arrays.stream(nodes)
                    .map(node -> table.errorAt(from + (to - from) * (1 + node) / 2))
                    .average()
                    .orElseThrow()
                / unit;
    return table
        .pointsWithin(from, to)
        .allMatch(
            point ->
                Math.abs(
                        fit.value(2 * (table.place(point) - from) / (to - from) - 1)
                            - table.height(point) / unit)
                    <= slack + table.errorAfter(point) / unit);
  }

  @Override
  public boolean isSingular(double x, int inward) {
    return x == 0 && barrier != 0;
  }

  @Override
  public Optional<Place> breakIn(double from, double to, boolean withFrom, boolean withTo) {
    return Optional.empty();
  }
}
