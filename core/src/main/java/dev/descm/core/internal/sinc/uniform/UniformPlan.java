package dev.descm.core.internal.sinc.uniform;

import dev.descm.core.internal.sinc.Grid;
import dev.descm.core.internal.sinc.KMatrix;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.plan.GridPlan;
import dev.descm.core.internal.sinc.plan.Sector;
import dev.descm.core.internal.sinc.uniform.wells.Frame;
import dev.descm.core.internal.sinc.uniform.wells.Landscape;
import dev.descm.core.internal.sinc.uniform.wells.WellCluster;
import java.util.ArrayList;
import java.util.List;

/** A pair of uniform grids for each cluster of wells. */
record UniformPlan(Landscape landscape, List<GridPair> pairs)
    implements GridPlan<UniformDiscretisation> {
  @Override
  public double largestOrder() {
    double order = 0;
    for (GridPair grids : pairs) {
      double points = (double) grids.fine().last() - (double) grids.fine().first() + 1;
      order = Math.max(order, grids.folds() ? Math.ceil(points / 2) : points);
    }
    return order;
  }

  @Override
  public List<Sector<UniformDiscretisation>> sectors(int levels) {
    List<Sector<UniformDiscretisation>> sectors = new ArrayList<>();
    for (GridPair grids : pairs) {
      WellCluster cluster = grids.cluster();
      boolean mirrored = cluster.kind() == WellCluster.Kind.MIRRORED;
      KMatrix coarse = sample(grids, grids.coarse());
      KMatrix fine = sample(grids, grids.fine());
      for (ParityBlock block : fine.blocks()) {
        int share = Math.min(Sector.shareOf(levels, block, mirrored), coarse.order(block));
        if (share > 0) {
          sectors.add(
              new Sector<>(
                  block,
                  mirrored,
                  share,
                  new UniformDiscretisation(cluster, coarse, block),
                  new UniformDiscretisation(cluster, fine, block)));
        }
      }
    }
    return sectors;
  }

  private KMatrix sample(GridPair grids, Grid grid) {
    Frame frame = grids.cluster().frame();
    double slack = Math.ulp(landscape.groundHeight());
    return new KMatrix(grid, u -> frame.height(u, slack), grids.folds());
  }
}
