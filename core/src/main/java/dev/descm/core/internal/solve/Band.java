package dev.descm.core.internal.solve;

import dev.descm.core.internal.eigen.BlockSolver;
import dev.descm.core.internal.grid.GridPair;
import dev.descm.core.internal.matrix.Block;
import dev.descm.core.internal.matrix.KMatrix;
import dev.descm.core.internal.matrix.MemoryBudget;
import dev.descm.core.internal.wells.Landscape;
import dev.descm.core.internal.wells.Margins;
import dev.descm.core.internal.wells.Waterline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The heights of the lowest levels, from the smallest grids that resolve the highest of them.
 *
 * <p>A level's error is the difference between the two grids, plus the fine grid's rounding, plus
 * an allowance far above the fine grid's predicted error. The allowance stands even if the two
 * grids agree by chance.
 */
final class Band {
  /** The allowance, as a share of the tolerance. */
  private static final double ALLOWANCE = 0.1;

  /** The shares of the tolerance that the grids' difference, and rounding, may take. */
  private static final double DIFFERENCE_SHARE = 0.5;

  private static final double ROUNDING_SHARE = 0.25;

  /** The coarse grid aims this much action past the tolerance, and the fine one this much more. */
  private static final double COARSE_MARGIN = 1.5;

  private static final double FINE_LEAD = 3;

  /**
   * No grid is planned for less than this: looser tolerances save nothing, tighter gain nothing.
   */
  private static final double LOOSEST = 1e-4;

  private static final double TIGHTEST = 1e-16;

  private static final int MOST_REFINEMENTS = 5;
  private static final double REFINEMENT = 1.4;

  /** Up to this many levels, polishing is cheaper than a further band. */
  private static final int FEW_LEVELS = 64;

  private final Landscape landscape;
  private final BlockSolver solver;
  private final int levels;
  private final double tolerance;
  private final DoubleConsumer progress;
  private boolean polished;
  private boolean converged;
  private double order;

  Band(
      Landscape landscape,
      BlockSolver solver,
      int levels,
      double tolerance,
      DoubleConsumer progress) {
    this.landscape = landscape;
    this.solver = solver;
    this.levels = levels;
    this.tolerance = Math.max(TIGHTEST, Math.min(LOOSEST, tolerance));
    this.progress = progress;
  }

  Estimates solve(boolean mustPolish) {
    Waterline line = Waterline.above(landscape, levels);
    double coarseAction = COARSE_MARGIN - Math.log(tolerance) / 2;
    Margins action = new Margins(coarseAction, coarseAction + FINE_LEAD);
    Estimates best = null;
    for (int refinements = 0; ; ) {
      List<GridPair> plan = GridPair.plan(line, action);
      order = GridPair.largestOrder(plan);
      double matrices =
          mustPolish ? BlockSolver.MATRICES_FOR_VECTORS : BlockSolver.MATRICES_FOR_VALUES;
      if (best != null && !MemoryBudget.allows(order, matrices)) {
        return best;
      }
      MemoryBudget.require(order, matrices, "ask for fewer levels");
      List<Sector> sectors = Sector.of(plan, landscape, levels);
      polished = mustPolish || (levels <= FEW_LEVELS && roundingSpoilsGround(sectors));
      Estimates found = solve(sectors, line.energy());
      if (found == null) {
        // WKB put the waterline too low, so a level may hide in a well that no grid covers.
        line = Waterline.above(landscape, levels, line.energy());
      } else if (converged || refinements++ == MOST_REFINEMENTS) {
        return found;
      } else {
        best = found;
        action = action.times(REFINEMENT);
      }
    }
  }

  boolean wasPolished() {
    return polished;
  }

  boolean hasRoomToPolish() {
    return MemoryBudget.allows(order, BlockSolver.MATRICES_FOR_VECTORS);
  }

  boolean hasConverged() {
    return converged;
  }

  private boolean roundingSpoilsGround(List<Sector> sectors) {
    double ground = landscape.groundHeight();
    double scale = Math.max(ground, Math.abs(landscape.floor().hi() + ground));
    for (Sector sector : sectors) {
      if (BlockValues.rounding(sector.fine(), sector.block())
          > ROUNDING_SHARE * tolerance * scale) {
        return true;
      }
    }
    return false;
  }

  /** The levels in order, or null if fewer than wanted lie below the waterline. */
  private @Nullable Estimates solve(List<Sector> sectors, double waterline) {
    converged = true;
    List<Estimates> perSector = new ArrayList<>(sectors.size());
    for (Sector sector : sectors) {
      Estimates coarse = values(sector, sector.coarse());
      progress.accept((perSector.size() + 0.5) / sectors.size());
      perSector.add(compare(sector, coarse, values(sector, sector.fine()), waterline));
      progress.accept((double) perSector.size() / sectors.size());
    }
    Estimates all = new Estimates(levels);
    for (Block parityClass : KMatrix.blocks(landscape.isSymmetric())) {
      List<Estimates> feeding = new ArrayList<>(sectors.size());
      for (int i = 0; i < sectors.size(); i++) {
        if (sectors.get(i).feeds(parityClass)) {
          feeding.add(perSector.get(i));
        }
      }
      Estimates merged = Estimates.merge(feeding);
      if (merged.size() < parityClass.shareOf(levels)) {
        return null;
      }
      for (int i = 0; i < parityClass.shareOf(levels); i++) {
        all.values()[parityClass.levelOf(i)] = merged.values()[i];
        all.errors()[parityClass.levelOf(i)] = merged.errors()[i];
      }
    }
    return all;
  }

  private Estimates values(Sector sector, KMatrix k) {
    int count = sector.share(levels);
    return polished
        ? BlockValues.polished(solver, k, sector.block(), count, sector.island().wells())
        : BlockValues.plain(solver, k, sector.block(), count);
  }

  /** The fine grid's values below the waterline, with their whole errors. */
  private Estimates compare(Sector sector, Estimates coarse, Estimates fine, double waterline) {
    double[] values = fine.values();
    double[] errors = fine.errors();
    int count = 0;
    for (; count < values.length && values[count] <= waterline; count++) {
      double difference = Math.abs(values[count] - coarse.values()[count]);
      double target = tolerance * Math.abs(values[count]);
      converged &=
          difference <= Math.max(DIFFERENCE_SHARE * target, errors[count] + coarse.errors()[count]);
      values[count] += sector.island().frame().liftRemainder();
      errors[count] += difference + ALLOWANCE * target;
    }
    return count == values.length
        ? fine
        : new Estimates(Arrays.copyOf(values, count), Arrays.copyOf(errors, count));
  }
}
