package dev.descm.core.internal.sinc.refine;

import dev.descm.core.internal.linalg.MemoryBudget;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.FoundLevels;
import dev.descm.core.internal.sinc.plan.Eigenvalue;
import dev.descm.core.internal.sinc.plan.Planner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.numbers.core.DD;

/**
 * The lowest energies of a Hamiltonian, each with an error bound.
 *
 * <p>A grid fit for a high level has a large norm, whose rounding spoils the low ones. So the
 * levels that a {@link RefinementPass} leaves short of the tolerance go to a further, smaller pass.
 */
public final class LowestLevels implements FoundLevels {
  /** A pass that leaves more than this share of its levels undone needs polishing instead. */
  private static final double STALLED = 0.75;

  /** Far more than any memory holds, and safe to add to. */
  private static final int MOST_LEVELS = 1 << 30;

  /** The share of the remaining work that a pass is taken to be. */
  private static final double PASS_WORK = 0.85;

  private final Planner<?> planner;
  private final DD unit;
  private final int levels;
  private final double tolerance;
  private final List<Eigenvalue> heights = new ArrayList<>();
  private double[] energies = {};
  private double[] errors = {};

  /** The levels that changed places with the next one up. */
  private final BitSet swapped = new BitSet();

  private boolean converged = true;

  private LowestLevels(Planner<?> planner, DD unit, int levels, double tolerance) {
    this.planner = planner;
    this.unit = unit;
    this.levels = levels;
    this.tolerance = tolerance;
    MemoryBudget.require(
        planner.leastOrder(levels), Workspace.MATRICES_FOR_VALUES, "ask for fewer levels");
  }

  /** The planner's energies are multiplied by {@code unit}, which is {@code hbar^2 / 2m}. */
  public static LowestLevels solve(
      Planner<?> planner,
      DD unit,
      int levels,
      double tolerance,
      Workspace workspace,
      DoubleConsumer progress) {
    LowestLevels result = new LowestLevels(planner, unit, levels, tolerance);
    result.solveInPasses(workspace, progress);
    progress.accept(1);
    return result;
  }

  private void solveInPasses(Workspace workspace, DoubleConsumer progress) {
    double workLeft = 1;
    boolean mustPolish = false;
    for (int count =
            (int) Math.min(MOST_LEVELS, levels + (planner.topMayHaveTwin(levels) ? 1L : 0));
        count > 0;
        workLeft *= 1 - PASS_WORK) {
      double left = workLeft;
      RefinementPass pass =
          new RefinementPass(
              planner,
              workspace,
              count,
              tolerance,
              done -> progress.accept(1 - left * (1 - PASS_WORK * done)));
      keepBetter(pass.solve(mustPolish));
      converged &= pass.hasConverged();
      count = Math.min(count, computed());
      int undone = Math.min(count, levels);
      while (undone > 0 && meetsTolerance(undone - 1)) {
        undone--;
      }
      mustPolish = undone > STALLED * count || undone == Math.min(count, levels);
      if (mustPolish && (pass.wasPolished() || !pass.hasRoomToPolish())) {
        break;
      }
      count = undone;
    }
    dropUnbound();
    if (!planner.alternates()) {
      sortPairs();
    }
    restoreOrder();
  }

  /** A value that is not surely below the threshold may be a state of the grid's box. */
  private void dropUnbound() {
    for (int top = computed() - 1;
        top >= 0 && height(top) + heightError(top) >= planner.threshold();
        top--) {
      heights.remove(top);
    }
  }

  /** Either of a ring's pair may be the lower. The parities follow only if the order is sure. */
  private void sortPairs() {
    for (int level = 1; level + 1 < computed(); level += 2) {
      double error = Math.max(errors[level], errors[level + 1]);
      if (height(level) - height(level + 1) > heightError(level) + heightError(level + 1)) {
        swapped.set(level);
        Collections.swap(heights, level, level + 1);
      }
      if (energies[level] > energies[level + 1]) {
        double higher = energies[level];
        energies[level] = energies[level + 1];
        energies[level + 1] = higher;
        Arrays.fill(errors, level, level + 2, error);
      }
    }
  }

  @Override
  public int place(int level) {
    return swapped.get(level) ? level + 1 : level > 0 && swapped.get(level - 1) ? level - 1 : level;
  }

  private void keepBetter(List<Eigenvalue> found) {
    if (energies.length < found.size()) {
      energies = Arrays.copyOf(energies, found.size());
      errors = Arrays.copyOf(errors, found.size());
    }
    for (int i = 0; i < found.size(); i++) {
      Eigenvalue height = found.get(i);
      if (i == heights.size()) {
        heights.add(height);
      } else if (height.error() < heights.get(i).error()) {
        heights.set(i, height);
      } else {
        continue;
      }
      energies[i] = planner.floor().add(height.value()).multiply(unit).hi();
      errors[i] = height.error() * unit.hi() + Math.ulp(energies[i]);
    }
  }

  /** Rounding can swap a tunnelling pair. The true levels rise, so the larger error covers both. */
  private void restoreOrder() {
    for (int i = 1; i < computed(); i++) {
      if (energies[i] < energies[i - 1]) {
        energies[i] = energies[i - 1];
        errors[i] = Math.max(errors[i], errors[i - 1]);
      }
    }
  }

  @Override
  public double allowedError(int level) {
    return tolerance * magnitude(level);
  }

  @Override
  public double depth(int level) {
    return scale(level) * unit.hi();
  }

  @Override
  public boolean hasConverged() {
    return converged;
  }

  @Override
  public double energy(int level) {
    return energies[level];
  }

  @Override
  public double error(int level) {
    return errors[level];
  }

  /**
   * The levels wanted, and one more where the last could be half of a tunnelling pair; fewer if no
   * more are bound.
   */
  @Override
  public int computed() {
    return heights.size();
  }

  public Planner<?> planner() {
    return planner;
  }

  /** The level's height above the planner's floor, in the paper's units. */
  public double height(int level) {
    return heights.get(level).value();
  }

  /** What the level's tolerance is relative to, in the paper's units. */
  public double scale(int level) {
    return heights.get(level).scale();
  }

  public double heightError(int level) {
    return heights.get(level).error();
  }
}
