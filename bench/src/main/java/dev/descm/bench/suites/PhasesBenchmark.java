package dev.descm.bench.suites;

import dev.descm.bench.timing.Workload;
import dev.descm.bench.trials.CheckedBenchmark;
import dev.descm.bench.trials.Trial;
import dev.descm.core.Spectrum;
import dev.descm.core.internal.SolvePhase;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The paper's method step by step, for all eigenvalues of K of order n; or a whole solve of the
 * user's own problem.
 */
@State(Scope.Thread)
public class PhasesBenchmark extends CheckedBenchmark {
  static final List<SolvePhase> PHASES =
      List.of(SolvePhase.MESH, SolvePhase.ASSEMBLE, SolvePhase.EIGENSOLVE);
  static final List<SolvePhase> OF_A_SOLVE =
      List.of(SolvePhase.MESH, SolvePhase.ASSEMBLE, SolvePhase.EIGENSOLVE, SolvePhase.FINISH);

  @Param({"full", "parity", "trace", "tenwell"})
  public String variant;

  /** For the phases that use no eigensolver, {@code none}. */
  @Param({"openblas", "f2j"})
  public String backend;

  @Param("201")
  public int n;

  private @Nullable PaperSteps paper;

  @Override
  protected Workload prepare(String method) {
    if (!input.isEmpty()) {
      OwnPotential own = OwnPotential.load(input);
      Supplier<Spectrum> solve = own.solveOn(backend);
      return method.equals(IN_LAPS)
          ? new MarkedLaps<>(OF_A_SOLVE, solve, own::check)
          : timing(solve, own::check);
    }
    PaperSteps steps = new PaperSteps(variant, backend, n);
    paper = steps;
    return switch (method) {
      case "mesh" -> Workload.of(steps::mesh, unused -> steps.checkEnergies(steps.total()));
      case "assemble" -> timing(steps::assemble, unused -> steps.checkEnergies(steps.eigensolve()));
      case "eigensolve" -> timing(steps::eigensolve, steps::checkEnergies);
      case Trial.TOTAL -> timing(steps::total, steps::checkEnergies);
      default -> steps.inLaps();
    };
  }

  /** Through {@link #call} its result would be boxed, which would count as its allocation. */
  @Benchmark
  public double mesh() {
    return Objects.requireNonNull(paper).mesh();
  }

  @Benchmark
  public Object assemble() {
    return call();
  }

  @Benchmark
  public Object eigensolve() {
    return call();
  }

  @Benchmark
  public Object total() {
    return call();
  }
}
