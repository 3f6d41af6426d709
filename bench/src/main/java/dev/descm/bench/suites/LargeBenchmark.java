package dev.descm.bench.suites;

import dev.descm.bench.peers.Contender;
import dev.descm.bench.timing.Workload;
import dev.descm.bench.trials.CheckedBenchmark;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The back ends at orders that no cache holds, beside the matrix product that bounds them all. */
@State(Scope.Thread)
public class LargeBenchmark extends CheckedBenchmark {
  @Param("openblas")
  public String backend;

  @Param("1001")
  public int n;

  private final EigensolversBenchmark eigensolvers = new EigensolversBenchmark();
  private final DriversBenchmark drivers = new DriversBenchmark();

  @Override
  protected Workload prepare(String method) {
    if (!method.equals("dgemm")) {
      return eigensolvers.prepare(method, backend, driver, n);
    }
    drivers.backend = backend;
    drivers.n = n;
    drivers.variant = "upper";
    return drivers.prepare(method);
  }

  @Benchmark
  public Contender values() {
    return eigensolvers.values();
  }

  @Benchmark
  public Contender vectors() {
    return eigensolvers.vectors();
  }

  @Benchmark
  public double[] dgemm() {
    return drivers.dgemm();
  }
}
