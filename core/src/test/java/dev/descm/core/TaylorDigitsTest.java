package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.descm.core.Reference.Energy;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** So many digits of a polynomial that Taylor series finish what sinc grids began. */
class TaylorDigitsTest {
  private static final Solver SOLVER = Solver.create();

  /** Above the crossover at every degree. */
  private static final int MANY = 160;

  /** So few that sinc grids give them alone. */
  private static final int FEW = 22;

  private static final MathContext AMPLE = new MathContext(600);

  private static List<PreciseLevel> digits(String formula, int levels, int digits) {
    return SOLVER.digits(Potential.parse(formula), levels, digits);
  }

  private static BigDecimal root(int square) {
    return BigDecimal.valueOf(square).sqrt(AMPLE);
  }

  private static void assertRounds(BigDecimal truth, int digits, PreciseLevel found) {
    assertThat(found.energy()).isEqualByComparingTo(truth.round(new MathContext(digits)));
  }

  private static void assertMatchesFile(int digits) {
    List<Energy> rows = Reference.energies("energies-" + digits + "-digits.csv");
    assertThat(rows).isNotEmpty();
    for (Energy row : rows) {
      assertRounds(row.value(), digits, digits(row.potential(), 1, digits).get(0));
    }
  }

  @Test
  void matchesTheReferencesTo1000Digits() {
    assertMatchesFile(1000);
  }

  @Test
  @Tag("slow")
  void matchesTheReferenceTo10000Digits() {
    assertMatchesFile(10_000);
  }

  @Test
  void theOracleReproducesAReference() {
    Energy row = Reference.energies("energies-1000-digits.csv").get(1);
    assertThat(
            PowerSeries.energy(
                Potential.parse(row.potential()), 0, new BigDecimal("1.060362090484"), 300))
        .isEqualTo(row.value().round(new MathContext(300)));
  }

  /** The first is lopsided about 0, and the second lies far from it. */
  @ParameterizedTest
  @CsvSource({"2x^2+x/3, -72, 40", "2(x-1e20/3)^2+1/7, 7, 3"})
  void aShiftedHarmonicWellHasItsExactLevels(String formula, int inverseFloor, int levels) {
    BigDecimal floor = BigDecimal.ONE.divide(BigDecimal.valueOf(inverseFloor), AMPLE);
    for (PreciseLevel level : digits(formula, levels, 250)) {
      assertRounds(
          root(2).multiply(BigDecimal.valueOf(2L * level.index() + 1)).add(floor), 250, level);
    }
  }

  @ParameterizedTest
  @CsvSource({"x^6-7x^2, 0, 8", "x^6-9x^2, 1, 24"})
  void aQuasiExactlySolvableSexticHasItsExactLevels(String formula, int lower, int square) {
    List<PreciseLevel> found = digits(formula, lower + 3, 400);
    assertRounds(root(square).negate(), 400, found.get(lower));
    assertRounds(root(square), 400, found.get(lower + 2));
  }

  @Test
  void exactEnergiesEnd() {
    assertThat(digits("x^6-3x^2", 1, MANY).get(0).energy()).isZero();
    assertThat(digits("x^2", 2, 1000).get(1).energy()).isEqualByComparingTo("3");
  }

  @Test
  void aHighLevelMatchesItsReferenceAndTheOracle() {
    BigDecimal known = Reference.energy("x^2+x^4", 99);
    assertRounds(
        PowerSeries.energy(Potential.parse("x^2+x^4"), 99, known, MANY),
        MANY,
        digits("x^2+x^4", 100, MANY).get(99));
  }

