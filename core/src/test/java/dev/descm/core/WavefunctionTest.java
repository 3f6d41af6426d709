package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.error.InvalidInputException;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WavefunctionTest {
  private static final Spectrum HARMONIC = Solver.create().lowest(Potential.parse("x^2"), 8);

  private static double hermiteFunction(int level, double x) {
    double previous = 0;
    double current = Math.pow(Math.PI, -0.25) * Math.exp(-x * x / 2);
    for (int n = 1; n <= level; n++) {
      double next = Math.sqrt(2.0 / n) * x * current - Math.sqrt((n - 1.0) / n) * previous;
      previous = current;
      current = next;
    }
    return current;
  }

  @Test
  void harmonicStatesAreHermiteFunctions() {
    for (int level = 0; level < 8; level++) {
      for (int i = -120; i <= 120; i++) {
        assertThat(HARMONIC.wavefunction(level).valueAt(i / 8.0))
            .isCloseTo(hermiteFunction(level, i / 8.0), within(1e-13));
      }
    }
  }

  @Test
  void harmonicMatrixElementsAreExact() {
    Wavefunction third = HARMONIC.wavefunction(3);
    assertThat(third.expectation(2)).isCloseTo(3.5, within(1e-13));
    assertThat(third.matrixElement(1, HARMONIC.wavefunction(4)))
        .isCloseTo(Math.sqrt(2), within(1e-13));
    assertThat(third.matrixElement(0, HARMONIC.wavefunction(5))).isCloseTo(0, within(1e-14));
  }

  @Test
  void theZeroEnergyStateOfTheSexticIsExpOfMinusAQuarterX4() {
    Wavefunction ground = Solver.create().lowest(Potential.parse("x^6-3x^2"), 1).wavefunction(0);
    assertThat(ground.valueAt(1.3) / ground.valueAt(0))
        .isCloseTo(Math.exp(-Math.pow(1.3, 4) / 4), within(1e-12));
  }

  /** Rounding leaves a trace of either sign in the other well, where the next level lies. */
  @ParameterizedTest
  @ValueSource(strings = {"x^4-20x^2", "x^4-20x^2+1/cosh(x)"})
  void aGroundStateIsPositiveThoughAnotherLevelIsClose(String wells) {
    for (String backend : new String[] {"openblas", "f2j", "simd"}) {
      for (int tilt = 1; tilt <= 12; tilt++) {
        Potential tilted = Potential.parse(wells + "+" + tilt + "e-11x");
        Spectrum spectrum = Solver.create().withBackend(backend).lowest(tilted, 1);
        assertThat(spectrum.wavefunction(0).valueAt(-3.1)).as(backend + tilt).isGreaterThan(1);
      }
    }
  }

  /** The second level has one node, so its lobes differ in sign however faint the right one is. */
  @Test
  void aFaintLobeThatIsNoTraceOfRoundingSetsTheSign() {
    Wavefunction second =
        Solver.create().lowest(Potential.parse("x^4-10x^2-0.01x"), 2).wavefunction(1);
    assertThat(second.valueAt(2.2)).isBetween(1e-6, 1e-2);
    assertThat(second.valueAt(-2.2)).isLessThan(-0.5);
  }

  /** V is psi''/psi for {@code psi = exp(-x^2/2 + cos(40x+1)/100)}, whose energy is therefore 0. */
  @Test
  void aRippledStateIsFoundThoughItsGridIsBeyondTheLimitForEnergies() {
    Potential rippled = Potential.parse("(x+0.4sin(40x+1))^2-1-16cos(40x+1)");
    Wavefunction ground =
        Solver.create().withBackend("openblas").lowest(rippled, 1).wavefunction(0);
    DoubleUnaryOperator exact = x -> Math.exp(-x * x / 2 + Math.cos(40 * x + 1) / 100);
    double norm = ground.valueAt(0) / exact.applyAsDouble(0);
    for (int i = -50; i <= 50; i++) {
      assertThat(ground.valueAt(i / 11.0))
          .isCloseTo(norm * exact.applyAsDouble(i / 11.0), within(1e-10));
    }
    assertThat(norm).isCloseTo(Math.pow(Math.PI, -0.25), within(1e-4));
  }

  @Test
  void aStateThatDoesNotFitTheHeapIsRefusedInPlainWords() {
    Spectrum rough =
        Solver.create().withTolerance(1e-4).lowest(Potential.parse("x^2+10sin(330x)"), 1);
    assertThatThrownBy(() -> rough.wavefunction(0))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("memory", "fewer wavefunctions");
  }

  /** In four equal wells the ground state's peaks are as sin(k pi/4 - pi/8), for k from 1 to 4. */
  @ParameterizedTest
  @ValueSource(ints = {50, 80, 100, 150, 400, 4000})
  void mixingCoversWhatALevelNotAskedForDoesToAState(int depth) {
    Potential wells = Potential.parse(depth + "cos(2x)", Domain.between(-2 * Math.PI, 2 * Math.PI));
    Wavefunction ground = Solver.create().lowest(wells, 1).wavefunction(0);
    double angle = Math.atan2(ground.valueAt(1.5 * Math.PI), ground.valueAt(0.5 * Math.PI));
    assertThat(Math.abs(Math.sin(angle - Math.PI / 8))).isLessThanOrEqualTo(ground.mixing() + 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^2", "x^4-30x^2", "x^4-300x^2", "x^4-20x^2+x", "-1/sqrt(1+x^2)"})
  void levelsThatAGapOrParitySetsApartDoNotMix(String formula) {
    Spectrum spectrum = Solver.create().lowest(Potential.parse(formula), 2);
    assertThat(spectrum.wavefunction(0).mixing()).isLessThan(1e-10);
    assertThat(spectrum.wavefunction(1).mixing()).isLessThan(1e-10);
  }

  @Test
  void wellsTooFarApartToTunnelStillGiveEvenAndOddStates() {
    Spectrum spectrum = Solver.create().lowest(Potential.parse("((x-5)^2-1e12)^2/4e12"), 2);
    double peak = hermiteFunction(0, 0) / Math.sqrt(2);
    assertThat(spectrum.wavefunction(0).valueAt(5 - 1e6)).isCloseTo(peak, within(1e-9));
    assertThat(spectrum.wavefunction(1).valueAt(5 - 1e6)).isCloseTo(-peak, within(1e-9));
    assertThat(spectrum.wavefunction(1).valueAt(5 + 1e6)).isCloseTo(peak, within(1e-9));
    assertThat(spectrum.wavefunction(0).expectation(1)).isCloseTo(5, within(1e-8));
    assertThat(spectrum.wavefunction(0).matrixElement(1, spectrum.wavefunction(1)))
        .isCloseTo(1e6, within(1e-5));
  }

  @Test
  void refusesAnIntegralThatItsGridCannotHold() {
    assertThatThrownBy(() -> HARMONIC.wavefunction(0).expectation(180))
        .hasMessageContaining("too high a power");
    Wavefunction stranger = Solver.create().lowest(Potential.parse("x^4"), 1).wavefunction(0);
    assertThatThrownBy(() -> HARMONIC.wavefunction(0).matrixElement(0, stranger))
        .hasMessageContaining("one spectrum");
  }
}
