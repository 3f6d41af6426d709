package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.error.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Error estimates on random potentials, against a far finer grid and against node counts. */
class RandomPotentialsTest {
  private static final double[] TOLERANCES = {1e-3, 1e-6, 1e-8, 1e-10, 1e-12, 1e-12};
  private static final String[] BACKENDS = {"openblas", "simd"};

  private final List<String> failures = new ArrayList<>();
  private final CheckTally tally = new CheckTally();
  private int levelsChecked;
  private int nodeCounts;
  private int outOfRange;
  private double worstRatio;

  @Test
  void aHundred() {
    check(0, 100);
  }

  @Test
  @Tag("slow")
  void tenThousand() {
    check(Integer.getInteger("first.seed", 1000), Integer.getInteger("potentials", 10_000));
    System.out.printf(
        "%d levels, %d node counts, %d potentials out of range, largest true error / estimate %.3f%n",
        levelsChecked, nodeCounts, outOfRange, worstRatio);
  }

  private void check(int firstSeed, int potentials) {
    for (int seed = firstSeed; seed < firstSeed + potentials; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      RandomPotential sample = RandomPotential.anyKind(random);
      int levels =
          random.nextBoolean()
              ? 1 + random.nextInt(3)
              : 1 + random.nextInt(random.nextInt(20) == 0 ? 90 : 12);
      double tolerance = TOLERANCES[random.nextInt(TOLERANCES.length)];
      String problem = "seed " + seed + ": " + sample + ", " + levels + " levels at " + tolerance;
      try {
        check(
            sample,
            levels,
            Solver.create().withBackend(BACKENDS[seed % 2]).withTolerance(tolerance),
            random,
            problem);
      } catch (RuntimeException e) {
        if (e instanceof InvalidInputException
            && e.getMessage().contains("beyond the range of doubles")) {
          outOfRange++;
        } else {
          failures.add(problem + ": " + e);
        }
      }
    }
    assertThat(failures).isEmpty();
    tally.assertClean("polynomials");
    assertThat(nodeCounts).isGreaterThan(potentials);
    assertThat(outOfRange).isLessThan(potentials / 100);
  }

  private void check(
      RandomPotential sample, int levels, Solver solver, Random random, String problem) {
    Spectrum spectrum = tally.solve(solver, sample.potential(), levels, problem);
    List<PreciseLevel> finer = solver.digits(sample.potential(), levels, 20);
    for (Level level : spectrum.levels()) {
      double ratio = Promise.trueError(level, finer.get(level.index()).energy()) / level.error();
      worstRatio = Math.max(worstRatio, ratio);
      levelsChecked++;
      if (!(ratio <= 1)) {
        failures.add(problem + ": " + level + " is " + ratio + " estimates from the finer grid");
      }
    }
    Level level = spectrum.level(random.nextBoolean() ? levels - 1 : random.nextInt(levels));
    for (int side : new int[] {-1, 1}) {
      BigDecimal end = new BigDecimal(level.energy()).add(new BigDecimal(side * level.error()));
      OptionalInt below = NodeCounter.levelsBelow(sample.coefficients, end);
      if (below.isPresent()) {
        nodeCounts++;
        if ((below.getAsInt() > level.index()) != (side > 0)) {
          failures.add(
              problem + ": " + level + " has " + below.getAsInt() + " levels below end " + side);
        }
      }
    }
  }
}
