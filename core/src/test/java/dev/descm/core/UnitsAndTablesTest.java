package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.descm.core.error.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** HCl as a Morse oscillator, in cm-1, angstrom and amu, against its closed form. */
class UnitsAndTablesTest {
  private static final double DEPTH = 37_255;
  private static final double RANGE = 1.8677;
  private static final double MASS = 0.9796;

  /** {@code hbar^2 / 2u} in cm-1 angstrom^2, as spectroscopists tabulate it. */
  private static final double ROTATIONAL = 16.85762917;

  private static final Solver HCL = Solver.create().withUnits(MASS + "amu", "angstrom", "cm-1");

  private static double morse(double r) {
    return DEPTH * Math.pow(1 - Math.exp(-RANGE * (r - 1.2746)), 2);
  }

  private static double level(int n) {
    double rate = RANGE * Math.sqrt(ROTATIONAL / MASS) * (n + 0.5);
    return 2 * Math.sqrt(DEPTH) * rate - rate * rate;
  }

  private static Potential table(double[] r, DoubleUnaryOperator rounding) {
    return Potential.through(
        r, Arrays.stream(r).map(UnitsAndTablesTest::morse).map(rounding).toArray());
  }

  @Test
  void theFormulaMatches() {
    Spectrum spectrum =
        HCL.all(
            Potential.parse(
                "D(1-exp(-a(r-1.2746)))^2", Map.of("D", "37255", "a", "1.8677"), Domain.line()));
    assertThat(spectrum.levels())
        .hasSize(25)
        .allSatisfy(
            found ->
                assertThat(found.energy()).isCloseTo(level(found.index()), withinPercentage(1e-7)));
  }

  @Test
  void sixtyPointsMatchWithinTheirErrorAndSayHowTheyAreContinued() {
    Spectrum spectrum =
        HCL.all(
            table(
                IntStream.range(0, 60).mapToDouble(i -> 0.7 + 3.3 * i / 59).toArray(),
                value -> value));
    assertThat(spectrum.levels())
        .hasSize(25)
        .allSatisfy(
            found ->
                assertThat(found.energy())
                    .isCloseTo(
                        level(found.index()), within(found.error() + 1e-9 * found.energy())));
    assertThat(spectrum.level(10).error()).isLessThan(1e-3);
    assertThat(spectrum.threshold().orElseThrow()).isCloseTo(DEPTH, within(1.0));
    assertThat(spectrum.notes()).anyMatch(note -> note.contains("exponentially above x = 4"));
  }

  @Property(tries = 40, seed = "7")
  void anyTableIsWithinItsError(@ForAll long seed) {
    Random random = new Random(new Random(seed).nextLong());
    int count = 20 + random.nextInt(random.nextBoolean() ? 60 : 900);
    double crowding = 1 + random.nextDouble();
    double reach = 1.5 + 6 * random.nextDouble();
    double unit = Math.pow(10, random.nextInt(8));
    double[] r =
        IntStream.range(0, count)
            .mapToDouble(
                i ->
                    0.7
                        + reach
                            * Math.pow((count - i + 0.6 * random.nextDouble()) / count, crowding))
            .toArray();
    for (Level found : HCL.lowest(table(r, value -> Math.rint(value * unit) / unit), 6).levels()) {
      assertThat(found.energy())
          .as("%s of %d points", found, count)
          .isCloseTo(level(found.index()), within(found.error() + 1e-9 * found.energy()));
    }
  }

