package dev.descm.core.internal.grid;

import dev.descm.core.internal.wells.Bandwidth;
import dev.descm.core.internal.wells.Island;
import dev.descm.core.internal.wells.Margins;
import dev.descm.core.internal.wells.Waterline;
import java.util.ArrayList;
import java.util.List;

/**
 * Two uniform grids over an island, predicted by WKB theory. The fine one is both finer and wider,
 * so their difference shows the error of the step and of the edges together.
 */
public record GridPair(Island island, Grid coarse, Grid fine) {
  /** A step keeps 12 bits, so that every grid point is an exact double. */
  private static final long STEP_MASK = -1L << 41;

  /** Grids for all levels below the waterline, with errors of about {@code exp(-2 action)}. */
  public static List<GridPair> plan(Waterline line, Margins action) {
    List<GridPair> pairs = new ArrayList<>();
    for (Island island : Island.at(line, action)) {
      Margins wavenumber = Bandwidth.of(island, line.energy(), action);
      double coarseStep = truncate(Math.PI / wavenumber.coarse());
      double fineStep = truncate(Math.min(Math.PI / wavenumber.fine(), Math.nextDown(coarseStep)));
      Grid coarse = covering(island.left().coarse(), island.right().coarse(), coarseStep);
      // The coarse grid's rounding outwards must not eat the fine one's lead.
      double left = Math.min(island.left().fine(), (coarse.first() - 0.25) * coarseStep);
      double right = Math.max(island.right().fine(), (coarse.last() + 0.25) * coarseStep);
      pairs.add(new GridPair(island, coarse, covering(left, right, fineStep)));
    }
    return pairs;
  }

  /** A sinc grid acts as if it had a wall half a step past its last point. */
  private static Grid covering(double left, double right, double step) {
    return new Grid(
        CoordinateMap.UNIFORM,
        step,
        (long) Math.floor(left / step + 0.5),
        (long) Math.ceil(right / step - 0.5));
  }

  private static double truncate(double step) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(step) & STEP_MASK);
  }

  public boolean folds() {
    return island.kind() == Island.Kind.CENTRAL;
  }

  /** The order of the largest matrix that a plan leads to. */
  public static double largestOrder(List<GridPair> plan) {
    double order = 0;
    for (GridPair grids : plan) {
      double points = (double) grids.fine.last() - (double) grids.fine.first() + 1;
      order = Math.max(order, grids.folds() ? Math.ceil(points / 2) : points);
    }
    return order;
  }
}
