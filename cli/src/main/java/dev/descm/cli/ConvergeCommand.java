package dev.descm.cli;

import dev.descm.cli.energies.EnergyTables;
import dev.descm.core.Mesh;
import dev.descm.core.Potential;
import dev.descm.core.Solver;
import dev.descm.core.error.InvalidInputException;
import dev.descm.document.Chart;
import dev.descm.document.Chart.Axis;
import dev.descm.document.Chart.Series;
import dev.descm.document.Document;
import dev.descm.document.Table;
import dev.descm.paper.Convergence;
import dev.descm.paper.Truth;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Shows the energies of the paper's matrix as N grows.",
    footer = {
      "  descm converge \"x^2 + x^4\" --stop",
      "  descm converge \"T10(x)-1\" --to 120 --plot error.svg"
    })
final class ConvergeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "V", description = "A polynomial in x that rises on both sides.")
  String formula;

  @Mixin PhysicsOptions options;

  @Mixin BackendOption backend;

  @Option(
      names = "--mesh",
      paramLabel = "MESH",
      converter = MeshConverter.class,
      description = "lambert (default), trace or a step.")
  Mesh mesh = Mesh.lambert();

  @Option(
      names = "--from",
      paramLabel = "N",
      description = "The first N (default: the least that has K levels).")
  @Nullable Integer from;

  @Option(
      names = "--to",
      paramLabel = "N",
      description = "The last N (default: 49 past the first; with --stop, 299).")
  @Nullable Integer to;

  @Option(names = "--step", paramLabel = "S", description = "Raise N by S each time (default: 1).")
  int step = 1;

  @Option(
      names = "--stop",
      converter = NumberConverter.class,
      paramLabel = "T",
      arity = "0..1",
      fallbackValue = "5e-12",
      description =
          "The paper's rule: stop once every level moves by less than T (5e-12 if left out).")
  @Nullable Double threshold;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the highest level's error on both meshes, as .svg or .png.")
  @Nullable Path plot;

  @Mixin FormatOption format;

  ConvergeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Potential potential = Potential.parse(formula);
    int levels = options.wanted().countFor("converge");
    int first = Objects.requireNonNullElse(from, Math.max(1, levels / 2));
    int last = Objects.requireNonNullElse(to, first + (threshold == null ? 49 : 299));
    if (step < 1 || last < first || (threshold != null && !(threshold > 0))) {
      throw new InvalidInputException(
          "--step and --stop must be positive, and --to at least " + first);
    }
    if (plot != null) {
      ImageFile.requireName(plot);
    }
    Solver solver = options.physics().applyTo(backend.solver(terminal));
    Convergence convergence = new Convergence(solver, potential, levels, first, last, step);
    Convergence.Climb taken =
        convergence.on(mesh, Objects.requireNonNullElse(threshold, 0.0), terminal::progress);
    Truth truth = Truth.of(solver, potential, levels);
    Table table = taken.table(truth);
    Map<String, Object> facts =
        Map.of(
            "hamiltonian",
            solver.describe(potential),
            "backend",
            solver.backend(),
            "mesh",
            mesh.toString());
    format.print(
        new Document(
            EnergyTables.heading(solver.describe(potential), options.physics().label())
                + ", mesh "
                + mesh,
            List.of(table),
            facts,
            table),
        terminal);
    if (plot != null) {
      Convergence shown =
          new Convergence(solver, potential, levels, first, taken.lastHalfSize(), step);
      List<Series> errors =
          Stream.of(Mesh.lambert(), Mesh.trace(), mesh)
              .distinct()
              .map(
                  each ->
                      (each.equals(mesh) ? taken : shown.on(each, 0, terminal::progress))
                          .errors("mesh " + each, truth))
              .toList();
      String title = "V = " + formula + ", level " + (levels - 1);
      ImageFile.write(
          new Chart("convergence", title, Axis.linear("N"), Axis.log("absolute error"), errors),
          plot);
    }
    if (threshold != null && !taken.stopped()) {
      terminal.note(
          "the levels still moved by "
              + threshold
              + " or more at N = "
              + taken.lastHalfSize()
              + "; raise --to, or try --mesh trace");
      return ExitStatus.INACCURATE;
    }
    return ExitStatus.DONE;
  }
}
