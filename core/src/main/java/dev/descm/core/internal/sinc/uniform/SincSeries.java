package dev.descm.core.internal.sinc.uniform;

import dev.descm.core.internal.sinc.Grid;
import dev.descm.core.internal.sinc.plan.GridFunction;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * A function on one cluster, as a sum of sincs.
 *
 * @param centre the x at which the grid has its point 0
 * @param weights the function's values at the grid points, times the square root of the step
 */
record SincSeries(DD centre, Grid grid, double[] weights) implements GridFunction {
  /** Within so many steps of a point the other sincs cannot show, and its own would be 0/0. */
  private static final double ON_POINT = 1e-18;

  @Override
  public double valueAt(double x) {
    double index = centre.negate().add(x).hi() / grid.step() - (double) grid.first();
    if (index < -1 || index > weights.length) {
      return 0;
    }
    int nearest = (int) Math.round(index);
    double offset = index - nearest;
    double sum = 0;
    if (Math.abs(offset) < ON_POINT) {
      sum = nearest >= 0 && nearest < weights.length ? weights[nearest] : 0;
    } else {
      for (int j = 0; j < weights.length; j++) {
        sum += ((nearest - j) % 2 == 0 ? weights[j] : -weights[j]) / (offset + (nearest - j));
      }
      sum *= Math.sin(Math.PI * offset) / Math.PI;
    }
    return sum / Math.sqrt(grid.step());
  }

  @Override
  public double position(int point) {
    return centre.add(grid.position(grid.first() + point)).hi();
  }

  @Override
  public boolean sharesGridWith(GridFunction other) {
    return other instanceof SincSeries that && centre.equals(that.centre) && grid.equals(that.grid);
  }

  @Override
  public GridFunction times(double factor) {
    double[] scaled = new double[weights.length];
    Arrays.setAll(scaled, j -> weights[j] * factor);
    return new SincSeries(centre, grid, scaled);
  }

  @Override
  public GridFunction mirroredAbout(DD axis) {
    double[] reversed = new double[weights.length];
    Arrays.setAll(reversed, j -> weights[weights.length - 1 - j]);
    Grid mirrored = new Grid(grid.map(), grid.step(), -grid.last(), -grid.first());
    return new SincSeries(axis.multiply(2).subtract(centre), mirrored, reversed);
  }
}
