package dev.descm.core.internal.sinc.choice;

import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.Hamiltonian;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;
import dev.descm.core.internal.sinc.plan.Planner;
import dev.descm.core.internal.sinc.refine.LowestLevels;
import dev.descm.core.internal.sinc.uniform.PolynomialPlanner;
import dev.descm.core.internal.sinc.uniform.wells.PolynomialCurve;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Solves a polynomial on uniform grids, or on mapped ones where those are far smaller. A steep wall
 * or a narrow well forces its own short step on the whole of a uniform grid.
 */
public final class GridChoice {
  /** Lower degrees have no such walls, and solves so short that a second plan would show. */
  private static final int LEAST_DEGREE = 22;

  /** A smaller matrix is solved in the time that a survey takes. */
  private static final double LEAST_ORDER = 600;

  /** A grid with fewer points for each level is sized by its levels, not by its walls. */
  private static final double LEAST_POINTS_PER_LEVEL = 4;

  /** A mapped grid costs as much as a uniform one of this many times its order. */
  private static final double MAPPED_COST = 1.4;

  /** Up to this order, uniform grids get their turn if mapped ones miss the tolerance. */
  private static final double MOST_ORDER_TO_RETRY = 2500;

  /** Plans are compared at the actions of the default tolerance. */
  private static final CoarseAndFine TYPICAL = new CoarseAndFine(15, 18);

  private final Hamiltonian hamiltonian;
  private final Extent line;
  private final PolynomialPlanner uniform;
  private final Workspace workspace;

  public GridChoice(Hamiltonian hamiltonian, Extent line, Workspace workspace) {
    this.hamiltonian = hamiltonian;
    this.line = line;
    this.uniform = new PolynomialPlanner(hamiltonian.reduced());
    this.workspace = workspace;
  }

  public PolynomialPlanner uniform() {
    return uniform;
  }

  /** The result's planner tells which grids served. */
  public LowestLevels lowest(int levels, double tolerance, DoubleConsumer progress) {
    return onMappedGrids(levels, tolerance, progress)
        .orElseGet(() -> solve(uniform, levels, tolerance, progress));
  }

  private Optional<LowestLevels> onMappedGrids(
      int levels, double tolerance, DoubleConsumer progress) {
    if (hamiltonian.reduced().degree() < LEAST_DEGREE
        || !PolynomialCurve.suits(uniform.landscape())) {
      return Optional.empty();
    }
    double order = order(uniform, levels);
    if (order < Math.max(LEAST_ORDER, LEAST_POINTS_PER_LEVEL * levels)) {
      return Optional.empty();
    }
    try {
      Planner<?> mapped =
          new SteepPlanner(uniform, line, hamiltonian.reduced().isEven(), tolerance);
      if (MAPPED_COST * order(mapped, levels) > order) {
        return Optional.empty();
      }
      LowestLevels found = solve(mapped, levels, tolerance, progress);
      boolean isAccepted =
          found.computed() >= levels
              && (order > MOST_ORDER_TO_RETRY
                  || IntStream.range(0, levels).allMatch(found::meetsTolerance));
      return isAccepted ? Optional.of(found) : Optional.empty();
    } catch (OutOfReach e) {
      return Optional.empty();
    }
  }

  private static double order(Planner<?> planner, int levels) {
    return planner.above(levels).plan(TYPICAL).largestOrder();
  }

  private LowestLevels solve(
      Planner<?> planner, int levels, double tolerance, DoubleConsumer progress) {
    return LowestLevels.solve(
        planner, hamiltonian.roundedUnit(), levels, tolerance, workspace, progress);
  }
}
