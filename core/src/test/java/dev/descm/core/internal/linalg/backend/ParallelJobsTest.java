package dev.descm.core.internal.linalg.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.descm.core.internal.formula.evaluate.PolynomialReading;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.sinc.refine.LowestLevels;
import dev.descm.core.internal.sinc.uniform.PolynomialPlanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Isolated;

@Timeout(60)
@Isolated
class ParallelJobsTest {
  private final AtomicInteger running = new AtomicInteger();
  private final Set<Workspace> busy = ConcurrentHashMap.newKeySet();
  private final Set<Thread> workers = ConcurrentHashMap.newKeySet();

  private static Workspace workspace(int threads) {
    return new Workspace(Backend.named("f2j", 1).withSideBySide(order -> threads));
  }

  private List<Function<Workspace, Integer>> jobs(int count, IntFunction<Integer> result) {
    return IntStream.range(0, count)
        .<Function<Workspace, Integer>>mapToObj(i -> workspace -> work(workspace, i, result))
        .toList();
  }

  private int work(Workspace workspace, int job, IntFunction<Integer> result) {
    assertThat(busy.add(workspace)).as("a solver serves one job at a time").isTrue();
    workers.add(Thread.currentThread());
    running.incrementAndGet();
    try {
      LockSupport.parkNanos(2_000_000);
      return result.apply(job);
    } finally {
      running.decrementAndGet();
      busy.remove(workspace);
    }
  }

  @Test
  void keepsTheOrderAndReportsOnTheCallingThread() {
    Thread caller = Thread.currentThread();
    List<Double> shares = new ArrayList<>();
    // A helper that is just finishing other work is not waited for.
    for (int attempt = 0; attempt < 50 && workers.size() < 2; attempt++) {
      shares.clear();
      List<Integer> squares =
          ParallelJobs.run(
              jobs(6, i -> i * i),
              workspace(2),
              2,
              share -> {
                assertThat(Thread.currentThread()).isSameAs(caller);
                shares.add(share);
              });
      assertThat(squares).containsExactly(0, 1, 4, 9, 16, 25);
    }
    assertThat(workers).hasSize(2);
    assertThat(shares).isSorted().allMatch(share -> share > 0 && share <= 1);
  }

  @Test
  void throwsWhatAnyJobThrewOnceAllHaveStopped() {
    for (int bad = 0; bad < 6; bad++) {
      int failing = bad;
      assertThatThrownBy(
              () -> ParallelJobs.run(jobs(6, i -> 1 / (i - failing)), workspace(2), 2, x -> {}))
          .isInstanceOf(ArithmeticException.class);
      assertThat(running).hasValue(0);
    }
  }

  @Test
  void aListenerCancelsTheJobsNotYetBegun() {
    AtomicInteger done = new AtomicInteger();
    assertThatThrownBy(
            () ->
                ParallelJobs.run(
                    jobs(1000, i -> done.incrementAndGet()),
                    workspace(2),
                    2,
                    share -> {
                      throw new IllegalStateException("cancelled");
                    }))
        .hasMessage("cancelled");
    assertThat(running).hasValue(0);
    assertThat(done).hasValueLessThan(1000);
  }

  @Test
  void aSolveGivesTheSameBitsSideBySide() {
    for (String formula : List.of("x^2+x^4", "T20(x)-1", "x^4-30x^2+x")) {
      assertThat(energies(formula, 4)).containsExactly(energies(formula, 1));
    }
  }

  private static double[] energies(String formula, int threads) {
    PolynomialPlanner planner =
        new PolynomialPlanner(PolynomialPotential.of(PolynomialReading.of(formula)));
    LowestLevels found =
        LowestLevels.solve(planner, DD.ONE, 30, 1e-12, workspace(threads), x -> {});
    return IntStream.range(0, 30).mapToDouble(found::energy).toArray();
  }
}
