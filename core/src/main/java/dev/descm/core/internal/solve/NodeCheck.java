package dev.descm.core.internal.solve;

import dev.descm.core.internal.problem.FoundLevels;
import dev.descm.core.internal.problem.table.ContinuedTable;
import dev.descm.core.internal.transfer.Shooting;

/** Checks the levels of sinc collocation, by the count of nodes just below and just above each. */
final class NodeCheck {
  /**
   * A check says little if its own error misses the tolerance, and is so many times the level's.
   */
  private static final double MOST_ERROR_RATIO = 100;

  private NodeCheck() {}

  /** Fills in the outcomes, and returns why any is left unchecked. */
  static String judge(Solution solution, CheckOutcome[] outcomes) {
    Shooting shooting = Shooting.onWholeDomain(solution.problem());
    Shooting careful = null;
    for (int i = 0; i < outcomes.length; i++) {
      outcomes[i] = careful == null ? judge(solution, i, shooting) : CheckOutcome.UNCHECKED;
      if (outcomes[i] == CheckOutcome.UNCHECKED) {
        careful = careful == null ? shooting.carefully() : careful;
        outcomes[i] = judge(solution, i, careful);
      }
    }
    LevelCount count = solution.count();
    if (count.kind() == LevelCount.Kind.EXACT
        && !shooting.bindsWithoutEnd()
        && shooting.count().sure() > count.count()) {
      outcomes[outcomes.length - 1] = CheckOutcome.DISPUTED;
    }
    return "rounding leaves the second method too few digits";
  }

  private static CheckOutcome judge(Solution solution, int position, Shooting shooting) {
    Solution.Energy level = solution.levels().get(position);
    int number = solution.first() + position;
    // The threshold that is given for a table is that of all its readings.
    boolean isTable = solution.problem().potential().shape() instanceof ContinuedTable;
    double reach =
        Math.min(
            level.error(),
            ((isTable ? shooting.threshold() : solution.threshold()) - level.value()) / 2);
    if (shooting.liesBetween(number, level.value() - level.error(), level.value() + reach)) {
      return CheckOutcome.CONFIRMED;
    }
    // A count can fail by the second method's own error, which only a whole solve gives.
    FoundLevels other = shooting.levelNear(number, level.value(), level.error());
    if (other.computed() <= number
        || Math.abs(other.energy(number) - level.value()) > level.error() + other.error(number)) {
      return CheckOutcome.DISPUTED;
    }
    return other.meetsTolerance(number) || other.error(number) <= MOST_ERROR_RATIO * level.error()
        ? CheckOutcome.CONFIRMED
        : CheckOutcome.UNCHECKED;
  }
}
