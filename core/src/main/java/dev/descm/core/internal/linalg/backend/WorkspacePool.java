package dev.descm.core.internal.linalg.backend;

import dev.descm.nativeconfig.HeapShare;
import dev.descm.nativeconfig.Interruption;
import java.util.function.Function;
import org.apfloat.ApfloatInterruptedException;
import org.jspecify.annotations.Nullable;

/** Lends each thread a {@link Workspace}, so that small solves reuse their workspace. */
public final class WorkspacePool {
  /** A workspace beyond 2 MB, or a thousandth of the heap, would be a leak if kept. */
  private static final double LARGEST_KEPT =
      Math.min(1 << 18, HeapShare.HEAP_BYTES / Double.BYTES / 1000);

  private final String name;
  private final int threads;
  private volatile @Nullable Backend backend;

  @SuppressWarnings("ThreadLocalUsage") // A workspace belongs to one back end, hence to one pool.
  private final ThreadLocal<@Nullable Workspace> idle = new ThreadLocal<>();

  /** Loads nothing yet: a JVM has room for one native library, and a later choice may differ. */
  public WorkspacePool(String name, int threads) {
    this.name = name;
    this.threads = threads;
  }

  public String name() {
    return name;
  }

  public int threads() {
    return threads;
  }

  public Backend backend() {
    Backend loaded = backend;
    if (loaded == null) {
      loaded = Backend.named(name, threads);
      backend = loaded;
    }
    return loaded;
  }

  /** The job starts again if it has to wait for other solves' memory. */
  public <T> T lend(Function<Workspace, T> job) {
    try {
      return HeapShare.during(() -> run(job));
    } catch (ApfloatInterruptedException e) {
      throw Interruption.cancellation();
    }
  }

  private <T> T run(Function<Workspace, T> job) {
    Workspace workspace = idle.get();
    if (workspace == null) {
      workspace = new Workspace(backend());
    }
    // A progress listener may start another solve on this thread.
    idle.set(null);
    T result = job.apply(workspace);
    if (workspace.capacity() <= LARGEST_KEPT) {
      idle.set(workspace);
    }
    return result;
  }
}
