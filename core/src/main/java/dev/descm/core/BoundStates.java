package dev.descm.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a solve found out about the number of bound states. Immutable. */
public final class BoundStates {
  /** How the true number relates to {@link #count}. */
  public enum Kind {
    /** There are no more. */
    EXACT,
    /** No more were found, but more could not be ruled out. */
    IN_DOUBT,
    /** There are infinitely many. */
    INFINITE,
    /** No more were sought. */
    NOT_COUNTED
  }

  private final Kind kind;
  private final int count;

  /** Given if the solve ran out of levels. */
  private final @Nullable String note;

  BoundStates(Kind kind, int count, @Nullable String note) {
    this.kind = kind;
    this.count = count;
    this.note = note;
  }

  /** {@return how the true number relates to the count} */
  public Kind kind() {
    return kind;
  }

  /** {@return how many levels were found, so that there are at least so many} */
  public int count() {
    return count;
  }

  /** {@return if the solve ran out of levels, the one of its notes that says so} */
  public Optional<String> note() {
    return Optional.ofNullable(note);
  }

  @Override
  public String toString() {
    return count + " (" + kind + ")";
  }
}
