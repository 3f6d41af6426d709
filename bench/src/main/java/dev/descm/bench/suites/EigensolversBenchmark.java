package dev.descm.bench.suites;

import dev.descm.bench.peers.Contender;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Every eigensolver on the same even block of the quartic's K, of order n. */
@State(Scope.Thread)
public class EigensolversBenchmark {
  private static final int LOWEST = 10;

  @Param({"openblas", "f2j"})
  public String backend;

  @Param("100")
  public int n;

  @Param("1")
  public int blasThreads;

  private Contender contender;

  @Setup
  public void prove(BenchmarkParams params) {
    double[] matrix = Oscillator.evenBlock(n);
    ReferenceSpectrum reference = ReferenceSpectrum.of(matrix, n);
    boolean withVectors = params.getBenchmark().endsWith("vectors");
    contender = Contender.of(backend, blasThreads, matrix, n, withVectors);
    if (withVectors) {
      reference.prove(vectors().values(), contender::vector);
    } else {
      reference.prove((params.getBenchmark().endsWith("lowest") ? lowest() : values()).values());
    }
  }

  @Benchmark
  public Contender values() {
    contender.solve(n);
    return contender;
  }

  @Benchmark
  public Contender lowest() {
    contender.solve(Math.min(n, LOWEST));
    return contender;
  }

  @Benchmark
  public Contender vectors() {
    contender.solve(n);
    return contender;
  }
}
