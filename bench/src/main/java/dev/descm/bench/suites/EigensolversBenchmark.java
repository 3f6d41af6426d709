package dev.descm.bench.suites;

import dev.descm.bench.peers.Contender;
import dev.descm.bench.timing.Workload;
import dev.descm.bench.trials.CheckedBenchmark;
import dev.descm.core.internal.linalg.Blocking;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.nativeconfig.Driver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Every eigensolver on the same matrix of order n. */
@State(Scope.Thread)
public class EigensolversBenchmark extends CheckedBenchmark {
  public static final String CLUSTERS = "clusters";

  /** With a number of rows, the case in which tuning tries that block size on simd. */
  public static final String BLOCK = "block-";

  /** The case in which tuning tries a driver as a solve would call it, and not bare. */
  public static final String TUNED = "tuned";

  private static final int LOWEST = 10;

  /** Empty for an even block of the quartic's K. */
  @Param({"", CLUSTERS})
  public String variant = "";

  @Param({"openblas", "f2j"})
  public String backend;

  @Param("100")
  public int n;

  @Param("1")
  public int blasThreads;

  @Override
  protected Workload prepare(String method) {
    double[] matrix =
        variant.equals(CLUSTERS) ? ClusteredMatrix.of(n) : OwnMatrix.orBuiltIn(input, n);
    ReferenceSpectrum reference = ReferenceSpectrum.of(matrix, n);
    boolean withVectors = method.equals("vectors");
    Contender contender = contender(matrix, withVectors);
    int count = method.equals("lowest") ? Math.min(n, LOWEST) : n;
    return timing(() -> contender.solved(count), done -> reference.check(done, withVectors));
  }

  private Contender contender(double[] matrix, boolean withVectors) {
    if (variant.startsWith(BLOCK)) {
      int rows = Integer.parseInt(variant.substring(BLOCK.length()));
      return Contender.of(Backend.simd(Blocking.of(rows), blasThreads), matrix, n, withVectors);
    }
    return variant.equals(TUNED) && !driver.isEmpty()
        ? Contender.of(
            Backend.onNative(Backend.loadNative(backend), blasThreads, Driver.parse(driver)),
            matrix,
            n,
            withVectors)
        : Contender.ofRow(backend, driver, blasThreads, matrix, n, withVectors);
  }

  @Benchmark
  public Object values() {
    return call();
  }

  @Benchmark
  public Object lowest() {
    return call();
  }

  @Benchmark
  public Object vectors() {
    return call();
  }
}
