package dev.descm.bench.suites;

import dev.descm.bench.peers.Contender;
import dev.descm.bench.timing.Workload;
import dev.descm.bench.trials.CheckedBenchmark;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The whole job on one thread, from a parsed potential to its lowest levels within 1e-10. */
@State(Scope.Thread)
public class SolveBenchmark extends CheckedBenchmark {
  public static final String UNIT = "unit";

  private static final int UNIT_ORDER = 100;

  /** A potential's name and a number of levels. */
  @Param({"quartic-1", "quartic-10", "quartic-100", "decic-10"})
  public String variant;

  @Param("openblas")
  public String backend;

  @Override
  protected Workload prepare(String method) {
    if (method.equals(UNIT)) {
      double[] matrix = Oscillator.evenBlock(UNIT_ORDER);
      ReferenceSpectrum reference = ReferenceSpectrum.of(matrix, UNIT_ORDER);
      Contender contender = Contender.of(backend, 1, matrix, UNIT_ORDER, false);
      return timing(() -> contender.solved(UNIT_ORDER), done -> reference.check(done, false));
    }
    if (!input.isEmpty()) {
      OwnPotential own = OwnPotential.load(input);
      return timing(own.solveOn(backend), own::check);
    }
    SolveCase known = new SolveCase(variant, backend);
    return switch (method) {
      case "paper" -> timing(() -> known.untilSettled(false), known::checkPaper);
      case "paperParity" -> timing(() -> known.untilSettled(true), known::checkPaper);
      case "dsyevr" -> timing(known::oneMatrix, known::checkOneMatrix);
      default -> timing(known::auto, known::checkAuto);
    };
  }

  @Benchmark
  public Object auto() {
    return call();
  }

  /** The full K on the Lambert-W mesh, with N raised by one until no wanted level moves. */
  @Benchmark
  public Object paper() {
    return call();
  }

  /** The same grids, each split into its two parity blocks. */
  @Benchmark
  public Object paperParity() {
    return call();
  }

  /** All eigenvalues at order 100: a unit in which times carry over to other machines. */
  @Benchmark
  public Object unit() {
    return call();
  }

  /** A yardstick: one full matrix just large enough to have the levels. Run it on the quartic. */
  @Benchmark
  public Object dsyevr() {
    return call();
  }
}
