package dev.descm.core.internal.solve;

import dev.descm.core.internal.eigen.BlockSolver;
import dev.descm.core.internal.matrix.MemoryBudget;
import dev.descm.core.internal.wells.Landscape;
import java.util.function.DoubleConsumer;
import org.apache.commons.numbers.core.DD;

/**
 * The lowest energies of a Hamiltonian, each with an error bound.
 *
 * <p>A grid fit for a high level has a large norm, whose rounding spoils the low ones. So the
 * levels that a {@link Band} leaves short of the tolerance go to a further, smaller band.
 */
public final class LowestLevels {
  /** A band that leaves more than this share of its levels undone needs polishing instead. */
  private static final double STALLED = 0.75;

  /** The share of the remaining work that a band is taken to be. */
  private static final double BAND_WORK = 0.85;

  private final Landscape landscape;
  private final DD unit;
  private final int levels;
  private final double tolerance;
  private final Estimates heights;
  private final Estimates energies;
  private boolean converged = true;

  private LowestLevels(Hamiltonian hamiltonian, int levels, double tolerance) {
    this.landscape = Landscape.of(hamiltonian.reduced());
    this.unit = hamiltonian.roundedUnit();
    this.levels = levels;
    this.tolerance = tolerance;
    int perLevel = landscape.isSymmetric() ? 2 : 1;
    MemoryBudget.require(
        Math.floor((double) levels / perLevel / landscape.wellCount()),
        BlockSolver.MATRICES_FOR_VALUES,
        "ask for fewer levels");
    int count = levels + (topMayHaveTwin() ? 1 : 0);
    this.heights = new Estimates(count);
    this.energies = new Estimates(count);
  }

  public static LowestLevels solve(
      Hamiltonian hamiltonian,
      int levels,
      double tolerance,
      BlockSolver solver,
      DoubleConsumer progress) {
    LowestLevels result = new LowestLevels(hamiltonian, levels, tolerance);
    result.solveInBands(solver, progress);
    progress.accept(1);
    return result;
  }

  /** Whether the next level up could be too close to the last one wanted to tell them apart. */
  private boolean topMayHaveTwin() {
    boolean pairIsComplete =
        landscape.isSymmetric() && landscape.wellCount() == 2 && levels % 2 == 0;
    return landscape.wellCount() > 1 && !pairIsComplete;
  }

  private void solveInBands(BlockSolver solver, DoubleConsumer progress) {
    double workLeft = 1;
    boolean mustPolish = false;
    for (int count = heights.size(); count > 0; workLeft *= 1 - BAND_WORK) {
      double left = workLeft;
      Band band =
          new Band(
              landscape,
              solver,
              count,
              tolerance,
              done -> progress.accept(1 - left * (1 - BAND_WORK * done)));
      keepBetter(band.solve(mustPolish), workLeft == 1);
      converged &= band.hasConverged();
      int undone = Math.min(count, levels);
      while (undone > 0 && meetsTolerance(undone - 1)) {
        undone--;
      }
      mustPolish = undone > STALLED * count || undone == Math.min(count, levels);
      if (mustPolish && (band.wasPolished() || !band.hasRoomToPolish())) {
        break;
      }
      count = undone;
    }
    restoreOrder();
  }

  private void keepBetter(Estimates band, boolean first) {
    for (int i = 0; i < band.size(); i++) {
      if (first || band.errors()[i] < heights.errors()[i]) {
        heights.values()[i] = band.values()[i];
        heights.errors()[i] = band.errors()[i];
        double energy = landscape.floor().add(band.values()[i]).multiply(unit).hi();
        energies.values()[i] = energy;
        energies.errors()[i] = band.errors()[i] * unit.hi() + Math.ulp(energy);
      }
    }
  }

  /** Rounding can swap a tunnelling pair. The true levels rise, so the larger error covers both. */
  private void restoreOrder() {
    double[] values = energies.values();
    for (int i = 1; i < values.length; i++) {
      if (values[i] < values[i - 1]) {
        values[i] = values[i - 1];
        energies.errors()[i] = Math.max(energies.errors()[i], energies.errors()[i - 1]);
      }
    }
  }

  public boolean meetsTolerance(int level) {
    double scale = Math.max(Math.abs(energy(level)), heights.values()[level] * unit.hi());
    return error(level) <= tolerance * scale;
  }

  /** False if a level's two grids still disagreed when refinement had to stop. */
  public boolean gridsAgreed() {
    return converged;
  }

  public double energy(int level) {
    return energies.values()[level];
  }

  public double error(int level) {
    return energies.errors()[level];
  }

  /** Whether the level's error interval is clear of both its neighbours'. */
  public boolean isResolved(int level) {
    return (level == 0 || areApart(level - 1)) && (level + 1 == energies.size() || areApart(level));
  }

  private boolean areApart(int lower) {
    return energy(lower + 1) - energy(lower) > error(lower) + error(lower + 1);
  }

  /** The levels wanted, and one more where the last could be half of a tunnelling pair. */
  public int computed() {
    return heights.size();
  }

  public Landscape landscape() {
    return landscape;
  }

  /** The level's height above the landscape's floor, in the paper's units. */
  public double height(int level) {
    return heights.values()[level];
  }

  public double heightError(int level) {
    return heights.errors()[level];
  }
}
