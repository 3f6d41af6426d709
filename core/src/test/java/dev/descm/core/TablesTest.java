package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.error.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How tables are interpolated and continued, against the formulas that they were made from. */
class TablesTest {
  private static final Solver SOLVER = Solver.create();

  private static Potential table(DoubleUnaryOperator curve, double from, double to, int count) {
    double[] x =
        IntStream.range(0, count).mapToDouble(i -> from + (to - from) * i / (count - 1)).toArray();
    return Potential.through(x, Arrays.stream(x).map(curve).toArray());
  }

  private static void assertHolds(Spectrum found, Spectrum exact) {
    assertThat(found.levels())
        .allSatisfy(
            level ->
                assertThat(level.energy())
                    .isCloseTo(exact.level(level.index()).energy(), within(level.error())));
  }

  @Test
  void errorsHoldAndAreOfUse() {
    checkRandomTables(100);
  }

  @Test
  @Tag("slow")
  void errorsHoldAndAreOfUseOnThousands() {
    checkRandomTables(2000);
  }

  /** The seeds are not among those on which the constants were fitted. */
  private static void checkRandomTables(int tables) {
    List<String> understated = new ArrayList<>();
    List<Double> ratios = new ArrayList<>();
    CheckTally tally = new CheckTally();
    int refused = 0;
    for (int seed = 60_000; seed < 60_000 + tables; seed++) {
      RandomTable table = RandomTable.of(seed);
      List<Level> found;
      try {
        found = tally.solve(SOLVER, table.table(), table.levels(), table.how()).levels();
      } catch (InvalidInputException e) {
        assertThat(e).as(table.how()).hasMessageContaining("too coarse");
        refused++;
        continue;
      }
      List<Level> exact = SOLVER.lowest(table.exact(), found.size()).levels();
      double least = exact.size() < found.size() ? 0 : Double.POSITIVE_INFINITY;
      for (Level level : exact) {
        Level own = found.get(level.index());
        double ratio = own.error() / Math.abs(own.energy() - level.energy());
        ratios.add(ratio);
        least = Math.min(least, ratio);
      }
      if (least < 1) {
        understated.add(table.how());
      }
    }
    tally.assertClean("tables");
    Collections.sort(ratios);
    assertThat(understated).hasSizeLessThanOrEqualTo(tables / 100);
    assertThat(ratios.get(ratios.size() / 2)).isLessThan(10);
    assertThat(refused).isLessThan(tables / 20);
  }

  @Test
  void aGivenLimitAndPowerFindTheLevelsPastTheTable() {
    Potential cut =
        table(r -> 3000 * (Math.pow(r, -12) - 2 * Math.pow(r, -6)), 0.8, 1.8, 80)
            .on(Domain.from(0));
    Spectrum exact = SOLVER.lowest(Potential.parse("3000(x^-12-2x^-6)", Domain.from(0)), 10);
    for (Potential told :
        List.of(cut.withLimit(0), cut.withTailPower(6), cut.withLimit(0).withTailPower(6))) {
      Spectrum found = SOLVER.lowest(told, 10);
      assertHolds(found, exact);
      assertThat(found.level(9).energy()).isGreaterThan(cut.valueAt(1.8));
      assertThat(found.level(9).error()).isLessThan(5);
      assertThat(found.notes()).anyMatch(note -> note.contains("as 1/x^6 above x = 1.8"));
    }
  }

  @Test
  void aTailThatContradictsTheTableIsRefused() {
    Potential morse = table(x -> 100 * Math.pow(1 - Math.exp(-x), 2), -1, 3, 50);
    assertThatThrownBy(() -> SOLVER.all(morse.withLimit(0))).hasMessageContaining("same zero as V");
    assertThatThrownBy(() -> morse.withTailPower(-6)).hasMessageContaining("from 1 to 30");
    assertThatThrownBy(() -> SOLVER.lowest(morse.withLimit(100).on(Domain.between(-1, 3)), 1))
        .hasMessageContaining("would not be used");
    assertThatThrownBy(() -> Potential.parse("x^2").withLimit(1))
        .hasMessageContaining("only a table");
  }

  @Test
  void aCountThatRestsOnTheTailIsInDoubt() {
    Spectrum found = SOLVER.all(table(TablesTest::morse, -1, 1.5, 60));
    assertThat(found.boundStates().kind()).isEqualTo(BoundStates.Kind.IN_DOUBT);
    assertThat(found.boundStates().note().orElseThrow()).contains("how the table is continued");
    assertThat(found.levels()).hasSizeBetween(20, 30);
    assertIsMorse(found);
  }

