package dev.descm.core;

import dev.descm.core.internal.solve.LevelCount;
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

  private final LevelCount found;

  BoundStates(LevelCount found) {
    this.found = found;
  }

  /** {@return how the true number relates to the count} */
  public Kind kind() {
    return Kind.valueOf(found.kind().name());
  }

  /** {@return how many levels were found, so that there are at least so many} */
  public int count() {
    return found.count();
  }

  /** {@return if the solve ran out of levels, the one of its notes that says so} */
  public Optional<String> note() {
    return Optional.ofNullable(found.note());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BoundStates that && found.equals(that.found);
  }

  @Override
  public int hashCode() {
    return found.hashCode();
  }

  @Override
  public String toString() {
    return count() + " (" + kind() + ")";
  }
}
