package dev.descm.core.internal.problem.potential;

import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** A Java function, which may do anything between the points at which it is called. */
public final class FunctionCurve implements SampledCurve {

  /** A few more than a survey takes in a cell, so that the two see different points. */
  private static final int SAMPLES = 16;

  /** A step above this fraction of V is a wall or a jump, and no slope to be followed on. */
  private static final double STEEP = 8;

  /**
   * A search reaches this fraction past each edge, since a break shows only with samples on both
   * sides.
   */
  private static final double OVERLAP = 5;

  private final Scan scan;
  private final Roughness roughness;

  public FunctionCurve(DoubleUnaryOperator function, Extent extent) {
    this.scan = new Scan(function, extent);
    this.roughness = new Roughness(scan::valueAt);
  }

  @Override
  public Value at(double x, double uncertainty) {
    double value = scan.valueAt(x);
    double error =
        Math.ulp(value)
            + (uncertainty == 0
                ? 0
                : Math.min(
                    Math.abs(scan.valueAt(x + uncertainty) - value),
                    Math.abs(scan.valueAt(x - uncertainty) - value)));
    return new Value(value, error);
  }

  @Override
  public BigDecimal precisely(Place anchor, double offset) {
    return new BigDecimal(
        Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, scan.valueAt(anchor.x() + offset))));
  }

  @Override
  public Bounds bounds(double from, double to) {
    DoubleSummaryStatistics seen = scan.within(from, to);
    double[] values = new double[SAMPLES];
    Arrays.setAll(values, i -> scan.valueAt(from + (to - from) * (i + 0.5) / SAMPLES));
    double low = seen.getMin();
    double high = seen.getMax();
    for (int i = 0; i < SAMPLES; i++) {
      // Between samples, V can pass the lowest by about the smaller step to a neighbour.
      double step =
          Math.min(
              Math.abs(values[i] - values[i == 0 ? 1 : i - 1]),
              Math.abs(values[i] - values[i == SAMPLES - 1 ? i - 1 : i + 1]));
      double margin = step < Math.abs(values[i]) / STEEP ? step : 0;
      low = Math.min(low, values[i] - margin);
      high = Math.max(high, values[i] + margin);
    }
    return new Bounds(low, high);
  }

  @Override
  public boolean isSmooth(double from, double to) {
    return roughness.isSmooth(from, to);
  }

  @Override
  public boolean isSingular(double x, int inward) {
    return true;
  }

  /** A break on an edge between cells is found too, since the search reaches past it. */
  @Override
  public Optional<Place> breakIn(double from, double to, boolean withFrom, boolean withTo) {
    double reach = (to - from) / OVERLAP;
    OptionalDouble found =
        roughness.breakIn(withFrom ? from - reach : from, withTo ? to + reach : to);
    return found.stream()
        .filter(x -> x >= from - DoubleRange.blur(x) && x <= to + DoubleRange.blur(x))
        .mapToObj(Place::of)
        .findFirst();
  }
}
