package dev.descm.core.internal.solve;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.digits.formula.PreciseFormula;
import dev.descm.core.internal.digits.polynomial.PrecisePolynomial;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.FoundLevels;
import dev.descm.core.internal.problem.PotentialEnergy;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import dev.descm.core.internal.problem.potential.Hamiltonian;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.problem.table.TableShape;
import dev.descm.core.internal.sinc.choice.GridChoice;
import dev.descm.core.internal.sinc.refine.LowestLevels;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** The one place that picks the method for a problem. */
public final class MethodChoice {
  /**
   * The time of sinc collocation grows as the cube of the highest level, and that of the second
   * method as the number of levels. For the lowest so many, the two take about as long.
   */
  static final int MOST_ON_MAPPED_GRIDS = 150;

  private static final int MOST_ON_UNIFORM_GRIDS = 1100;

  /** Up to this level, sinc collocation gets its turn if the second method falls short. */
  private static final int MOST_TO_RETRY = 5000;

  private MethodChoice() {}

  /**
   * Solves in doubles.
   *
   * @throws OutOfReach if no grid of a sensible size reaches the tolerance
   */
  public static Solution inDoubles(Problem problem, Workspace workspace, DoubleConsumer progress) {
    return solve(problem, workspace, progress, true).from(problem.first());
  }

  /** The same, and has the other method check the levels. */
  public static Solution confirmed(Problem problem, Workspace workspace, DoubleConsumer progress) {
    return Confirmation.of(problem, posed -> inDoubles(posed, workspace, progress), workspace);
  }

  /** The ground state, for a solution that starts above it. */
  public static Solution.Energy groundOf(Solution solution, Workspace workspace) {
    FoundLevels found = solution.found();
    Problem problem = solution.problem();
    boolean hasIt = found instanceof LowestLevels || problem.first() == 0;
    FoundLevels own =
        hasIt
            ? found
            : inDoubles(problem.with(problem.potential(), 1), workspace, done -> {}).found();
    return new Solution.Energy(
        own.energy(0),
        own.error(0) + solution.doubt().spread(own, 0),
        0,
        true,
        true,
        CheckOutcome.UNCHECKED);
  }

  /** The highest level that sinc collocation is quick for. */
  private static int mostForSinc(Problem problem) {
    return problem.potential().onLine() != null ? MOST_ON_UNIFORM_GRIDS : MOST_ON_MAPPED_GRIDS;
  }

  /** The lowest levels of a plain problem, by sinc collocation however many they are. */
  static Solution bySinc(Problem problem, Workspace workspace) {
    return solve(problem, workspace, done -> {}, false);
  }

  /** The second method's levels, if it is the quicker for so many and meets the tolerance. */
  private static Optional<Solution> ifQuicker(
      Problem problem, double levels, DoubleConsumer progress) {
    double most = mostForSinc(problem);
    // A few high levels cost the second method less than all below them would.
    double ofShots = Math.max(levels - problem.first(), 1);
    if (levels <= MOST_ON_MAPPED_GRIDS || levels * levels * levels <= most * most * ofShots) {
      return Optional.empty();
    }
    try {
      return Optional.of(ShotSolve.solve(problem, progress))
          .filter(found -> found.shortfall().isEmpty() || levels > MOST_TO_RETRY);
    } catch (OutOfReach | InvalidInputException e) {
      // Sinc collocation also has the surer word on what V does far out.
      if (levels > MOST_TO_RETRY
          || (e instanceof InvalidInputException refusal
              && refusal.reason() == Reason.NO_BOUND_STATE)) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private static Solution solve(
      Problem problem, Workspace workspace, DoubleConsumer progress, boolean mayShoot) {
    PolynomialPotential polynomial = problem.potential().onLine();
    if (polynomial == null || !problem.isPlain()) {
      CurveSolve curves = new CurveSolve(workspace, progress);
      return problem.potential().shape() instanceof TableShape table
          ? new TableSolve(problem, table, curves).solve()
          : curves.solve(
              problem,
              levels -> mayShoot ? ifQuicker(problem, levels, progress) : Optional.empty());
    }
    if (problem.levels() == Problem.ALL) {
      throw CurveSolve.endless();
    }
    Optional<Solution> shot =
        mayShoot ? ifQuicker(problem, problem.levels(), progress) : Optional.empty();
    if (shot.isPresent()) {
      return shot.get();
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
    Solution rough = bySinc(problem, workspace);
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
