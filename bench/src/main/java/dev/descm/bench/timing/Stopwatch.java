package dev.descm.bench.timing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Adds up the time and the allocation of each phase of a workload's calls, on one thread. */
public final class Stopwatch {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int CALIBRATION_BATCHES = 31;
  private static final int CALIBRATION_LAPS = 200;

  /**
   * Asking for the thread's waits is a system call, which would slow the next short lap. So it
   * follows only laps of this length, which any lap that lost its core for a time slice has.
   */
  private static final long LONG_LAP_NANOS = 1_000_000;

  private final Machine machine;
  private final long[] laps;
  private final long[] nanos;
  private final long[] waits;
  private final long[] bytes;
  private long lapStart;
  private long waitedSoFar;
  private long bytesAtLapStart;

  Stopwatch(int phases, Machine machine) {
    this.machine = machine;
    this.laps = new long[phases];
    this.nanos = new long[phases];
    this.waits = new long[phases];
    this.bytes = new long[phases];
  }

  /** The nanoseconds that a lap reads when nothing happens in it. */
  public static double emptyLap() {
    return emptyLap(ThisMachine.INSTANCE);
  }

  static double emptyLap(Machine machine) {
    Stopwatch watch = new Stopwatch(1, machine);
    long[] batches = new long[CALIBRATION_BATCHES];
    for (int batch = 0; batch < batches.length; batch++) {
      watch.reset();
      watch.start();
      for (int lap = 0; lap < CALIBRATION_LAPS; lap++) {
        watch.lap(0);
      }
      batches[batch] = watch.nanos[0];
    }
    Arrays.sort(batches);
    return (double) batches[batches.length / 2] / CALIBRATION_LAPS;
  }

  /** Starts the first lap. */
  public void start() {
    bytesAtLapStart = THREADS.getCurrentThreadAllocatedBytes();
    lapStart = machine.nanoTime();
  }

  /** Ends a lap of this phase, and starts the next. The bookkeeping falls between the two. */
  public void lap(int phase) {
    long elapsed = machine.nanoTime() - lapStart;
    nanos[phase] += elapsed;
    laps[phase]++;
    long allocated = THREADS.getCurrentThreadAllocatedBytes();
    bytes[phase] += allocated - bytesAtLapStart;
    if (elapsed > LONG_LAP_NANOS) {
      long waited = machine.waited() - waitedSoFar;
      waitedSoFar += waited;
      // A wait that is longer than the lap came before it.
      waits[phase] += waited < elapsed ? waited : 0;
    }
    start();
  }

  void reset() {
    for (long[] totals : List.of(laps, nanos, waits, bytes)) {
      Arrays.fill(totals, 0);
    }
    waitedSoFar = machine.waited();
  }

  /** The totals since the reset. */
  List<Turn.Laps> read() {
    return IntStream.range(0, laps.length)
        .mapToObj(phase -> new Turn.Laps(laps[phase], nanos[phase], waits[phase], bytes[phase]))
        .toList();
  }
}
