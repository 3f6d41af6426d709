package dev.descm.bench.timing;

import org.openjdk.jmh.annotations.CompilerControl;

/**
 * The time that two fixed loops of a few microseconds take on this core, now. They use registers
 * alone, so they leave the caches as they are, and no address or vector width changes their time.
 *
 * @param wide a loop that fills the core's integer units, and so slows down while another hardware
 *     thread shares them
 * @param chained a loop whose every step waits for the last, and so follows only the core's clock
 */
public record Probe(long wide, long chained) {
  /** To be raised when the readings change, since they are remembered between runs. */
  public static final int VERSION = 2;

  private static final int STEPS = 3000;

  /** The best of so many tries counts, since an interrupt can hit any one. */
  private static final int TRIES = 3;

  /** Enough for the optimising compiler to have taken the loops, even at HotSpot's thresholds. */
  private static final int PROBES_TO_COMPILE = 2000;

  /** Each loop starts from the last one's result, so that none can be optimised away. */
  private static long carried;

  static Probe take() {
    long wide = Long.MAX_VALUE;
    long chained = Long.MAX_VALUE;
    for (int attempt = 0; attempt < TRIES; attempt++) {
      long start = System.nanoTime();
      carried = wideLoop(carried);
      long middle = System.nanoTime();
      carried = chainedLoop(carried);
      chained = Math.min(chained, System.nanoTime() - middle);
      wide = Math.min(wide, middle - start);
    }
    return new Probe(Math.max(1, wide), Math.max(1, chained));
  }

  /** To be called before the timed code fills the compiler's queue. */
  public static void warmUp() {
    for (int probe = 0; probe < PROBES_TO_COMPILE; probe++) {
      take();
    }
  }

  /** The wide loop's time on the core's own clock. */
  double crowding() {
    return (double) wide / chained;
  }

  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  private static long wideLoop(long seed) {
    long a = seed;
    long b = seed + 1;
    long c = seed + 2;
    long d = seed + 3;
    long e = seed + 4;
    long f = seed + 5;
    for (int step = 0; step < STEPS; step++) {
      a = (a ^ step) + b;
      b = (b ^ step) + 7;
      c = (c ^ step) + d;
      d = (d ^ step) + 9;
      e = (e ^ step) + f;
      f = (f ^ step) + 11;
    }
    return a + b + c + d + e + f;
  }

  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  private static long chainedLoop(long seed) {
    long value = seed;
    for (int step = 0; step < STEPS / 2; step++) {
      value = value * value + step;
    }
    return value;
  }
}
