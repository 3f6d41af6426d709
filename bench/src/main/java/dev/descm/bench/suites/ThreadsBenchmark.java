package dev.descm.bench.suites;

import dev.descm.bench.timing.Workload;
import dev.descm.core.internal.eigen.Backend;
import dev.descm.core.internal.eigen.BlockSolver;
import dev.descm.core.internal.matrix.Block;
import dev.descm.core.internal.matrix.KMatrix;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Two ways to spend threads on the two parity blocks of the quartic's K, of order n together. */
@State(Scope.Thread)
public class ThreadsBenchmark extends CheckedBenchmark {
  @Param("openblas")
  public String backend;

  @Param("1001")
  public int n;

  @Param("2")
  public int blasThreads;

  private KMatrix k;
  private BlockSolver evenSolver;
  private BlockSolver oddSolver;
  private ExecutorService helper;

  @Override
  Workload prepare(String method) {
    boolean sideBySide = method.equals("blocks");
    Oscillator quartic = new Oscillator(Oscillator.QUARTIC, false, n / 2);
    k = quartic.matrix(quartic.step(), true);
    Backend chosen = Backend.named(backend, sideBySide ? 1 : blasThreads);
    evenSolver = new BlockSolver(chosen);
    oddSolver = new BlockSolver(chosen);
    helper = Executors.newSingleThreadExecutor(ThreadsBenchmark::daemon);
    Supplier<double[][]> call = sideBySide ? this::blocks : this::blas;
    return Workload.of(call, found -> quartic.check(found[0][0], found[1][0]));
  }

  private static Thread daemon(Runnable job) {
    Thread thread = new Thread(job);
    thread.setDaemon(true);
    return thread;
  }

  private double[] solve(BlockSolver solver, Block block) {
    return solver.lowestValues(k, block, k.order(block));
  }

  /** One block after the other, each on all the BLAS threads. */
  @Benchmark
  public double[][] blas() {
    return new double[][] {solve(evenSolver, Block.EVEN), solve(evenSolver, Block.ODD)};
  }

  /** Both blocks at once, on one thread each. */
  @Benchmark
  public double[][] blocks() {
    CompletableFuture<double[]> odd =
        CompletableFuture.supplyAsync(() -> solve(oddSolver, Block.ODD), helper);
    return new double[][] {solve(evenSolver, Block.EVEN), odd.join()};
  }
}
