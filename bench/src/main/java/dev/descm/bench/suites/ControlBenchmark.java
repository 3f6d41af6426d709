package dev.descm.bench.suites;

import dev.descm.bench.peers.Contender;
import dev.descm.bench.timing.Stopwatch;
import dev.descm.bench.timing.Workload;
import dev.descm.bench.trials.CheckedBenchmark;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A test of the harness itself: ratios whose true values are known. */
@State(Scope.Thread)
public class ControlBenchmark extends CheckedBenchmark {
  /** How many times as long {@link #slowed} takes. */
  public static final double SLOWDOWN = 1.1;

  /** How many times as long {@link #collecting} takes. All the excess is the collector's. */
  public static final double WITH_COLLECTION = 3;

  @Param("openblas")
  public String backend;

  @Param("100")
  public int n;

  private Contender contender;
  private double nanosOwed;

  @Override
  protected Workload prepare(String method) {
    double[] matrix = Oscillator.evenBlock(n);
    ReferenceSpectrum reference = ReferenceSpectrum.of(matrix, n);
    contender = Contender.of(backend, 1, matrix, n, false);
    return switch (method) {
      case "original" -> Workload.of(this::original, done -> reference.check(done.values()));
      case "twin" -> Workload.of(this::twin, done -> reference.check(done.values()));
      case "slowed" -> Workload.of(this::slowed, done -> reference.check(done.values()));
      default ->
          new Collecting(Workload.of(this::collecting, done -> reference.check(done.values())));
    };
  }

  /** Its untimed calls owe the collector nothing, so that the timed ones have an exact ratio. */
  private final class Collecting implements Workload {
    private final Workload timed;

    Collecting(Workload timed) {
      this.timed = timed;
    }

    @Override
    public void run(int calls, Stopwatch watch) {
      timed.run(calls, watch);
    }

    @Override
    public void refill(Stopwatch unread) {
      original();
    }

    @Override
    public void check() {
      timed.check();
    }
  }

  @Benchmark
  public Contender original() {
    contender.solve(n);
    return contender;
  }

  /** The same call, on arrays of its own. */
  @Benchmark
  public Contender twin() {
    return original();
  }

  /** The same call, and then a busy wait in proportion. */
  @Benchmark
  public Contender slowed() {
    long start = System.nanoTime();
    original();
    long end = start + Math.round(SLOWDOWN * (System.nanoTime() - start));
    while (System.nanoTime() - end < 0) {
      Thread.onSpinWait();
    }
    return contender;
  }

  /**
   * The same call, and then full collections in proportion. A pause is many calls long, so most
   * calls have none, and a harness that dropped slow turns would lose them.
   */
  @Benchmark
  public Contender collecting() {
    long start = System.nanoTime();
    original();
    nanosOwed += (WITH_COLLECTION - 1) * (System.nanoTime() - start);
    while (nanosOwed > 0) {
      long pause = System.nanoTime();
      System.gc();
      nanosOwed -= System.nanoTime() - pause;
    }
    return contender;
  }
}
