package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Error estimates and level counts on random problems that are no polynomials on the line. */
class RandomProblemsTest {
  private static final List<Solver> SOLVERS =
      List.of(Solver.create().withBackend("openblas"), Solver.create().withBackend("simd"));

  /** Morse wells so far to the left that V overflows at 0. They are refused as undecided. */
  private static final List<Integer> FAR_MORSE_WELLS =
      List.of(
          1191, 1359, 1457, 1471, 1485, 1597, 1709, 1765, 1793, 1821, 1933, 2017, 2157, 2171, 2563,
          2633, 2815, 2899, 3641, 3991, 4061, 4173, 4215, 4523, 4621, 4663, 5013, 5111, 5209, 5335,
          5405, 5503, 5517, 5587, 5741);

  @Test
  void aSampleOfClosedForms() {
    assertThat(outOfReach(0, 84, (seed, solver) -> ClosedForm.of(seed).check(solver))).isEmpty();
  }

  @Test
  void aSampleOfWellSums() {
    assertThat(outOfReach(0, 16, RandomProblemsTest::checkWellSum)).isEmpty();
  }

  @Test
  @Tag("slow")
  void thousands() {
    assertThat(outOfReach(1000, 5000, (seed, solver) -> ClosedForm.of(seed).check(solver)))
        .filteredOn(seed -> !FAR_MORSE_WELLS.contains(seed))
        .isSubsetOf(2329);
    assertThat(outOfReach(1000, 1000, RandomProblemsTest::checkWellSum)).isEmpty();
  }

  private static boolean checkWellSum(int seed, Solver solver) {
    return WellSum.of(seed).check(solver, 1 + seed % 12);
  }

  private static List<Integer> outOfReach(
      int firstSeed, int count, BiPredicate<Integer, Solver> reaches) {
    return IntStream.range(firstSeed, firstSeed + count)
        .filter(seed -> !reaches.test(seed, SOLVERS.get(seed / 14 % 2)))
        .boxed()
        .toList();
  }
}
