package dev.descm.bench.suites;

import dev.descm.bench.timing.Stopwatch;
import dev.descm.bench.timing.Workload;
import dev.descm.core.internal.SolvePhase;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A call that marks where its phases begin, timed with a lap from each mark to the next. */
final class MarkedLaps<T> implements Workload, SolvePhase.Listener {
  private final List<SolvePhase> phases;
  private final Supplier<T> call;
  private final Consumer<T> check;

  /** By a phase's ordinal, its place among the timed ones; negative if it is none of them. */
  private final int[] places;

  private @Nullable Stopwatch watch;
  private @Nullable T latest;
  private int current;

  /** A call starts in the first of the phases. Marks of any others are passed over. */
  MarkedLaps(List<SolvePhase> phases, Supplier<T> call, Consumer<T> check) {
    this.phases = phases;
    this.call = call;
    this.check = check;
    this.places = Stream.of(SolvePhase.values()).mapToInt(phases::indexOf).toArray();
  }

  /** As the benchmarks of their rows, such as {@code backTransformation}. */
  static List<String> names(List<SolvePhase> phases) {
    return phases.stream()
        .map(phase -> phase.name().toLowerCase(Locale.ROOT).replace("_t", "T"))
        .toList();
  }

  @Override
  public void run(int calls, Stopwatch running) {
    watch = running;
    running.start();
    for (int i = 0; i < calls; i++) {
      current = 0;
      latest = SolvePhase.listening(this, call);
      running.lap(current);
    }
  }

  @Override
  @SuppressWarnings(
      "EnumOrdinal") // The lookup falls inside a lap, so it must cost next to nothing.
  public void begins(SolvePhase phase, int order) {
    int next = places[phase.ordinal()];
    if (next >= 0 && next != current) {
      Objects.requireNonNull(watch).lap(current);
      current = next;
    }
  }

  @Override
  public void check() {
    check.accept(Objects.requireNonNull(latest));
  }

  @Override
  public int phases() {
    return phases.size();
  }
}
