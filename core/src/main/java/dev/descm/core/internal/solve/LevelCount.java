package dev.descm.core.internal.solve;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.numbers.Notation;
import org.jspecify.annotations.Nullable;

/**
 * What a solve found out about the number of bound states.
 *
 * @param note given if the solve ran out of levels
 */
public record LevelCount(Kind kind, int count, @Nullable String note) {
  /** The constants of the public {@code BoundStates.Kind}, which says what each means. */
  public enum Kind {
    EXACT,
    IN_DOUBT,
    INFINITE,
    NOT_COUNTED
  }

  static LevelCount exact(int count, double threshold) {
    return new LevelCount(Kind.EXACT, count, found(count, threshold) + ", and no more");
  }

  static LevelCount inDoubt(int count, double threshold, String why) {
    return new LevelCount(
        Kind.IN_DOUBT, count, found(count, threshold) + "; the count is in doubt, since " + why);
  }

  static LevelCount shortOfInfinite(int count, double threshold) {
    return new LevelCount(
        Kind.INFINITE,
        count,
        "infinitely many bound states lie"
            + below(threshold)
            + ", but only "
            + count
            + " could be found");
  }

  /** For a table that does not show where its levels end. */
  static LevelCount belowTable(int count) {
    return new LevelCount(
        Kind.IN_DOUBT,
        count,
        (count == 1 ? "1 level lies" : count + " levels lie")
            + " below V at the table's ends; the count is in doubt, since those above depend on how the table is continued");
  }

  InvalidInputException lacks(int level) {
    return new InvalidInputException(
        kind == Kind.EXACT ? Reason.NO_BOUND_STATE : Reason.UNDECIDED,
        "level " + level + " was not found, since " + note + "; levels are numbered from 0",
        null);
  }

  private static String found(int count, double threshold) {
    return (count == 1 ? "1 bound state " : count + " bound states ")
        + (Double.isFinite(threshold)
            ? (count == 1 ? "lies" : "lie") + below(threshold)
            : "could be found");
  }

  private static String below(double threshold) {
    return " below the threshold " + Notation.brief(threshold);
  }
}
