package dev.descm.core.internal.linalg;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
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
          HelperThreads::daemon);

  private HelperThreads() {}

  /** Returns whether a thread took the work. */
  public static boolean offer(Runnable work) {
    try {
      THREADS.execute(work);
      return true;
    } catch (RejectedExecutionException allBusy) {
      return false;
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "descm-helper");
    thread.setDaemon(true);
    return thread;
  }
}
