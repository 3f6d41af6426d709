package dev.descm.core.internal.solve;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.PotentialEnergy;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.problem.domain.Condition;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.TableShape;
import dev.descm.core.internal.sinc.refine.LowestLevels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Solves a table. Where the domain runs on past it, a wall is assumed at its last point. The true
 * level then lies between that one and the one with a free end, if V stays above it out there.
 */
final class TableSolve {
  /** An end such as 2pi may miss the table's by the rounding of four or five printed digits. */
  private static final double END_SLACK = 1e-4;

  /** An uncertain level from above can take the place of a wanted one, so these are solved too. */
  private static final int SPARE = 2;

  /** A count starts from so many levels, which cost little more than one, and doubles them. */
  private static final int FIRST_TRIED = 16;

  private final Problem problem;
  private final TableShape table;
  private final CurveSolve curves;

  /** By how much the two values at the point where a ring closes differ. */
  private final double mismatch;

  /** The directions in which the domain runs on past the table. */
  private final List<Integer> cutSides = new ArrayList<>();

  TableSolve(Problem given, TableShape points, CurveSolve curves) {
    Extent extent = given.potential().extent();
    double span = points.end(1) - points.end(-1);
    if (extent.isRing() && 2 * extent.length() < span) {
      throw new InvalidInputException(
          "the ring "
              + extent
              + " leaves out most of the table, which runs from "
              + Notation.brief(points.end(-1))
              + " to "
              + Notation.brief(points.end(1))
              + "; if the table is in degrees, the ring must be too; or else cut the table down to one period");
    }
    this.mismatch = extent.isRing() ? Math.abs(points.mismatch(extent.length())) : 0;
    this.table = extent.isRing() ? points.repeated(extent.length()).orElse(points) : points;
    this.problem =
        given.with(
            PotentialEnergy.of(table, null, extent, given.potential().angularMomentum()),
            given.levels());
    this.curves = curves;
    double left = extent.left().value();
    double right = extent.right().value();
    double slack = END_SLACK * (table.end(1) - table.end(-1));
    if (left < table.end(-1) - (left == 0 ? 0 : slack)) {
      cutSides.add(-1);
    }
    if (right > table.end(1) + slack) {
      cutSides.add(1);
    }
    if (left >= table.end(1)
        || right <= table.end(-1)
        || (extent.isRing() && !cutSides.isEmpty())) {
      throw new InvalidInputException(
          "the table runs from "
              + Notation.brief(table.end(-1))
              + " to "
              + Notation.brief(table.end(1))
              + ", and does not cover the domain "
              + extent);
    }
  }

  Solution solve() {
    int wanted = problem.levels() == Problem.ALL ? countBelowEnds() : problem.levels();
    int computed = Math.min(wanted, Integer.MAX_VALUE - SPARE) + SPARE;
    Solution walled = solveUnder(Condition.DIRICHLET, computed);
    LowestLevels found = walled.grids();
    LowestLevels free =
        cutSides.isEmpty() ? found : solveUnder(Condition.NEUMANN, computed).grids();
    double[] shifts = new double[computed];
    double[] lower = new double[computed];
    double[] upper = new double[computed];
    for (int level = 0; level < computed; level++) {
      shifts[level] = Math.abs(found.energy(level) - free.energy(level));
      lower[level] = found.energy(level) - found.error(level) - shifts[level];
      upper[level] = found.energy(level) + found.error(level) + shifts[level];
    }
    Arrays.sort(lower);
    Arrays.sort(upper);
    List<Solution.Energy> levels = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (int level = 0; level < wanted; level++) {
      double energy = found.energy(level);
      double error =
          Math.max(
                  found.error(level) + shifts[level],
                  Math.max(energy - lower[level], upper[level] - energy))
              + mismatch / 2;
      boolean meetsTolerance =
          !problem.accuracy().isBinding() || error <= found.allowedError(level);
      levels.add(
          new Solution.Energy(
              energy, error, found.place(level), found.isResolved(level), meetsTolerance));
      if (notes.isEmpty() && (shifts[level] > found.error(level) || energy > lowerEnd())) {
        notes.add(
            "from level "
                + level
                + " up, the levels feel the walls that are assumed where the table ends; their errors allow for that while they lie below V there, so extend the table, or make the walls real by ending the domain there");
      }
    }
    // A mismatch that is small beside the ground state's error is the rounding of the values.
    if (mismatch > found.error(0)) {
      notes.add(
          "V differs by "
              + Notation.brief(mismatch)
              + " at the table's two ends, which are one point of the ring; their mean is used, and the errors include half of that difference");
    }
    LevelCount.Kind kind =
        cutSides.isEmpty() ? LevelCount.Kind.INFINITE : LevelCount.Kind.NOT_COUNTED;
    return new Solution(
        walled.problem(),
        levels,
        new LevelCount(kind, wanted, null),
        notes,
        Double.POSITIVE_INFINITY,
        found);
  }

  private Solution solveUnder(Condition assumed, int levels) {
    Extent extent = problem.potential().extent();
    for (int side : cutSides) {
      extent = extent.cutAt(side, table.end(side), assumed);
    }
    return curves.solve(problem.with(problem.potential().on(extent), levels));
  }

  /** The lower of V's values where the table is cut off. */
  private double lowerEnd() {
    return cutSides.stream()
        .mapToDouble(side -> problem.potentialAt(table.end(side)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private int countBelowEnds() {
    if (cutSides.isEmpty()) {
      throw CurveSolve.endless();
    }
    double end = lowerEnd();
    for (int tried = FIRST_TRIED; tried > 0; tried *= 2) {
      long count =
          solveUnder(Condition.DIRICHLET, tried).levels().stream()
              .filter(level -> level.value() < end)
              .count();
      if (count == 0) {
        throw new InvalidInputException(
            Reason.NO_BOUND_STATE,
            "no level lies below V at the table's ends; extend the table, or make its ends walls",
            Extent.OTHER_ENDS);
      }
      if (count < tried) {
        return (int) count;
      }
    }
    throw IterationLimits.exceeded("counting a table's levels");
  }
}
