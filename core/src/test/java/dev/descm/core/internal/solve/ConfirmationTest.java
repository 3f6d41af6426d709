package dev.descm.core.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.Problems;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.PotentialEnergy;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.problem.units.Kinetic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults are planted in the first method's answer, and the check must find each. */
class ConfirmationTest {
  private static final Problem.Accuracy ACCURACY = new Problem.Accuracy(1e-12, false, 0);
  private final Workspace workspace = new Workspace(Backend.named("f2j", 1));

  private static Problem problem(String formula, String ends, int levels) {
    return new Problem(Problems.of(formula, ends), BigFraction.ONE, levels, ACCURACY);
  }

  private Solution solve(Problem problem) {
    return MethodChoice.inDoubles(problem, workspace, done -> {});
  }

  private Solution checked(Problem problem, UnaryOperator<List<Solution.Energy>> fault) {
    return Confirmation.of(
        problem,
        posed -> {
          Solution right = solve(posed);
          return right.with(fault.apply(new ArrayList<>(right.levels())), List.of());
        },
        workspace);
  }

  private static UnaryOperator<List<Solution.Energy>> dropping(int position) {
    return levels -> {
      levels.remove(position);
      return levels;
    };
  }

  private static UnaryOperator<List<Solution.Energy>> moving(int position, double share) {
    return levels -> {
      Solution.Energy level = levels.get(position);
      levels.set(
          position,
          new Solution.Energy(
              level.value() * (1 + share),
              level.error(),
              level.place(),
              true,
              true,
              level.outcome()));
      return levels;
    };
  }

  private static void assertDisputedAt(Solution solution, Integer... positions) {
    assertThat(
            IntStream.range(0, solution.levels().size())
                .filter(i -> solution.levels().get(i).outcome() == CheckOutcome.DISPUTED))
        .containsExactly(positions);
    assertThat(solution.shortfall().orElseThrow().reason()).isEqualTo(Reason.METHODS_DISAGREE);
  }

  @Test
  void rightLevelsAreConfirmed() {
    Solution solution = checked(problem("x^4-20x^2", "-inf:inf", 6), levels -> levels);
    assertThat(solution.levels())
        .hasSize(6)
        .allMatch(level -> level.outcome() == CheckOutcome.CONFIRMED);
    assertThat(solution.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"x^2+x^4, -inf:inf", "-1/x, 0:inf", "x+10(x>1), 0:3"})
  void aDroppedLevelIsFound(String formula, String ends) {
    assertDisputedAt(checked(problem(formula, ends, 5), dropping(2)), 2, 3);
  }

  @Test
  void aDroppedHalfOfAClosePairIsFound() {
    assertDisputedAt(checked(problem("x^4-50x^2", "-inf:inf", 4), dropping(0)), 1);
  }

  @Test
  void aWellThatWasOverlookedFarOutIsFound() {
    Problem whole = problem("-20exp(-x^2)-50exp(-(x-800)^2)", "-inf:inf", 2);
    Solution ofNearWell = solve(problem("-20exp(-x^2)", "-inf:inf", 2));
    assertDisputedAt(checked(whole, levels -> ofNearWell.levels()), 0, 1);
  }

  @Test
  void aDroppedLastBoundStateIsFound() {
    Problem problem = problem("-13sech(x)^2", "-inf:inf", Problem.ALL);
    Solution right = solve(problem);
    Solution lacking = Solution.of(problem, 0, right.found(), LevelCount.exact(3, 0), 0);
    assertThat(right.levels()).hasSize(4);
    assertDisputedAt(Confirmation.of(problem, posed -> lacking, workspace), 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-11, -1e-11, 1e-6})
  void anUnderstatedErrorIsFound(double share) {
    assertDisputedAt(checked(problem("x^2+x^4", "-inf:inf", 3), moving(1, share)), 1);
  }

  /** The true levels are those of an oscillator, less the square of half the slope. */
  @Test
  void aFalseSymmetryIsFoundAndMendedByTheSecondTry() {
    PotentialEnergy tilted = Problems.of("abs(x)^2+x/5", "-inf:inf");
    PotentialEnergy claimed =
        new PotentialEnergy(tilted.shape(), null, tilted.extent(), BigFraction.ZERO, null, true);
    Problem problem = new Problem(claimed, BigFraction.ONE, 3, ACCURACY);
    assertThat(solve(problem).levels().get(0).value()).isGreaterThan(1);

    Solution mended = MethodChoice.confirmed(problem, workspace, done -> {});
    for (int level = 0; level < 3; level++) {
      Solution.Energy found = mended.levels().get(level);
      assertThat(found.value()).isCloseTo(2 * level + 0.99, within(found.error()));
      assertThat(found.outcome()).isEqualTo(CheckOutcome.CONFIRMED);
    }
    assertThat(mended.shortfall()).isEmpty();
    assertThat(mended.notes()).singleElement().asString().contains("second try");
  }

  @Test
  void sincFindsTheSameFaultsInTheSecondMethod() {
    Problem problem =
        Problem.of(
            Problems.of("x", "-1:1"),
            Kinetic.PAPER.withStiffness("(1-x^2)(2+(x>0))"),
            0,
            5,
            ACCURACY);
    assertThat(checked(problem, levels -> levels).levels())
        .allMatch(level -> level.outcome() == CheckOutcome.CONFIRMED);
    assertDisputedAt(checked(problem, dropping(2)), 2, 3);
    assertDisputedAt(checked(problem, moving(3, 1e-6)), 3);
  }
}
