package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.error.InvalidInputException;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stiffnesses, weights, masses that vary and phases, against closed forms. */
class SturmLiouvilleTest {
  private static final Solver SOLVER = Solver.create().withVerification(true);

  private static Solver medium(String stiffness, String weight) {
    return SOLVER.withStiffness(stiffness).withWeight(weight);
  }

  private static void assertEnergies(Spectrum found, double... exact) {
    assertThat(found.levels()).hasSize(exact.length);
    for (Level level : found.levels()) {
      assertThat(level.energy())
          .isCloseTo(
              exact[level.index()], within(level.error() + 2 * Math.ulp(exact[level.index()])));
    }
  }

  private static void assertState(Wavefunction state, DoubleUnaryOperator exact, double... places) {
    for (double x : places) {
      assertThat(state.valueAt(x)).as("at %s", x).isCloseTo(exact.applyAsDouble(x), within(1e-11));
    }
  }

  @Test
  void legendresPolynomialsReachTheirSingularEnds() {
    Spectrum found = medium("1-x^2", "1").lowest(Reference.on("0", "-1:1"), 4);
    assertState(found.wavefunction(0), x -> Math.sqrt(0.5), -1, 0.3, 1);
    assertState(
        found.wavefunction(3), x -> Math.sqrt(3.5) * (5 * x * x - 3) * x / 2, -1, -0.999, 0.2, 1);
    assertThat(found.level(3).parity()).isEqualTo(Parity.ODD);
    Element slope = found.elements(Operator.parse("d/dx"), found).get(0).get(1);
    assertThat(slope.value()).isCloseTo(Math.sqrt(3), within(Math.min(1e-9, slope.error())));
  }

  @Test
  void statesAndElementsAreWeighted() {
    Spectrum found = medium("x*exp(-x)", "exp(-x)").lowest(Reference.on("0", "0:inf"), 3);
    assertState(found.wavefunction(2), x -> (x * x - 4 * x + 2) / 2, 0, 0.5, 3, 10);
    Element mean = found.expectations(Operator.parse("x")).get(2);
    assertThat(mean.value()).isCloseTo(5, within(Math.min(1e-10, mean.error())));
    assertThat(found.wavefunction(1).matrixElement(0, found.wavefunction(2)))
        .isCloseTo(0, within(1e-12));
    Spectrum unweighted = SOLVER.lowest(Reference.on("x", "0:inf"), 1);
    assertThatThrownBy(() -> found.elements(Operator.parse("1"), unweighted))
        .hasMessageContaining("same weight");
  }

  /** Chebyshev's polynomials have no flux at the ends, and the principal solutions vanish there. */
  @Test
  void aWeaklySingularEndTakesEitherCondition() {
    Solver solver = medium("sqrt(1-x^2)", "1/sqrt(1-x^2)");
    assertEnergies(solver.lowest(Reference.on("0", "-1:1"), 3), 1, 4, 9);
    Spectrum free = solver.lowest(Potential.parse("0", Reference.domain("-1:1", "neumann")), 3);
    assertEnergies(free, 0, 1, 4);
    assertState(free.wavefunction(0), x -> 1 / Math.sqrt(Math.PI), 0, 0.99);
    Element mean = free.expectations(Operator.parse("x^2")).get(1);
    assertThat(mean.value()).isCloseTo(0.75, within(Math.min(1e-4, mean.error())));
  }

  @Test
  void aWeightThatUnderflowsCostsNothing() {
    Level high =
        medium("exp(-x^2)", "exp(-x^2)")
            .levels(Reference.on("0", "-inf:inf"), 5000, 5000)
            .level(5000);
    assertThat(high.energy()).isCloseTo(10_000, within(high.error()));
    Spectrum laguerre = medium("x*exp(-x)", "exp(-x)").levels(Reference.on("0", "0:inf"), 400, 400);
    Element mean = laguerre.expectations(Operator.parse("x")).get(0);
    assertThat(mean.value()).isCloseTo(801, within(Math.min(1e-7, mean.error())));
  }

  @Test
  void aStateThatIsNotSmallAtItsWallIsNotKnownThere() {
    Wavefunction flat =
        medium("x*exp(-x)", "exp(-x)").lowest(Reference.on("0", "0:inf"), 1).wavefunction(0);
    assertThat(flat.valueAt(30)).isCloseTo(1, within(1e-9));
    assertThat(flat.valueAt(80)).isNaN();
  }

  @ParameterizedTest
  @ValueSource(doubles = {3.25, 6, 10, 30, 700})
  void aWellOfTheMediumIsFoundWhereverItLies(double centre) {
    String bell = "exp(-(x-" + centre + ")^2)";
    assertEnergies(
        medium(bell, bell).withTolerance(1e-10).lowest(Reference.on("0", "-inf:inf"), 3), 0, 2, 4);
  }

  /** A bump that is twice as high, and too far to be felt, has levels half as high. */
  @Test
  void aSecondBumpOfTheWeightHasItsLevels() {
    assertEnergies(
        SOLVER.withWeight("sech(x)^2+3sech(x-100)^2").lowest(Reference.on("1", "-inf:inf"), 1),
        2.0 / 3);
    Level alone = SOLVER.withWeight("exp(-x^2)").lowest(Reference.on("1", "-inf:inf"), 1).level(0);
    Level halved =
        SOLVER
            .withWeight("exp(-x^2)+2exp(-(x-50)^2)")
            .lowest(Reference.on("1", "-inf:inf"), 1)
            .level(0);
    assertThat(2 * halved.energy())
        .isCloseTo(alone.energy(), within(alone.error() + 2 * halved.error()));
  }

