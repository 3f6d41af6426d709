package dev.descm.core.internal.solve;

import dev.descm.core.internal.sinc.refine.LowestLevels;
import java.util.List;

/**
 * What leaves a table's levels uncertain besides their grids. A formula has {@link #NONE}.
 *
 * @param offset what may be added to V anywhere, since a ring does not close exactly
 */
public record TableDoubt(List<Alternative> alternatives, double offset) {
  public static final TableDoubt NONE = new TableDoubt(List.of(), 0);

  /**
   * The levels under another reading of the table.
   *
   * @param firstLevel the lowest for whose error it counts
   */
  public record Alternative(LowestLevels grids, int firstLevel) {}

  /** How far a level may be from where the best reading puts it. */
  double spread(LowestLevels best, int level) {
    double spread = 0;
    for (Alternative other : alternatives) {
      if (level >= other.firstLevel() && level < other.grids().computed()) {
        spread = Math.max(spread, Math.abs(other.grids().energy(level) - best.energy(level)));
      }
    }
    return spread + offset;
  }

  /** The share of a neighbour that the table's noise can put into a state, to first order. */
  public double mixing(LowestLevels best, int level) {
    double below =
        level > 0 ? best.energy(level) - best.energy(level - 1) : Double.POSITIVE_INFINITY;
    double above =
        level + 1 < best.computed()
            ? best.energy(level + 1) - best.energy(level)
            : Double.POSITIVE_INFINITY;
    return alternatives.isEmpty()
        ? 0
        : Math.max(
            best.heightError(level) / best.scale(level),
            (best.error(level) + offset) / Math.min(below, above));
  }
}
