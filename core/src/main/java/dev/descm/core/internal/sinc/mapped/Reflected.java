package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.sinc.plan.GridFunction;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/** The mirror image of a series. */
record Reflected(GridFunction original, DD axis, double[] weights) implements GridFunction {
  static Reflected of(GridFunction original, DD axis) {
    double[] forward = original.weights();
    double[] weights = new double[forward.length];
    Arrays.setAll(weights, j -> forward[forward.length - 1 - j]);
    return new Reflected(original, axis, weights);
  }

  private double reflect(double x) {
    return axis.multiply(2).subtract(x).hi();
  }

  @Override
  public double valueAt(double x) {
    return original.valueAt(reflect(x));
  }

  @Override
  public double position(int point) {
    return reflect(original.position(weights.length - 1 - point));
  }

  @Override
  public boolean sharesGridWith(GridFunction other) {
    return other instanceof Reflected that && original.sharesGridWith(that.original);
  }

  @Override
  public GridFunction times(double factor) {
    return of(original.times(factor), axis);
  }

  @Override
  public GridFunction mirroredAbout(DD unused) {
    return original;
  }
}
