package dev.descm.core.internal.solve;

import dev.descm.core.internal.eigen.BlockSolver;
import dev.descm.core.internal.eigen.BlockSolver.Eigenpairs;
import dev.descm.core.internal.grid.GridPair;
import dev.descm.core.internal.matrix.Block;
import dev.descm.core.internal.matrix.KMatrix;
import dev.descm.core.internal.matrix.MemoryBudget;
import dev.descm.core.internal.potential.Rationals;
import dev.descm.core.internal.wells.Island;
import dev.descm.core.internal.wells.Landscape;
import dev.descm.core.internal.wells.Margins;
import dev.descm.core.internal.wells.Waterline;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * The wavefunctions of the lowest levels, all on one grid for each island.
 *
 * <p>An energy's error is the square of its wavefunction's, so these need a grid of twice the
 * action that the energies did.
 */
public final class States {
  private static final Margins ACTION = new Margins(35, 36);

  /** A lobe below this share of the largest is too faint to fix the sign. */
  private static final double VISIBLE = 1e-6;

  private final List<Sector> sectors;
  private final List<Eigenpairs> pairs = new ArrayList<>();
  private final List<Slot> slots;
  private final DD axis;

  public States(LowestLevels found, int levels, BlockSolver solver) {
    Landscape landscape = found.landscape();
    List<GridPair> plan =
        GridPair.plan(Waterline.above(landscape, levels, found.height(levels - 1)), ACTION);
    MemoryBudget.require(
        GridPair.largestOrder(plan),
        BlockSolver.MATRICES_FOR_VECTORS + 1,
        "ask for fewer wavefunctions");
    sectors = Sector.of(plan, landscape, levels);
    for (Sector sector : sectors) {
      pairs.add(solver.lowestPairs(sector.fine(), sector.block(), sector.share(levels)));
    }
    slots =
        Slot.ofLevels(sectors, pairs.stream().map(Eigenpairs::values).toList(), landscape, levels);
    axis = Rationals.toDoubleDouble(landscape.origin().centre());
  }

  /** The level's wavefunction: one series, or two for a pair of mirrored islands, left first. */
  public List<SincSeries> of(int level) {
    Slot slot = slots.get(level);
    Sector sector = sectors.get(slot.sector());
    KMatrix k = sector.fine();
    double[] weights = k.unfold(sector.block(), pairs.get(slot.sector()).vectors(), slot.index());
    DD centre = Rationals.toDoubleDouble(sector.island().frame().centre());
    SincSeries series =
        new SincSeries(centre, k.grid(), weights).times(signOfRightmostLobe(weights));
    if (sector.island().kind() != Island.Kind.MIRRORED) {
      return List.of(series);
    }
    SincSeries right = series.times(Math.sqrt(0.5));
    Block parity = level % 2 == 0 ? Block.EVEN : Block.ODD;
    return List.of(right.mirroredAbout(axis).times(parity.mirrorSign()), right);
  }

  private static double signOfRightmostLobe(double[] weights) {
    double largest = 0;
    for (double weight : weights) {
      largest = Math.max(largest, Math.abs(weight));
    }
    int point = weights.length - 1;
    while (Math.abs(weights[point]) < VISIBLE * largest) {
      point--;
    }
    return Math.signum(weights[point]);
  }
}