  @Test
  void aDomainThatEndsWithinTheTableIsARealWall() {
    Spectrum found = SOLVER.lowest(table(x -> x * x, -1, 7, 60).on(Domain.from(0)), 2);
    assertThat(found.level(0).energy()).isCloseTo(3, within(1e-10));
    assertThat(found.level(1).energy()).isCloseTo(7, within(1e-10));
  }

  @Test
  void aBandProfileMayBeGivenByItsCorners() {
    Potential corners =
        Potential.through(
            new double[] {-3, -1.0001, -0.9999, 0.9999, 1.0001, 3},
            new double[] {20, 20, 0, 0, 20, 20});
    Spectrum found = SOLVER.all(corners);
    assertHolds(found, SOLVER.all(Potential.parse("20(abs(x)>1)")));
    assertThat(found.levels()).hasSize(3).allMatch(level -> level.error() < 0.01);
  }

  /** In a field the profile falls without end on one side, where a wall is assumed. */
  @Test
  void aTiltedWellKeepsItsJumpsAndGetsAWall() {
    Spectrum found =
        SOLVER.lowest(table(x -> (Math.abs(x) > 1 ? 40 : 0) + x, -3.995, 3.995, 800), 2);
    assertHolds(found, SOLVER.lowest(Potential.parse("40(abs(x)>1)+x", Domain.between(-4, 4)), 2));
    assertThat(found.notes()).anyMatch(note -> note.contains("jump at x = -1"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aCoulombTableIsFollowedToTheOrigin(int l) {
    double[] logarithmic =
        IntStream.range(0, 300).mapToDouble(i -> 1e-3 * Math.exp(i / 28.0)).toArray();
    for (Potential atom :
        List.of(
            table(r -> -2 / r, 0.05, 40, 800),
            Potential.through(
                logarithmic, Arrays.stream(logarithmic).map(r -> -2 / r).toArray()))) {
      for (Level level : SOLVER.lowest(atom.withAngularMomentum("" + l), 2).levels()) {
        assertThat(level.energy())
            .isCloseTo(-Math.pow(level.index() + l + 1, -2), within(level.error()));
        assertThat(level.error()).isLessThan(2e-3);
      }
    }
  }

  @Test
  void noiseInTheValuesIsNotFollowedAndShowsInTheErrors() {
    Random random = new Random(3);
    Level ground =
        SOLVER.lowest(table(x -> x * x + 1e-4 * random.nextGaussian(), -6, 6, 20_000), 1).level(0);
    assertThat(ground.energy()).isCloseTo(1, within(ground.error()));
    assertThat(ground.error()).isLessThan(1e-3);
  }

  private static double morse(double x) {
    return 900 * Math.pow(1 - Math.exp(-x), 2);
  }

  private static void assertIsMorse(Spectrum found) {
    assertThat(found.levels())
        .allSatisfy(
            level ->
                assertThat(level.energy())
                    .isCloseTo(900 - Math.pow(29.5 - level.index(), 2), within(level.error())));
  }

  /** The ground state spans two or three points, which may lie on a smooth curve by chance. */
  @Test
  void scatterCountsEvenWhereFewPointsMatter() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      Spectrum found =
          SOLVER.lowest(table(x -> morse(x) + 0.02 * random.nextGaussian(), -0.8, 14, 105), 3);
      assertIsMorse(found);
      assertThat(found.level(0).error()).isLessThan(0.2);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void farPointsGiveTheLimit(int count) {
    double[] x =
        DoubleStream.concat(
                IntStream.range(0, 15).mapToDouble(i -> -0.7 + 0.14 * i),
                DoubleStream.of(30, 100).limit(count))
            .toArray();
    Spectrum found =
        SOLVER.lowest(Potential.through(x, Arrays.stream(x).map(TablesTest::morse).toArray()), 18);
    assertIsMorse(found);
    assertThat(found.levels()).hasSizeGreaterThan(12);
    assertThat(found.threshold().orElseThrow()).isCloseTo(900, within(1e-3));
  }

  @Test
  void aGivenLimitIsTheThresholdExactly() {
    assertThat(SOLVER.lowest(table(x -> morse(x) - 900, -1, 3, 40).withLimit(0), 1).threshold())
        .hasValue(0);
  }

  /**
   * Its levels run out for their errors. No count of them must be tried, since they are endless.
   */
  @Test
  void aCoarseCoulombTailIsNotCounted() {
    RandomTable table = RandomTable.of(571);
    assertThatThrownBy(() -> SOLVER.lowest(table.table(), table.levels()))
        .hasMessageContaining("too coarse");
  }
}
