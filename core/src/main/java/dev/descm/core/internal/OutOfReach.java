package dev.descm.core.internal;

import dev.descm.core.error.Reason;
import dev.descm.core.error.Suggestion;
import org.jspecify.annotations.Nullable;

/** No grid of a sensible size can reach the tolerance. The message says why, and what to do. */
public final class OutOfReach extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Reason reason;
  private final @Nullable Suggestion suggestion;

  public OutOfReach(String cause) {
    this(Reason.NOT_CONVERGED, cause, null);
  }

  public OutOfReach(Reason reason, String cause, @Nullable Suggestion suggestion) {
    super(cause);
    this.reason = reason;
    this.suggestion = suggestion;
  }

  public Reason reason() {
    return reason;
  }

  public @Nullable Suggestion suggestion() {
    return suggestion;
  }
}
