package dev.descm.bench.timing;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** What this JVM's other threads are doing. */
final class Background {
  private static final Duration POLL = Duration.ofMillis(30);

  /** OpenBLAS's threads spin for about 0.1 s, and MKL's for 0.2 s. */
  private static final int MOST_POLLS = 10;

  private Background() {}

  /**
   * A reading of the compiler's work so far.
   *
   * @param finished nanoseconds in the compilations that have ended
   * @param onThreads nanoseconds that its threads ran or waited to run, which shows a compilation
   *     still under way; one can take a second. Only Linux tells.
   */
  record Compiling(long finished, long onThreads) {
    long since(Compiling earlier) {
      return Math.max(finished - earlier.finished, onThreads - earlier.onThreads);
    }
  }

  static Compiling compiling() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    boolean monitored = compiler != null && compiler.isCompilationTimeMonitoringSupported();
    long onThreads =
        Schedstat.sum(name -> name.startsWith("C2 Compiler"), each -> each.ran() + each.waited());
    return new Compiling(monitored ? compiler.getTotalCompilationTime() * 1_000_000 : 0, onThreads);
  }

  /** Waits until the process uses under half a core, so that the next turn has the machine. */
  static void awaitIdleThreads() {
    for (int poll = 0; poll < MOST_POLLS; poll++) {
      Duration before = processorTime();
      LockSupport.parkNanos(POLL.toNanos());
      if (processorTime().minus(before).compareTo(POLL.dividedBy(2)) < 0) {
        return;
      }
    }
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }
}
