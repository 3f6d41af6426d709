package dev.descm.core.internal;

/** No iteration here runs without end. Each cap is far above what any known input needs. */
public final class IterationLimits {
  /**
   * Enough to halve or double a number across the whole range of doubles, and then to bisect it.
   */
  public static final int SEARCH_STEPS = 5000;

  private IterationLimits() {}

  public static IllegalStateException exceeded(String iteration) {
    return new IllegalStateException(iteration + " did not converge; please report this input");
  }
}
