package dev.descm.core.internal.linalg.backend;

import dev.descm.core.internal.linalg.HelperThreads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Does independent jobs side by side, a solver to each thread. The calling thread is one. */
public final class ParallelJobs<T> {
  private final List<Function<Workspace, T>> jobs;
  private final List<CompletableFuture<T>> results = new ArrayList<>();
  private final AtomicInteger next = new AtomicInteger();

  private ParallelJobs(List<Function<Workspace, T>> jobs) {
    this.jobs = jobs;
    jobs.forEach(job -> results.add(new CompletableFuture<>()));
  }

  /**
   * The jobs' results, in their order. No job is still running when this returns or throws.
   *
   * @param progress gets the share of jobs done, on the calling thread
   */
  public static <T> List<T> run(
      List<Function<Workspace, T>> jobs, Workspace own, int threads, DoubleConsumer progress) {
    if (threads > 1) {
      return new ParallelJobs<>(jobs).share(own, threads, progress);
    }
    List<T> results = new ArrayList<>(jobs.size());
    for (Function<Workspace, T> job : jobs) {
      results.add(job.apply(own));
      progress.accept((double) results.size() / jobs.size());
    }
    return results;
  }

  private List<T> share(Workspace own, int threads, DoubleConsumer progress) {
    try {
      for (int helper = 0; helper < threads - 1; helper++) {
        Workspace workspace = own.helper(helper);
        HelperThreads.offer(() -> work(workspace, () -> {}));
      }
      work(own, () -> progress.accept(shareDone()));
    } finally {
      int begun = Math.min(jobs.size(), next.getAndSet(jobs.size()));
      results.subList(0, begun).forEach(result -> result.handle((value, failure) -> true).join());
    }
    // A job that was never begun comes after the one that failed.
    return results.stream().map(ParallelJobs::valueOf).toList();
  }

  private double shareDone() {
    return (double) results.stream().filter(CompletableFuture::isDone).count() / jobs.size();
  }

  private void work(Workspace workspace, Runnable afterEach) {
    for (int job = next.getAndIncrement(); job < jobs.size(); job = next.getAndIncrement()) {
      try {
        results.get(job).complete(jobs.get(job).apply(workspace));
      } catch (RuntimeException | Error e) {
        results.get(job).completeExceptionally(new CompletionException(e));
        return;
      }
      afterEach.run();
    }
  }

  private static <T> T valueOf(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }
}
