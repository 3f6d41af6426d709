package dev.descm.paper;

import dev.descm.core.Collocation;
import dev.descm.core.Mesh;
import dev.descm.core.Potential;
import dev.descm.core.Solver;
import dev.descm.core.internal.linalg.MemoryBudget;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.document.Cell;
import dev.descm.document.Chart.Point;
import dev.descm.document.Chart.Series;
import dev.descm.document.Chart.Style;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;

/** The paper's matrix at each N from {@code first} to {@code last}. */
public record Convergence(
    Solver solver, Potential potential, int levels, int first, int last, int step) {
  public Convergence {
    MemoryBudget.require(
        potential.isEven() ? last + 1.0 : 2.0 * last + 1,
        Workspace.MATRICES_FOR_VALUES,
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
              Cell.of(rung.found().parity(level).name().toLowerCase(Locale.ROOT)));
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
    StoppingRule rule = new StoppingRule(threshold, 0);
    Climb climb = new Climb();
    for (long n = first; n <= last && !climb.stopped; n += step) {
      Collocation found = solver.collocate(potential, (int) n, mesh, levels);
      Collocation before = n == first ? null : climb.rungs.get(climb.rungs.size() - 1).found();
      double[] differences = new double[levels];
      Arrays.setAll(
          differences,
          level ->
              before == null ? Double.NaN : Math.abs(found.energy(level) - before.energy(level)));
      climb.stopped = before != null && rule.isMet(before::energy, found::energy, levels);
      climb.rungs.add(new Rung((int) n, found, differences));
      progress.accept(Math.pow((double) n / last, 4));
    }
    return climb;
  }
}
