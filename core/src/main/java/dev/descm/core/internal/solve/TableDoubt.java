package dev.descm.core.internal.solve;

import dev.descm.core.internal.problem.FoundLevels;
import java.util.List;

/**
 * What leaves a table's levels uncertain besides their grids. A formula has {@link #NONE}.
 *
 * @param offset what may be added to V anywhere, since a ring does not close exactly
 * @param lowestWall V where a wall is assumed; a level above it could lie as low as it
 */
public record TableDoubt(List<Alternative> alternatives, double offset, double lowestWall) {
  public static final TableDoubt NONE = new TableDoubt(List.of(), 0, Double.POSITIVE_INFINITY);

  /**
   * The levels under another reading of the table.
   *
   * @param firstLevel the lowest for whose error it counts
   */
  public record Alternative(FoundLevels found, int firstLevel) {}

  /** How far a level may be from where the best reading puts it. */
  double spread(FoundLevels best, int level) {
    double spread = overWall(best, level);
    for (Alternative other : alternatives) {
      if (level >= other.firstLevel() && level < other.found().computed()) {
        spread = Math.max(spread, Math.abs(other.found().energy(level) - best.energy(level)));
      }
    }
    return spread + offset;
  }

  private double overWall(FoundLevels best, int level) {
    return Math.max(0, best.energy(level) - lowestWall);
  }

  /** The share of a neighbour that the table's noise can put into a state, to first order. */
  public double mixing(FoundLevels best, int level) {
    double below =
        level > 0 ? best.energy(level) - best.energy(level - 1) : Double.POSITIVE_INFINITY;
    double above =
        level + 1 < best.computed()
            ? best.energy(level + 1) - best.energy(level)
            : Double.POSITIVE_INFINITY;
    return alternatives.isEmpty()
        ? 0
        : Math.max(
            best.error(level) / best.depth(level),
            (best.error(level) + offset + overWall(best, level)) / Math.min(below, above));
  }
}
