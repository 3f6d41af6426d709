package dev.descm.core.internal.linalg;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The spare cores, which all solves share. Work that finds none is refused, so none waits. */
public final class HelperThreads {
  private static final int IDLE_SECONDS = 5;

  private static final Executor THREADS =
      new ThreadPoolExecutor(
          0,
          Math.max(1, Runtime.getRuntime().availableProcessors() - 1),
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          HelperThreads::daemon,
          (offer, pool) -> ((Offer) offer).refused = true);

  /** Notes a refusal, which is too common to be worth an exception. */
  private static final class Offer implements Runnable {
    private final Runnable work;
    boolean refused;

    Offer(Runnable work) {
      this.work = work;
    }

    @Override
    public void run() {
      work.run();
    }
  }

  private HelperThreads() {}

  /** Returns whether a thread took the work. */
  public static boolean offer(Runnable work) {
    Offer offer = new Offer(work);
    THREADS.execute(offer);
    return !offer.refused;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "descm-helper");
    thread.setDaemon(true);
    return thread;
  }
}
