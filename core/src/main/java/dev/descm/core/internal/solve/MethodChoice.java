package dev.descm.core.internal.solve;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.digits.formula.PreciseFormula;
import dev.descm.core.internal.digits.polynomial.PrecisePolynomial;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.PotentialEnergy;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import dev.descm.core.internal.problem.potential.Hamiltonian;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.problem.table.TableShape;
import dev.descm.core.internal.sinc.choice.GridChoice;
import java.util.function.DoubleConsumer;

/** The one place that picks the method for a problem. */
public final class MethodChoice {
  private MethodChoice() {}

  /**
   * Solves in doubles.
   *
   * @throws OutOfReach if no grid of a sensible size reaches the tolerance
   */
  public static Solution inDoubles(Problem problem, Workspace workspace, DoubleConsumer progress) {
    PolynomialPotential polynomial = problem.potential().onLine();
    if (polynomial == null) {
      CurveSolve curves = new CurveSolve(workspace, progress);
      return problem.potential().shape() instanceof TableShape table
          ? new TableSolve(problem, table, curves).solve()
          : curves.solve(problem);
    }
    if (problem.levels() == Problem.ALL) {
      throw CurveSolve.endless();
    }
    GridChoice grids =
        new GridChoice(
            Hamiltonian.of(polynomial, problem.unit()), problem.potential().extent(), workspace);
    return Solution.confined(
        problem, grids.lowest(problem.levels(), problem.accuracy().tolerance(), progress));
  }

  /** Solves in doubles, and goes on from there to the digits that are wanted. */
  public static PreciseSolution toDigits(
      Problem problem, Workspace workspace, DoubleConsumer progress) {
    PotentialEnergy potential = problem.potential();
    PolynomialPotential polynomial = potential.onLine();
    if (polynomial != null) {
      PrecisePolynomial precise =
          new PrecisePolynomial(
              Hamiltonian.of(polynomial, problem.unit()),
              potential.extent(),
              problem.levels(),
              workspace,
              progress);
      return PreciseSolution.of(precise, Solution.confined(problem, precise.rough()), workspace);
    }
    Tape tape = potential.shape().tape();
    if (tape == null) {
      throw new InvalidInputException(
          "many digits need a formula; a table or a Java function has only those of doubles");
    }
    Solution rough = inDoubles(problem, workspace, done -> {});
    Tape reduced = FormulaCurve.reduced(tape, problem.unit(), potential.barrier());
    return PreciseSolution.of(
        new PreciseFormula(
            reduced,
            potential.extent(),
            potential.isMirrored(),
            problem.unit(),
            rough.grids(),
            progress),
        rough,
        workspace);
  }
}
