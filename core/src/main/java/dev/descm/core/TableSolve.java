package dev.descm.core;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.TableShape;
import dev.descm.core.internal.sinc.refine.LowestLevels;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves a table. Where the domain runs on past it, a wall is assumed at its last point. The true
 * level then lies between that one and the one with a free end, if V stays above it out there.
 */
final class TableSolve {
  private final Potential potential;
  private final TableShape table;
  private final MappedSolve solver;
  private final boolean cutsLeft;
  private final boolean cutsRight;

  TableSolve(Potential given, TableShape points, MappedSolve solver) {
    Domain domain = given.domain();
    this.table =
        domain.extent().isRing()
            ? points.repeated(domain.extent().length()).orElse(points)
            : points;
    this.potential = given.withShape(table);
    this.solver = solver;
    // An end such as 2pi may miss the table's by the rounding of its digits.
    double slack = 1e-4 * (table.end(1) - table.end(-1));
    this.cutsLeft = domain.left() < table.end(-1) - (domain.left() == 0 ? 0 : slack);
    this.cutsRight = domain.right() > table.end(1) + slack;
    if (domain.left() >= table.end(1)
        || domain.right() <= table.end(-1)
        || (domain.extent().isRing() && (cutsLeft || cutsRight))) {
      throw new InvalidInputException(
          "the table runs from "
              + Notation.brief(table.end(-1))
              + " to "
              + Notation.brief(table.end(1))
              + ", and does not cover the domain "
              + domain);
    }
  }

  MappedSolve.Result solve(int levels, boolean toleranceWasSet) {
    int wanted = levels == MappedSolve.ALL ? countBelowEnds() : levels;
    // An uncertain level from above can take the place of a wanted one.
    int computed = Math.min(wanted, Integer.MAX_VALUE - 2) + 2;
    MappedSolve.Result walled = solver.solve(cut(Boundary.dirichlet()), computed);
    LowestLevels found = walled.found();
    LowestLevels free =
        cutsLeft || cutsRight ? solver.solve(cut(Boundary.neumann()), computed).found() : found;
    double[] shifts =
        IntStream.range(0, computed)
            .mapToDouble(level -> Math.abs(found.energy(level) - free.energy(level)))
            .toArray();
    double[] lower =
        IntStream.range(0, computed)
            .mapToDouble(level -> found.energy(level) - found.error(level) - shifts[level])
            .sorted()
            .toArray();
    double[] upper =
        IntStream.range(0, computed)
            .mapToDouble(level -> found.energy(level) + found.error(level) + shifts[level])
            .sorted()
            .toArray();
    List<Findings.Verdict> verdicts = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (int level = 0; level < wanted; level++) {
      double error =
          Math.max(
              found.error(level) + shifts[level],
              Math.max(found.energy(level) - lower[level], upper[level] - found.energy(level)));
      verdicts.add(
          new Findings.Verdict(error, !toleranceWasSet || error <= found.allowedError(level)));
      if (notes.isEmpty()
          && (shifts[level] > found.error(level) || found.energy(level) > lowerEnd(walled))) {
        notes.add(
            "from level "
                + level
                + " up, the levels feel the walls that are assumed where the table ends; their errors allow for that while they lie below V there, so extend the table, or make the walls real by ending the domain there");
      }
    }
    return new MappedSolve.Result(
        walled.solved(),
        found,
        wanted,
        new Findings(
            new BoundStates(
                cutsLeft || cutsRight ? BoundStates.Kind.NOT_COUNTED : BoundStates.Kind.INFINITE,
                wanted,
                null),
            List.copyOf(notes),
            Double.POSITIVE_INFINITY,
            walled.findings().barrier(),
            verdicts));
  }

  private Potential cut(Boundary assumed) {
    return cutsLeft || cutsRight
        ? potential.on(
            potential
                .domain()
                .cut(
                    cutsLeft ? table.end(-1) : Double.NaN,
                    cutsRight ? table.end(1) : Double.NaN,
                    assumed))
        : potential;
  }

  /** The lower of V's values where the table is cut off. */
  private double lowerEnd(MappedSolve.Result result) {
    return IntStream.of(-1, 1)
        .filter(side -> side < 0 ? cutsLeft : cutsRight)
        .mapToDouble(table::end)
        .map(
            x ->
                table.valueAt(x)
                    + (result.findings().barrier() == 0
                        ? 0
                        : result.findings().barrier() / (x * x)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private int countBelowEnds() {
    if (!cutsLeft && !cutsRight) {
      throw MappedSolve.endless();
    }
    for (int tried = 16; tried > 0; tried *= 2) {
      MappedSolve.Result result = solver.solve(cut(Boundary.dirichlet()), tried);
      double end = lowerEnd(result);
      int count =
          (int)
              IntStream.range(0, tried).filter(level -> result.found().energy(level) < end).count();
      if (count == 0) {
        throw new InvalidInputException(
            Reason.NO_BOUND_STATE,
            "no level lies below V at the table's ends; extend the table, or make its ends walls",
            Extent.OTHER_ENDS);
      }
      if (count < tried) {
        return count;
      }
    }
    throw IterationLimits.exceeded("counting a table's levels");
  }
}
