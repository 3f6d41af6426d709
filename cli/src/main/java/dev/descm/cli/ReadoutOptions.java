package dev.descm.cli;

import dev.descm.cli.energies.Operators;
import dev.descm.cli.energies.Physics;
import dev.descm.cli.energies.Readout;
import dev.descm.core.error.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what {@code solve} and {@code sweep} print of each level. */
final class ReadoutOptions {
  @Option(
      names = "--output-unit",
      paramLabel = "U",
      description = "Print energies in this unit, in place of V's.")
  @Nullable String unit;

  @Option(names = "--from-ground", description = "Measure energies from the ground state.")
  boolean isFromGround;

  @Option(
      names = "--expect",
      paramLabel = "F",
      description = "Add each level's mean of this formula; may be repeated.")
  List<String> formulas = new ArrayList<>();

  @Option(
      names = "--expect-table",
      paramLabel = "FILE",
      description = "The same for a table of x and F, such as a dipole curve.")
  @Nullable Path table;

  @Option(
      names = "--expect-columns",
      paramLabel = "X,F",
      split = ",",
      hideParamSyntax = true,
      description = "That table's columns, counted from 1.")
  List<Integer> columns = new ArrayList<>();

  @Option(
      names = "--expect-block",
      paramLabel = "N",
      description = "Which curve of that table, counted from 1.")
  @Nullable Integer block;

  Readout readout(Physics physics) {
    return new Readout(physics, unit, isFromGround);
  }

  Operators operators(FileOptions files, Terminal terminal) throws IOException {
    return new Operators(
        "--expect",
        formulas,
        files.curve(
            new FileOptions.Choice("--expect-", table, columns, block, null, null),
            null,
            terminal));
  }

  /** They all work on a solve in doubles, on a grid of its own choosing. */
  void requireNoneWith(String option) {
    if (unit != null || isFromGround || !formulas.isEmpty() || table != null) {
      throw new InvalidInputException(
          "--output-unit, --from-ground and --expect do not go with " + option);
    }
  }
}
