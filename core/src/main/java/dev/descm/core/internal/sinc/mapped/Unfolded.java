package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.sinc.plan.GridFunction;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.core.DD;

/** An even or odd function on a whole domain, from its right half. */
final class Unfolded implements GridFunction {
  private final GridFunction right;
  private final GridFunction left;
  private final DD axis;
  private final int sign;
  private final double[] weights;

  /** A half of unit norm gives a whole of unit norm. */
  Unfolded(GridFunction half, DD axis, int sign) {
    this.right = half.times(Math.sqrt(0.5));
    this.left = right.mirroredAbout(axis).times(sign);
    this.axis = axis;
    this.sign = sign;
    this.weights =
        DoubleStream.concat(Arrays.stream(left.weights()), Arrays.stream(right.weights()))
            .toArray();
  }

  @Override
  public double valueAt(double x) {
    return x < axis.hi() ? left.valueAt(x) : right.valueAt(x);
  }

  @Override
  public double position(int point) {
    int half = weights.length / 2;
    return point < half ? left.position(point) : right.position(point - half);
  }

  @Override
  public double[] weights() {
    return weights;
  }

  @Override
  public boolean sharesGridWith(GridFunction other) {
    return other instanceof Unfolded that && right.sharesGridWith(that.right);
  }

  @Override
  public GridFunction times(double factor) {
    return new Unfolded(right.times(factor * Math.sqrt(2)), axis, sign);
  }

  @Override
  public GridFunction mirroredAbout(DD unused) {
    return times(sign);
  }
}
