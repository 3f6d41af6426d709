package dev.descm.cli;

import dev.descm.cli.energies.Cures;
import dev.descm.core.AccuracyNotReachedException;
import dev.descm.core.error.BackendUnavailableException;
import dev.descm.core.error.InvalidInputException;
import dev.descm.nativeconfig.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into one line and an exit status. */
final class Failures {
  private static final int LONGEST_MESSAGE = 300;

  private Failures() {}

  static int reportUsage(ParameterException error, List<String> arguments, Terminal terminal) {
    CommandSpec command = error.getCommandLine().getCommandSpec();
    String message = String.valueOf(error.getMessage());
    if (error instanceof UnmatchedArgumentException unmatched) {
      String extra = unmatched.getUnmatched().get(0);
      String fallback =
          command.parent() == null
              ? "unknown command '" + extra + "'"
              : "unexpected argument '"
                  + extra
                  + "'"
                  + (command.positionalParameters().isEmpty()
                      ? ""
                      : command.name().equals("versus")
                          ? " (a pattern for JMH follows --)"
                          : " (quote one that has spaces)");
      message =
          arguments.stream()
              .filter(
                  argument ->
                      argument.matches("--[a-zA-Z].*")
                          && command.findOption(argument.split("=", -1)[0]) == null)
              .filter(argument -> command.parent() != null || argument.equals(extra))
              .findFirst()
              .map(option -> "unknown option '" + option + "'")
              .orElse(fallback);
    }
    terminal.note(shortened(message) + "; see " + command.qualifiedName() + " --help");
    return ExitStatus.BAD_INPUT;
  }

  private static String shortened(String message) {
    return message.length() > LONGEST_MESSAGE
        ? message.substring(0, LONGEST_MESSAGE) + "..."
        : message;
  }

  static int report(Throwable error, Terminal terminal) {
    if (System.getenv("DESCM_DEBUG") != null) {
      error.printStackTrace(System.err);
    }
    if (error instanceof UncheckedIOException unchecked) {
      return report(Objects.requireNonNull(unchecked.getCause()), terminal);
    }
    String message = String.valueOf(error.getMessage());
    if (error instanceof InvalidInputException refusal) {
      terminal.note(Cures.explain(refusal));
      return ExitStatus.BAD_INPUT;
    }
    if (error instanceof BackendUnavailableException) {
      terminal.note(message);
      return ExitStatus.BAD_INPUT;
    }
    if (error instanceof AccuracyNotReachedException shortfall) {
      terminal.note(Cures.explain(shortfall));
      return ExitStatus.INACCURATE;
    }
    if (error instanceof FileSystemException problem) {
      terminal.note("cannot use " + problem.getFile() + ": " + Folders.reason(problem));
      return ExitStatus.BAD_INPUT;
    }
    if (error instanceof OutOfMemoryError) {
      terminal.note("out of memory; allow more with DESCM_OPTS=-Xmx8g, or ask for less");
    } else if (error instanceof IOException || error instanceof IllegalStateException) {
      // A reader such as head that has seen enough is nothing to complain about.
      if (!message.contains("Broken pipe")) {
        terminal.note(message);
      }
    } else {
      terminal.note("internal error: " + error + "; set DESCM_DEBUG=1 to see where");
    }
    return ExitStatus.FAILED;
  }
}
