package dev.descm.bench.tune;

import dev.descm.bench.report.Ratios;
import dev.descm.bench.runner.Backends;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.suites.EigensolversBenchmark;
import dev.descm.bench.suites.EigensolversSuite;
import dev.descm.bench.suites.ThreadsSuite;
import dev.descm.bench.trials.Trial;
import dev.descm.core.internal.linalg.Blocking;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.nativeconfig.Driver;
import dev.descm.nativeconfig.TuningProfile;
import dev.descm.nativeconfig.TuningProfile.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;

/** A back end and its settings, as in a {@link Range}. */
record Choice(String backend, int threads, OptionalInt blockRows, int matrices, Driver driver) {
  /** A rival must be this much faster to displace the incumbent; less is not worth a profile. */
  static final double CLEAR_GAIN = 1.07;

  Choice(String backend, int threads) {
    this(backend, threads, OptionalInt.empty(), 1, Driver.DEFAULT);
  }

  static Choice simdInBlocks(int rows) {
    return new Choice(Backend.SIMD, 1, OptionalInt.of(rows), 1, Driver.DEFAULT);
  }

  Choice withMatrices(int count) {
    return new Choice(backend, threads, blockRows, count, driver);
  }

  Choice withDriver(Driver other) {
    return new Choice(backend, threads, blockRows, matrices, other);
  }

  /** One JVM cannot mix the chosen library with the default one. */
  Choice on(String library) {
    return Backend.isNative(backend)
        ? new Choice(library, threads, blockRows, matrices, driver)
        : this;
  }

  Trial eigensolve(int order) {
    Trial plain = EigensolversSuite.row("values", order, backend, threads);
    if (blockRows.isPresent()) {
      return plain.withVariant(EigensolversBenchmark.BLOCK + blockRows.getAsInt());
    }
    return driver.equals(Driver.DEFAULT)
        ? plain
        : plain.withVariant(EigensolversBenchmark.TUNED).withDriver(driver.toString());
  }

  Trial wholeSolve(int points) {
    return ThreadsSuite.wholeSolve(points, backend, matrices);
  }

  /** The rival with the largest speed-up over the incumbent, if it is worth having. */
  static Choice mostPromising(Map<Choice, Estimate> speedups, Choice incumbent) {
    return speedups.entrySet().stream()
        .filter(entry -> entry.getValue().value() > CLEAR_GAIN)
        .max(Comparator.comparingDouble(entry -> entry.getValue().value()))
        .map(Map.Entry::getKey)
        .orElse(incumbent);
  }

  /** The same, among the rivals whose interval shows that they are faster. */
  static Choice proven(Map<Choice, Estimate> speedups, Choice incumbent) {
    Map<Choice, Estimate> clear = new HashMap<>(speedups);
    clear.values().removeIf(speedup -> !Ratios.isClearlyAboveOne(speedup));
    return mostPromising(clear, incumbent);
  }

  /** Joins the choices at single orders into ranges that meet halfway, on a log scale. */
  static List<Range> ranges(SortedMap<Integer, Choice> byOrder) {
    List<Range> ranges = new ArrayList<>();
    Map.Entry<Integer, Choice> previous = null;
    for (Map.Entry<Integer, Choice> entry : byOrder.entrySet()) {
      Choice choice = entry.getValue();
      if (previous == null || !previous.getValue().equals(choice)) {
        int from =
            previous == null
                ? 1
                : (int) Math.ceil(Math.sqrt((double) previous.getKey() * entry.getKey()));
        ranges.add(
            new Range(
                from,
                Backend.isNative(choice.backend) ? TuningProfile.NATIVE : choice.backend,
                choice.threads,
                choice.blockRows,
                choice.matrices,
                choice.driver));
      }
      previous = entry;
    }
    return ranges;
  }

  String describe(Backends names) {
    return names.nameOf(backend)
        + (driver.equals(Driver.DEFAULT) ? "" : " by " + driver)
        + (threads > 1 ? " on " + threads + " threads" : "")
        + (blockRows.isPresent() ? " " + Blocking.describe(blockRows.getAsInt()) : "");
  }
}
