package dev.descm.nativeconfig;

import java.util.concurrent.CancellationException;

/**
 * Ends a long computation once its thread is interrupted. The thread stays so, for its owner to
 * see.
 */
public final class Interruption {
  private Interruption() {}

  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw cancellation();
    }
  }

  /** To be thrown in place of an exception that has cleared the thread's flag. */
  public static CancellationException cancellation() {
    Thread.currentThread().interrupt();
    return new CancellationException("the thread was interrupted");
  }
}
