package dev.descm.bench.timing;

import java.util.List;
import java.util.function.Consumer;

/** The time that a fork may spend on getting undisturbed turns, beyond its planned ones. */
public final class Patience {
  /** Long enough for a core that was asleep to come up to speed. */
  private static final long NANOS_ON_EACH_CORE = 2_000_000;

  private final Machine machine;
  private QuietCore quiet;
  private double nanosLeft;

  /** The quiet core is from earlier forks, without which a fork that is never quiet cannot tell. */
  public Patience(QuietCore quiet, double nanos) {
    this(quiet, nanos, ThisMachine.INSTANCE);
  }

  Patience(QuietCore quiet, double nanos, Machine machine) {
    this.quiet = quiet;
    this.nanosLeft = nanos;
    this.machine = machine;
  }

  QuietCore learnFrom(List<Turn> turns) {
    quiet = quiet.orBetter(QuietCore.of(turns));
    return quiet;
  }

  /**
   * Looks for a quiet core. Each core is disturbed at times of its own, so it tries them in turn.
   *
   * @param reserve the nanoseconds that must be left afterwards
   * @return false if it gave up
   */
  boolean awaitQuiet(double reserve) {
    long arrived = machine.nanoTime();
    for (long last = arrived; nanosLeft > reserve; ) {
      if (quiet.explains(machine.probe())) {
        return true;
      }
      if (last - arrived > NANOS_ON_EACH_CORE) {
        machine.tryAnotherCore();
        arrived = machine.nanoTime();
      }
      long now = machine.nanoTime();
      nanosLeft -= now - last;
      last = now;
    }
    return false;
  }

  void cutTo(double nanos) {
    nanosLeft = Math.min(nanosLeft, nanos);
  }

  void spendOn(Player player, Consumer<Player> turn) {
    long start = machine.nanoTime();
    turn.accept(player);
    nanosLeft -= machine.nanoTime() - start;
  }
}
