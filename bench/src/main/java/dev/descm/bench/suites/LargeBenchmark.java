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

  @Override
  protected Workload prepare(String method) {
    double[] matrix = Oscillator.evenBlock(n);
    if (method.equals("dgemm")) {
      Products products = new Products(Drivers.of(backend), matrix, n);
      return timing(products::dgemm, products::checkSquare);
    }
    boolean withVectors = method.equals("vectors");
    ReferenceSpectrum reference = ReferenceSpectrum.of(matrix, n);
    Contender contender = Contender.ofRow(backend, driver, 1, matrix, n, withVectors);
    return timing(() -> contender.solved(n), done -> reference.check(done, withVectors));
  }

  @Benchmark
  public Object values() {
    return call();
  }

  @Benchmark
  public Object vectors() {
    return call();
  }

  @Benchmark
  public Object dgemm() {
    return call();
  }
}
