package dev.descm.bench.suites;

import dev.descm.bench.timing.Workload;
import dev.descm.bench.trials.AnswerCheck;
import dev.descm.bench.trials.CheckedBenchmark;
import dev.descm.core.Potential;
import dev.descm.core.Solver;
import dev.descm.paper.ReferenceData;
import java.math.BigDecimal;
import java.math.MathContext;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The ground state of the quartic to n digits. */
@State(Scope.Thread)
public class DigitsBenchmark extends CheckedBenchmark {
  @Param("openblas")
  public String backend;

  @Param("100")
  public int n;

  private Potential quartic;
  private Solver solver;

  @Override
  protected Workload prepare(String method) {
    quartic = Potential.parse(Oscillator.QUARTIC);
    solver = Solver.create().withBlasThreads(1).withBackend(backend);
    BigDecimal expected = ReferenceData.quarticGroundState().round(new MathContext(n));
    // In units of the last digit, since a double cannot hold 1e-1000.
    return Workload.of(
        this::ground,
        found ->
            AnswerCheck.require(
                found.subtract(expected).abs().divide(expected.ulp()).doubleValue(), 0));
  }

  @Benchmark
  public BigDecimal ground() {
    return solver.digits(quartic, 1, n).get(0).energy();
  }
}
