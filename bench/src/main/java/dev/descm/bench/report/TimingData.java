package dev.descm.bench.report;

import dev.descm.bench.document.Cell;
import dev.descm.bench.document.Table;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The rows of the CSV and JSON formats. Scripts rely on these columns: add only at the end. */
final class TimingData {
  private static final List<String> IDENTITY =
      List.of("suite", "benchmark", "case", "backend", "n", "threads");

  private TimingData() {}

  static Table of(List<Run> runs) {
    Table table =
        withIdentity(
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
            "partial");
    for (Run run : runs) {
      for (Measurement row : run.measurements()) {
        table.add(
            identity(
                row,
                Cell.exact(row.meanMicros()),
                Cell.exact(row.errorMicros()),
                Cell.of(row.mode()),
                Cell.exact(row.score()),
                Cell.exact(row.error()),
                Cell.of(row.unit()),
                Cell.of(row.forkScores().size()),
                Cell.of(row.isNoisy()),
                Cell.exact(Flops.rate(row)),
                Cell.exact(run.checkedError(row)),
                Cell.exact(row.bytesPerCall()),
                Cell.of(run.name()),
                Cell.of(!run.record().complete())));
      }
    }
    return table;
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
