package dev.descm.cli;

import dev.descm.core.Solver;
import picocli.CommandLine.Option;

/** The options of every command that solves a potential. */
final class SolverOptions extends PhysicsOptions {
  @Option(
      names = "--backend",
      paramLabel = "B",
      description = "auto (default), openblas, system, f2j, simd or a library's path.")
  String backend = "auto";

  /** Still in the paper's units. */
  Solver solver(Terminal terminal) {
    return onBackend(Solver.create(), backend, terminal);
  }

  static Solver onBackend(Solver solver, String backend, Terminal terminal) {
    if (backend.equals("simd")) {
      VectorModule.load();
    }
    Solver loaded = solver.withBackend(backend);
    loaded.notes().forEach(terminal::note);
    return loaded;
  }
}
