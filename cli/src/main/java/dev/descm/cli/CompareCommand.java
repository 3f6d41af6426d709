package dev.descm.cli;

import dev.descm.bench.compare.Comparison;
import dev.descm.bench.compare.Gate;
import dev.descm.bench.input.Runs;
import dev.descm.bench.report.ComparisonReport;
import dev.descm.bench.results.Run;
import dev.descm.core.error.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Tells what changed from run A to run B, and whether it is noise.",
    footer = "  descm compare before.json after.json --fail-above 10")
final class CompareCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "The baseline: a run's folder, or JMH's JSON, CSV or text.")
  Path baseline;

  @Parameters(index = "1", paramLabel = "B", description = "The run to judge.")
  Path candidate;

  @Option(
      names = "--fail-above",
      paramLabel = "PERCENT",
      description =
          "Exit with 4 if a row or the whole run is slower beyond doubt, and by more than this.",
      converter = Amounts.Threshold.class)
  @Nullable Double percent;

  @Option(
      names = "--strict",
      description =
          "Exit with 2 if the gate left a row unjudged, or had too little data for PERCENT.")
  boolean strict;

  @Mixin FormatOption format;

  CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (strict && percent == null) {
      throw new InvalidInputException("--strict needs a gate; add --fail-above PERCENT");
    }
    List<Run> runs = Runs.findEach(List.of(baseline, candidate), terminal::note);
    Comparison comparison = Comparison.of(runs.get(0), runs.get(1));
    if (percent == null) {
      format.print(ComparisonReport.of(comparison), terminal);
      return ExitStatus.DONE;
    }
    Gate gate = Gate.of(comparison, percent);
    format.print(ComparisonReport.of(comparison, gate.regressions()), terminal);
    gate.doubts().forEach(doubt -> terminal.note("warning: " + doubt));
    gate.regressions().forEach(regression -> terminal.note("regression: " + regression));
    if (!gate.regressions().isEmpty()) {
      return ExitStatus.REGRESSION;
    }
    if (gate.judgedNothing()) {
      throw new InvalidInputException(
          "too little data for the gate to judge any row; it needs rows in common, with two forks or more");
    }
    if (strict && !gate.doubts().isEmpty()) {
      throw new InvalidInputException("--strict does not pass a run with those warnings");
    }
    return ExitStatus.DONE;
  }
}
