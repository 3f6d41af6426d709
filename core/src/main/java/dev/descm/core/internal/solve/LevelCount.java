package dev.descm.core.internal.solve;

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
}