  /** It is the state {@code exp(|x|/2)} of a delta well, though Q is 1/4 on both sides. */
  @Test
  void aBendInTheStiffnessCanBind() {
    Spectrum found = medium("exp(-abs(x))", "exp(-abs(x))").all(Reference.on("0", "-inf:inf"));
    assertEnergies(found, 0);
    assertThat(found.threshold().orElseThrow()).isCloseTo(0.25, within(1e-14));
  }

  /** The slope of {@code cos(k x)} over the mass must be that of the tail over its own. */
  @Test
  void theSlopeOverTheMassIsContinuous() {
    Level ground =
        SOLVER.withMass("1+3(abs(x)>1)").lowest(Potential.parse("5(abs(x)>1)"), 1).level(0);
    double inside = Math.sqrt(2 * ground.energy());
    assertThat(inside * Math.tan(inside))
        .isCloseTo(Math.sqrt(8 * (5 - ground.energy())) / 4, within(1e-12));
    assertThat(ground.isVerified()).isTrue();
  }

  @Test
  void aMassInUnitsMayVary() {
    Potential well = Potential.parse("300(abs(z)>5)");
    Spectrum constant = SOLVER.withUnits("0.067me", "nm", "meV").all(well);
    Spectrum varying = SOLVER.withUnits("0.067+(abs(z)>1e4) me", "nm", "meV").all(well);
    Promise.assertAgree(varying.levels(), constant.levels(), well);
  }

  @Test
  void aTableTakesAWeight() {
    double[] x = IntStream.rangeClosed(-80, 80).mapToDouble(i -> i / 10.0).toArray();
    Potential table = Potential.through(x, Arrays.stream(x).map(at -> at * at).toArray());
    assertEnergies(SOLVER.withWeight("4").lowest(table, 2), 0.25, 0.75);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.3, -2, 3.1415926, 7})
  void aFreeBlochWaveHasItsWavenumbers(double phase) {
    Spectrum found =
        SOLVER.lowest(Potential.parse("0", Domain.between(0, 1).periodic("" + phase)), 4);
    double[] exact =
        IntStream.rangeClosed(-4, 4)
            .mapToDouble(turn -> Math.pow(phase + 2 * Math.PI * turn, 2))
            .sorted()
            .limit(4)
            .toArray();
    for (Level level : found.levels()) {
      assertThat(level.energy()).isCloseTo(exact[level.index()], within(level.error() + 1e-13));
    }
    assertThatThrownBy(() -> found.wavefunction(0)).hasMessageContaining("complex");
  }

  /** They are states of the ring that is twice as long, on which V repeats. */
  @Test
  void antiperiodicStatesAreThoseOfADoubledRing() {
    String formula = "3cos(2x)+sin(4x+1)";
    Spectrum half =
        SOLVER.lowest(Potential.parse(formula, Domain.between("0", "pi").periodic("pi")), 2);
    Spectrum doubled =
        SOLVER.lowest(Potential.parse(formula, Domain.between("0", "2pi").periodic()), 3);

    for (int level = 0; level < 2; level++) {
      Level other = doubled.level(level + 1);
      assertThat(half.level(level).energy())
          .isCloseTo(other.energy(), within(other.error() + half.level(level).error()));
      assertThat(half.level(level).isVerified()).isTrue();
      Wavefunction state = doubled.wavefunction(level + 1);
      double sign = Math.signum(state.valueAt(1) * half.wavefunction(level).valueAt(1));
      assertState(
          half.wavefunction(level), x -> sign * Math.sqrt(2) * state.valueAt(x), 0, 0.4, 2, 3.1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0       | x        | 1       | -1:1     | the stiffness must be positive
          0       | 1        | cos(x)  | 0:4      | the weight must be positive
          x^2     | 1        | 900-x   | -inf:inf | the weight must be positive
          0       | 1        | -1      | 0:1      | the weight must be a positive number
          0       | sqrt(x)  | 1       | -1:1     | no real value
          0       | x^2      | 1       | -1:1     | too singular at x = 0
          -1/x    | x        | x       | 0:1      | no ground state
          cos(x)  | 1        | 2       | -inf:inf | bands
          0       | 1+k      | 1       | 0:1      | the name k
          """)
  void whatHasNoAnswerIsRefused(
      String potential, String stiffness, String weight, String ends, String cause) {
    assertThatThrownBy(() -> medium(stiffness, weight).lowest(Reference.on(potential, ends), 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void manyDigitsAndThePapersMatrixAreRefused() {
    Potential oscillator = Potential.parse("x^2");
    assertThatThrownBy(() -> SOLVER.withWeight("2").digits(oscillator, 1, 20))
        .hasMessageContaining("many digits need");
    assertThatThrownBy(() -> SOLVER.withMass("1+x^2").collocate(oscillator, 9, Mesh.lambert(), 1))
        .hasMessageContaining("constant mass");
  }
}
