package dev.descm.core.internal.sinc.mapped.survey;

import static dev.descm.core.internal.sinc.mapped.survey.Surveys.LINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.descm.core.Problems;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a survey finds out about V: its wells, its breaks, its tails and its singular ends. */
class SurveyTest {
  private static List<Double> breaks(Survey survey) {
    return survey.partition().ends().stream()
        .filter(end -> end.partner() != null && end.inward() > 0)
        .map(end -> end.place().x())
        .sorted()
        .toList();
  }

  @Property(tries = 10, seed = "1")
  void provenBoundsFindANarrowWellFarAway(@ForAll long seed) {
    Random random = new Random(new Random(seed).nextLong());
    double centre = (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(1, 5));
    double width = Math.pow(10, random.nextDouble(-4, -1));
    Survey survey = Surveys.of("-exp(-x^2)-50exp(-((x-(" + centre + "))/" + width + ")^2)", LINE);
    assertThat(Surveys.below(-0.5, survey).floor()).isBetween(-50.000001, -45.0);
  }

  @Test
  void samplesFindAWideWellButCannotRuleOutANarrowOne() {
    DoubleFunction<Survey> withWell =
        width ->
            Surveys.of(
                x -> -Math.exp(-x * x) - 50 * Math.exp(-Math.pow((x - 1234.567) / width, 2)), LINE);
    assertThat(Surveys.below(-0.5, withWell.apply(30)).floor()).isBetween(-50.0, -45.0);
    assertThat(Surveys.below(-0.5, withWell.apply(1e-4)).floor()).isBetween(-1.0, -0.9);
  }

  /** The bump lies between the twelve samples of the cell, which see only the slope. */
  @Test
  void onlyProvenBoundsShowThatSamplesMissedSomething() {
    SurveyCell cell = new SurveyCell(1, 2);
    cell.unbroken = true;
    cell.low = 1;
    cell.high = 2;
    Curve.Bounds seen = new Curve.Bounds(1, 2);
    Predicate<Survey> passes =
        survey -> {
          SurveyPolicy policy = SurveyPolicy.of(survey.curve());
          return policy.showsAll(cell, policy.spread(cell), seen);
        };
    assertThat(passes)
        .accepts(
            Surveys.of("x", "0:3"),
            Surveys.of(x -> x + Math.exp(-1e12 * Math.pow(x - 1.2345, 2)), "0:3"))
        .rejects(
            Surveys.of("x+exp(-1e12(x-1.2345)^2)", "0:3"),
            Surveys.of(x -> Math.abs(x - 1.4), "0:3"));
  }

  @Test
  void bothPoliciesCutAtEachBendOnce() {
    assertThat(breaks(Surveys.below(20, Surveys.of("abs(x-1/3)+abs(x+2)", LINE))))
        .containsExactly(-2.0, 1.0 / 3);
    assertThat(
            breaks(
                Surveys.below(20, Surveys.of(x -> Math.abs(x - 1.0 / 3) + Math.abs(x + 2), LINE))))
        .satisfiesExactly(
            x -> assertThat(x).isCloseTo(-2, within(1e-7)),
            x -> assertThat(x).isCloseTo(1.0 / 3, within(1e-7)));
  }

  @Test
  void theCellsTileTheDomainAndTheirBoundsHold() {
    Partition partition = Surveys.below(20, Surveys.of("abs(x-1)+sin(3x)", "-50:70")).partition();
    List<SurveyCell> cells = Surveys.cells(partition, 1);
    assertThat(cells).hasSize(partition.size()).hasSizeGreaterThan(5).allMatch(partition::holds);
    double edge = -50;
    for (SurveyCell cell : cells) {
      assertThat(cell.from).isEqualTo(edge).isLessThan(cell.to);
      assertThat(cell.samples != null || cell.low >= 20).as("sampled, or ruled out").isTrue();
      for (int i = 0; i <= 20; i++) {
        double x = cell.from + cell.width() * i / 20;
        assertThat(Math.abs(x - 1) + Math.sin(3 * x)).isGreaterThanOrEqualTo(cell.low - 1e-12);
      }
      edge = cell.to;
    }
    assertThat(edge).isEqualTo(70);
  }

  @Test
  void aCutMakesTwoStretchesWhoseEndsArePartners() {
    Partition partition = Surveys.of("abs(x-1)", "0:3").partition();
    SurveyCell whole = partition.start(1);
    List<SurveyCell> parts = partition.cut(whole, Place.of(1));
    assertThat(partition.holds(whole)).isFalse();
    assertThat(Surveys.cells(partition, -1)).containsExactly(parts.get(1), parts.get(0));
    assertThat(partition.endOfStretch(0.5, 1).partner())
        .isSameAs(partition.endOfStretch(2, -1))
        .isSameAs(parts.get(1).left);
    assertThat(partition.endOfStretch(2, 1).kind()).isEqualTo(End.Kind.WALL);
  }

