package dev.descm.bench.suites;

import dev.descm.bench.timing.Stopwatch;
import dev.descm.bench.timing.Workload;
import dev.descm.bench.trials.CheckedBenchmark;
import dev.descm.bench.trials.Trial;
import dev.descm.core.internal.eigen.Backend;
import dev.descm.core.internal.eigen.Eigensolver;
import dev.descm.core.internal.matrix.Block;
import dev.descm.core.internal.matrix.KMatrix;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The paper's method step by step, for all eigenvalues of K of order n. */
@State(Scope.Thread)
public class PhasesBenchmark extends CheckedBenchmark {
  static final List<String> PHASES = List.of("mesh", "assemble", "eigensolve");

  @Param({"full", "parity", "trace", "tenwell"})
  public String variant;

  /** For the phases that use no eigensolver, {@code none}. */
  @Param({"openblas", "f2j"})
  public String backend;

  @Param("201")
  public int n;

  private Oscillator oscillator;
  private double step;
  private KMatrix sampled;
  private List<Block> blocks;
  private Eigensolver solver;
  private double[][] assembled;
  private double[][] values;
  private double[] scratch;

  @Override
  protected Workload prepare(String method) {
    boolean tenWells = variant.equals("tenwell");
    oscillator =
        new Oscillator(
            tenWells ? Oscillator.TEN_WELLS : Oscillator.QUARTIC,
            tenWells || variant.equals("trace"),
            n / 2);
    step = mesh();
    sampled = sample(step);
    blocks = sampled.blocks();
    solver =
        Backend.named(backend.equals(Trial.NO_BACKEND) ? Backend.AUTO : backend, 1)
            .newEigensolver();
    assembled =
        blocks.stream()
            .map(block -> new double[sampled.order(block) * sampled.order(block)])
            .toArray(double[][]::new);
    values =
        blocks.stream().map(block -> new double[sampled.order(block)]).toArray(double[][]::new);
    scratch = new double[assembled[0].length];
    assemble();
    return switch (method) {
      case "mesh" -> Workload.of(this::mesh, unused -> checkEnergies(total()));
      case "assemble" -> Workload.of(this::assemble, unused -> checkEnergies(eigensolve()));
      case "eigensolve" -> Workload.of(this::eigensolve, this::checkEnergies);
      case Trial.TOTAL -> Workload.of(this::total, this::checkEnergies);
      default -> new TotalInLaps(true);
    };
  }

  private void checkEnergies(double[][] found) {
    oscillator.check(found[0][0], found.length == 1 ? found[0][1] : found[1][0]);
  }

  /** The steps of {@link #total}, with a lap for each of {@link #PHASES}. */
  private final class TotalInLaps implements Workload {
    private final boolean solves;

    TotalInLaps(boolean solves) {
      this.solves = solves;
    }

    @Override
    public void run(int calls, Stopwatch watch) {
      watch.start();
      for (int call = 0; call < calls; call++) {
        solve(watch);
      }
    }

    private void solve(Stopwatch watch) {
      double h = mesh();
      watch.lap(0);
      KMatrix k = sample(h);
      for (int i = 0; i < blocks.size(); i++) {
        k.assemble(blocks.get(i), scratch);
        watch.lap(1);
        if (solves) {
          solver.values(scratch, values[i].length, 0, values[i].length, values[i]);
          watch.lap(2);
        }
      }
    }

    @Override
    public void check() {
      checkEnergies(values);
    }

    @Override
    public int phases() {
      return PHASES.size();
    }

    @Override
    public Optional<Workload> rehearsal() {
      return Optional.of(new TotalInLaps(false));
    }
  }

  private KMatrix sample(double h) {
    return oscillator.matrix(h, !variant.equals("full"));
  }

  @Benchmark
  public double mesh() {
    return oscillator.step();
  }

  /** Samples the map and the potential, and fills every block. */
  @Benchmark
  public double[][] assemble() {
    KMatrix k = sample(step);
    for (int i = 0; i < blocks.size(); i++) {
      k.assemble(blocks.get(i), assembled[i]);
    }
    return assembled;
  }

  /** Includes a copy of each block, since the eigensolver destroys it. */
  @Benchmark
  public double[][] eigensolve() {
    for (int i = 0; i < blocks.size(); i++) {
      System.arraycopy(assembled[i], 0, scratch, 0, assembled[i].length);
      solver.values(scratch, values[i].length, 0, values[i].length, values[i]);
    }
    return values;
  }

  /** Needs no copy, since it assembles afresh. */
  @Benchmark
  public double[][] total() {
    KMatrix k = sample(mesh());
    for (int i = 0; i < blocks.size(); i++) {
      k.assemble(blocks.get(i), scratch);
      solver.values(scratch, values[i].length, 0, values[i].length, values[i]);
    }
    return values;
  }
}