  /** The levels of 10 cos 2x on a ring are those of the reference's hindered rotor. */
  @ParameterizedTest
  @ValueSource(ints = {24, 25})
  void aRingIsClosedWithOrWithoutItsLastPoint(int count) {
    double[] angles = IntStream.range(0, count).mapToDouble(i -> i * Math.PI / 24).toArray();
    Potential scan =
        Potential.through(angles, Arrays.stream(angles).map(x -> 10 * Math.cos(2 * x)).toArray());
    Level level = Solver.create().lowest(scan.on(Domain.between("0", "pi").periodic()), 3).level(2);
    assertThat(level.energy()).isCloseTo(7.449109739529178, within(level.error()));
    assertThat(level.error()).isLessThan(1e-3);
    assertThatThrownBy(
            () ->
                Solver.create()
                    .lowest(
                        Potential.through(Arrays.copyOf(angles, 20), Arrays.copyOf(angles, 20))
                            .on(Domain.between(0, angles[19]).periodic()),
                        1))
        .hasMessageContaining("whole period");
  }

  @Test
  void tooFewPointsGiveAWideErrorOrARefusal() {
    for (int count = 10; count < 30; count++) {
      int last = count - 1;
      double[] x = IntStream.range(0, count).mapToDouble(i -> -6 + 12.0 * i / last).toArray();
      Potential table =
          Potential.through(
              x, Arrays.stream(x).map(y -> -20 / Math.pow(Math.cosh(y), 2)).toArray());
      try {
        Level ground = Solver.create().lowest(table, 1).level(0);
        assertThat(ground.energy()).as("%d points", count).isCloseTo(-16, within(ground.error()));
      } catch (InvalidInputException refusal) {
        assertThat(refusal).hasMessageContaining("too coarse");
        assertThat(count).isLessThan(20);
      }
    }
  }

  @Test
  void aToleranceBeyondTheDataIsNotMet() {
    Potential coarse =
        table(IntStream.range(0, 30).mapToDouble(i -> 0.7 + 0.1 * i).toArray(), value -> value);
    assertThatThrownBy(() -> HCL.withTolerance(1e-9).lowest(coarse, 1))
        .isInstanceOf(AccuracyNotReachedException.class)
        .hasMessageContaining("table supports no better");
    assertThatThrownBy(
            () -> Potential.through(new double[] {0, 1, 1, 2, 3}, new double[] {1, 2, 3, 4, 5}))
        .hasMessageContaining("two values at x = 1");
  }

  /** One hartree in each unit, from CODATA's table of equivalents. */
  @ParameterizedTest
  @CsvSource({
    "hartree,1",
    "eV,27.211386245981",
    "meV,27211.386245981",
    "cm-1,219474.63136314",
    "J,4.3597447222060e-18",
    "K,315775.02480398",
    "kHz,6579683920499.9",
    "MHz,6579683920.4999",
    "GHz,6579683.9204999",
    "kJ/mol,2625.4996394799",
    "kcal/mol,627.50947406"
  })
  void hydrogenHasHalfAHartreeInEveryUnit(String unit, double hartree) {
    Map<String, Double> bohr =
        Map.of(
            "bohr",
            1.0,
            "angstrom",
            0.529177210544,
            "µm",
            5.29177210544e-5,
            "nm",
            0.0529177210544,
            "m",
            5.29177210544e-11);
    bohr.forEach(
        (length, radius) -> {
          for (String mass :
              List.of("me", "5.485799090441e-4amu", "9.1093837139e-31 kg", "0.51099895069MeV")) {
            Potential coulomb =
                Potential.parse("-" + hartree + "*" + radius + "/r", Domain.from(0));
            assertThat(
                    Solver.create()
                        .withUnits(mass, length, unit)
                        .lowest(coulomb, 1)
                        .level(0)
                        .energy())
                .isCloseTo(-hartree / 2, withinPercentage(1e-8));
          }
        });
  }

  @Test
  void aMixThatLeavesTheScaleOpenIsRefused() {
    assertThatThrownBy(() -> Solver.create().withMass("1amu")).hasMessageContaining("scale open");
    assertThatThrownBy(() -> HCL.withMass(2)).hasMessageContaining("scale is left open");
    assertThatThrownBy(() -> HCL.withHbar(2)).hasMessageContaining("fix hbar");
    assertThatThrownBy(() -> Solver.create().withUnits("1amu", "furlong", "eV"))
        .hasMessageContaining("angstrom");
  }
}
