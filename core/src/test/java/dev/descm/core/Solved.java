package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.internal.linalg.backend.WorkspacePool;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;
import dev.descm.core.internal.sinc.plan.GridPlan;
import dev.descm.core.internal.solve.MethodChoice;
import dev.descm.core.internal.solve.Solution;
import org.apache.commons.numbers.fraction.BigFraction;

/** A solve that meets its tolerance, and shows which kind of grid served. */
record Solved(Solution solution, WorkspacePool pool) {
  static Solved lowest(Potential potential, int levels, double tolerance, WorkspacePool pool) {
    Problem problem =
        new Problem(
            potential.energy(), BigFraction.ONE, levels, new Problem.Accuracy(tolerance, true, 0));
    Solution solution =
        pool.lend(workspace -> MethodChoice.inDoubles(problem, workspace, done -> {}));
    assertThat(solution.shortfall()).isEmpty();
    return new Solved(solution, pool);
  }

  Spectrum spectrum() {
    return new Spectrum(solution, pool);
  }

  /**
   * What the solve's planner chooses for these levels, at the actions that the solve starts from.
   */
  GridPlan<?> plan() {
    double action = 1.5 - Math.log(solution.problem().accuracy().tolerance()) / 2;
    return solution
        .grids()
        .planner()
        .above(solution.levels().size())
        .plan(new CoarseAndFine(action, action + 3));
  }
}
