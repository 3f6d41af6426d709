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
