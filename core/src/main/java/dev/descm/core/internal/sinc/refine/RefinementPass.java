package dev.descm.core.internal.sinc.refine;

import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.MemoryBudget;
import dev.descm.core.internal.linalg.backend.ParallelJobs;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;
import dev.descm.core.internal.sinc.plan.Cutoff;
import dev.descm.core.internal.sinc.plan.Discretisation;
import dev.descm.core.internal.sinc.plan.Eigenvalue;
import dev.descm.core.internal.sinc.plan.GridPlan;
import dev.descm.core.internal.sinc.plan.Planner;
import dev.descm.core.internal.sinc.plan.Sector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * The heights of the lowest levels, from the smallest grids that resolve the highest of them.
 *
 * <p>A level's error is the difference between the two grids, plus the fine grid's rounding, plus
 * an allowance far above the fine grid's predicted error. The allowance stands even if the two
 * grids agree by chance.
 */
final class RefinementPass {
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

  /** Each refinement about doubles the work, and so many give five times the action. */
  private static final int MOST_REFINEMENTS = 5;

  private static final double REFINEMENT = 1.4;

  /** A generous cap on raising the cutoff, which once or twice is nearly always enough. */
  private static final int MOST_RAISES = 60;

  /** Up to this many levels, polishing is cheaper than a further pass. */
  private static final int FEW_LEVELS = 64;

  private final Planner<?> planner;
  private final Workspace workspace;
  private final int levels;
  private final double tolerance;
  private final DoubleConsumer progress;
  private boolean polished;
  private boolean converged;
  private double order;

  RefinementPass(
      Planner<?> planner,
      Workspace workspace,
      int levels,
      double tolerance,
      DoubleConsumer progress) {
    this.planner = planner;
    this.workspace = workspace;
    this.levels = levels;
    this.tolerance = Math.max(TIGHTEST, Math.min(LOOSEST, tolerance));
    this.progress = progress;
  }

  List<Eigenvalue> solve(boolean mustPolish) {
    SolvePhase.MESH.begin();
    Cutoff<?> cutoff = planner.above(levels);
    double coarseAction = COARSE_MARGIN - Math.log(tolerance) / 2;
    CoarseAndFine action = new CoarseAndFine(coarseAction, coarseAction + FINE_LEAD);
    List<Eigenvalue> best = null;
    for (int refinements = 0, raises = 0; raises <= MOST_RAISES; ) {
      GridPlan<?> plan;
      try {
        plan = cutoff.plan(action);
      } catch (OutOfReach e) {
        if (best == null) {
          throw e;
        }
        return best;
      }
      order = plan.largestOrder();
      double matrices =
          plan.extraMatrices()
              + (mustPolish ? Workspace.MATRICES_FOR_VECTORS : Workspace.MATRICES_FOR_VALUES);
      if (best != null && !MemoryBudget.allows(order, matrices)) {
        return best;
      }
      MemoryBudget.require(order, matrices, "ask for fewer levels");
      SolvePhase.ASSEMBLE.begin();
      List<? extends Sector<?>> sectors = plan.sectors(levels);
      polished = mustPolish || (levels <= FEW_LEVELS && roundingSpoilsGround(sectors));
      List<Eigenvalue> found = solve(sectors, cutoff.energy(), threadsFor(sectors, matrices));
      if (found.size() < levels && !cutoff.isHighest()) {
        // WKB put the cutoff too low, so a level may hide in a well that no grid covers.
        SolvePhase.MESH.begin();
        cutoff = planner.above(levels, cutoff.energy());
        raises++;
      } else if (converged || refinements++ == MOST_REFINEMENTS) {
        return found;
      } else {
        SolvePhase.MESH.begin();
        best = found;
        action = action.times(REFINEMENT);
      }
    }
    throw IterationLimits.exceeded("raising the energy cutoff");
  }

  boolean wasPolished() {
    return polished;
  }

  boolean hasRoomToPolish() {
    return MemoryBudget.allows(order, Workspace.MATRICES_FOR_VECTORS);
  }

  boolean hasConverged() {
    return converged;
  }

  private boolean roundingSpoilsGround(List<? extends Sector<?>> sectors) {
    for (Sector<?> sector : sectors) {
      if (sector.fine().rounding() > ROUNDING_SHARE * tolerance * planner.groundScale()) {
        return true;
      }
    }
    return false;
  }

  /** As many as the back end allows and the heap holds. */
  private int threadsFor(List<? extends Sector<?>> sectors, double matrices) {
    int threads = Math.min(workspace.sideBySide(order), 2 * sectors.size());
    double each = matrices + (polished ? Workspace.MATRICES_FOR_VECTORS : 0);
    while (threads > 1 && !MemoryBudget.allows(order, threads * each)) {
      threads--;
    }
    if (threads > 1) {
      MemoryBudget.require(order, threads * each, "ask for fewer levels");
    }
    return threads;
  }

  /** The levels in order, as far as they lie below the cutoff. */
  private List<Eigenvalue> solve(List<? extends Sector<?>> sectors, double cutoff, int threads) {
    int count = sectors.size();
    List<Function<Workspace, List<Eigenvalue>>> jobs = new ArrayList<>(2 * count);
    // The long jobs come first, so that threads finish together.
    for (Sector<?> sector : sectors) {
      jobs.add(on -> sector.fine().values(on, sector.share(), polished));
    }
    for (Sector<?> sector : sectors) {
      Discretisation coarse = sector.coarse();
      jobs.add(
          on ->
              coarse.offersEstimates()
                  ? coarse.estimates(on, sector.share())
                  : coarse.values(on, sector.share(), polished));
    }
    List<List<Eigenvalue>> found = ParallelJobs.run(jobs, workspace, threads, progress);
    SolvePhase.FINISH.begin();
    converged = true;
    List<List<Eigenvalue>> perSector = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Sector<?> sector = sectors.get(i);
      double factor = sector.fine().errorPerDifference();
      Compared compared = compare(found.get(count + i), found.get(i), factor, cutoff);
      if (!compared.agree() && sector.coarse().offersEstimates()) {
        // The estimates' rounding may be at fault, and no finer grid would mend that.
        compared =
            compare(
                sector.coarse().values(workspace, sector.share(), polished),
                found.get(i),
                factor,
                cutoff);
      }
      converged &= compared.agree();
      perSector.add(compared.levels());
    }
    return LevelOrder.merge(
        planner.parityClasses(), sectors, perSector, LevelOrder::sortWithErrors, levels);
  }

  /**
   * The fine grid's values below the cutoff with their whole errors, and whether the grids agree.
   */
  private record Compared(List<Eigenvalue> levels, boolean agree) {}

  private Compared compare(
      List<Eigenvalue> coarse, List<Eigenvalue> fine, double factor, double cutoff) {
    List<Eigenvalue> compared = new ArrayList<>(fine.size());
    boolean agree = true;
    for (int i = 0; i < fine.size() && fine.get(i).value() <= cutoff; i++) {
      Eigenvalue level = fine.get(i);
      Eigenvalue check =
          i < coarse.size() ? coarse.get(i) : new Eigenvalue(level.value() + level.scale(), 0, 0);
      double difference = factor * Math.abs(level.value() - check.value());
      double target = tolerance * level.scale();
      agree &= difference <= Math.max(DIFFERENCE_SHARE * target, level.error() + check.error());
      compared.add(level.withError(level.error() + (difference + ALLOWANCE * target)));
    }
    return new Compared(compared, agree);
  }
}
