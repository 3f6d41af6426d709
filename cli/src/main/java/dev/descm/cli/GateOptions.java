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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The gate that {@code compare} and {@code versus} share. */
final class GateOptions {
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

  void requireConsistent() {
    if (strict && percent == null) {
      throw new InvalidInputException("--strict needs a gate; add --fail-above PERCENT");
    }
  }

  /** Prints the comparison, and returns the exit status. */
  int judge(List<Path> folders, FormatOption format, Terminal terminal) throws IOException {
    List<Run> runs = Runs.findEach(folders, terminal::note);
    Comparison comparison = Comparison.of(runs.get(0), runs.get(1));
    if (percent == null) {
      format.print(ComparisonReport.of(comparison), terminal);
      boolean isCutShort = comparison.isInPairs() && !comparison.a().record().complete();
      return isCutShort ? ExitStatus.FAILED : ExitStatus.DONE;
    }
    Gate gate = Gate.of(comparison, percent);
    format.print(ComparisonReport.of(comparison, gate, strict), terminal);
    gate.doubts().forEach(doubt -> terminal.note("warning: " + doubt));
    gate.regressions().forEach(regression -> terminal.note("regression: " + regression));
    return switch (gate.outcome(strict)) {
      case PASSES -> ExitStatus.DONE;
      case FAILS -> ExitStatus.REGRESSION;
      case BROKEN -> ExitStatus.FAILED;
      case UNDECIDED ->
          throw new InvalidInputException(
              !gate.judgedNothing()
                  ? "--strict does not pass a run with those warnings"
                  : "too little data for the gate to judge any row; "
                      + (comparison.isInPairs()
                          ? "it needs more time, or a quieter machine"
                          : "it needs rows in common, with two forks or more"));
    };
  }
}
