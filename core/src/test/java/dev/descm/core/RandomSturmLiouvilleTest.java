package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Error estimates and checks on solvable problems in a changed variable. */
class RandomSturmLiouvilleTest {
  @Test
  void aSample() {
    check(0, 60);
  }

  /** The seeds are not among those that the method was worked out on. */
  @Test
  @Tag("slow")
  void twoThousand() {
    check(20_000, 2000);
  }

  private static void check(int firstSeed, int count) {
    CheckTally tally = new CheckTally();
    List<String> fellShort = new ArrayList<>();
    List<String> understated = new ArrayList<>();
    double worst = 0;
    for (int seed = firstSeed; seed < firstSeed + count; seed++) {
      ChangedVariable problem = ChangedVariable.of(seed);
      List<Level> found;
      try {
        found =
            tally
                .solve(problem.on(Solver.create()), problem.posed(), problem.levels(), problem)
                .levels();
        assertThat(found).as("%s", problem).hasSize(problem.levels());
      } catch (AccuracyNotReachedException e) {
        fellShort.add(problem + ": " + e.getMessage());
        found = e.reached().map(Spectrum::levels).orElse(List.of());
      }
      for (Level level : found) {
        double ratio =
            Promise.trueError(level, problem.level().apply(level.index())) / level.error();
        worst = Math.max(worst, ratio);
        if (!(ratio <= 1)) {
          understated.add(seed + ": " + problem + ": " + level);
        }
      }
    }
    System.out.printf(
        "largest true error / estimate %.2f; fell short: %d %s%n",
        worst, fellShort.size(), fellShort);
    assertThat(understated).isEmpty();
    assertThat(fellShort).hasSizeLessThanOrEqualTo(count / 200);
    tally.assertClean("Sturm-Liouville problems");
  }
}
