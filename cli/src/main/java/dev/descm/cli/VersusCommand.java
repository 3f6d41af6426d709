package dev.descm.cli;

import dev.descm.bench.runner.JmhOptions;
import dev.descm.bench.versus.Goal;
import dev.descm.bench.versus.Side;
import dev.descm.bench.versus.Versus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Times two builds, JDKs or sets of flags in turns, and tells what changed from A to B.",
      "Whatever follows -- goes to JMH: name patterns, parameters, modes."
    },
    footer = {
      "  descm versus main HEAD --fail-above 3",
      "  descm versus old/benchmarks.jar new/benchmarks.jar --time-limit 2min -- Parser",
      "  descm versus app.jar app.jar --opts-b=-XX:+UseParallelGC"
    })
final class VersusCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final List<String> jmhOptions;

  @Parameters(
      index = "0",
      paramLabel = "A",
      description =
          "The baseline: a JMH jar or class path, an unpacked descm, or a git revision of descm.")
  String baseline;

  @Parameters(index = "1", paramLabel = "B", description = "The side to judge.")
  String candidate;

  @Option(
      names = "--java-a",
      paramLabel = "JDK",
      description = "A's JDK, as its folder or its bin/java (default: descm's own).")
  @Nullable String javaA;

  @Option(names = "--java-b", paramLabel = "JDK", description = "The same for B.")
  @Nullable String javaB;

  @Option(
      names = "--opts-a",
      paramLabel = "OPTIONS",
      description = "JVM options for A's forks, after those that a benchmark declares.")
  List<String> optionsA = new ArrayList<>();

  @Option(names = "--opts-b", paramLabel = "OPTIONS", description = "The same for B.")
  List<String> optionsB = new ArrayList<>();

  @Mixin GateOptions gate;

  @Option(
      names = "--precision",
      paramLabel = "PERCENT",
      converter = Amounts.Percent.class,
      description =
          "Go on until each ratio's interval is within this (default without a gate: 2%%).")
  double precision = Double.NaN;

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      converter = Amounts.Seconds.class,
      description =
          "For the timing, without any build, such as 90s (default: a minute for each row).")
  double limit = Double.NaN;

  @Option(
      names = "--turns",
      paramLabel = "LENGTH",
      description =
          "short; whole, for the iterations that a benchmark declares; or auto (default).")
  Versus.TurnLength turns = Versus.TurnLength.AUTO;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Record in a new folder below DIR (default: timings).")
  Path root = Path.of("timings");

  @Mixin FormatOption format;

  VersusCommand(Terminal terminal, List<String> jmhOptions) {
    this.terminal = terminal;
    this.jmhOptions = jmhOptions;
  }

  @Override
  public Integer call() throws IOException {
    gate.requireConsistent();
    JmhOptions jmh = new JmhOptions(jmhOptions);
    if (jmh.printListing(terminal.out())) {
      return ExitStatus.DONE;
    }
    Versus.Request request =
        new Versus.Request(
            Side.of("A", baseline, javaA, String.join(" ", optionsA), terminal::note),
            Side.of("B", candidate, javaB, String.join(" ", optionsB), terminal::note),
            jmh,
            turns,
            new Goal(gate.percent == null ? Double.NaN : 1 + gate.percent / 100, precision, limit),
            root);
    if (jmh.listsRows()) {
      terminal.print(String.join("\n", Versus.rows(request, terminal::note)) + "\n");
      return ExitStatus.DONE;
    }
    terminal.restartProgress();
    return gate.judge(Versus.run(request, terminal, System.nanoTime()), format, terminal);
  }
}
