package dev.descm.core;

import dev.descm.core.error.Reason;
import dev.descm.core.error.Suggestion;
import dev.descm.core.internal.OutOfReach;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The accuracy asked for was not reached. The message says why. */
public final class AccuracyNotReachedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Spectrum reached;

  /** The kind of cause. */
  private final Reason reason;

  /** An example of the cure. */
  private final transient @Nullable Suggestion suggestion;

  AccuracyNotReachedException(Reason reason, String message, @Nullable Spectrum reached) {
    super(message);
    this.reason = reason;
    this.suggestion = null;
    this.reached = reached;
  }

  AccuracyNotReachedException(String context, OutOfReach cause) {
    super(context + ": " + cause.getMessage());
    this.reason = cause.reason();
    this.suggestion = cause.suggestion();
    this.reached = null;
  }

  /** {@return the kind of cause} */
  public Reason reason() {
    return reason;
  }

  /** {@return an example of the cure} */
  public Optional<Suggestion> suggestion() {
    return Optional.ofNullable(suggestion);
  }

  /**
   * Gets what was reached. {@link Level#meetsTolerance} tells which levels fall short.
   *
   * @return the levels with their larger errors; empty after {@link Solver#digits}
   */
  public Optional<Spectrum> reached() {
    return Optional.ofNullable(reached);
  }
}
