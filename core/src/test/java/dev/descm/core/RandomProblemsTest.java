package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.internal.transfer.StepKernel;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Error estimates and level counts on random problems that are no polynomials on the line. */
class RandomProblemsTest {
  private static final List<Solver> SOLVERS =
      List.of(Solver.create().withBackend("openblas"), Solver.create().withBackend("simd"));

  private final CheckTally tally = new CheckTally();

  @Test
  void aSampleOfClosedForms() {
    assertThat(outOfReach(0, 84, this::checkClosedForm)).isEmpty();
    tally.assertClean("closed forms");
  }

  @Test
  void aSampleOfWellSums() {
    assertThat(outOfReach(0, 16, this::checkWellSum)).isEmpty();
    tally.assertClean("sums of wells");
  }

  @Test
  void aSampleByTheSecondMethodAlone() {
    assertThat(outOfReach(0, 140, RandomProblemsTest::checkByShooting)).isEmpty();
  }

  @Test
  @Tag("slow")
  void thousandsOfClosedForms() {
    assertThat(outOfReach(1000, 5000, this::checkClosedForm)).isSubsetOf(2329);
    tally.assertClean("closed forms");
  }

  @Test
  @Tag("slow")
  void aThousandWellSums() {
    assertThat(outOfReach(1000, 1000, this::checkWellSum)).isEmpty();
    tally.assertClean("sums of wells");
  }

  @Test
  @Tag("slow")
  void thousandsByTheSecondMethodAlone() {
    List<Integer> missed = outOfReach(10_000, 5000, RandomProblemsTest::checkByShooting);
    System.out.println("closed forms by the second method alone: out of reach " + missed);
    assertThat(missed).hasSizeLessThan(25);
  }

  private boolean checkClosedForm(int seed, Solver solver) {
    return ClosedForm.of(seed).check(solver, tally);
  }

  private boolean checkWellSum(int seed, Solver solver) {
    return WellSum.of(seed).check(solver, 1 + seed % 12, tally);
  }

  private static boolean checkByShooting(int seed, Solver unused) {
    return ClosedForm.of(seed)
        .checkByShooting(seed / 14 % 2 == 0 ? StepKernel.PLAIN : StepKernel.quickest());
  }

  private static List<Integer> outOfReach(
      int firstSeed, int count, BiPredicate<Integer, Solver> reaches) {
    return IntStream.range(firstSeed, firstSeed + count)
        .filter(seed -> !reaches.test(seed, SOLVERS.get(seed / 14 % 2)))
        .boxed()
        .toList();
  }
}
