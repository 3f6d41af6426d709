package dev.descm.core.error;

/** A back end that was asked for by name cannot be used. The message says how to get it. */
public final class BackendUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The cause and the cure. */
  private final String problem;

  /**
   * Creates the exception.
   *
   * @param backend the name that was asked for
   * @param reason the cause and the cure
   */
  public BackendUnavailableException(String backend, String reason) {
    super("back end " + backend + " is not available: " + reason);
    this.problem = reason;
  }

  /** {@return the cause and the cure, without the back end's name} */
  public String problem() {
    return problem;
  }
}
