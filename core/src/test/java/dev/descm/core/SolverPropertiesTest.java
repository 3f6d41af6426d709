package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class SolverPropertiesTest {
  private static final Solver SOLVER = Solver.create();
  private static final int LEVELS = 6;

  @Provide
  Arbitrary<RandomPotential> gentle() {
    return Arbitraries.longs().map(seed -> RandomPotential.gentle(new Random(seed)));
  }

  @Provide
  Arbitrary<RandomPotential> anyKind() {
    return Arbitraries.longs()
        .map(seed -> RandomPotential.anyKind(new Random(new Random(seed).nextLong())));
  }

  /**
   * The levels of {@code changed} are those of the sample under {@code law}, which has this slope.
   */
  private static void assertFollows(
      RandomPotential sample,
      Solver solver,
      String changed,
      DoubleUnaryOperator law,
      double slope) {
    Spectrum before = SOLVER.lowest(sample.potential(), LEVELS);
    for (Level after : solver.lowest(Potential.parse(changed), LEVELS).levels()) {
      Level original = before.level(after.index());
      double allowed = after.error() + slope * original.error() + Math.ulp(after.energy());
      assertThat(after.energy()).isCloseTo(law.applyAsDouble(original.energy()), within(allowed));
    }
  }

  @Property(tries = 60, seed = "1")
  void scalingXScalesTheLevels(
      @ForAll("anyKind") RandomPotential sample, @ForAll @IntRange(min = 2, max = 50) int s) {
    String scaled = s * s + "*(" + sample.toString().replace("x", "(" + s + "*x)") + ")";
    assertFollows(sample, SOLVER, scaled, energy -> s * s * energy, s * s);
  }

  @Property(tries = 60, seed = "2")
  void shiftingXChangesNothing(
      @ForAll("anyKind") RandomPotential sample,
      @ForAll @IntRange(min = -3000, max = 3000) int shift) {
    assertFollows(
        sample, SOLVER, sample.toString().replace("x", "(x+" + shift + "/7)"), energy -> energy, 1);
  }

  @Property(tries = 60, seed = "3")
  void shiftingVShiftsTheLevels(@ForAll("anyKind") RandomPotential sample, @ForAll int shift) {
    assertFollows(sample, SOLVER, sample + "+" + shift, energy -> energy + shift, 1);
  }

  @Property(tries = 60, seed = "4")
  void mirroringChangesNothing(@ForAll("anyKind") RandomPotential sample) {
    assertFollows(sample, SOLVER, sample.toString().replace("x", "(-x)"), energy -> energy, 1);
  }

  @Property(tries = 30, seed = "5")
  void massAndHbarScaleTheKineticTerm(@ForAll("gentle") RandomPotential sample) {
    assertFollows(
        sample, SOLVER.withMass("3/2").withHbar(3), "3*(" + sample + ")", energy -> 3 * energy, 3);
  }

  @Property(tries = 60, seed = "6")
  void theVirialTheoremHolds(@ForAll("gentle") RandomPotential sample) {
    Spectrum spectrum = SOLVER.lowest(sample.potential(), LEVELS);
    for (Level level : spectrum.levels()) {
      Wavefunction state = spectrum.wavefunction(level.index());
      double energy = 0;
      double size = 0;
      for (int power = 0; power < sample.coefficients.length; power++) {
        BigDecimal coefficient = sample.coefficients[power];
        double term = (1 + power / 2.0) * coefficient.doubleValue() * state.expectation(power);
        energy += term;
        size += Math.abs(term);
      }
      assertThat(energy).isCloseTo(level.energy(), within(1e-11 * size));
    }
  }

  @Property(tries = 40, seed = "7")
  void statesAreOrthonormalAndCountTheirNodes(@ForAll("gentle") RandomPotential sample) {
    Spectrum spectrum = SOLVER.lowest(sample.potential(), LEVELS);
    double left = spectrum.wavefunction(0).leftEdge();
    double step = (spectrum.wavefunction(0).rightEdge() - left) / 1500;
    double[][] values = new double[LEVELS][1501];
    for (int level = 0; level < LEVELS; level++) {
      Wavefunction state = spectrum.wavefunction(level);
      Arrays.setAll(values[level], i -> state.valueAt(left + i * step));
      for (int other = 0; other <= level; other++) {
        double overlap = 0;
        for (int i = 0; i <= 1500; i++) {
          overlap += step * values[level][i] * values[other][i];
        }
        assertThat(overlap).isCloseTo(other == level ? 1 : 0, within(1e-11));
      }
      // In a deep second well a node can lie where the state is too faint to see.
      if (spectrum.wavefunction(0).valueAt(0) > 1e-4) {
        assertThat(nodes(values[level])).isEqualTo(level);
      }
    }
  }

  private static int nodes(double[] values) {
    int nodes = 0;
    double last = 0;
    for (double value : values) {
      if (Math.abs(value) > 1e-10) {
        nodes += value * last < 0 ? 1 : 0;
        last = value;
      }
    }
    return nodes;
  }
}
