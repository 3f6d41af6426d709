package dev.descm.bench.stats;

import java.util.function.DoubleUnaryOperator;

/** A value and its confidence interval, whose ends are NaN where there is none. */
public record Interval(double value, double low, double high) {
  public boolean isBounded() {
    return !Double.isNaN(low);
  }

  public boolean covers(double truth) {
    return low <= truth && truth <= high;
  }

  public double halfWidth() {
    return (high - low) / 2;
  }

  /** How far the interval reaches from the value, as a share of the value. */
  public double relativeReach() {
    return high / value - 1;
  }

  /** The same interval in another measure, which must rise with this one. */
  public Interval map(DoubleUnaryOperator rising) {
    return new Interval(
        rising.applyAsDouble(value), rising.applyAsDouble(low), rising.applyAsDouble(high));
  }

  /** The same, for a measure that falls as this one rises. */
  public Interval mapFalling(DoubleUnaryOperator falling) {
    double least = falling.applyAsDouble(high);
    double most = falling.applyAsDouble(low);
    return new Interval(falling.applyAsDouble(value), least, most);
  }
}
