package dev.descm.core.internal.sinc.uniform;

import dev.descm.core.internal.sinc.CoordinateMap;
import dev.descm.core.internal.sinc.Grid;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;
import dev.descm.core.internal.sinc.uniform.wells.Bandwidth;
import dev.descm.core.internal.sinc.uniform.wells.EnergyCutoff;
import dev.descm.core.internal.sinc.uniform.wells.WellCluster;
import java.util.ArrayList;
import java.util.List;

/**
 * Two uniform grids over a cluster, predicted by WKB theory. The fine one is both finer and wider,
 * so their difference shows the error of the step and of the edges together.
 */
record GridPair(WellCluster cluster, Grid coarse, Grid fine) {
  /** A step keeps 12 bits, so that every grid point is an exact double. */
  private static final long STEP_MASK = -1L << 41;

  /**
   * The fine grid covers so many coarse steps past the coarse one's points, lest the coarse one's
   * rounding outwards eat its lead. The share is a judgement.
   */
  private static final double LEAST_LEAD = 0.25;

  /** Grids for all levels below the cutoff, with errors of about {@code exp(-2 action)}. */
  static List<GridPair> plan(EnergyCutoff cutoff, CoarseAndFine action) {
    List<GridPair> pairs = new ArrayList<>();
    for (WellCluster cluster : WellCluster.at(cutoff, action)) {
      CoarseAndFine wavenumber = Bandwidth.of(cluster, cutoff.energy(), action);
      double coarseStep = truncate(Math.PI / wavenumber.coarse());
      double fineStep = truncate(Math.min(Math.PI / wavenumber.fine(), Math.nextDown(coarseStep)));
      Grid coarse = covering(cluster.left().coarse(), cluster.right().coarse(), coarseStep);
      double left = Math.min(cluster.left().fine(), (coarse.first() - LEAST_LEAD) * coarseStep);
      double right = Math.max(cluster.right().fine(), (coarse.last() + LEAST_LEAD) * coarseStep);
      pairs.add(new GridPair(cluster, coarse, covering(left, right, fineStep)));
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

  boolean folds() {
    return cluster.kind() == WellCluster.Kind.CENTRAL;
  }
}
