package dev.descm.bench.suites;

import dev.descm.bench.timing.Stopwatch;
import dev.descm.bench.timing.Workload;
import dev.descm.bench.trials.Trial;
import dev.descm.core.internal.linalg.Eigensolver;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.sinc.KMatrix;
import dev.descm.core.internal.sinc.ParityBlock;
import java.util.List;
import java.util.Optional;

/**
 * The paper's method step by step, for all eigenvalues of K of order n, in one case of suite
 * phases.
 */
final class PaperSteps {
  private final boolean folded;
  private final Oscillator oscillator;
  private final double step;
  private final List<ParityBlock> blocks;
  private final Eigensolver solver;
  private final double[][] assembled;
  private final double[][] values;
  private final double[] scratch;

  PaperSteps(String variant, String backend, int n) {
    folded = !variant.equals("full");
    boolean tenWells = variant.equals("tenwell");
    oscillator =
        new Oscillator(
            tenWells ? Oscillator.TEN_WELLS : Oscillator.QUARTIC,
            tenWells || variant.equals("trace"),
            n / 2);
    step = mesh();
    KMatrix sampled = sample(step);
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
  }

  Workload inLaps() {
    return new TotalInLaps(true);
  }

  void checkEnergies(double[][] found) {
    oscillator.check(found[0][0], found.length == 1 ? found[0][1] : found[1][0]);
  }

  /** The steps of {@link #total}, with a lap for each of its phases. */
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
      return PhasesBenchmark.PHASES.size();
    }

    @Override
    public Optional<Workload> rehearsal() {
      return Optional.of(new TotalInLaps(false));
    }
  }

  private KMatrix sample(double h) {
    return oscillator.matrix(h, folded);
  }

  double mesh() {
    return oscillator.step();
  }

  /** Samples the map and the potential, and fills every block. */
  double[][] assemble() {
    KMatrix k = sample(step);
    for (int i = 0; i < blocks.size(); i++) {
      k.assemble(blocks.get(i), assembled[i]);
    }
    return assembled;
  }

  /** Includes a copy of each block, since the eigensolver destroys it. */
  double[][] eigensolve() {
    for (int i = 0; i < blocks.size(); i++) {
      System.arraycopy(assembled[i], 0, scratch, 0, assembled[i].length);
      solver.values(scratch, values[i].length, 0, values[i].length, values[i]);
    }
    return values;
  }

  /** Needs no copy, since it assembles afresh. */
  double[][] total() {
    KMatrix k = sample(mesh());
    for (int i = 0; i < blocks.size(); i++) {
      k.assemble(blocks.get(i), scratch);
      solver.values(scratch, values[i].length, 0, values[i].length, values[i]);
    }
    return values;
  }
}
