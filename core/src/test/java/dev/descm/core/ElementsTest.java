package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.error.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.TestAbortedException;

/** Matrix elements against closed forms. */
class ElementsTest {
  private static final Solver SOLVER = Solver.create();
  private static final Operator ONE = Operator.parse("1");

  /** Within 1e-10, and within an error of its own that is of use. Signs are a convention. */
  private static void assertSize(Element found, double exact) {
    double size = Math.max(1, Math.abs(exact));
    assertThat(Math.abs(found.value()))
        .isCloseTo(
            Math.abs(exact),
            within(Math.min(1e-10 * size, found.error() + 1e-14 * Math.abs(exact))));
    assertThat(found.error()).isLessThan(1e-9 * size);
  }

  private static Spectrum hydrogen(int l, int levels) {
    return SOLVER.withMass(1).lowest(Potential.parse("-1/r").withAngularMomentum("" + l), levels);
  }

  private static double logFactorial(double n) {
    return LogGamma.value(n + 1);
  }

  /** Bethe and Salpeter, Quantum Mechanics of One- and Two-Electron Atoms, section 63. */
  @Test
  void hydrogensDipoleElements() {
    List<List<Element>> found = hydrogen(0, 5).elements(Operator.parse("r"), hydrogen(1, 4));
    for (int n = 2; n <= 5; n++) {
      assertSize(
          found.get(0).get(n - 2),
          16 * Math.sqrt(Math.pow(n, 7) * Math.pow(n - 1, 2 * n - 5) / Math.pow(n + 1, 2 * n + 5)));
      assertSize(found.get(n - 1).get(n - 2), 1.5 * n * Math.sqrt(n * n - 1));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void hydrogensInverseSquare(int l) {
    List<Element> found = hydrogen(l, 6).expectations(Operator.parse("1/r^2"));
    for (int level = 0; level < 6; level++) {
      assertSize(found.get(level), 1 / (Math.pow(level + l + 1, 3) * (l + 0.5)));
    }
  }

  /** An overlap is a Laguerre polynomial in half the square of the shift. */
  @Property(tries = 12, seed = "5")
  void overlapsOfDisplacedOscillators(@ForAll @IntRange(min = 1, max = 120) int tenths) {
    double shift = tenths / 10.0;
    double s = shift * shift / 2;
    List<List<Element>> found =
        SOLVER
            .lowest(Potential.parse("x^2"), 3)
            .elements(ONE, SOLVER.lowest(Potential.parse("(x-" + shift + ")^2"), 20));
    for (int n = 2; n < 20; n++) {
      double[] laguerre = {1, n - s, (n * (n - 1.0) - 2 * n * s + s * s) / 2};
      for (int m = 0; m < 3; m++) {
        assertSize(
            found.get(m).get(n),
            laguerre[m]
                * Math.exp((logFactorial(m) - logFactorial(n) + (n - m) * Math.log(s) - s) / 2));
      }
    }
  }

  /** The derivative's elements follow from those of x, since {@code [H, x] = -2 d/dx}. */
  @Test
  void morsesElements() {
    double top = 19.5;
    Spectrum morse = SOLVER.all(Potential.parse("400(1-exp(-x))^2"));
    List<List<Element>> ofX = morse.elements(Operator.parse("x"), morse);
    List<List<Element>> ofSlope = morse.elements(Operator.parse("d/dx"), morse);
    for (int n = 1; n < 20; n++) {
      for (int m = 0; m < n; m++) {
        double gap = (n - m) * (2 * top - m - n);
        double logarithm =
            logFactorial(2 * top - n)
                + logFactorial(n)
                - logFactorial(2 * top - m)
                - logFactorial(m);
        double exact = 2 / gap * Math.sqrt((top - n) * (top - m) * Math.exp(logarithm));
        assertSize(ofX.get(m).get(n), exact);
        assertThat(ofSlope.get(m).get(n).value())
            .isCloseTo(
                Math.copySign(gap * exact / 2, ofX.get(m).get(n).value()),
                within(Math.min(1e-10, ofSlope.get(m).get(n).error()) + 1e-13));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x^2          | -inf:inf | x>0.5            | 0.23975006109347673
      x^2          | -inf:inf | abs(x)           | 0.5641895835477563
      x^2          | -inf:inf | ln(abs(x))       | -0.9817550130107117
      x^2          | -inf:inf | exp(-1e6(x-1)^2) | 0.000367879625110933
      x^2          | -inf:inf | cos(8x)          | 1.1253517471925912e-7
      x^2          | -inf:inf | x^20             | 639383.8623046875
      (x-1000)^2   | -inf:inf | x                | 1000
      0            | 0:pi     | x^2              | 2.789868133696453
      -1/x         | 0:inf    | 1/x              | 0.5
      -1/x         | 0:inf    | (1-exp(-x))/x    | 0.375
      """)
  void anyFormulaHasItsMean(String potential, String ends, String operator, double exact) {
    Spectrum spectrum =
        SOLVER.lowest(Potential.parse(potential, Reference.domain(ends, "dirichlet")), 1);
    assertSize(spectrum.expectations(Operator.parse(operator)).get(0), exact);
  }

  @Test
  void theDerivativeHoldsAcrossAJumpAndAtAFreeEnd() {
    Spectrum well = SOLVER.all(Potential.parse("20(abs(x)>1)"));
    double gap = well.level(1).energy() - well.level(0).energy();
    assertSize(
        well.elements(Operator.parse("d/dx"), well).get(0).get(1),
        gap / 2 * well.wavefunction(0).matrixElement(1, well.wavefunction(1)));
    Spectrum cosines = SOLVER.lowest(Potential.parse("0", Reference.domain("0:pi", "neumann")), 2);
    assertSize(
        cosines.elements(Operator.parse("d/dx"), cosines).get(0).get(1), Math.sqrt(8) / Math.PI);
  }

  @ParameterizedTest
  @CsvSource({"1/r^3", "exp(3r)", "1/(r-1)", "sin(1e7r)"})
  void anIntegralThatCannotBeDoneIsRefused(String operator) {
    assertThatThrownBy(() -> hydrogen(0, 1).expectations(Operator.parse(operator)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the operator");
  }

  @Test
  void aDegeneratePairHasNoSureElements() {
    Spectrum rotor =
        SOLVER.lowest(Potential.parse("sin(3x+1)", Reference.domain("0:2pi", "periodic")), 3);
    List<Element> found = rotor.expectations(Operator.parse("cos(2x)"));
    assertSize(found.get(0), 0);
    assertThat(found.get(1).error()).isGreaterThan(0.1);
  }

  @Test
  void aTabulatedOperatorHoldsWithinAndPastItsPoints() {
    Spectrum oscillator = SOLVER.lowest(Potential.parse("x^2"), 1);
    for (double reach : new double[] {2, 6}) {
      double[] x = IntStream.rangeClosed(-20, 20).mapToDouble(i -> reach * i / 20).toArray();
      Element found =
          oscillator
              .expectations(Operator.through(x, Arrays.stream(x).map(Math::cos).toArray()))
              .get(0);
      assertThat(found.value()).isCloseTo(Math.exp(-0.25), within(found.error()));
      assertThat(found.error()).isLessThan(reach == 2 ? 1e-2 : 1e-5);
    }
  }

  @Property(tries = 25, seed = "9")
  void aTablesStatesAndElementsCarryItsUncertainty(
      @ForAll @IntRange(min = 20_000, max = 30_000) int seed) {
    RandomTable table = RandomTable.of(seed);
    Spectrum found;
    try {
      found = SOLVER.lowest(table.table(), 3);
    } catch (InvalidInputException tooCoarse) {
      throw new TestAbortedException();
    }
    Spectrum exact = SOLVER.lowest(table.exact(), found.levels().size());
    Operator x = Operator.parse("x");
    List<List<Element>> own = found.elements(x, found);
    List<List<Element>> right = exact.elements(x, exact);
    for (int i = 0; i < own.size(); i++) {
      Element element = own.get(0).get(i);
      assertThat(Math.abs(element.value()))
          .as(table.how())
          .isCloseTo(Math.abs(right.get(0).get(i).value()), within(element.error() + 1e-12));
    }
    double place = right.get(0).get(0).value() + 0.05;
    Wavefunction ground = found.wavefunction(0);
    assertThat(ground.valueAt(place))
        .as(table.how())
        .isCloseTo(exact.wavefunction(0).valueAt(place), within(ground.errorAt(place) + 1e-11));
  }

  @Test
  void energiesChangeTheirUnitAndTheirZero() {
    Spectrum inHartree = hydrogen(0, 2);
    Spectrum shown = inHartree.convert("hartree", "eV").fromGround();
    assertThat(shown.level(0).energy()).isZero();
    assertThat(shown.level(0).error()).isZero();
    assertThat(shown.level(1).energy()).isCloseTo(0.375 * 27.211386245981, within(1e-10));
    assertThat(shown.level(1).error())
        .isGreaterThan(27 * (inHartree.level(0).error() + inHartree.level(1).error()));
    assertThat(shown.threshold().orElseThrow()).isCloseTo(0.5 * 27.211386245981, within(1e-10));
    assertThat(shown.potentialAt(2)).isCloseTo(0, within(1e-10));
  }

  /** A free rotor's ground state is flat. */
  @Test
  void aTabulatedOperatorGoesRoundARing() {
    double[] x = IntStream.range(-18, 18).mapToDouble(i -> i * Math.PI / 18).toArray();
    Operator square =
        Operator.through(x, Arrays.stream(x).map(angle -> Math.pow(Math.cos(angle), 2)).toArray());
    Element found =
        SOLVER
            .lowest(Potential.parse("0", Reference.domain("0:2pi", "periodic")), 1)
            .expectations(square)
            .get(0);
    assertThat(found.value()).isCloseTo(0.5, within(found.error()));
    assertThat(found.error()).isLessThan(1e-5);
  }
}
