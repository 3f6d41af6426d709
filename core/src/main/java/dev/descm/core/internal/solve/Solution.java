package dev.descm.core.internal.solve;

import dev.descm.core.error.Reason;
import dev.descm.core.internal.problem.FoundLevels;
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
 * @param first the number of the lowest level
 * @param remarks the notes other than those on the count and on the formula's reading
 * @param threshold where the continuum starts; infinite if there is none
 * @param found what the wavefunctions, and any further digits, start from
 */
public record Solution(
    Problem problem,
    int first,
    List<Energy> levels,
    LevelCount count,
    List<String> remarks,
    double threshold,
    FoundLevels found,
    TableDoubt doubt) {
  /**
   * One level.
   *
   * @param place its number in the order in which parities alternate
   */
  public record Energy(
      double value,
      double error,
      int place,
      boolean isResolved,
      boolean meetsTolerance,
      CheckOutcome outcome) {
    Energy with(CheckOutcome other) {
      return new Energy(
          value, error, place, isResolved, meetsTolerance && other != CheckOutcome.DISPUTED, other);
    }
  }

  /** Why a level misses the tolerance. */
  public record Shortfall(Reason reason, String message) {}

  static Solution of(
      Problem problem, int first, FoundLevels found, LevelCount count, double threshold) {
    List<Energy> levels = new ArrayList<>(count.count() - first);
    for (int i = first; i < count.count(); i++) {
      levels.add(
          new Energy(
              found.energy(i),
              found.error(i),
              found.place(i),
              found.isResolved(i),
              found.meetsTolerance(i),
              CheckOutcome.UNCHECKED));
    }
    return new Solution(
        problem, first, levels, count, List.of(), threshold, found, TableDoubt.NONE);
  }

  /** For a potential that rises without bound. */
  static Solution confined(Problem problem, LowestLevels grids) {
    return of(
        problem,
        0,
        grids,
        new LevelCount(LevelCount.Kind.INFINITE, problem.levels(), null),
        Double.POSITIVE_INFINITY);
  }

  /** Without the levels below this one. */
  Solution from(int level) {
    if (level >= count.count()) {
      throw count.lacks(level);
    }
    return level == first
        ? this
        : new Solution(
            problem,
            level,
            levels.subList(level - first, levels.size()),
            count,
            remarks,
            threshold,
            found,
            doubt);
  }

  /** With other levels, and further remarks. */
  public Solution with(List<Energy> others, List<String> more) {
    return new Solution(
        problem,
        first,
        others,
        count,
        Stream.concat(remarks.stream(), more.stream()).toList(),
        threshold,
        found,
        doubt);
  }

  /** Those of a solve that was kept to sinc collocation. */
  public LowestLevels grids() {
    return (LowestLevels) found;
  }

  public List<String> notes() {
    return Stream.of(
            Stream.ofNullable(count.note()),
            remarks.stream(),
            problem.potential().readingNotes().stream(),
            problem.medium().formulas().stream().flatMap(formula -> formula.notes(true).stream()))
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

  private Shortfall shortfallOf(int position) {
    int level = first + position;
    if (levels.get(position).outcome() == CheckOutcome.DISPUTED) {
      return new Shortfall(
          Reason.METHODS_DISAGREE,
          "the two methods disagree on level "
              + level
              + ", also on a second try, so do not trust it; another way to write the problem may help");
    }
    String miss =
        String.format(
            Locale.ROOT,
            "level %d has the error %.1e and misses the tolerance %s: ",
            level,
            levels.get(position).error(),
            Double.toString(problem.accuracy().tolerance()).replace(".0E", "e").replace('E', 'e'));
    Shape shape = problem.potential().shape();
    if (shape instanceof ContinuedTable) {
      return new Shortfall(
          Reason.LIMITED_PRECISION,
          miss + "the table supports no better; leave the tolerance unset, or add points");
    }
    return found.hasConverged()
        ? new Shortfall(
            Reason.LIMITED_PRECISION,
            miss
                + "rounding in double precision allows no better; loosen the tolerance"
                + (shape instanceof FormulaShape && problem.isPlain() ? " or ask for digits" : ""))
        : new Shortfall(
            Reason.NOT_CONVERGED,
            miss + "two grids still disagreed when refinement had to stop; loosen the tolerance");
  }
}
