package dev.descm.bench.timing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.Function;

/**
 * The evidence on the calling thread's core, in the JDK's own types, for a fork that loads it apart
 * from its class path.
 */
public final class Readings implements Function<String, long[]> {
  /** The wait is short, since the thread may wake on another core for its next turn. */
  private static final long PATIENCE_NANOS = 4_000_000;

  /**
   * So many probes in a row make one reading, and the worst stands for them. A shared core has gaps
   * that one probe fits into, and a thread that waits would find them.
   */
  private static final int PROBES_IN_A_ROW = 20;

  private static final String BLOCKED = "\nvoluntary_ctxt_switches:";
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  public Readings() {
    Probe.warmUp();
  }

  /**
   * A probe's two times; the nanoseconds that the thread has waited for a core so far; those that
   * it has not run, from any origin; and how often it has given up its core of itself, or -1 where
   * that is not told.
   *
   * @param awaited a {@link QuietCore#encode quiet core} to wait a moment for; empty for none
   */
  @Override
  public long[] apply(String awaited) {
    QuietCore quiet = awaited.isEmpty() ? QuietCore.UNKNOWN : QuietCore.decode(awaited);
    long start = System.nanoTime();
    Probe worst = Probe.take();
    for (int inARow = 1; inARow < PROBES_IN_A_ROW; inARow++) {
      Probe next = Probe.take();
      if (!quiet.explains(worst) && System.nanoTime() - start < PATIENCE_NANOS) {
        inARow = 0;
        worst = next;
      }
      worst = next.crowding() > worst.crowding() ? next : worst;
    }
    long notRunning = System.nanoTime() - THREADS.getCurrentThreadCpuTime();
    return new long[] {
      worst.wide(), worst.chained(), Schedstat.ofThisThread().waited(), notRunning, timesBlocked()
    };
  }

  private static long timesBlocked() {
    try (InputStream in = new FileInputStream("/proc/thread-self/status")) {
      String status = new String(in.readAllBytes(), ISO_8859_1);
      int start = status.indexOf(BLOCKED) + BLOCKED.length();
      return start < BLOCKED.length()
          ? -1
          : Long.parseLong(status.substring(start, status.indexOf('\n', start)).strip());
    } catch (IOException notLinux) {
      return -1;
    }
  }
}
