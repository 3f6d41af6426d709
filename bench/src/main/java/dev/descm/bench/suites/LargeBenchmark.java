package dev.descm.bench.suites;

import dev.descm.bench.peers.Contender;
import dev.descm.bench.timing.Workload;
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

  private Contender contender;
  private final DriversBenchmark drivers = new DriversBenchmark();

  @Override
  Workload prepare(String method) {
    if (method.equals("dgemm")) {
      drivers.backend = backend;
      drivers.n = n;
      drivers.variant = "upper";
      return drivers.prepare(method);
    }
    double[] matrix = Oscillator.evenBlock(n);
    ReferenceSpectrum reference = ReferenceSpectrum.of(matrix, n);
    contender = Contender.of(backend, 1, matrix, n, method.equals("vectors"));
    return method.equals("values")
        ? Workload.of(this::values, done -> reference.check(done.values()))
        : Workload.of(this::vectors, done -> reference.check(done.values(), done::vector));
  }

  @Benchmark
  public Contender values() {
    contender.solve(n);
    return contender;
  }

  @Benchmark
  public Contender vectors() {
    contender.solve(n);
    return contender;
  }

  @Benchmark
  public double[] dgemm() {
    return drivers.dgemm();
  }
}
