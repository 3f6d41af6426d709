package dev.descm.cli;

import dev.descm.bench.input.Runs;
import dev.descm.bench.report.Report;
import dev.descm.bench.results.Run;
import dev.descm.bench.runner.Effort;
import dev.descm.bench.runner.Environment;
import dev.descm.bench.runner.Harness;
import dev.descm.bench.runner.JmhOptions;
import dev.descm.bench.runner.Plan;
import dev.descm.bench.runner.Selection;
import dev.descm.bench.trials.Input;
import dev.descm.bench.trials.Suite;
import dev.descm.bench.tune.Heats;
import dev.descm.core.error.InvalidInputException;
import dev.descm.document.Cell;
import dev.descm.document.Document;
import dev.descm.document.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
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
      "  descm bench --quick --precision 2%% --time-limit 10min",
      "  descm bench eigensolvers --sizes 100,250 --backend openblas,simd -- -f 5",
      "  descm bench --matrix stiffness.mtx --backend openblas,mkl=libmkl_rt.so,best,simd",
      "  descm bench phases solve --potential -1/x --l 1 --levels 10"
    })
final class BenchCommand implements Callable<Integer> {
  /**
   * On a slow machine every suite together gets fewer forks, and still ends within half an hour.
   */
  private static final double ALL_SECONDS = 29 * 60;

  /** Starting the JVM and printing the tables fall outside the harness's own clock. */
  private static final long OUTSIDE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Terminal terminal;
  private final List<String> jmhOptions;

  @Parameters(
      paramLabel = "SUITE",
      arity = "0..*",
      description = "Suites to run, or all (default: phases; with --matrix, eigensolvers).")
  List<String> suiteNames = new ArrayList<>();

  @Option(names = "--list", description = "Describe the suites, and run nothing.")
  boolean list;

  @Option(names = "--quick", description = "Fewer sizes and cases.")
  boolean quick;

  @Option(
      names = "--every-row",
      description = "Also the slow rows at large orders that a default run leaves out.")
  boolean everyRow;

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
          "openblas, system, a library as PATH or NAME=PATH, best, f2j, simd, auto, or a Java library that --list names.")
  List<String> backends = new ArrayList<>();

  @Option(
      names = "--library",
      paramLabel = "NAME=PATH",
      split = ",",
      description = "Further native libraries, for the suites that compare them and for best.")
  List<String> libraries = new ArrayList<>();

  @Option(
      names = "--precision",
      paramLabel = "PERCENT",
      converter = Amounts.Percent.class,
      description = "Add forks until every speed-up's interval is within this, such as 2%%.")
  double precision = Double.POSITIVE_INFINITY;

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      converter = Amounts.Seconds.class,
      description =
          "For the whole run, such as 90s or 20min (default: --precision gets 10 min more).")
  double limit = Double.POSITIVE_INFINITY;

  @Option(
      names = "--isolated",
      description =
          "One benchmark in each fork, as plain JMH does. Slower, and ratios are noisier.")
  boolean isolated;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Record in a new folder below DIR (default: results).")
  Path root = Environment.checkout().orElse(Path.of("")).resolve("results");

  @Mixin MatrixOption matrix;
  @Mixin FormatOption format;
  @Mixin PotentialOptions potential;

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
    long started = System.nanoTime() - OUTSIDE_NANOS;
    JmhOptions jmh = JmhOptions.withoutParameters(jmhOptions);
    if (jmh.printListing(terminal.out())) {
      return ExitStatus.DONE;
    }
    List<Suite> suites = suites();
    Optional<Input> input =
        potential.given().isPresent()
            ? Optional.of(potential.read(sizes, terminal))
            : matrix.read(sizes, terminal);
    Selection selection =
        Selection.of(
            new Selection.Request(suites, sizes, backends, libraries, quick, everyRow, input), jmh);
    Effort effort = new Effort(OptionalInt.empty(), precision, limit(jmh));
    Plan plan = Plan.of(selection, isolated, effort, jmh);
    if (jmh.listsRows()) {
      terminal.print(
          plan.trials().stream()
              .map(trial -> plan.named(trial).label() + "\n")
              .collect(Collectors.joining()));
      return ExitStatus.DONE;
    }
    long beforeHeats = System.nanoTime();
    Selection decided = Heats.decide(plan, terminal);
    long heats = System.nanoTime() - beforeHeats;
    return run(Plan.of(decided, isolated, effort.after(heats / 1e9), jmh), started + heats);
  }

  private int run(Plan plan, long started) throws IOException {
    terminal.restartProgress();
    terminal.note(
        plan.trials().size()
            + (plan.trials().size() == 1 ? " row, " : " rows, ")
            + plan.describe()
            + duration(plan));
    plan.notes().forEach(terminal::note);
    Path folder = Harness.run(plan, root, terminal, started).folder();
    Run run = Runs.findOne(folder);
    terminal.note("recorded in " + folder);
    format.print(Report.of(List.of(run)), terminal);
    return run.record().complete() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private static String duration(Plan plan) {
    double seconds = plan.seconds().orElse(plan.effort().limitSeconds());
    return Double.isInfinite(seconds)
        ? ""
        : (seconds < plan.effort().limitSeconds() ? ": about " : ": at most ")
            + Terminal.duration(seconds);
  }

  private double limit(JmhOptions jmh) {
    boolean plainAll =
        suiteNames.equals(List.of("all"))
            && sizes.isEmpty()
            && libraries.isEmpty()
            && !isolated
            && !everyRow
            && !jmh.fixesForks()
            && Double.isInfinite(precision);
    return plainAll && Double.isInfinite(limit) ? ALL_SECONDS : limit;
  }

  private List<Suite> suites() {
    Optional<String> option = potential.given();
    if (option.isPresent() && matrix.file != null) {
      throw new InvalidInputException("give --matrix or " + option.get() + ", not both");
    }
    if (option.isPresent()) {
      return suitesFor(Input.Kind.POTENTIAL, option.get());
    }
    return matrix.file != null ? suitesFor(Input.Kind.MATRIX, "--matrix") : among(Suite.all());
  }

  /** Those that were named, where no name means the first and {@code all} means all of these. */
  private List<Suite> among(List<Suite> suites) {
    if (suiteNames.isEmpty()) {
      return suites.subList(0, 1);
    }
    return suiteNames.equals(List.of("all"))
        ? suites
        : suiteNames.stream().map(Suite::named).toList();
  }

  private List<Suite> suitesFor(Input.Kind kind, String option) {
    List<Suite> able =
        Suite.all().stream().filter(suite -> suite.takes().equals(Optional.of(kind))).toList();
    for (Suite suite : among(able)) {
      if (!able.contains(suite)) {
        throw new InvalidInputException(
            "suite "
                + suite.id()
                + " takes no "
                + option
                + "; these do: "
                + able.stream().map(Suite::id).collect(Collectors.joining(", ")));
      }
    }
    return among(able);
  }

  private Document suiteList() {
    Table table = Table.of("suites", "suite", "measures", "sizes", "backends");
    for (Suite suite : Suite.all()) {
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
