package dev.descm.bench.suites;

import dev.descm.bench.peers.Contender;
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
import java.util.List;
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

/**
 * Ways to spend threads on the quartic: on one matrix of order n, or on two that have it together.
 */
@State(Scope.Thread)
public class ThreadsBenchmark extends CheckedBenchmark {
  public static final String SOLVE = "solve";

  /** The benchmarks of one matrix, as suite eigensolvers has them. */
  static final List<String> ONE_MATRIX = List.of("values", "vectors");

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
    if (ONE_MATRIX.contains(method)) {
      return oneMatrix(method.equals("vectors"));
    }
    if (method.equals(SOLVE)) {
      return Workload.of(this::solve, this::check);
    }
    Supplier<double[][]> call = method.equals("blocks") ? this::blocks : this::blas;
    return Workload.of(call, found -> quartic.check(found[0][0], found[1][0]));
  }

  private Workload oneMatrix(boolean withVectors) {
    double[] matrix = Oscillator.evenBlock(n);
    ReferenceSpectrum reference = ReferenceSpectrum.of(matrix, n);
    Contender contender = Contender.ofRow(backend, driver, blasThreads, matrix, n, withVectors);
    return timing(() -> contender.solved(n), done -> reference.check(done, withVectors));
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

  private double[] valuesOf(Workspace workspace, ParityBlock block) {
    return workspace.lowestValues(k.order(block), k.assemblyOf(block), k.order(block));
  }

  @Benchmark
  public Object values() {
    return call();
  }

  @Benchmark
  public Object vectors() {
    return call();
  }

  /** One block after the other, each on all the threads. */
  @Benchmark
  public double[][] blas() {
    return new double[][] {
      valuesOf(evenSolver, ParityBlock.EVEN), valuesOf(evenSolver, ParityBlock.ODD)
    };
  }

  /** Both blocks at once, on one thread each. */
  @Benchmark
  public double[][] blocks() {
    CompletableFuture<double[]> odd =
        CompletableFuture.supplyAsync(() -> valuesOf(oddSolver, ParityBlock.ODD), helper);
    return new double[][] {valuesOf(evenSolver, ParityBlock.EVEN), odd.join()};
  }

  /** A whole solve, with as many of its blocks and grids at once as there are threads. */
  @Benchmark
  public LowestLevels solve() {
    return LowestLevels.solve(
        new PolynomialPlanner(polynomial), DD.ONE, levels(), TOLERANCE, evenSolver, done -> {});
  }
}
