package dev.descm.cli.energies;

import dev.descm.bench.document.Cell;
import dev.descm.bench.document.Chart.Point;
import dev.descm.bench.document.Chart.Series;
import dev.descm.bench.document.Chart.Style;
import dev.descm.bench.document.Table;
import dev.descm.core.Collocation;
import dev.descm.core.Mesh;
import dev.descm.core.Potential;
import dev.descm.core.Solver;
import dev.descm.core.internal.eigen.BlockSolver;
import dev.descm.core.internal.matrix.MemoryBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** The paper's matrix at each N from {@code first} to {@code last}. */
public record Convergence(
    Solver solver, Potential potential, int levels, int first, int last, int step) {
  public Convergence {
    MemoryBudget.require(
        potential.isEven() ? last + 1.0 : 2.0 * last + 1,
        BlockSolver.MATRICES_FOR_VALUES,
        "choose a smaller --to");
  }

  /** One N, and how far each level moved on the way to it: NaN at the first. */
  private record Rung(int halfSize, Collocation found, double[] differences) {}

  /** The rungs climbed, and whether the stopping rule ended the climb. */
  public static final class Climb {
    private final List<Rung> rungs = new ArrayList<>();
    private boolean stopped;

    public boolean stopped() {
      return stopped;
    }

    public int lastHalfSize() {
      return rungs.get(rungs.size() - 1).halfSize();
    }

    public Table table(Truth truth) {
      Table table =
          Table.of("levels", "N", "h", "level", "energy", "difference", "error", "parity");
      for (Rung rung : rungs) {
        for (int level = 0; level < truth.levels(); level++) {
          double energy = rung.found().energy(level);
          table.add(
              Cell.of(rung.halfSize()),
              Cell.formatted("%.6f", rung.found().step()),
              Cell.of(level),
              Cell.formatted("%.16g", energy),
              Cell.formatted("%.1e", rung.differences()[level]),
              Cell.formatted("%.1e", truth.errorOf(level, energy)),
              Cell.of(EnergyCells.parity(rung.found().parity(level))));
        }
      }
      return table;
    }

    /** The highest level's error against N. */
    public Series errors(String label, Truth truth) {
      int level = truth.levels() - 1;
      return new Series(
          label,
          Style.LINE,
          rungs.stream()
              .map(
                  rung ->
                      new Point(rung.halfSize(), truth.errorOf(level, rung.found().energy(level))))
              .toList());
    }
  }

  /** Climbs until every level moves by less than the threshold, or to the last N. */
  public Climb on(Mesh mesh, double threshold, DoubleConsumer progress) {
    Climb climb = new Climb();
    for (long n = first; n <= last && !climb.stopped; n += step) {
      Collocation found = solver.collocate(potential, (int) n, mesh, levels);
      double[] differences = new double[levels];
      for (int level = 0; level < levels; level++) {
        differences[level] =
            n == first
                ? Double.NaN
                : Math.abs(
                    found.energy(level)
                        - climb.rungs.get(climb.rungs.size() - 1).found().energy(level));
      }
      climb.rungs.add(new Rung((int) n, found, differences));
      climb.stopped = IntStream.range(0, levels).allMatch(level -> differences[level] < threshold);
      progress.accept(Math.pow((double) n / last, 4));
    }
    return climb;
  }
}