  @ParameterizedTest
  @CsvSource({
    "cosh(x), -inf:inf, dirichlet, 0, AXIS, false",
    "abs(x-1), -1:3, dirichlet, 1, MIRROR_JOINT, false",
    "x, -1:3, neumann, -1, JOINT, false",
    "sin(x), 0:2pi, periodic, 0, JOINT, true"
  })
  void anEvenProblemStartsAtItsMiddleAndAnUnevenRingWraps(
      String formula, String ends, String boundary, double start, End.Kind kind, boolean wraps) {
    Partition partition = Surveys.of(Problems.of(formula, ends, boundary)).partition();
    assertThat(partition.start(1).from).isEqualTo(start);
    assertThat(partition.start(1).left.kind()).isEqualTo(kind);
    assertThat(partition.wraps()).isEqualTo(wraps);
  }

  /**
   * A tail {@code c / x^2} has the order {@code sqrt(c + 1/4)}, and binds without end below -1/4.
   */
  @ParameterizedTest
  @CsvSource({
    "3-exp(-x^2), 3, false, 0.5",
    "2tanh(x), -2, false, 0.5",
    "-1/sqrt(1+x^2), 0, true, 0",
    "5-0.26/(1+x^2), 5, true, 0",
    "-0.25/(1+x^2), 0, false, 0",
    "5-0.16/(1+x^2), 5, false, 0.3",
    "tanh(x)-exp(x)/(1+exp(x))/sqrt(1+x^2), -1, false, 0.5"
  })
  void theLowerTailSetsTheThreshold(
      String formula, double threshold, boolean endless, double order) {
    Survey survey = Surveys.of(formula, LINE);
    assertThat(survey.threshold()).isEqualTo(threshold);
    assertThat(survey.bindsWithoutEnd()).isEqualTo(endless);
    assertThat(survey.tailOrder()).isCloseTo(order, within(1e-7));
  }

  @Test
  void samplesShowALimitByTheirTrend() {
    assertThat(Surveys.of(x -> 2 - 1 / Math.sqrt(1 + Math.abs(x)), LINE).threshold()).isEqualTo(2);
    assertThat(Surveys.of(x -> Math.log(2 + Math.abs(x)), LINE).threshold()).isInfinite();
  }

  @ParameterizedTest
  @CsvSource({
    "-log(1+x^2), -inf:inf, dirichlet, UNBOUNDED_BELOW",
    "x*sin(x), -inf:inf, dirichlet, UNBOUNDED_BELOW",
    "cos(2pi*x), -inf:inf, dirichlet, NO_LIMIT",
    "x-(1/4+1e-20)/x^2, 0:1, dirichlet, UNBOUNDED_BELOW",
    "1/x, 0:1, neumann, POLE",
    "1/(x-1), 0:3, dirichlet, POLE"
  })
  void aProblemWithoutLevelsIsRefused(String formula, String ends, String boundary, Reason reason) {
    assertThatThrownBy(() -> Surveys.below(10, Surveys.of(Problems.of(formula, ends, boundary))))
        .isInstanceOfSatisfying(
            InvalidInputException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  @ParameterizedTest
  @CsvSource({
    "2/x^2, 2, 1.5, 0, false, false",
    "-1/x, 0, 0.5, 1, true, false",
    "1/sqrt(x), 0, 0.5, 1.5, false, true",
    "-0.16/x^2+1/sqrt(x^3), -0.16, 0.3, 0.5, true, false",
    "(1e-24-1/4)/x^2+1/x, -0.25, 1e-12, 1, true, false"
  })
  void aSingularEndHasItsStrengthAndPower(
      String formula,
      double strength,
      double order,
      double power,
      boolean bottomless,
      boolean integrable) {
    Survey survey = Surveys.of(formula, "0:1");
    Singularity found = survey.partition().start(1).left.singularity();
    assertThat(found.strength()).isCloseTo(strength, within(1e-14));
    assertThat(found.order()).isCloseTo(order, withinPercentage(1e-6));
    assertThat(found.power()).isCloseTo(power, within(1e-6));
    assertThat(found.isIntegrable()).isEqualTo(integrable);
    assertThat(Double.isNaN(survey.floor())).isEqualTo(bottomless);
    assertThat(survey.partition().start(1).right.singularity()).isNull();
  }

  /** By Hardy's inequality, nothing above {@code -1 / 4x^2} binds. */
  @ParameterizedTest
  @CsvSource({"-0.2/x^2, true", "-0.3/x^2, false", "-exp(-(x-1e6)^2), false"})
  void hardysInequalityClearsOnlyAWeakTail(String formula, boolean bindsNothing) {
    assertThat(HardyInequality.rulesOutMore(Surveys.of(formula, "1:inf"))).isEqualTo(bindsNothing);
  }
}
