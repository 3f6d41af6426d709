package dev.descm.cli;

import dev.descm.bench.document.Cell;
import dev.descm.bench.document.Document;
import dev.descm.bench.document.Table;
import dev.descm.bench.report.Report;
import dev.descm.bench.results.Run;
import dev.descm.bench.runner.Environment;
import dev.descm.bench.runner.Harness;
import dev.descm.bench.runner.Plan;
import dev.descm.bench.suites.Suite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Runs JMH suites, records the run and prints its tables.",
      "Whatever follows -- goes to JMH: options, profilers, name patterns."
    },
    footer = {
      "  descm bench --quick",
      "  descm bench eigensolvers --sizes 100,250 --backend openblas,simd -- -f 5"
    })
final class BenchCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final List<String> jmhOptions;

  @Parameters(
      paramLabel = "SUITE",
      arity = "0..*",
      description = "Suites to run (default: phases), or all.")
  List<String> suiteNames = new ArrayList<>();

  @Option(names = "--list", description = "Describe the suites, and run nothing.")
  boolean list;

  @Option(names = "--quick", description = "Fewer sizes, forks and iterations.")
  boolean quick;

  @Option(
      names = "--sizes",
      paramLabel = "n",
      split = ",",
      description = "Matrix orders; for suite digits, numbers of digits.")
  List<Integer> sizes = new ArrayList<>();

  @Option(
      names = "--backend",
      paramLabel = "B",
      split = ",",
      description =
          "openblas, system, a library's path, f2j, simd, auto, ejml, ojalgo or hipparchus.")
  List<String> backends = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Record in a new folder below DIR (default: results).")
  Path root = Environment.checkout().orElse(Path.of("")).resolve("results");

  @Mixin FormatOption format;

  BenchCommand(Terminal terminal, List<String> jmhOptions) {
    this.terminal = terminal;
    this.jmhOptions = jmhOptions;
  }

  @Override
  public Integer call() throws IOException {
    if (list) {
      format.print(suiteList(), terminal);
      return ExitStatus.DONE;
    }
    Plan plan = Plan.of(suites(), sizes, backends, quick, jmhOptions);
    terminal.note(
        plan.trials().size()
            + " configurations, "
            + plan.settings().forks()
            + " forks each: about "
            + Terminal.duration(plan.estimatedSeconds()));
    plan.notes().forEach(terminal::note);
    Path folder = Harness.run(plan, root, terminal);
    Run run = Run.findOne(folder);
    terminal.note("recorded in " + folder);
    format.print(Report.of(List.of(run)), terminal);
    return run.record().complete() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private List<Suite> suites() {
    if (suiteNames.isEmpty()) {
      return List.of(Suite.PHASES);
    }
    return suiteNames.equals(List.of("all"))
        ? List.of(Suite.values())
        : suiteNames.stream().map(Suite::named).toList();
  }

  private Document suiteList() {
    Table table = Table.of("suites", "suite", "measures", "sizes", "backends");
    for (Suite suite : Suite.values()) {
      table.add(
          Cell.of(suite.id()),
          Cell.of(suite.description()),
          Cell.of(
              suite.defaultSizes(quick).stream()
                  .map(String::valueOf)
                  .collect(Collectors.joining(" "))),
          Cell.of(String.join(" ", suite.defaultBackends())));
    }
    return new Document("Suites", List.of(table), Map.of(), table);
  }
}