  /**
   * The levels of each group agree to 16 to 72 digits, so the first sinc pass may not part them.
   */
  @ParameterizedTest
  @CsvSource({"x^4-50x^2, 2", "x^4-20x^2+1e-17x, 2", "(x-1/3)^4-30(x-1/3)^2+1e-30x^3, 2"})
  void partsTunnellingPairs(String formula, int levels) {
    Potential potential = Potential.parse(formula);
    List<PreciseLevel> bySinc = SOLVER.digits(potential, levels, 100);
    List<PreciseLevel> found = SOLVER.digits(potential, levels, 200);
    assertThat(found).allMatch(PreciseLevel::isResolved);
    for (PreciseLevel level : found) {
      assertRounds(level.energy(), 100, bySinc.get(level.index()));
      assertRounds(
          PowerSeries.energy(potential, level.index(), bySinc.get(level.index()).energy(), 200),
          200,
          level);
    }
  }

  /** The barrier is 1e9 digits thick, and each well is harmonic to 9 digits. */
  @Test
  void aPairThatNoDigitsPartIsMarked() {
    List<PreciseLevel> found = digits("(x^2-1e6)^2", 2, MANY);
    assertThat(found).noneMatch(PreciseLevel::isResolved);
    assertThat(found.get(1).energy()).isEqualTo(found.get(0).energy());
    assertThat(found.get(0).energy().round(new MathContext(8))).isEqualByComparingTo("2000");
    assertRounds(found.get(0).energy(), 100, digits("(x^2-1e6)^2", 1, 100).get(0));
  }

  @Test
  void randomPolynomialsMatchTheOracle() {
    assertMatchOracle(4);
  }

  private static void assertMatchOracle(int potentials) {
    for (int seed = 0; seed < potentials; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      Potential potential = RandomPotential.gentle(random).potential();
      int top = random.nextInt(4);
      BigDecimal guess = BigDecimal.valueOf(SOLVER.lowest(potential, top + 1).level(top).energy());
      assertThat(SOLVER.digits(potential, top + 1, MANY).get(top).energy())
          .as("level %d of %s", top, potential)
          .isEqualByComparingTo(PowerSeries.energy(potential, top, guess, MANY));
    }
  }

  @Test
  void randomPolynomialsMatchTheSincGrids() {
    assertMatchSinc(6, RandomPotential::wells);
  }

  @Test
  @Tag("slow")
  void manyRandomPolynomialsMatchBoth() {
    assertMatchOracle(40);
    assertMatchSinc(100, RandomPotential::wells);
    assertMatchSinc(10, RandomPotential::rippled);
  }

  private static void assertMatchSinc(int potentials, Function<Random, RandomPotential> kind) {
    for (int seed = 0; seed < potentials; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      RandomPotential sample = kind.apply(random);
      int levels = 1 + random.nextInt(4);
      List<PreciseLevel> bySinc = SOLVER.digits(sample.potential(), levels, FEW);
      for (PreciseLevel level : SOLVER.digits(sample.potential(), levels, MANY)) {
        assertThat(level.energy().round(new MathContext(FEW)))
            .as("level %d of %s", level.index(), sample)
            .isEqualByComparingTo(bySinc.get(level.index()).energy());
      }
    }
  }

  @Test
  void reportsProgressWithinOneLevelAndCanBeCancelled() {
    List<Double> shares = new ArrayList<>();
    SOLVER.withProgress(shares::add).digits(Potential.parse("x^4"), 1, 500);
    assertThat(shares).isSorted().startsWith(0.0).endsWith(1.0);
    assertThat(shares.stream().map(share -> (int) (10 * share)).distinct()).hasSize(11);
    Solver impatient =
        SOLVER.withProgress(
            share -> {
              if (share > 0) {
                throw new CancellationException();
              }
            });
    assertThatThrownBy(() -> impatient.digits(Potential.parse("x^4"), 1, 10_000))
        .isInstanceOf(CancellationException.class);
  }

  /** Pi to so many digits is longer than a coefficient of a formula may be. */
  @Test
  void physicalUnitsDoNotLowerTheLimit() {
    Solver started =
        SOLVER
            .withUnits("1amu", "angstrom", "eV")
            .withProgress(
                share -> {
                  throw new CancellationException();
                });
    assertThatThrownBy(() -> started.digits(Potential.parse("x^4"), 1, 6000))
        .isInstanceOf(CancellationException.class);
  }
}
