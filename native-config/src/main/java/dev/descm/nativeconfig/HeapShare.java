package dev.descm.nativeconfig;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets jobs that each fit the heap take turns if they do not fit together. A job that finds no room
 * is dropped with all that it holds, waits, and starts again; so no two wait for each other.
 */
public final class HeapShare {
  public static final double HEAP_BYTES = (double) Runtime.getRuntime().maxMemory();

  /** A claim below one part is not worth a lock. */
  private static final int PARTS = 1024;

  private static final Semaphore FREE = new Semaphore(PARTS, true);
  private static final ThreadLocal<@Nullable HeapShare> CURRENT = new ThreadLocal<>();

  private double largestClaim;
  private int held;

  private static final class NoRoom extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoRoom() {
      super(null, null, false, false);
    }
  }

  private HeapShare() {}

  /**
   * Runs a job that may {@link #claim}, perhaps more than once. A job within a job is part of it.
   */
  public static <T> T during(Supplier<T> job) {
    if (CURRENT.get() != null) {
      return job.get();
    }
    HeapShare share = new HeapShare();
    CURRENT.set(share);
    try {
      // Each round holds more parts than the last, so there are few.
      while (true) {
        try {
          return job.get();
        } catch (NoRoom crowded) {
          share.release();
          share.awaitRoom();
        }
      }
    } finally {
      share.release();
      CURRENT.set(null);
    }
  }

  /** Reserves so much of the heap until this thread's job ends. Outside a job it does nothing. */
  public static void claim(double bytes) {
    HeapShare share = CURRENT.get();
    if (share == null) {
      return;
    }
    share.largestClaim = Math.max(share.largestClaim, bytes);
    int more = share.partsNeeded() - share.held;
    if (more > 0) {
      if (FREE.hasQueuedThreads() || !FREE.tryAcquire(more)) {
        throw new NoRoom();
      }
      share.held += more;
    }
  }

  private void awaitRoom() {
    try {
      FREE.acquire(partsNeeded());
      held = partsNeeded();
    } catch (InterruptedException e) {
      throw Interruption.cancellation();
    }
  }

  private int partsNeeded() {
    return (int) Math.min(PARTS, PARTS * largestClaim / HEAP_BYTES);
  }

  private void release() {
    if (held > 0) {
      FREE.release(held);
      held = 0;
    }
  }
}
