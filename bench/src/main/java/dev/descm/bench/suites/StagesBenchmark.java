package dev.descm.bench.suites;

import dev.descm.bench.peers.Contender;
import dev.descm.bench.timing.Workload;
import dev.descm.bench.trials.CheckedBenchmark;
import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.backend.Backend;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** An eigensolve stage by stage, and the two products whose rates bound its stages. */
@State(Scope.Thread)
public class StagesBenchmark extends CheckedBenchmark {
  static final List<SolvePhase> STAGES =
      List.of(
          SolvePhase.REDUCTION,
          SolvePhase.EIGENVALUES,
          SolvePhase.EIGENVECTORS,
          SolvePhase.BACK_TRANSFORMATION);

  /** All eigenvalues, or their vectors too; empty for a product. */
  @Param({"values", "vectors"})
  public String variant = "";

  @Param("openblas")
  public String backend;

  @Param("250")
  public int n;

  /** Without vectors there are only the first two. */
  static List<SolvePhase> stagesOf(String variant) {
    return variant.equals("vectors") ? STAGES : STAGES.subList(0, 2);
  }

  @Override
  protected Workload prepare(String method) {
    double[] matrix = OwnMatrix.orBuiltIn(input, n);
    if (method.matches("dsymv|dgemm")) {
      Products products = new Products(Drivers.of(backend), matrix, n);
      return method.equals("dsymv")
          ? timing(products::dsymv, products::checkSums)
          : timing(products::dgemm, products::checkSquare);
    }
    ReferenceSpectrum reference = ReferenceSpectrum.of(matrix, n);
    boolean withVectors = variant.equals("vectors");
    Contender contender =
        method.equals("dsyevr") || backend.equals(Backend.SIMD)
            ? Contender.of(backend, 1, matrix, n, withVectors)
            : new StagedDsyevr(Drivers.of(backend), matrix, n, withVectors);
    Supplier<Contender> solve = () -> contender.solved(n);
    Consumer<Contender> check = done -> reference.check(done, withVectors);
    return method.equals(IN_LAPS)
        ? new MarkedLaps<>(stagesOf(variant), solve, check)
        : timing(solve, check);
  }

  /** All the stages, one after the other. */
  @Benchmark
  public Object total() {
    return call();
  }

  /** The driver itself, which shows whether LAPACK's stages add up to it. */
  @Benchmark
  public Object dsyevr() {
    return call();
  }

  @Benchmark
  public Object dsymv() {
    return call();
  }

  @Benchmark
  public Object dgemm() {
    return call();
  }
}
