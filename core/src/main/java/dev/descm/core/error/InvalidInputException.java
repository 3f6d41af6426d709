package dev.descm.core.error;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request that cannot be served as given. The message names the cause and, if any, the cure. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** The kind of cause. */
  private final Reason reason;

  /** An example of the cure. */
  private final transient @Nullable Suggestion suggestion;

  /**
   * Creates the exception, for {@link Reason#INVALID_ARGUMENT}.
   *
   * @param message the cause and the cure, in a line or two
   */
  public InvalidInputException(String message) {
    this(Reason.INVALID_ARGUMENT, message, null);
  }

  /**
   * Creates the exception.
   *
   * @param reason the kind of cause
   * @param message the cause and the cure, in a line or two
   * @param suggestion an example of that cure, or null
   */
  public InvalidInputException(Reason reason, String message, @Nullable Suggestion suggestion) {
    super(message);
    this.reason = reason;
    this.suggestion = suggestion;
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
   * Says where the fault lies.
   *
   * @param context such as {@code cannot read the mass}
   * @return an exception like this one, whose message starts with that
   */
  public InvalidInputException within(String context) {
    return new InvalidInputException(reason, context + ": " + getMessage(), suggestion);
  }
}
