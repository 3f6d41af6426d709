package dev.descm.core.error;

/** A request that cannot be served as given. The message names the cause and, if any, the cure. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the exception.
   *
   * @param message the cause and the cure, in a line or two
   */
  public InvalidInputException(String message) {
    super(message);
  }
}
