package dev.descm.cli;

import dev.descm.cli.energies.EnergyTables;
import dev.descm.cli.energies.Operators;
import dev.descm.cli.energies.Reached;
import dev.descm.cli.energies.Readout;
import dev.descm.cli.energies.SampledStates;
import dev.descm.cli.energies.Setting;
import dev.descm.cli.energies.TypedProblem;
import dev.descm.cli.energies.Wanted;
import dev.descm.core.Collocation;
import dev.descm.core.Mesh;
import dev.descm.core.Operator;
import dev.descm.core.Potential;
import dev.descm.core.PreciseLevel;
import dev.descm.core.Solver;
import dev.descm.core.Spectrum;
import dev.descm.core.error.InvalidInputException;
import dev.descm.document.Chart;
import dev.descm.document.Chart.Point;
import dev.descm.document.Csv;
import dev.descm.nativeconfig.AtomicFile;
import dev.descm.paper.Truth;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    addMethodSubcommands = false,
    description =
        "Finds the energies of -psi'' + V psi = E psi, and checks them by a second method.",
    footer = {
      "  descm solve \"x^2 + x^4\" --levels 10",
      "  descm solve -1/x --l 1 --levels 5",
      "  descm solve \"10cos(2x)\" --domain 0:pi --boundary periodic --levels 5",
      "  descm solve \"D(1-exp(-a(r-1.27)))^2\" --param D=37255 --param a=1.87 \\",
      "    --mass 0.98amu --length-unit angstrom --energy-unit cm-1 --levels 5",
      "  descm solve x^4 --levels 10000:10002",
      "  descm solve 0 --stiffness 1-x^2 --domain -1:1 --levels 5",
      "  descm solve -50x^2+x^4 --levels 2 --digits 80",
      "  descm solve \"T20(x)-1\" -N 100 --mesh trace"
    })
