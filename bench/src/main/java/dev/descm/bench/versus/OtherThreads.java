package dev.descm.bench.versus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** The compiler, the collector and whatever else goes on in a fork that is waiting for its turn. */
final class OtherThreads {
  /**
   * Longer than a compiler takes to empty its queue after a warm-up, or a collector to mark a heap.
   */
  private static final long MOST_NANOS = TimeUnit.SECONDS.toNanos(8);

  private static final long POLL_NANOS = TimeUnit.MICROSECONDS.toNanos(100);

  /**
   * Elsewhere than on Linux only a process's CPU time is known, and that in ticks of up to this.
   */
  private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(16);

  /** A thread's state follows its number and its name, within so many bytes. */
  private static final int STATE_BYTES = 40;

  private final long process;
  private boolean neverRest;

  OtherThreads(long process) {
    this.process = process;
  }

  /** Waits until none of them is running. Once they have failed to stop, it waits no more. */
  void awaitRest() {
    neverRest = neverRest || !restWithin(MOST_NANOS);
  }

  /** Waits until none of them is running, and returns false if that takes longer than this. */
  boolean restWithin(long nanos) {
    long start = System.nanoTime();
    while (isAnyRunning()) {
      if (System.nanoTime() - start > nanos) {
        return false;
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    return true;
  }

  boolean neverRest() {
    return neverRest;
  }

  private boolean isAnyRunning() {
    File[] threads = new File("/proc/" + process + "/task").listFiles();
    if (threads != null) {
      return Stream.of(threads).anyMatch(OtherThreads::isRunning);
    }
    Optional<Duration> before = processorTime();
    if (before.isPresent()) {
      LockSupport.parkNanos(TICK_NANOS);
    }
    return !processorTime().equals(before);
  }

  private Optional<Duration> processorTime() {
    return ProcessHandle.of(process).flatMap(handle -> handle.info().totalCpuDuration());
  }

  private static boolean isRunning(File thread) {
    try (InputStream in = new FileInputStream(new File(thread, "stat"))) {
      String stat = new String(in.readNBytes(STATE_BYTES), ISO_8859_1);
      return stat.startsWith(") R", stat.lastIndexOf(')'));
    } catch (IOException threadEnded) {
      return false;
    }
  }
}
