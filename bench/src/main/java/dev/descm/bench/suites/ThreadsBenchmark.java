package dev.descm.bench.suites;

import dev.descm.bench.timing.Workload;
import dev.descm.bench.trials.AnswerCheck;
import dev.descm.bench.trials.CheckedBenchmark;
import dev.descm.core.internal.formula.evaluate.PolynomialReading;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.sinc.KMatrix;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.refine.LowestLevels;
import dev.descm.core.internal.sinc.uniform.PolynomialPlanner;
import dev.descm.paper.ReferenceData;
import java.math.BigDecimal;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.apache.commons.numbers.core.DD;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Ways to spend threads on the quartic, whose two parity blocks have the order n together. */
@State(Scope.Thread)
public class ThreadsBenchmark extends CheckedBenchmark {
  public static final String SOLVE = "solve";

  private static final double TOLERANCE = 1e-10;

  /** The automatic grid takes about this many points for each level, and some for the tails. */
  private static final double POINTS_PER_LEVEL = 1.15;

  private static final int TAIL_POINTS = 30;

  @Param("openblas")
  public String backend;

  @Param("1001")
  public int n;

  @Param("2")
  public int blasThreads;

  private final PolynomialPotential polynomial =
      PolynomialPotential.of(PolynomialReading.of(Oscillator.QUARTIC));
  private KMatrix k;
  private Workspace evenSolver;
  private Workspace oddSolver;
  private ExecutorService helper;

  @Override
  protected Workload prepare(String method) {
    Oscillator quartic = new Oscillator(Oscillator.QUARTIC, false, n / 2);
    k = quartic.matrix(quartic.step(), true);
    Backend chosen =
        Backend.named(backend, method.equals("blas") ? blasThreads : 1)
            .withSideBySide(order -> blasThreads);
    evenSolver = new Workspace(chosen);
    oddSolver = new Workspace(chosen);
    helper = Executors.newSingleThreadExecutor(ThreadsBenchmark::daemon);
    if (method.equals(SOLVE)) {
      return Workload.of(this::solve, this::check);
    }
    Supplier<double[][]> call = method.equals("blocks") ? this::blocks : this::blas;
    return Workload.of(call, found -> quartic.check(found[0][0], found[1][0]));
  }

  private int levels() {
    return Math.max(2, (int) ((n - TAIL_POINTS) / POINTS_PER_LEVEL));
  }

  private void check(LowestLevels found) {
    double error = found.computed() < levels() ? Double.POSITIVE_INFINITY : 0;
    for (Map.Entry<Integer, BigDecimal> known :
        ReferenceData.energies(Oscillator.QUARTIC).entrySet()) {
      if (known.getKey() < found.computed()) {
        error =
            Math.max(
                error, Math.abs(found.energy(known.getKey()) / known.getValue().doubleValue() - 1));
      }
    }
    AnswerCheck.require(error, TOLERANCE);
  }

  private static Thread daemon(Runnable job) {
    Thread thread = new Thread(job);
    thread.setDaemon(true);
    return thread;
  }

  private double[] values(Workspace workspace, ParityBlock block) {
    return workspace.lowestValues(k.order(block), k.assemblyOf(block), k.order(block));
  }

  /** One block after the other, each on all the BLAS threads. */
  @Benchmark
  public double[][] blas() {
    return new double[][] {
      values(evenSolver, ParityBlock.EVEN), values(evenSolver, ParityBlock.ODD)
    };
  }

  /** Both blocks at once, on one thread each. */
  @Benchmark
  public double[][] blocks() {
    CompletableFuture<double[]> odd =
        CompletableFuture.supplyAsync(() -> values(oddSolver, ParityBlock.ODD), helper);
    return new double[][] {values(evenSolver, ParityBlock.EVEN), odd.join()};
  }

  /** A whole solve, with as many of its blocks and grids at once as there are threads. */
  @Benchmark
  public LowestLevels solve() {
    return LowestLevels.solve(
        new PolynomialPlanner(polynomial), DD.ONE, levels(), TOLERANCE, evenSolver, done -> {});
  }
}
