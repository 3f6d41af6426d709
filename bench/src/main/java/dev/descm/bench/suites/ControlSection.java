package dev.descm.bench.suites;

import dev.descm.bench.report.Columns;
import dev.descm.bench.report.Quantities;
import dev.descm.bench.report.Ratios;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.stats.Interval;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Whether the harness finds ratios that are known in advance. */
record ControlSection(Rows rows) implements Section {
  /** The row's time over the original's. */
  private Estimate slowdown(Measurement row) {
    return rows.benchmark("original")
        .backend(row.backend())
        .size(Rows.sizeOf(row))
        .speedupOver(rows.only(row));
  }

  private List<Interval> slowdowns(String benchmark) {
    return rows.benchmark(benchmark).all().stream()
        .map(row -> slowdown(row).interval())
        .filter(Interval::isBounded)
        .toList();
  }

  @Override
  public List<String> answers() {
    List<Interval> twins = slowdowns("twin");
    List<Interval> slowed = slowdowns("slowed");
    if (twins.isEmpty() && slowed.isEmpty()) {
      return List.of();
    }
    List<String> answers = new ArrayList<>();
    answers.add(
        "For a back end timed against itself, the ratio 1 lies inside "
            + count(twins, each -> each.covers(1))
            + " intervals. One that is made "
            + Math.round(100 * (ControlBenchmark.SLOWDOWN - 1))
            + "% slower is found slower in "
            + count(slowed, each -> each.low() > 1)
            + ".");
    for (Measurement row :
        rows.benchmark("collecting").largest().all().stream().limit(1).toList()) {
      answers.add(
          "A call that garbage collection makes "
              + Math.round(ControlBenchmark.WITH_COLLECTION)
              + " times as long is measured as "
              + Ratios.factor(slowdown(row)).text()
              + ". It collects for twice as long as it has computed, in disturbed turns too, so a noisy machine reads a little high.");
    }
    return answers;
  }

  private static String count(List<Interval> intervals, Predicate<Interval> test) {
    return intervals.stream().filter(test).count() + " of " + intervals.size();
  }

  private static double truth(Measurement row) {
    return switch (row.benchmark()) {
      case "slowed" -> ControlBenchmark.SLOWDOWN;
      case "collecting" -> ControlBenchmark.WITH_COLLECTION;
      default -> 1;
    };
  }

  @Override
  public Optional<String> about() {
    return Optional.of("The harness checks itself on calls whose true ratios are known.");
  }

  @Override
  public Optional<String> legend() {
    return Optional.of(
        "The twin is the original on arrays of its own, slowed adds a busy wait, and collecting adds garbage collections that take twice as long as the call itself.");
  }

  @Override
  public List<Block> details() {
    return List.of(
        new Columns<Measurement>()
            .text("backend", Measurement::backend)
            .whole("n", Rows::sizeOf)
            .text("benchmark", Measurement::benchmark)
            .add("time", Quantities::score)
            .add("time over original", row -> Ratios.factor(slowdown(row)))
            .add("truth", row -> Cell.formatted("%.1f×", truth(row)))
            .table("control", rows.all()));
  }
}
