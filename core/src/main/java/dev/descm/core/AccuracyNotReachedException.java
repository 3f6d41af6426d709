package dev.descm.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The accuracy asked for was not reached. The message says why. */
public final class AccuracyNotReachedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Spectrum reached;

  AccuracyNotReachedException(String message, @Nullable Spectrum reached) {
    super(message);
    this.reached = reached;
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
