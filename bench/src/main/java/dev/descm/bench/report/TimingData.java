package dev.descm.bench.report;

import dev.descm.bench.results.Baseline;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.stats.Interval;
import dev.descm.bench.trials.Input;
import dev.descm.document.Cell;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rows of the CSV and JSON formats. Scripts rely on these columns: add only at the end. */
final class TimingData {
  private static final List<String> IDENTITY =
      List.of("suite", "benchmark", "case", "backend", "n", "threads");

  static final int BENCHMARK_COLUMN = IDENTITY.indexOf("benchmark");

  private TimingData() {}

  /** Each row against its own suite's baseline. */
  static Table of(List<Entry> entries) {
    Table table = empty();
    for (Entry entry : entries) {
      Optional<Baseline> baseline = entry.run().baseline(entry.row());
      table.add(
          row(
              entry,
              baseline.map(Baseline::name).orElse(""),
              baseline.map(Baseline::speedup).orElse(Estimate.UNKNOWN)));
    }
    return table;
  }

  /** Each row against a baseline that the user named. */
  static Table against(List<Entry> entries, String baseline, Function<Entry, Estimate> speedups) {
    Table table = empty();
    for (Entry entry : entries) {
      Estimate speedup = speedups.apply(entry);
      table.add(row(entry, Double.isNaN(speedup.value()) ? "" : baseline, speedup));
    }
    return table;
  }

  private static Table empty() {
    return withIdentity(
        "results",
        "mean_us",
        "error_us",
        "mode",
        "score",
        "score_error",
        "unit",
        "forks",
        "noisy",
        "gflops",
        "checked_error",
        "bytes_per_call",
        "run",
        "partial",
        "baseline",
        "speedup",
        "speedup_low",
        "speedup_high",
        "assembly_share",
        "assembly_share_low",
        "assembly_share_high",
        "unsettled_forks",
        "extra_work",
        "machine",
        "jvm",
        "batch",
        "p50_us",
        "p90_us",
        "p99_us",
        "all_turns_us",
        "undisturbed_share",
        "commit",
        "never_quiet",
        "input",
        "input_digest",
        "chosen");
  }

  private static List<Cell> row(Entry entry, String baseline, Estimate speedup) {
    Run run = entry.run();
    Measurement row = entry.row();
    List<Cell> cells =
        identity(
            row,
            Cell.exact(row.meanMicros()),
            Cell.exact(row.errorMicros()),
            Cell.of(row.mode()),
            Cell.exact(row.primary().score()),
            Cell.exact(row.primary().error()),
            Cell.of(row.primary().unit()),
            row.forkCount() > 0 ? Cell.of(row.forkCount()) : Cell.EMPTY,
            Cell.of(row.isNoisy()),
            Cell.exact(Flops.rate(row)),
            Cell.exact(run.checkedError(row)),
            Cell.exact(row.bytesPerCall()),
            Cell.of(run.name()),
            Cell.of(!run.record().complete()),
            textIfAny(baseline));
    for (Interval ratio : List.of(speedup.interval(), run.assemblyShare(row))) {
      cells.addAll(
          List.of(Cell.exact(ratio.value()), Cell.exact(ratio.low()), Cell.exact(ratio.high())));
    }
    cells.add(row.hasNumberedForks() ? Cell.of(run.unsettledForks(row)) : Cell.EMPTY);
    cells.add(textIfAny(row.extraWork()));
    cells.add(Cell.of(run.label()));
    cells.add(textIfAny(row.conditions().jvm()));
    cells.add(Cell.of(row.conditions().batch()));
    for (String label : Measurement.PERCENTILES) {
      cells.add(Cell.exact(row.part(label).map(Measurement::meanMicros).orElse(Double.NaN)));
    }
    double share = run.undisturbedShare(row);
    cells.add(Cell.exact(Double.isNaN(share) ? row.meanMicros() : row.allTurnsTime().value()));
    cells.add(Cell.exact(share));
    cells.add(textIfAny(run.record().environment().getOrDefault("commit", "")));
    cells.add(Double.isNaN(share) ? Cell.EMPTY : Cell.of(run.wasNeverQuiet(row)));
    cells.add(textIfAny(run.input()));
    cells.add(textIfAny(run.fact(Input.DIGEST)));
    cells.add(textIfAny(run.chosen(row)));
    return cells;
  }

  private static Cell textIfAny(String text) {
    return text.isEmpty() ? Cell.EMPTY : Cell.of(text);
  }

  static Table withIdentity(String name, String... more) {
    return Table.of(name, Stream.concat(IDENTITY.stream(), Stream.of(more)).toList());
  }

  static List<Cell> identity(Measurement row, Cell... more) {
    List<Cell> cells =
        new ArrayList<>(
            List.of(
                Cell.of(row.suite()),
                Cell.of(row.benchmark()),
                Cell.of(row.variant()),
                Cell.of(row.backend()),
                size(row),
                Cell.of(row.threads())));
    cells.addAll(List.of(more));
    return cells;
  }

  static Cell size(Measurement row) {
    return row.size().isPresent() ? Cell.of(row.size().getAsInt()) : Cell.EMPTY;
  }
}
