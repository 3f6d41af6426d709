package dev.descm.core.internal.sinc.mapped;

import java.util.Arrays;
import java.util.List;

/**
 * The largest {@code dx/du} along a piece: linear between the given sizes, and nowhere steeper than
 * 1, which is the most that a {@link StepMap} can follow.
 */
final class Spacing {
  /** Below this growth, the exact form would lose more to rounding than the linear one errs. */
  private static final double LINEAR = 1e-6;

  /** Keeps the logarithm finite where rounding takes a length to zero. */
  private static final double LEAST_RATIO = 1e-16;

  private final double[] x;
  private final double[] length;

  /** The integral of {@code dx / length}. */
  private final double[] units;

  /** The sizes must rise in x, from one end of the map to the other. */
  Spacing(List<MeshSize> meshSizes) {
    int count = meshSizes.size();
    x = new double[count];
    length = new double[count];
    units = new double[count];
    for (int i = 0; i < count; i++) {
      x[i] = meshSizes.get(i).x();
      length[i] =
          Math.min(
              meshSizes.get(i).length(),
              i == 0 ? Double.POSITIVE_INFINITY : length[i - 1] + (x[i] - x[i - 1]));
    }
    for (int i = count - 2; i >= 0; i--) {
      length[i] = Math.min(length[i], length[i + 1] + (x[i + 1] - x[i]));
    }
    for (int i = 1; i < count; i++) {
      units[i] = units[i - 1] + unitsWithin(i - 1, x[i] - x[i - 1]);
    }
  }

  double total() {
    return units[units.length - 1];
  }

  double unitsAt(double place) {
    int i = segment(x, place);
    return units[i] + unitsWithin(i, place - x[i]);
  }

  double placeAt(double wanted) {
    int i = segment(units, wanted);
    double growth = slope(i) * (wanted - units[i]);
    return x[i]
        + length[i]
            * (wanted - units[i])
            * (Math.abs(growth) < LINEAR ? 1 : (Math.exp(growth) - 1) / growth);
  }

  private double unitsWithin(int i, double distance) {
    double growth = slope(i) * distance / length[i];
    return distance
        / length[i]
        * (Math.abs(growth) < LINEAR ? 1 : Math.log(Math.max(1 + growth, LEAST_RATIO)) / growth);
  }

  private double slope(int i) {
    return x[i + 1] > x[i] ? (length[i + 1] - length[i]) / (x[i + 1] - x[i]) : 0;
  }

  private static int segment(double[] rising, double value) {
    int found = Arrays.binarySearch(rising, value);
    return Math.max(0, Math.min(rising.length - 2, found >= 0 ? found : -found - 2));
  }
}
