package dev.descm.bench.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.descm.bench.trials.Trial;
import dev.descm.core.error.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** What the user typed for JMH, as on its own command line. */
public final class JmhOptions {
  private final List<String> arguments;
  private final CommandLineOptions parsed;

  /** For descm's own commands, which have options in place of JMH's parameters. */
  public static JmhOptions withoutParameters(List<String> arguments) {
    JmhOptions options = new JmhOptions(arguments);
    if (!options.parameterNames().isEmpty()) {
      throw new InvalidInputException(
          "in place of JMH's -p use --sizes, --backend, or a pattern such as quartic-10");
    }
    return options;
  }

  public JmhOptions(List<String> arguments) {
    this.arguments = List.copyOf(arguments);
    try {
      this.parsed = new CommandLineOptions(arguments.toArray(String[]::new));
      parsed.getIncludes().forEach(Pattern::compile);
      parsed.getExcludes().forEach(Pattern::compile);
    } catch (CommandLineOptionException | PatternSyntaxException e) {
      throw new InvalidInputException("JMH does not accept its options: " + e.getMessage());
    }
    if (parsed.getResult().hasValue()
        || parsed.getResultFormat().hasValue()
        || parsed.getOutput().hasValue()) {
      throw new InvalidInputException("in place of JMH's -rf, -rff and -o use --out");
    }
    if (parsed.getForkCount().orElse(1) < 1) {
      throw new InvalidInputException(
          "-f must be at least 1: each native library, and each side, needs a JVM of its own");
    }
  }

  /** JMH cannot list the parameters that it was given, only answer for a name. */
  public List<String> parameterNames() {
    return arguments.stream()
        .flatMap(argument -> Stream.of(argument, argument.replaceFirst("^--?p", "")))
        .flatMap(argument -> Stream.of(argument.split("=", -1)))
        .filter(name -> parsed.getParameter(name).hasValue())
        .distinct()
        .toList();
  }

  public List<String> arguments() {
    return arguments;
  }

  public CommandLineOptions parsed() {
    return parsed;
  }

  /**
   * Prints JMH's answer to {@code -h}, {@code -lprof} or {@code -lrf}, which ask for no run.
   * Returns false if none of them was given.
   */
  public boolean printListing(OutputStream out) throws IOException {
    if (!parsed.shouldHelp()
        && !parsed.shouldListProfilers()
        && !parsed.shouldListResultFormats()) {
      return false;
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Redirection.into(
        new PrintStream(text, true, UTF_8),
        parsed.shouldHelp()
            ? parsed::showHelp
            : parsed.shouldListProfilers() ? parsed::listProfilers : parsed::listResultFormats);
    text.writeTo(out);
    return true;
  }

  /** Whether {@code -l} or {@code -lp} asks which rows would run. */
  public boolean listsRows() {
    return parsed.shouldList() || parsed.shouldListWithParams();
  }

  /** Whether a pattern says which rows to run. */
  public boolean namesRows() {
    return !parsed.getIncludes().isEmpty();
  }

  /**
   * Whether JMH's include and exclude patterns let a trial run. They are tried on its text as
   * {@code -l} lists it, and with its benchmark's class in place of its suite.
   */
  public boolean selects(Trial named) {
    List<String> texts = List.of(named.label(), named.withMethod("").benchmark() + named);
    return (!namesRows() || matchesAny(parsed.getIncludes(), texts))
        && !matchesAny(parsed.getExcludes(), texts);
  }

  private static boolean matchesAny(List<String> patterns, List<String> texts) {
    return patterns.stream()
        .anyMatch(pattern -> texts.stream().anyMatch(Pattern.compile(pattern).asPredicate()));
  }

  public boolean hasProfilers() {
    return !parsed.getProfilers().isEmpty();
  }

  public boolean fixesForks() {
    return parsed.getForkCount().hasValue();
  }

  public boolean fixesWarmUp() {
    return parsed.getWarmupIterations().hasValue() || parsed.getWarmupTime().hasValue();
  }

  /** The option, if any, that only has a meaning for one benchmark in a fork. */
  public Optional<String> needsIsolation() {
    if (hasProfilers()) {
      return Optional.of("-prof");
    }
    if (parsed.getBenchModes().stream().anyMatch(mode -> mode != Mode.AverageTime)) {
      return Optional.of("-bm");
    }
    if (parsed.getThreads().orElse(1) != 1 || parsed.getThreadGroups().hasValue()) {
      return Optional.of("-t");
    }
    return parsed.getMeasurementBatchSize().orElse(1) != 1 ? Optional.of("-bs") : Optional.empty();
  }

  @Override
  public String toString() {
    return String.join(" ", arguments);
  }
}
