package dev.descm.core.internal.solve;

import dev.descm.core.internal.grid.Grid;
import dev.descm.core.internal.grid.GridPair;
import dev.descm.core.internal.matrix.Block;
import dev.descm.core.internal.matrix.KMatrix;
import dev.descm.core.internal.wells.Frame;
import dev.descm.core.internal.wells.Island;
import dev.descm.core.internal.wells.Landscape;
import java.util.ArrayList;
import java.util.List;

/** One block of one island: an eigenproblem of its own, posed on a coarse and a fine grid. */
public record Sector(GridPair grids, Block block, KMatrix coarse, KMatrix fine) {
  /** The sectors that can hold any of the lowest {@code levels} levels. */
  public static List<Sector> of(List<GridPair> plan, Landscape landscape, int levels) {
    List<Sector> sectors = new ArrayList<>();
    for (GridPair grids : plan) {
      KMatrix coarse = sample(grids, grids.coarse(), landscape);
      KMatrix fine = sample(grids, grids.fine(), landscape);
      for (Block block : fine.blocks()) {
        if (block.shareOf(levels) > 0 && coarse.order(block) > 0) {
          sectors.add(new Sector(grids, block, coarse, fine));
        }
      }
    }
    return sectors;
  }

  private static KMatrix sample(GridPair grids, Grid grid, Landscape landscape) {
    Frame frame = grids.island().frame();
    double slack = Math.ulp(landscape.groundHeight());
    return new KMatrix(grid, u -> frame.height(u, slack), grids.folds());
  }

  public Island island() {
    return grids.island();
  }

  /** Whether its eigenvalues are levels of this parity class of the whole problem. */
  public boolean feeds(Block parityClass) {
    return block == parityClass || island().kind() == Island.Kind.MIRRORED;
  }

  /** The most of the lowest {@code levels} levels that can lie in this sector. */
  public int share(int levels) {
    Block largest = island().kind() == Island.Kind.MIRRORED ? Block.EVEN : block;
    return Math.min(largest.shareOf(levels), coarse.order(block));
  }
}
