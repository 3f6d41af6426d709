package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.descm.core.Reference.General;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.formula.evaluate.RoundedArithmetic;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Potentials that are no polynomials on the line, against values from elsewhere. */
class GeneralEnergiesTest {
  private static final Solver SOLVER = Solver.create();

  @ParameterizedTest
  @CsvSource({"openblas,1e-12", "f2j,1e-12", "simd,1e-12", "auto,1e-12", "auto,1e-5", "auto,1e-9"})
  void everyReferenceRowKeepsThePromise(String backend, double tolerance) {
    Solver solver = SOLVER.withBackend(backend).withTolerance(tolerance);
    List<General> rows = Reference.general();
    assertThat(rows).hasSize(83);
    for (General row : rows) {
      Level level = solver.lowest(row.potential(), row.level() + 1).level(row.level());
      Promise.assertKept(level, row.value(), tolerance, floorOf(row), row);
    }
  }

  /** Where V has no floor, the kinetic energy is below 40 in all of these. */
  private static double floorOf(General row) {
    Domain domain = row.potential().domain();
    double from = Math.max(-8, domain.left());
    double width = Math.min(8, domain.right()) - from;
    RoundedArithmetic plain = new RoundedArithmetic(row.potential().energy().shape().tape());
    double lowest =
        IntStream.range(1, 1600)
            .mapToDouble(i -> plain.at(from + width * i / 1600, 0))
            .min()
            .orElseThrow();
    boolean bottomless = domain.left() == 0 && plain.at(1e-100, 0) < -100;
    return bottomless ? row.value().doubleValue() - 40 : lowest - 1e-3 * Math.abs(lowest) - 1e-2;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      400*(1-exp(-x))^2                  | -inf:inf | 20 | 400
      -12.01/cosh(x)^2                   | -inf:inf | 4  | 0
      10-10*(abs(x)<1)                   | -inf:inf | 3  | 10
      -1e-6*exp(-x^2)                    | -inf:inf | 1  | 0
      -2.47*(x<1)                        | 0:inf    | 1  | 0
      -20*sinh(x)/cosh(x)^2              | -inf:inf | 3  | 0
      -21*exp(x-3000)/(1+exp(x-3000))^2  | -inf:inf | 5  | 0
      """)
  void aFiniteWellGivesItsBoundStatesAndOneNote(
      String formula, String ends, int count, double threshold) {
    Potential potential = Reference.on(formula, ends);
    for (Spectrum spectrum : List.of(SOLVER.lowest(potential, count + 5), SOLVER.all(potential))) {
      assertThat(spectrum.levels()).hasSize(count).allMatch(level -> level.energy() < threshold);
      assertThat(spectrum.threshold()).hasValue(threshold);
      assertThat(spectrum.notes())
          .singleElement()
          .asString()
          .startsWith(count + " bound")
          .endsWith("no more");
    }
  }

  /** Each has a further level, bound by 1e-13 or less; or ripples without end. */
  @ParameterizedTest
  @CsvSource({
    "-2.000001/cosh(x)^2,-inf:inf",
    "-(sin(x)/x)^2,-inf:inf",
    "-14.72(x<1)-0.25/x^2,0:inf",
    "-exp(-x^2)-1e-15exp(-((x-1e10)/1e8)^2),-inf:inf"
  })
  void aCountThatCannotBeSettledIsInDoubt(String formula, String ends) {
    assertThat(
            SOLVER
                .withTolerance(formula.contains("sin") ? 1e-4 : 1e-12)
                .lowest(Reference.on(formula, ends), 3)
                .notes())
        .singleElement()
        .asString()
        .contains("in doubt");
  }

  /** The far well alone is a Poschl-Teller well, with the ground state -(5/width)^2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x^2/(1+x^4)            | 1e9  | 0.001
      -exp(-x^2)             | -300 | 1e-7
      -exp(x)/(1+exp(x))^2   | 2000 | 1
      """)
  void aNarrowFarWellIsNotMissed(String near, String place, double width) {
    String far = "-30/" + width + "^2/cosh((x-(" + place + "))/" + width + ")^2";
    assertThat(SOLVER.lowest(Potential.parse(near + far), 1).level(0).energy())
        .isCloseTo(-25 / width / width, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      exp(-x^2)     | -inf:inf | dirichlet | no bound state
      -2.46*(x<1)   | 0:inf    | dirichlet | no bound state
      -exp(x)       | -inf:inf | dirichlet | unbounded below
      -x            | 0:inf    | dirichlet | unbounded below
      -0.26/x^2     | 0:1      | dirichlet | falls to the centre
      -1/x          | -inf:inf | dirichlet | pole at x = 0
      x^2+1/(x-1e6) | -inf:inf | dirichlet | pole at x = 1e6
      tan(x)^2      | -2:2     | dirichlet | pole at x = 1.5708
      log(x)        | -inf:inf | dirichlet | no real value just below x = 0
      sqrt(1-x^2)   | 0:2      | dirichlet | no real value just above x = 1
      cos(x)        | -inf:inf | dirichlet | as a ring
      1/sin(x)^2    | 0:pi     | periodic  | where the ring closes
      1/x^2         | 0:1      | neumann   | use the boundary dirichlet
      """)
  void aProblemWithoutLevelsIsRefusedWithItsCause(
      String formula, String ends, String boundary, String cause) {
    assertThatThrownBy(
            () -> SOLVER.lowest(Potential.parse(formula, Reference.domain(ends, boundary)), 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  /** So faint a term moves the ground state by its mean, which a fine rule of its own gives. */
  @Property(tries = 120, seed = "5")
  void aFaintNarrowFeatureIsWithinTheError(@ForAll long seed) {
    Random random = new Random(new Random(seed).nextLong());
    int kind = random.nextInt(4);
    double place = random.nextInt(30) / 10.0 - 1.5;
    double width = ClosedForm.logUniform(random, 3e-4, 0.1).doubleValue();
    double height =
        ClosedForm.logUniform(random, 1e-12, 3e-9).doubleValue()
            * (kind == 3 ? width : kind == 2 ? 1 : 0.1 / width);
    double mean = 0;
    for (int i = -12_000; i <= 12_000; i++) {
      double y = Math.sinh(i / 1000.0);
      double[] shapes = {Math.exp(-y * y), 1 / (1 + y * y), Math.tanh(y), Math.hypot(1, y)};
      mean +=
          width
              / 1000
              * Math.hypot(1, y)
              * Math.exp(-Math.pow(place + width * y, 2))
              * shapes[kind]
              / Math.sqrt(Math.PI);
    }
    String shape =
        List.of("exp(-y^2)", "1/(1+y^2)", "tanh(y)", "sqrt(1+y^2)")
            .get(kind)
            .replace("y", "((x-(" + place + "))/" + width + ")");
    Level ground = SOLVER.lowest(Potential.parse("x^2+" + height + "*" + shape), 1).level(0);
    assertThat(ground.energy())
        .as("%s times %s", height, shape)
        .isCloseTo(1 + height * mean, within(ground.error()));
  }

  /** An odd state of a box with a barrier of width 2w in its middle. */
  @Test
  void aThinBarrierCostsNoDigits() {
    Level odd =
        SOLVER.lowest(Potential.parse("500(abs(x-0.5)<0.001)", Domain.between(0, 1)), 2).level(1);
    DoubleUnaryOperator mismatch =
        energy ->
            Math.tan(0.499 * Math.sqrt(energy)) / Math.sqrt(energy)
                + Math.tanh(0.001 * Math.sqrt(500 - energy)) / Math.sqrt(500 - energy);
    assertThat(mismatch.applyAsDouble(odd.energy() - odd.error())).isNegative();
    assertThat(mismatch.applyAsDouble(odd.energy() + odd.error())).isPositive();
  }

  @Test
  void aLevelFarAboveTheGroundAndCloseToTheThresholdKeepsItsDigits() {
    Level top = SOLVER.all(Potential.parse("-401/(exp(x)-1)", Domain.from(0))).level(19);
    assertThat(top.energy()).isCloseTo(-1.0 / 1600, within(top.error()));
  }

  /** Each is 2/sin(y)^2 on 0:pi, but rounding moves the poles off the ends. */
  @ParameterizedTest
  @CsvSource({
    "2/sin(x+pi)^2,0:pi",
    "2/sin(x+3.14159)^2,-3.14159:pi-3.14159",
    "2/cos(x-1e6)^2,1e6-pi/2:1e6+pi/2"
  })
  void aPoleAtAnIrrationalEndIsKnownToBeThere(String formula, String ends) {
    Level ground = SOLVER.lowest(Reference.on(formula, ends), 1).level(0);
    assertThat(ground.energy()).isCloseTo(4, within(ground.error()));
  }

  @Test
  void endlessOscillationIsOutOfReach() {
    assertThatThrownBy(() -> SOLVER.lowest(Potential.parse("sin(1/x)", Domain.between(0, 1)), 1))
        .isInstanceOf(AccuracyNotReachedException.class)
        .hasMessageContaining("varies too quickly");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^2+cosh(x)-sinh(x)",
        "sqrt(x^2+1)-abs(x)-3/cosh(x)^2",
        "abs(x)+(exp(x)+1)^2-exp(2x)-2exp(x)"
      })
  void termsThatCancelWithoutEndAreNamedAsTheCause(String formula) {
    assertThatThrownBy(() -> SOLVER.lowest(Potential.parse(formula), 1))
        .isInstanceOf(AccuracyNotReachedException.class)
        .hasMessageContaining("cancel");
  }

  @Test
  void theRoundingOfALargeAngleIsNotTakenForCancellation() {
    Potential chirp = Potential.parse("sin(exp(x))", Domain.between(25, 26));
    assertThatThrownBy(() -> SOLVER.lowest(chirp, 1)).hasMessageContaining("varies too quickly");
  }

  /** The energies are from Runge-Kutta shooting on the simplified formulas. */
  @ParameterizedTest
  @CsvSource({
    "-5(x^2/(1+x^2)-1)^2, -2.73837593509081",
    "-5(log(x^2+2)-log(x^2+1)), -2.29751605892203"
  })
  void modestTermsMayCancelAllTheWayOut(String formula, double energy) {
    assertThat(SOLVER.lowest(Potential.parse(formula), 1).level(0).energy())
        .isCloseTo(energy, within(3e-12));
  }

  /** V is {@code x^2 + 1}, from terms of up to 3e15. */
  @Test
  void termsThatCancelByAllTheDigitsOfADoubleAreStillFollowed() {
    Potential shifted = Potential.parse("x^2+cosh(x)^2-sinh(x)^2", Domain.between(-18.5, 18.5));
    assertThat(SOLVER.lowest(shifted, 1).level(0).energy()).isCloseTo(2, within(2e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^2", "abs(x)", "-1/sqrt(1+x^2)", "-1/(1+x^2)"})
  void infinitelyManyLevelsCannotAllBeGiven(String formula) {
    assertThatThrownBy(() -> SOLVER.all(Potential.parse(formula)))
        .hasMessageContaining("infinitely many");
  }

  @Test
  void theRadialEquationFollowsMassAndAngularMomentum() {
    for (String l : List.of("0", "3", "-0.5")) {
      Spectrum spectrum =
          SOLVER.withMass(1).lowest(Potential.parse("-1/x").withAngularMomentum(l), 4);
      for (Level level : spectrum.levels()) {
        assertThat(level.energy())
            .isCloseTo(
                -0.5 / Math.pow(level.index() + 1 + Double.parseDouble(l), 2),
                within(level.error()));
      }
    }
  }

  /** Mathieu's characteristic values for q = 5 rise as a0, b2, a2, b4, a4. */
  @Test
  void aRingHasItsParitiesInPairs() {
    Domain ring = Domain.between("-pi/2", "pi/2").periodic();
    assertThat(SOLVER.lowest(Potential.parse("10cos(2x)", ring), 5).levels())
        .extracting(Level::parity)
        .containsExactly(Parity.EVEN, Parity.ODD, Parity.EVEN, Parity.ODD, Parity.EVEN);
  }

  @Test
  void anyFunctionCanBeSolvedFromItsValues() {
    Potential morse = Potential.of(x -> 400 * Math.pow(1 - Math.exp(-x), 2));
    Potential coulomb = Potential.of(x -> -1 / x).on(Domain.from(0));
    assertThat(SOLVER.lowest(morse, 25).levels())
        .hasSize(20)
        .allMatch(
            level ->
                Math.abs(level.energy() - 400 + Math.pow(19.5 - level.index(), 2))
                    <= level.error());
    assertThat(SOLVER.lowest(coulomb, 5).levels())
        .allMatch(
            level ->
                Math.abs(level.energy() + 0.25 / Math.pow(level.index() + 1, 2)) <= level.error());
  }

  @Test
  void theReferenceProblemsCanBeSolvedFromTheirValues() {
    for (General row : Reference.general()) {
      RoundedArithmetic plain = new RoundedArithmetic(row.potential().energy().shape().tape());
      Potential values = Potential.of(x -> plain.at(x, 0)).on(row.potential().domain());
      if (row.level() < 2 && !row.name().startsWith("Bessel")) {
        Level level = SOLVER.lowest(values, row.level() + 1).level(row.level());
        Promise.assertKept(level, row.value(), 1e-12, floorOf(row), row);
      }
    }
  }

  /** The polynomial's own path shares no planning with these two. */
  @ParameterizedTest
  @ValueSource(ints = {12, 20, 50})
  void aVeryFlatFloorNeedsNoFineGrid(int power) {
    Level known = SOLVER.lowest(Potential.parse("x^" + power), 1).level(0);
    for (Potential same :
        List.of(
            Potential.of(x -> Math.pow(x, power)), Potential.parse("x^" + power + "+0sin(x)"))) {
      Level level = SOLVER.lowest(same, 1).level(0);
      assertThat(level.energy()).isCloseTo(known.energy(), within(level.error() + known.error()));
    }
  }

  /** Hulthen's ground state is -((g-1)/2)^2. */
  @Test
  void aFunctionMayLoseItsDigitsBesideAPoleButNotItsValueElsewhere() {
    Level ground =
        SOLVER.lowest(Potential.of(x -> -9 / (Math.exp(x) - 1)).on(Domain.from(0)), 1).level(0);
    assertThat(ground.energy()).isCloseTo(-16, within(ground.error()));
    assertThatThrownBy(() -> SOLVER.lowest(Potential.of(Math::sqrt), 1))
        .hasMessageContaining("no real value");
  }
}
