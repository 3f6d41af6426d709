package dev.descm.core.internal.solve;

import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.FoundLevels;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.table.Continuation;
import dev.descm.core.internal.problem.table.ContinuedTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The ends of a table past which the domain runs on, and what they mean for its levels. */
final class TableEnds {
  /**
   * The action from a level to an end is summed over so many samples, which is ample for a note.
   */
  private static final int SAMPLES = 400;

  private final ContinuedTable table;
  private final Extent extent;
  private final DoubleUnaryOperator potential;
  private final double unit;
  private final double well;

  /** The problem is that of the best reading. */
  TableEnds(ContinuedTable table, Problem problem) {
    this.table = table;
    this.extent = problem.potential().extent();
    this.potential = problem.effectivePotential();
    this.unit = Rationals.toDoubleDouble(problem.unit()).hi();
    this.well = table.interpolation().points().well();
  }

  private double place(int direction) {
    return table.interpolation().points().end(direction);
  }

  /** The lower of V's values at them; infinite if there are none. */
  double lowest() {
    return table.continuations().keySet().stream()
        .mapToDouble(this::height)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The same for those at which a wall is assumed. */
  double lowestWall() {
    return table.continuations().entrySet().stream()
        .filter(side -> side.getValue() instanceof Continuation.Wall)
        .mapToDouble(side -> height(side.getKey()))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double height(int direction) {
    return potential.applyAsDouble(place(direction));
  }

  /** Whether the table shows where the continuum starts, with finitely many levels below it. */
  boolean showThreshold() {
    double threshold = Double.POSITIVE_INFINITY;
    double unknown = Double.POSITIVE_INFINITY;
    for (int direction : table.continuations().keySet()) {
      Continuation past = Objects.requireNonNull(table.continuations().get(direction));
      boolean isEndless = !extent.end(direction).isFinite();
      double limit =
          isEndless ? past.valueAt(Double.POSITIVE_INFINITY, 0, false) : Double.POSITIVE_INFINITY;
      if (past.settles() && !past.isLongRange()) {
        threshold = Math.min(threshold, limit);
      } else {
        unknown = Math.min(unknown, past instanceof Continuation.Wall ? height(direction) : limit);
      }
    }
    return threshold < unknown;
  }

  /**
   * What was assumed, if any of so many levels feels it, or their count or the threshold rests on
   * it.
   */
  Optional<String> assumptions(FoundLevels levels, int count, boolean ranOut) {
    List<String> parts = new ArrayList<>();
    int first = count;
    boolean namesWall = false;
    for (int direction : table.continuations().keySet()) {
      int feeling =
          IntStream.range(0, count)
              .filter(level -> feels(levels, level, direction))
              .findFirst()
              .orElse(count);
      if (feeling < count || ranOut || showThreshold()) {
        first = Math.min(first, feeling);
        namesWall |= table.continuations().get(direction) instanceof Continuation.Wall;
        parts.add(
            Objects.requireNonNull(table.continuations().get(direction)).describe()
                + (direction < 0 ? " below x = " : " above x = ")
                + Notation.brief(place(direction)));
      }
    }
    if (parts.isEmpty()) {
      return Optional.empty();
    }

    return Optional.of(
        "past the table, V is taken to "
            + String.join(", and to ", parts)
            + (first < count
                ? "; from level "
                    + first
                    + " up the levels feel that, and their errors allow for it"
                : "")
            + (namesWall
                ? "; all this holds if V falls no lower out there, so extend the table, or make the wall real by ending the domain there"
                : ""));
  }

  /** Whether the level's density at that end, by WKB theory, is more than its relative error. */
  private boolean feels(FoundLevels levels, int level, int direction) {
    double step = (well - place(direction)) / SAMPLES;
    double action = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double rise =
          potential.applyAsDouble(place(direction) + (i + 0.5) * step) - levels.energy(level);
      if (!(rise > 0)) {
        break;
      }
      action += Math.abs(step) * Math.sqrt(rise / unit);
    }
    return Math.exp(-2 * action) * levels.depth(level) > levels.error(level);
  }
}
