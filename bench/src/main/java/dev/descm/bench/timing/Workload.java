package dev.descm.bench.timing;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A call that is set up and ready to be timed. */
public interface Workload {
  /** Makes this many calls, with all their time in the watch's laps. */
  void run(int calls, Stopwatch watch);

  /** Throws unless the latest call's answer was right. */
  void check();

  /** Brings the call's data back into the caches, before a turn. Nobody reads this watch. */
  default void refill(Stopwatch unread) {
    run(1, unread);
  }

  default int phases() {
    return 1;
  }

  /** A call without its long phase. Inside long calls the others would seldom run, and be cold. */
  default Optional<Workload> rehearsal() {
    return Optional.empty();
  }

  /** A call of one phase, and the check of its result. */
  static <T> Workload of(Supplier<T> call, Consumer<T> check) {
    // A result that escapes cannot be optimised away.
    AtomicReference<T> latest = new AtomicReference<>();
    return new Workload() {
      @Override
      public void run(int calls, Stopwatch watch) {
        watch.start();
        for (int i = 0; i < calls; i++) {
          latest.setOpaque(call.get());
        }
        watch.lap(0);
      }

      @Override
      public void check() {
        check.accept(Objects.requireNonNull(latest.get()));
      }
    };
  }
}
