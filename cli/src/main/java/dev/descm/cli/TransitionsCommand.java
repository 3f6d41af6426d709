package dev.descm.cli;

import dev.descm.cli.energies.Operators;
import dev.descm.cli.energies.Reached;
import dev.descm.cli.energies.Readout;
import dev.descm.cli.energies.Setting;
import dev.descm.cli.energies.Transitions;
import dev.descm.cli.energies.TypedProblem;
import dev.descm.cli.energies.Wanted;
import dev.descm.cli.input.TabulatedCurve;
import dev.descm.core.Operator;
import dev.descm.core.PotentialFamily;
import dev.descm.core.Solver;
import dev.descm.document.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Finds matrix elements between levels: overlaps, transition dipoles, or those of any operator.",
    footer = {
      "  descm transitions x^2 --to \"(x-1)^2\" --to-levels 8 --plot bands.svg",
      "  descm transitions -1/r --l 0 --to-l 1 --operator r --levels 3"
    })
final class TransitionsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "V",
      arity = "0..1",
      description = "The potential of the levels that transitions start from.")
  @Nullable String formula;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "An exact value for a name in a formula or an option.")
  List<String> parameters = new ArrayList<>();

  @Mixin FileOptions files;
  @Mixin PhysicsOptions options;
  @Mixin DomainOptions where;
  @Mixin TargetOptions target;

  @Option(
      names = "--operator",
      paramLabel = "F",
      description = "A formula, or d/dx (default: 1, which gives overlaps).")
  @Nullable String operator;

  @Option(
      names = "--operator-table",
      paramLabel = "FILE",
      description = "A table of x and F in its place, such as a dipole curve.")
  @Nullable Path operatorTable;

  @Option(
      names = "--operator-columns",
      paramLabel = "X,F",
      split = ",",
      hideParamSyntax = true,
      description = "That table's columns, counted from 1.")
  List<Integer> operatorColumns = new ArrayList<>();

  @Option(
      names = "--operator-block",
      paramLabel = "N",
      description = "Which curve of that table, counted from 1.")
  @Nullable Integer operatorBlock;

  @Option(
      names = "--output-unit",
      paramLabel = "U",
      description = "Print the gaps in this unit, in place of V's.")
  @Nullable String outputUnit;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the squared elements as a stick spectrum, as .svg or .png.")
  @Nullable Path plot;

  @Mixin BackendOption backend;
  @Mixin ToleranceOption tolerance;
  @Mixin VerifyOption verify;

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "csv (default), table, json, markdown, latex or html.")
  Format format = Format.CSV;

  TransitionsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (plot != null) {
      ImageFile.requireName(plot);
    }
    Map<String, String> values = TypedProblem.values(parameters);
    Operators typed = operators();
    TabulatedCurve curve = files.curve(formula, terminal);
    Consumer<String> once = once(terminal::note);
    List<String> shared = usedByAny(List.copyOf(values.keySet()), typed);
    Setting start = new Setting(target.start(where.geometry()), options.physics(), null);
    TypedProblem from = TypedProblem.of(formula, curve, values, shared, start, once);
    TypedProblem to =
        !target.differs()
            ? from
            : TypedProblem.of(
                target.formula(formula),
                target.curve(curve, files, terminal),
                values,
                shared,
                target.end(start),
                once);
    Operator between = typed.with(values, from.potential().variable()).get(0);
    between.notes().forEach(once);
    typed.caution(from.physics()).ifPresent(once);
    Readout readout = new Readout(from.physics(), outputUnit, false);
    Solver solver =
        tolerance.applyTo(
            from.physics()
                .applyTo(backend.solver(terminal))
                .withProgress(terminal::progress)
                .withVerification(verify.isOn(false)));
    terminal.expectProgress();

    Wanted starts = options.wanted();
    Wanted ends = target.wanted(starts);
    // Within one spectrum all states must come from one solve, or those of a degenerate pair would
    // not match.
    Reached lower =
        Reached.by(solver, from.potential(), target.differs() ? starts : starts.spanning(ends));
    Reached upper = target.differs() ? Reached.by(solver, to.potential(), ends) : lower;
    Transitions found =
        Transitions.of(
            readout.of(lower.spectrum()), starts, between, readout.of(upper.spectrum()), ends);

    String title = between.toString().equals("1") ? "Overlaps" : "Matrix elements of " + between;
    List<String> hamiltonians =
        Stream.of(from, to).map(problem -> solver.describe(problem.potential())).toList();
    terminal.print(format.render(found.document(title, hamiltonians, readout)));
    if (format == Format.CSV || format == Format.JSON) {
      from.physics().caveat().ifPresent(once);
    }
    report(lower, target.differs() ? "from: " : "");
    if (target.differs()) {
      report(upper, "to: ");
    } else if (operator == null && operatorTable == null) {
      terminal.note(
          "the states of one potential are orthogonal; give --operator x for dipoles, or --to for a second potential");
    }
    if (plot != null) {
      ImageFile.write(found.sticks(title, readout, target.differs()), plot);
    }
    return lower.shortfall().isPresent() || upper.shortfall().isPresent()
        ? ExitStatus.INACCURATE
        : ExitStatus.DONE;
  }

  private Operators operators() throws IOException {
    FileOptions.Choice choice =
        new FileOptions.Choice(
            "--operator-", operatorTable, operatorColumns, operatorBlock, null, null);
    TabulatedCurve table = files.curve(choice, operator, terminal);
    return new Operators(
        "--operator",
        table != null ? List.of() : List.of(Objects.requireNonNullElse(operator, "1")),
        table);
  }

  /** The parameters that either side or the operator uses. */
  private List<String> usedByAny(List<String> given, Operators typed) {
    return Stream.concat(
            typed.names(given).stream(),
            Stream.of(formula, target.formula, where.angularMomentum, target.angularMomentum)
                .filter(Objects::nonNull)
                .flatMap(text -> PotentialFamily.namesIn(text, given).stream()))
        .toList();
  }

  private static Consumer<String> once(Consumer<String> notes) {
    Set<String> told = new HashSet<>();
    return note -> {
      if (told.add(note)) {
        notes.accept(note);
      }
    };
  }

  private void report(Reached side, String name) {
    Stream.concat(side.spectrum().notes().stream(), side.shortfall().stream())
        .forEach(note -> terminal.note(name + note));
  }
}
