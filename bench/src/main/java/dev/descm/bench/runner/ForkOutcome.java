package dev.descm.bench.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.runner.BenchmarkException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * What came of asking JMH for one fork.
 *
 * @param results one for each benchmark mode; none after a failure
 * @param console all that JMH and the fork printed
 * @param refusal why JMH itself could not work, which no other fork would change
 */
record ForkOutcome(List<BenchmarkResult> results, String console, Optional<String> refusal) {

  static ForkOutcome run(Options options) {
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    PrintStream capture = new PrintStream(console, true, UTF_8);
    List<BenchmarkResult> results = new ArrayList<>();
    Optional<String> refusal = Optional.empty();
    Runner runner =
        new Runner(options, OutputFormatFactory.createFormatInstance(capture, VerboseMode.NORMAL));
    try {
      Redirection.into(
          capture, () -> runner.run().forEach(row -> results.addAll(row.getBenchmarkResults())));
    } catch (RunnerException | RuntimeException e) {
      // JMH may have closed the stream that it was given.
      e.printStackTrace(new PrintStream(console, true, UTF_8));
      boolean forked = console.toString(UTF_8).contains("Fork: ");
      if (!forked || !(e.getCause() instanceof BenchmarkException)) {
        refusal = Optional.of(String.join(": ", messages(e).distinct().toList()));
      }
    }
    return new ForkOutcome(results, console.toString(UTF_8), refusal);
  }

  private static Stream<String> messages(Throwable error) {
    Stream<Throwable> causes =
        Stream.concat(Stream.ofNullable(error.getCause()), Stream.of(error.getSuppressed()));
    return Stream.concat(
        Stream.ofNullable(error.getMessage())
            .map(message -> message.replaceAll("^ERROR: |, exiting\\..*|\\.$", "")),
        causes.flatMap(ForkOutcome::messages));
  }

  boolean wasLockedOut() {
    return refusal.filter(cause -> cause.contains("Another JMH instance")).isPresent();
  }

  /** Why the fork gave no result. */
  String cause() {
    return ForkFailure.causeIn(console);
  }
}
