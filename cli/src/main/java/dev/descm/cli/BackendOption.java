package dev.descm.cli;

import dev.descm.core.Solver;
import picocli.CommandLine.Option;

/** The option of every command that solves on one back end. */
final class BackendOption {
  @Option(
      names = "--backend",
      paramLabel = "B",
      description = "auto (default), openblas, system, f2j, simd or a library's path.")
  String name = "auto";

  /** Still in the paper's units. */
  Solver solver(Terminal terminal) {
    if (name.equals("simd")) {
      VectorModule.load();
    }
    Solver loaded = Solver.create().withBackend(name);
    loaded.notes().forEach(terminal::note);
    return loaded;
  }
}
