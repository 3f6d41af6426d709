package dev.descm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin GateOptions gate;

  @Mixin FormatOption format;

  CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    gate.requireConsistent();
    return gate.judge(List.of(baseline, candidate), format, terminal);
  }
}
