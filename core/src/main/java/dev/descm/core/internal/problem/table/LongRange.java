package dev.descm.core.internal.problem.table;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.numbers.Notation;
import java.util.OptionalDouble;

/**
 * What the user knows of V beyond a table's last point.
 *
 * @param limit the value that V tends to
 * @param power the n for which it does so as {@code 1/x^n}
 */
public record LongRange(OptionalDouble limit, OptionalDouble power) {
  public static final LongRange UNKNOWN =
      new LongRange(OptionalDouble.empty(), OptionalDouble.empty());

  /** Beyond any multipole that matters. */
  private static final int MOST_POWER = 30;

  public LongRange {
    if (!Double.isFinite(limit.orElse(0))) {
      throw new InvalidInputException("the limit of V must be finite");
    }
    if (!(power.orElse(1) >= 1 && power.orElse(1) <= MOST_POWER)) {
      throw new InvalidInputException(
          "the power of a tail must be from 1 to "
              + MOST_POWER
              + ", such as 6 for -C/r^6, not "
              + Notation.brief(power.orElse(1)));
    }
  }
}