final class SolveCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "V",
      arity = "0..1",
      description = "A formula in x, or in the one name that has no value.")
  @Nullable String formula;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description =
          "An exact value for a name in V or in an option, such as --mass, --weight or --domain.")
  List<String> parameters = new ArrayList<>();

  @Mixin FileOptions files;

  @Mixin PhysicsOptions options;

  @Mixin BackendOption backend;

  @Mixin DomainOptions where;

  @Mixin ToleranceOption tolerance;
  @Mixin VerifyOption verify;
  @Mixin ReadoutOptions shown;

  @Option(
      names = "--digits",
      paramLabel = "D",
      description = "Give D correct significant digits: up to 10000 for a polynomial, else 300.")
  @Nullable Integer digits;

  @Option(
      names = "-N",
      paramLabel = "N",
      description = "Solve the paper's matrix of order 2N+1 instead.")
  @Nullable Integer halfSize;

  @Option(
      names = "--mesh",
      paramLabel = "MESH",
      converter = MeshConverter.class,
      description = "With -N: lambert (default), trace or a step.")
  @Nullable Mesh mesh;

  @Option(
      names = "--wavefunctions",
      paramLabel = "FILE",
      description = "Write x, V and each wavefunction as CSV.")
  @Nullable Path wavefunctions;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw V with each state at its energy, as .svg or .png.")
  @Nullable Path plot;

  @Option(
      names = "--range",
      paramLabel = "A:B",
      description = "The x to sample for those two (default: where the states are).")
  @Nullable String range;

  @Option(
      names = "--points",
      paramLabel = "P",
      description = "How many x to sample (default: 601, more for many levels).")
  @Nullable Integer points;

  @Mixin FormatOption format;

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    boolean verifies = verify.isOn(true);
    VectorModule.loadFor(options.wanted().expected());
    Map<String, String> values = TypedProblem.values(parameters);
    Operators expected = shown.operators(files, terminal);
    TypedProblem problem =
        TypedProblem.of(
            formula,
            files.curve(formula, terminal),
            values,
            expected.names(List.copyOf(values.keySet())),
            new Setting(where.geometry(), options.physics(), range),
            terminal::note);
    Potential potential = problem.potential();
    requireCompatibleOptions(problem);
    Solver solver =
        problem.physics().applyTo(backend.solver(terminal)).withProgress(terminal::progress);
    terminal.expectProgress();
    EnergyTables tables =
        new EnergyTables(
            solver.describe(potential), shown.readout(problem.physics()), solver.backend());
    if (format.isForPrograms()) {
      problem.physics().caveat().ifPresent(terminal::note);
    }
    if (digits != null) {
      List<PreciseLevel> levels = options.wanted().solve(solver, potential, digits);
      format.print(tables.precise(levels), terminal);
      levels.forEach(level -> level.notes().forEach(terminal::note));
      if (format.isForPrograms()) {
        EnergyTables.zeroRemark(levels).ifPresent(terminal::note);
      }
    } else if (halfSize != null) {
      Mesh chosen = Objects.requireNonNullElse(mesh, Mesh.lambert());
      int levels = options.wanted().countFor("-N");
      Collocation found = solver.collocate(potential, halfSize, chosen, levels);
      format.print(tables.atFixedN(found, halfSize, Truth.of(solver, potential, levels)), terminal);
    } else {
      List<Operator> operators = expected.with(values, potential.variable());
      operators.forEach(operator -> operator.notes().forEach(terminal::note));
      expected.caution(problem.physics()).filter(note -> formula == null).ifPresent(terminal::note);
      Reached reached =
          Reached.by(
              tolerance.applyTo(solver).withVerification(verifies), potential, options.wanted());
      Spectrum spectrum = tables.readout().of(reached.spectrum());
      format.print(tables.of(spectrum, expected, operators), terminal);
      spectrum.notes().forEach(terminal::note);
      if (wavefunctions != null || plot != null) {
        writeStates(spectrum, problem, tables.readout());
      }
      reached.shortfall().ifPresent(terminal::note);
      return reached.shortfall().isPresent() ? ExitStatus.INACCURATE : ExitStatus.DONE;
    }
    return ExitStatus.DONE;
  }

  private void requireCompatibleOptions(TypedProblem problem) {
    Wanted wanted = options.wanted();
    boolean states = wavefunctions != null || plot != null;
    if ((digits != null ? 1 : 0) + (halfSize != null ? 1 : 0) + (tolerance.given != null ? 1 : 0)
        > 1) {
      throw new InvalidInputException(
          "--tol, --digits and -N each set the accuracy; give one of them");
    }
    if (digits != null || halfSize != null) {
      shown.requireNoneWith("-N or --digits");
      verify.requireNoneWith("-N or --digits");
    }
    if (mesh != null && halfSize == null) {
      throw new InvalidInputException("--mesh needs -N; without it, solve chooses its own grid");
    }
    if (states && (digits != null || halfSize != null)) {
      throw new InvalidInputException("--wavefunctions and --plot do not go with -N or --digits");
    }
    if (!states && (range != null || points != null)) {
      throw new InvalidInputException("--range and --points need --wavefunctions or --plot");
    }
    if (plot != null) {
      ImageFile.requireName(plot);
    }
    SampledStates.requireSampling(problem.range(), points, states ? wanted.expected() : 0);
  }

  private void writeStates(Spectrum spectrum, TypedProblem problem, Readout readout)
      throws IOException {
    Potential potential = problem.potential();
    SampledStates states = new SampledStates(potential.domain(), spectrum, problem.range(), points);
    states.caution().ifPresent(terminal::note);
    states.mixing().ifPresent(terminal::note);
    if (wavefunctions != null) {
      if (formula == null) {
        terminal.note(states.uncertainty());
      }
      AtomicFile.write(wavefunctions, Csv.of(states.table()));
    }
    if (plot != null) {
      // They are drawn on the curve, which has the printed unit and any centrifugal term.
      List<Point> given =
          problem.points().stream()
              .map(point -> new Point(point.x(), spectrum.potentialAt(point.x())))
              .toList();
      ImageFile.write(
          states
              .chart()
              .titled(
                  (formula == null ? String.valueOf(files.table) : "V = " + formula.strip())
                      + Chart.SUBTITLE
                      + Stream.concat(Stream.of(problem.subtitle()), readout.settings().stream())
                          .collect(Collectors.joining(", ")),
                  problem.physics().lengthAxis(potential.variable()),
                  readout.axis("energy"),
                  given),
          plot);
    }
  }
}
