package dev.descm.core.internal.solve;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.FoundLevels;
import dev.descm.core.internal.problem.PotentialEnergy;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import java.util.stream.IntStream;

/** Checks the levels of the second method by sinc collocation, as far up as that is quick. */
final class SincCheck {
  /** In a medium each level needs a solve of its own. */
  private static final int MOST_IN_MEDIUM = 40;

  /** A solve that errs by more than this share of a level's kinetic energy confirms nothing. */
  private static final double MOST_ERROR = 1e-8;

  private static final Problem.Accuracy ACCURACY = new Problem.Accuracy(1e-11, false, 0);

  private SincCheck() {}

  /** Fills in the outcomes, and returns why any is left unchecked. */
  static String judge(Solution solution, CheckOutcome[] outcomes, Workspace workspace) {
    Problem problem = solution.problem();
    Tape tape = problem.potential().shape().tape();
    if (!problem.potential().extent().isReal()) {
      return "sinc collocation has no complex waves";
    }
    if (tape == null && !problem.isPlain()) {
      return "for this problem sinc collocation needs V as a formula";
    }
    int most = problem.isPlain() ? MethodChoice.MOST_ON_MAPPED_GRIDS : MOST_IN_MEDIUM;
    int end = Math.min(most, solution.first() + outcomes.length);
    if (end > solution.first() && (tape == null || problem.medium().isUniform())) {
      inOneSolve(solution, end, outcomes, workspace);
    } else if (end > solution.first()) {
      NormalShape shape =
          NormalShape.of(
              problem, FormulaCurve.reduced(tape, problem.unit(), problem.potential().barrier()));
      levelByLevel(solution, shape, end, outcomes, workspace);
    }
    boolean isAllLowChecked =
        IntStream.range(0, end - solution.first())
            .allMatch(i -> outcomes[i] != CheckOutcome.UNCHECKED);
    return isAllLowChecked
        ? "sinc collocation checks only the lowest " + most
        : "sinc collocation cannot follow this problem closely enough";
  }

  private static void inOneSolve(
      Solution solution, int end, CheckOutcome[] outcomes, Workspace workspace) {
    Problem problem = solution.problem();
    PotentialEnergy potential = problem.potential();
    Tape tape = potential.shape().tape();
    double unit = problem.isPlain() ? 1 : Rationals.toDoubleDouble(problem.unit()).hi();
    Problem posed =
        tape == null || problem.isPlain()
            ? new Problem(potential, problem.unit(), end, ACCURACY)
            : NormalShape.of(
                    problem, FormulaCurve.reduced(tape, problem.unit(), potential.barrier()))
                .problem(end, ACCURACY);
    FoundLevels other = MethodChoice.bySinc(posed, workspace).found();
    for (int number = solution.first(); number < Math.min(end, other.computed()); number++) {
      Solution.Energy level = solution.levels().get(number - solution.first());
      double miss = Math.abs(unit * other.energy(number) - level.value()) - level.error();
      outcomes[number - solution.first()] = outcomeOf(miss / unit, other, number);
    }
  }

  /** {@code miss} is by how much the other's level lies outside the range that it should. */
  private static CheckOutcome outcomeOf(double miss, FoundLevels other, int number) {
    double error = other.error(number);
    if (error > MOST_ERROR * Math.max(other.depth(number), Math.abs(other.energy(number)))
        || !other.hasConverged()) {
      return CheckOutcome.UNCHECKED;
    }
    return miss <= error ? CheckOutcome.CONFIRMED : CheckOutcome.DISPUTED;
  }

  private static void levelByLevel(
      Solution solution, NormalShape given, int end, CheckOutcome[] outcomes, Workspace workspace) {
    double unit = Rationals.toDoubleDouble(solution.problem().unit()).hi();
    NormalShape shape = given;
    boolean canStretch = Double.isInfinite(solution.problem().potential().extent().length());

    for (int number = solution.first(); number < end; ) {
      Solution.Energy level = solution.levels().get(number - solution.first());
      CheckOutcome outcome =
          judge(shape, number, level.value() / unit, level.error() / unit, workspace);
      if (outcome != CheckOutcome.UNCHECKED) {
        outcomes[number++ - solution.first()] = outcome;
      } else if (canStretch) {
        shape = given.stretched();
        canStretch = false;
      } else {
        return;
      }
    }
  }

  private static CheckOutcome judge(
      NormalShape shape, int number, double energy, double error, Workspace workspace) {
    try {
      FoundLevels other =
          MethodChoice.bySinc(shape.at(energy).problem(number + 1, ACCURACY), workspace).found();
      if (other.computed() <= number) {
        return CheckOutcome.UNCHECKED;
      }
      double side = Math.signum(other.energy(number));
      CheckOutcome outcome = outcomeOf(Math.abs(other.energy(number)), other, number);
      if (outcome != CheckOutcome.DISPUTED) {
        return outcome;
      }
      // That level falls as the energy rises, and must pass 0 within the energy's error.
      other =
          MethodChoice.bySinc(
                  shape.at(energy + side * error).problem(number + 1, ACCURACY), workspace)
              .found();
      return other.computed() <= number
          ? CheckOutcome.UNCHECKED
          : outcomeOf(side * other.energy(number), other, number);
    } catch (OutOfReach | InvalidInputException e) {
      return CheckOutcome.UNCHECKED;
    }
  }
}
