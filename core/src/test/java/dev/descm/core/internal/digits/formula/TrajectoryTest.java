package dev.descm.core.internal.digits.formula;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.Problems;
import dev.descm.core.internal.problem.PotentialEnergy;
import dev.descm.core.internal.sinc.mapped.survey.End;
import dev.descm.core.internal.sinc.mapped.survey.Survey;
import java.math.BigDecimal;
import java.util.List;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;

/** Solutions carried over steps, against those known in closed form. */
class TrajectoryTest {
  private static List<Step> steps(String formula, int from, int to, End anchor) {
    Stepper stepper =
        new Stepper(
            Problems.of(formula, from + ":" + to).shape().tape(),
            new StepAccuracy(40, 1, 100, 15, false),
            () -> {});
    return stepper.cover(
        new Stepper.Leg(BigDecimal.valueOf(from), BigDecimal.valueOf(to), 0, 1, anchor));
  }

  private static Trajectory carried(List<Step> steps, int energy, int value, int slope) {
    Trajectory solution =
        new Trajectory(
            BigDecimal.valueOf(energy), BigDecimal.valueOf(value), BigDecimal.valueOf(slope));
    steps.forEach(solution::advance);
    return solution;
  }

  private static void assertEndsAt(Trajectory solution, Apfloat value, Apfloat slope) {
    assertThat(solution.combination(BigDecimal.ONE, BigDecimal.ZERO, 60).equalDigits(value))
        .isGreaterThan(37);
    assertThat(solution.combination(BigDecimal.ZERO, BigDecimal.ONE, 60).equalDigits(slope))
        .isGreaterThan(37);
  }

  /** {@code sin(10 x)} has nine nodes up to 3, several of them within one step. */
  @Test
  void aWaveKeepsItsDigitsAndCountsItsNodes() {
    List<Step> steps = steps("5", 0, 3, null);
    Trajectory wave = carried(steps, 105, 0, 10);
    Apfloat angle = new Apfloat(30, 60);
    assertEndsAt(wave, ApfloatMath.sin(angle), ApfloatMath.cos(angle).multiply(new Apfloat(10)));
    assertThat(wave.nodes()).isEqualTo(9).isGreaterThan(2 * steps.size());
    assertThat(wave.sign()).isEqualTo(-1);
  }

  /** {@code 1 + x^2} solves {@code V = 2 / (1 + x^2)}, whose series reach only to its poles. */
  @Test
  void stepsShortenNearAComplexPole() {
    assertEndsAt(
        carried(steps("2/(1+x^2)", -2, 3, null), 0, 5, -4),
        new Apfloat(10, 60),
        new Apfloat(6, 60));
  }

  /** {@code x^3} solves {@code V = 6 / x^2}. */
  @Test
  void stepsBesideASingularEndFollowAPower() {
    PotentialEnergy barrier = Problems.of("6/x^2", "0:inf");
    End pole =
        new Survey(Problems.curveOf(barrier), barrier.extent(), false).partition().ends().get(0);
    assertEndsAt(
        carried(steps("6/x^2", 1, 200, pole), 0, 1, 3),
        new Apfloat(8_000_000, 60),
        new Apfloat(120_000, 60));
  }
}
