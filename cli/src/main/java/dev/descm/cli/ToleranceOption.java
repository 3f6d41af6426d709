package dev.descm.cli;

import dev.descm.core.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that solve to a tolerance. */
final class ToleranceOption {
  static final double DEFAULT = 1e-12;

  @Option(
      names = "--tol",
      converter = NumberConverter.class,
      paramLabel = "T",
      description = "The error allowed, relative to max(|E|, E - min V) (default: 1e-12).")
  @Nullable Double given;

  Solver applyTo(Solver solver) {
    return given == null ? solver : solver.withTolerance(given);
  }
}
