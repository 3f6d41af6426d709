package dev.descm.bench.guest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs one side's JMH, a fork at a time, so that its forks are just what that JMH would start. It
 * reads commands from standard input and answers on standard output; all else goes to standard
 * error, which is the side's log.
 */
public final class Host {
  /**
   * Answered by a {@link #ROW} for each row that the patterns select, and then by {@link #DONE}.
   */
  public static final String LIST = "list";

  /** The same for every row. */
  public static final String LIST_ALL = "list-all";

  /**
   * Followed by the words of a {@link ForkOrder}; answered by {@link #DONE} when the fork has
   * ended.
   */
  public static final String FORK = "fork";

  /** Followed by the words of a {@link DeclaredRow}. */
  public static final String ROW = "row";

  public static final String DONE = "done";
  public static final String FAILED = "failed";

  private final CommandLineOptions options;
  private final PrintStream answers;
  private final OutputFormat log = withoutIterations();
  private final Map<String, List<BenchmarkResult>> forksByFile = new HashMap<>();

  private Host(CommandLineOptions options, PrintStream answers) {
    this.options = options;
    this.answers = answers;
  }

  /** The arguments are JMH's. */
  public static void main(String[] arguments)
      throws CommandLineOptionException, InterruptedException {
    PrintStream answers = System.out;
    System.setOut(System.err);
    Host host = new Host(new CommandLineOptions(arguments), answers);
    BlockingQueue<List<String>> commands = new LinkedBlockingQueue<>();
    new Thread(() -> listen(commands)).start();
    while (true) {
      host.obey(commands.take());
    }
  }

  /** The input ends when descm does, however that comes about. */
  private static void listen(BlockingQueue<List<String>> commands) {
    try {
      new BufferedReader(new InputStreamReader(System.in, UTF_8))
          .lines()
          .map(Words::in)
          .forEach(commands::add);
    } finally {
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      Runtime.getRuntime().halt(0);
    }
  }

  private void obey(List<String> command) {
    try {
      if (command.get(0).equals(FORK)) {
        fork(ForkOrder.of(command.subList(1, command.size())));
      } else {
        list(command.get(0).equals(LIST) ? options : new OptionsBuilder().build());
      }
      answer(DONE, List.of());
    } catch (RunnerException | IOException | RuntimeException | LinkageError e) {
      e.printStackTrace(System.err);
      answer(FAILED, List.of());
    }
  }

  private void answer(String kind, List<String> rest) {
    answers.print(Words.line(Stream.concat(Stream.of(kind), rest.stream()).toList()));
    answers.flush();
  }

  private Set<BenchmarkListEntry> entries(Options patterns) {
    return BenchmarkList.defaultList().find(log, patterns.getIncludes(), patterns.getExcludes());
  }

  private void list(Options patterns) {
    entries(patterns).stream()
        .flatMap(entry -> new Declarations(entry, options).rows())
        .distinct()
        .forEach(row -> answer(ROW, row.words()));
  }

  /** Has JMH's own writer put all the row's forks so far into the order's file. */
  private void fork(ForkOrder order) throws RunnerException, IOException {
    BenchmarkListEntry entry =
        entries(new OptionsBuilder().include(ForkOptions.patternFor(order.row())).build())
            .iterator()
            .next();
    RunResult ran = new Runner(new ForkOptions(options, entry, order), log).run().iterator().next();
    List<BenchmarkResult> forks =
        forksByFile.computeIfAbsent(order.file(), unused -> new ArrayList<>());
    forks.addAll(ran.getBenchmarkResults());
    try (PrintStream json = new PrintStream(order.file(), UTF_8)) {
      ResultFormatFactory.getInstance(ResultFormatType.JSON, json)
          .writeOut(List.of(new RunResult(ran.getParams(), forks)));
    }
  }

  /** Printing each turn's score would take a core while the other side has its turn. */
  private static OutputFormat withoutIterations() {
    OutputFormat text = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL);
    Set<String> dropped = Set.of("iteration", "iterationResult", "endBenchmark", "endRun", "close");
    return (OutputFormat)
        Proxy.newProxyInstance(
            Host.class.getClassLoader(),
            new Class<?>[] {OutputFormat.class},
            (proxy, method, values) ->
                dropped.contains(method.getName()) ? null : method.invoke(text, values));
  }
}
