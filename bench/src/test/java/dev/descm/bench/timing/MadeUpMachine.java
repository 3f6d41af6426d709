package dev.descm.bench.timing;

import java.util.function.BooleanSupplier;

/** A machine whose clock moves only when a test says so, and whose troubles the test sets. */
final class MadeUpMachine implements Machine {
  static final Probe QUIET = new Probe(4000, 3000);
  static final Probe SHARED = new Probe(5200, 3000);

  long now;
  long clockCost;
  long waited;
  long paused;
  long collections;
  int core;
  BooleanSupplier isShared = () -> false;

  void work(long nanos) {
    now += isShared.getAsBoolean() ? nanos * 3 / 2 : nanos;
  }

  void preempt(long nanos) {
    now += nanos;
    waited += nanos;
  }

  /** Time that the thread neither runs nor waits for a core, as under a hypervisor. */
  void stall(long nanos) {
    now += nanos;
    paused += nanos;
  }

  void collect(long nanos) {
    stall(nanos);
    collections++;
  }

  Player player(String block, Player.Threading threading, Runnable call) {
    Workload workload =
        Workload.of(
            () -> {
              call.run();
              return block;
            },
            unused -> {});
    return new Player(workload, block, threading, this);
  }

  @Override
  public long nanoTime() {
    return now += clockCost;
  }

  @Override
  public long waited() {
    return waited;
  }

  @Override
  public long waitedByAllThreads() {
    return waited;
  }

  @Override
  public long onCore() {
    return now - waited - paused;
  }

  @Override
  public long collections() {
    return collections;
  }

  @Override
  public Probe probe() {
    now += 10_000;
    return isShared.getAsBoolean() ? SHARED : QUIET;
  }

  @Override
  public void tryAnotherCore() {
    core++;
  }
}
