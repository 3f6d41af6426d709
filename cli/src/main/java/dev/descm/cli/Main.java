package dev.descm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.descm.bench.runner.Environment;
import dev.descm.nativeconfig.ExitGuard;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The descm command. */
@Command(
    name = "descm",
    description =
        "Energy levels of the one-dimensional Schrödinger equation, and benchmarks of the eigensolvers behind them.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    addMethodSubcommands = false,
    scope = ScopeType.INHERIT,
    footerHeading = "%nExample:%n",
    footer = "  descm solve \"x^2 + x^4\" --levels 10")
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "converge",
          "sweep",
          "transitions",
          "paper",
          "bench",
          "report",
          "compare",
          "versus",
          "tune",
          "doctor",
          "completion",
          "help");

  private static final List<String> WITH_FORMULAS =
      List.of("solve", "converge", "sweep", "transitions");

  private Main() {}

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"descm " + Environment.version()};
    }
  }

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // No option has one of these types, whose converters picocli would look up by reflection.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    ExitGuard.request(
        "the native LAPACK ended descm before it had finished; check the library with descm doctor --backend, or use --backend f2j");
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    if (Boolean.getBoolean("descm.rehearse")) {
      // The launcher archives the classes that these load, besides those of its own command.
      Terminal unseen = new Terminal(OutputStream.nullOutputStream(), err, false);
      run(unseen, "solve", "x", "--stiffness", "1-x^2", "--domain", "-1:1", "--format", "csv");
      run(unseen, "solve", "-1/x+exp(-x)(x>1)", "--l", "0");
    }
    Terminal terminal =
        new Terminal(
            new FileOutputStream(FileDescriptor.out), err, Boolean.getBoolean("descm.tty"));
    String[] typed = Carets.restore(args, System.getenv("DESCM_TYPED"));
    Preloading.start(typed);
    int status = run(terminal, typed);
    Preloading.finish();
    System.exit(status);
  }

  static int run(Terminal terminal, String... args) {
    List<String> arguments = List.of(args);
    String name = arguments.isEmpty() ? "" : arguments.get(0);
    int dashes = name.matches("bench|tune|versus") ? arguments.indexOf("--") : -1;
    List<String> jmhOptions = dashes < 0 ? List.of() : arguments.subList(dashes + 1, args.length);
    CommandLine line = new CommandLine(new Main());
    // Reading a command's annotations takes time, so only the one that runs is added.
    boolean alone = COMMANDS.contains(name) && !name.equals("completion") && !name.equals("help");
    for (String command : alone ? List.of(name) : COMMANDS) {
      CommandLine added = new CommandLine(command(command, terminal, jmhOptions));
      // A formula such as -x^2+x^4 is not an option.
      added.setUnmatchedOptionsArePositionalParams(WITH_FORMULAS.contains(command));
      line.addSubcommand(command, added);
    }
    PrintWriter out = new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8));
    line.setOut(out)
        .setExpandAtFiles(false)
        .setPosixClusteredShortOptionsAllowed(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (error, typed) -> Failures.reportUsage(error, List.of(typed), terminal))
        .setExecutionExceptionHandler((error, command, parsed) -> Failures.report(error, terminal));
    try {
      List<String> own = dashes < 0 ? arguments : arguments.subList(0, dashes);
      own = withFormulasMarked(own, WITH_FORMULAS.contains(name));
      return line.execute(own.isEmpty() ? new String[] {"--help"} : own.toArray(String[]::new));
    } catch (VirtualMachineError | LinkageError e) {
      return Failures.report(e, terminal);
    } finally {
      out.flush();
    }
  }

  /** A formula such as -V0*exp(-x^2) starts as an option does, unless a space goes before it. */
  private static List<String> withFormulasMarked(List<String> words, boolean anywhere) {
    List<String> marked = new ArrayList<>();
    String previous = "";
    for (String word : words) {
      boolean mayBeFormula = anywhere || previous.equals("--potential");
      marked.add(mayBeFormula && word.matches("(?s)(?!-N=?-?[0-9]+$)-[VhN].+") ? " " + word : word);
      previous = word;
    }
    return marked;
  }

  private static Object command(String name, Terminal terminal, List<String> jmhOptions) {
    return switch (name) {
      case "solve" -> new SolveCommand(terminal);
      case "converge" -> new ConvergeCommand(terminal);
      case "sweep" -> new SweepCommand(terminal);
      case "transitions" -> new TransitionsCommand(terminal);
      case "paper" -> new PaperCommand(terminal);
      case "bench" -> new BenchCommand(terminal, jmhOptions);
      case "report" -> new ReportCommand(terminal);
      case "compare" -> new CompareCommand(terminal);
      case "versus" -> new VersusCommand(terminal, jmhOptions);
      case "tune" -> new TuneCommand(terminal, jmhOptions);
      case "doctor" -> new DoctorCommand(terminal);
      case "completion" -> new CompletionCommand(terminal);
      default -> new HelpCommand();
    };
  }
}
