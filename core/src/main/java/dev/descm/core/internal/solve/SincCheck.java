package dev.descm.core.internal.solve;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.formula.evaluate.Symbolic;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.FoundLevels;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import dev.descm.core.internal.sinc.choice.CurvePlanner;
import dev.descm.core.internal.sinc.mapped.MappedPlan;
import dev.descm.core.internal.sinc.mapped.WeightedLevels;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;
import dev.descm.core.internal.sinc.plan.Eigenvalue;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Checks the levels of the second method by sinc collocation, as far up as that is quick. */
final class SincCheck {
  /**
   * A level that errs by more than this share of its height confirms nothing. Its estimate is
   * rougher than a solve's, so a smaller miss is no disagreement.
   */
  private static final double MOST_ERROR = 1e-8;

  private static final double TOLERANCE = 1e-11;

  /** The second pair of grids is for where the first falls short, or disagrees. */
  private static final List<CoarseAndFine> ACTIONS =
      List.of(new CoarseAndFine(14, 17), new CoarseAndFine(22, 26));

  private SincCheck() {}

  /** Fills in the outcomes, and returns why any is left unchecked. */
  static String judge(Solution solution, CheckOutcome[] outcomes, Workspace workspace) {
    Problem problem = solution.problem();
    Tape tape = problem.potential().shape().tape();
    int end = Math.min(MethodChoice.MOST_ON_MAPPED_GRIDS, solution.first() + outcomes.length);
    if (!problem.potential().extent().isReal()) {
      return "sinc collocation has no complex waves";
    }
    if (end > solution.first() && problem.isPlain()) {
      Problem lowest =
          new Problem(
              problem.potential(), problem.unit(), end, new Problem.Accuracy(TOLERANCE, false, 0));
      FoundLevels found = MethodChoice.bySinc(lowest, workspace).found();
      List<Eigenvalue> other =
          IntStream.range(0, Math.min(lowest.levels(), found.computed()))
              .mapToObj(
                  level ->
                      new Eigenvalue(
                          found.energy(level), found.error(level), found.magnitude(level)))
              .toList();
      compare(solution, other, 0, 1, outcomes);
    } else if (end > solution.first()) {
      if (tape == null) {
        return "for this problem sinc collocation needs V as a formula";
      }
      inNormalForm(solution, tape, end, outcomes, workspace);
    }
    return end == MethodChoice.MOST_ON_MAPPED_GRIDS && isJudgedBelow(end, solution, outcomes)
        ? "sinc collocation checks only the lowest " + MethodChoice.MOST_ON_MAPPED_GRIDS
        : "sinc collocation cannot follow this problem closely enough";
  }

  private static boolean isJudgedBelow(int end, Solution solution, CheckOutcome[] outcomes) {
    return IntStream.range(0, end - solution.first())
        .allMatch(i -> outcomes[i] != CheckOutcome.UNCHECKED);
  }

  /** The other's levels are measured from {@code origin}, in that unit. */
  private static void compare(
      Solution solution,
      List<Eigenvalue> other,
      double origin,
      double unit,
      CheckOutcome[] outcomes) {
    for (int number = solution.first(); number < other.size(); number++) {
      Solution.Energy level = solution.levels().get(number - solution.first());
      Eigenvalue own = other.get(number);
      if (own.error() <= MOST_ERROR * own.scale()
          && outcomes[number - solution.first()] != CheckOutcome.CONFIRMED) {
        double miss = Math.abs(origin + unit * own.value() - level.value());
        outcomes[number - solution.first()] =
            miss <= level.error() + unit * own.error() + DoubleRange.blur(origin)
                ? CheckOutcome.CONFIRMED
                : miss > level.error() + MOST_ERROR * unit * own.scale()
                    ? CheckOutcome.DISPUTED
                    : CheckOutcome.UNCHECKED;
      }
    }
  }

  /** The highest level's energy shapes the grids, and nothing else of the second method enters. */
  private static void inNormalForm(
      Solution solution, Tape tape, int end, CheckOutcome[] outcomes, Workspace workspace) {
    Problem problem = solution.problem();
    double unit = Rationals.toDoubleDouble(problem.unit()).hi();
    double top = solution.found().energy(end - 1);
    double depth =
        (top - solution.levels().get(0).value() + solution.found().depth(solution.first())) / unit;
    Symbolic rise =
        new Symbolic(FormulaCurve.reduced(tape, problem.unit(), problem.potential().barrier()))
            .over(problem.medium().w())
            .plus(Symbolic.constant(BigFraction.from(-top).divide(problem.unit())));
    NormalCurve curve =
        new NormalCurve(problem.medium().normalForm(), rise, problem.potential().extent());
    for (int form = 0; form < (Double.isFinite(curve.extent().length()) ? 1 : 2); form++) {
      NormalCurve posed = form == 0 ? curve : curve.compacted();
      try {
        CurvePlanner planner =
            new CurvePlanner(posed, posed.extent(), false, TOLERANCE, CurvePlanner.LEAST_BINDING);
        for (int i = 0; i < ACTIONS.size() && planner.threshold() > 0; i++) {
          MappedPlan plan = planner.mappedAbove(end, 0, ACTIONS.get(i));
          compare(
              solution,
              WeightedLevels.of(plan, posed::inertiaAt, end, depth, workspace),
              top,
              unit,
              outcomes);
          if (Arrays.stream(outcomes, 0, end - solution.first())
              .allMatch(CheckOutcome.CONFIRMED::equals)) {
            return;
          }
        }
      } catch (OutOfReach | InvalidInputException unsuited) {
        // The other form may serve, and else the levels stay unchecked.
      }
    }
  }
}
