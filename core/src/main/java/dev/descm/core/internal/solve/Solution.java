package dev.descm.core.internal.solve;

import dev.descm.core.error.Reason;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.problem.potential.FormulaShape;
import dev.descm.core.internal.problem.potential.Shape;
import dev.descm.core.internal.problem.table.ContinuedTable;
import dev.descm.core.internal.sinc.refine.LowestLevels;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The levels of a problem in doubles, and what else the solve found out.
 *
 * @param problem as it was solved: a table is continued, or ends in walls
 * @param remarks the notes other than those on the count and on the formula's reading
 * @param threshold where the continuum starts; infinite if there is none
 * @param grids what the wavefunctions, and any further digits, start from
 */
public record Solution(
    Problem problem,
    List<Energy> levels,
    LevelCount count,
    List<String> remarks,
    double threshold,
    LowestLevels grids,
    TableDoubt doubt) {
  /**
   * One level.
   *
   * @param place its number in the order in which parities alternate
   */
  public record Energy(
      double value, double error, int place, boolean isResolved, boolean meetsTolerance) {}

  /** Why a level misses the tolerance. */
  public record Shortfall(Reason reason, String message) {}

  static Solution of(Problem problem, LowestLevels grids, LevelCount count, double threshold) {
    List<Energy> levels = new ArrayList<>(count.count());
    for (int i = 0; i < count.count(); i++) {
      levels.add(
          new Energy(
              grids.energy(i),
              grids.error(i),
              grids.place(i),
              grids.isResolved(i),
              grids.meetsTolerance(i)));
    }
    return new Solution(problem, levels, count, List.of(), threshold, grids, TableDoubt.NONE);
  }

  /** For a potential that rises without bound. */
  static Solution confined(Problem problem, LowestLevels grids) {
    return of(
        problem,
        grids,
        new LevelCount(LevelCount.Kind.INFINITE, problem.levels(), null),
        Double.POSITIVE_INFINITY);
  }

  public List<String> notes() {
    return Stream.of(
            Stream.ofNullable(count.note()),
            remarks.stream(),
            problem.potential().readingNotes().stream())
        .flatMap(part -> part)
        .toList();
  }

  /** That of the lowest level that has one. */
  public Optional<Shortfall> shortfall() {
    for (int i = 0; i < levels.size(); i++) {
      if (!levels.get(i).meetsTolerance()) {
        return Optional.of(shortfallOf(i));
      }
    }
    return Optional.empty();
  }

  private Shortfall shortfallOf(int level) {
    String miss =
        String.format(
            Locale.ROOT,
            "level %d has the error %.1e and misses the tolerance %s: ",
            level,
            levels.get(level).error(),
            Double.toString(problem.accuracy().tolerance()).replace(".0E", "e").replace('E', 'e'));
    Shape shape = problem.potential().shape();
    if (shape instanceof ContinuedTable) {
      return new Shortfall(
          Reason.LIMITED_PRECISION,
          miss + "the table supports no better; leave the tolerance unset, or add points");
    }
    return grids.gridsAgreed()
        ? new Shortfall(
            Reason.LIMITED_PRECISION,
            miss
                + "rounding in double precision allows no better; loosen the tolerance"
                + (shape instanceof FormulaShape ? " or ask for digits" : ""))
        : new Shortfall(
            Reason.NOT_CONVERGED,
            miss + "two grids still disagreed when refinement had to stop; loosen the tolerance");
  }
}
