package dev.descm.bench.guest;

import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The threads that JMH would use, which here also probe the cores that they run on. */
public final class Workers extends ThreadPoolExecutor {
  /** JMH calls this. */
  public Workers(int threads, String benchmark) {
    super(threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    AtomicInteger count = new AtomicInteger();
    setThreadFactory(
        work -> {
          Thread worker = new Thread(work, benchmark + "-jmh-worker-" + count.incrementAndGet());
          worker.setDaemon(true);
          return worker;
        });
  }

  @Override
  protected <T> RunnableFuture<T> newTaskFor(Callable<T> iteration) {
    return super.newTaskFor(
        () -> {
          Evidence.Span span = Evidence.Span.open();
          T result = iteration.call();
          span.close();
          return result;
        });
  }
}
