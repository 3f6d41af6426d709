package dev.descm.cli;

import dev.descm.bench.suites.OwnPotential;
import dev.descm.bench.trials.Input;
import dev.descm.cli.energies.Setting;
import dev.descm.core.error.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options by which {@code bench} takes a problem of the user's own, as {@code solve} does. */
final class PotentialOptions {
  @Spec CommandSpec own;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--potential",
      paramLabel = "V",
      description = "Time the solve of this formula. It takes the options of solve from here on.")
  @Nullable String formula;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "An exact value for a name in V or in an option.")
  List<String> parameters = new ArrayList<>();

  @Mixin FileOptions files;
  @Mixin PhysicsOptions options;
  @Mixin DomainOptions where;

  @Mixin ToleranceOption tolerance;

  /** The option that gives the potential, if there is one. */
  Optional<String> given() {
    if (formula != null || files.table != null) {
      return Optional.of(formula != null ? "--potential" : "--table");
    }
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
      if (own.options().contains(option)) {
        throw new InvalidInputException(option.longestName() + " needs --potential or --table");
      }
    }
    return Optional.empty();
  }

  Input read(List<Integer> sizes, Terminal terminal) throws IOException {
    if (!sizes.isEmpty()) {
      throw new InvalidInputException(
          "--sizes does not go with a potential, whose matrices follow from --levels and --tol");
    }
    BenchProblem problem =
        new BenchProblem(
            formula,
            files.curve(formula, terminal),
            files.table == null
                ? String.valueOf(formula).strip()
                : String.valueOf(files.table.getFileName()),
            List.copyOf(parameters),
            new Setting(where.geometry(), options.physics(), null),
            options.wanted(),
            tolerance.given);
    problem.pose(terminal::note);
    return OwnPotential.stage(problem, terminal::note);
  }
}
