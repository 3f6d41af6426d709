package dev.descm.bench.report;

import dev.descm.bench.results.Baseline;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.trials.Input;
import dev.descm.document.Cell;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The rows of the CSV and JSON formats. Scripts rely on these columns: add only at the end. */
final class TimingData {
  /** A row, and what it is set against. */
  private record Line(Run run, Measurement row, String baseline, Estimate speedup) {
    boolean isJudged() {
      return !Double.isNaN(run.undisturbedShare(row));
    }

    double percentile(String label) {
      return row.part(label).map(Measurement::meanMicros).orElse(Double.NaN);
    }
  }

  private TimingData() {}

  /** Each row against its own suite's baseline. */
  static Table of(List<Entry> entries) {
    List<Line> lines = new ArrayList<>();
    for (Entry entry : entries) {
      Optional<Baseline> baseline = entry.run().baseline(entry.row());
      lines.add(
          new Line(
              entry.run(),
              entry.row(),
              baseline.map(Baseline::name).orElse(""),
              baseline.map(Baseline::speedup).orElse(Estimate.UNKNOWN)));
    }
    return table(lines);
  }

  /** Each row against a baseline that the user named. */
  static Table against(List<Entry> entries, String baseline, Function<Entry, Estimate> speedups) {
    List<Line> lines = new ArrayList<>();
    for (Entry entry : entries) {
      Estimate speedup = speedups.apply(entry);
      String name = Double.isNaN(speedup.value()) ? "" : baseline;
      lines.add(new Line(entry.run(), entry.row(), name, speedup));
    }
    return table(lines);
  }

  private static Table table(List<Line> lines) {
    return identity(Line::row, line -> line.row.benchmark())
        .exact("mean_us", line -> line.row.meanMicros())
        .exact("error_us", line -> line.row.errorMicros())
        .text("mode", line -> line.row.mode())
        .exact("score", line -> line.row.primary().score())
        .exact("score_error", line -> line.row.primary().error())
        .text("unit", line -> line.row.primary().unit())
        .add("forks", line -> line.row.forkCount() > 0 ? Cell.of(line.row.forkCount()) : Cell.EMPTY)
        .add("noisy", line -> Cell.of(line.row.isNoisy()))
        .exact("gflops", line -> Flops.rate(line.row))
        .exact("checked_error", line -> line.run.checkedError(line.row))
        .exact("bytes_per_call", line -> line.row.bytesPerCall())
        .text("run", line -> line.run.name())
        .add("partial", line -> Cell.of(!line.run.record().complete()))
        .add("baseline", line -> textIfAny(line.baseline))
        .interval("speedup", line -> line.speedup.interval())
        .interval("assembly_share", line -> line.run.assemblyShare(line.row))
        .add(
            "unsettled_forks",
            line ->
                line.row.hasNumberedForks()
                    ? Cell.of(line.run.unsettledForks(line.row))
                    : Cell.EMPTY)
        .add("extra_work", line -> textIfAny(line.row.extraWork()))
        .text("machine", line -> line.run.label())
        .add("jvm", line -> textIfAny(line.row.conditions().jvm()))
        .whole("batch", line -> line.row.conditions().batch())
        .exact("p50_us", line -> line.percentile("p0.50"))
        .exact("p90_us", line -> line.percentile("p0.90"))
        .exact("p99_us", line -> line.percentile("p0.99"))
        .exact(
            "all_turns_us",
            line -> line.isJudged() ? line.row.allTurnsTime().value() : line.row.meanMicros())
        .exact("undisturbed_share", line -> line.run.undisturbedShare(line.row))
        .add("commit", line -> textIfAny(line.run.fact("commit")))
        .add(
            "never_quiet",
            line -> line.isJudged() ? Cell.of(line.run.wasNeverQuiet(line.row)) : Cell.EMPTY)
        .add("input", line -> textIfAny(line.run.input()))
        .add("input_digest", line -> textIfAny(line.run.fact(Input.DIGEST)))
        .add("chosen", line -> textIfAny(line.run.chosen(line.row)))
        .table("results", lines);
  }

  static Cell textIfAny(String text) {
    return text.isEmpty() ? Cell.EMPTY : Cell.of(text);
  }

  /** The first columns, which say what a row is. A comparison has them too. */
  static <T> Columns<T> identity(Function<T, Measurement> row, Function<T, String> benchmark) {
    return new Columns<T>()
        .text("suite", row.andThen(Measurement::suite))
        .text("benchmark", benchmark)
        .text("case", row.andThen(Measurement::variant))
        .text("backend", row.andThen(Measurement::backend))
        .add("n", row.andThen(TimingData::size))
        .whole("threads", item -> row.apply(item).threads());
  }

  static Cell size(Measurement row) {
    return row.size().isPresent() ? Cell.of(row.size().getAsInt()) : Cell.EMPTY;
  }
}
