package dev.descm.core.internal.sinc.paper;

import dev.descm.core.internal.sinc.CoordinateMap;
import dev.descm.core.internal.sinc.Grid;

/** The paper's map, {@code x = sinh t}. Its terms are polynomials in {@link #sechSquared}. */
public final class SinhMap implements CoordinateMap {
  static final SinhMap INSTANCE = new SinhMap();

  /** The induced potential is {@code LINEAR s + QUADRATIC s^2}, where s is {@code sech^2 t}. */
  static final double LINEAR = 0.25;

  static final double QUADRATIC = -0.75;

  private SinhMap() {}

  /** The paper's grid of 2N+1 points. */
  public static Grid grid(int halfSize, double step) {
    return new Grid(INSTANCE, step, -halfSize, halfSize);
  }

  static double sechSquared(double x) {
    return 1 / (1 + x * x);
  }

  @Override
  public double position(double t) {
    return Math.sinh(t);
  }

  @Override
  public double slope(double x) {
    return Math.sqrt(1 + x * x);
  }

  @Override
  public double inducedPotential(double x) {
    double s = sechSquared(x);
    return (LINEAR + QUADRATIC * s) * s;
  }
}
