package dev.descm.bench.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.descm.bench.suites.Proof;
import dev.descm.bench.suites.Trial;
import dev.descm.core.error.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs a plan in rounds of one fork for each trial. A slow spell of the machine then widens every
 * error bar, where back-to-back forks would let it pass for a difference between two trials.
 */
public final class Harness {
  /** Where a long job reports. */
  public interface Listener {
    void note(String text);

    void progress(double share, String step);
  }

  private final Plan plan;
  private final Listener listener;
  private final Recorder recorder;
  private volatile boolean stopping;

  private Harness(Plan plan, Path root, Listener listener) throws IOException {
    this.plan = plan;
    this.listener = listener;
    this.recorder = new Recorder(plan, root);
  }

  /** Records a run in a new folder below {@code root}, and returns that folder. */
  public static Path run(Plan plan, Path root, Listener listener) throws IOException {
    Harness harness = new Harness(plan, root, listener);
    Thread onInterrupt = new Thread(harness::stop);
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      harness.runRounds();
    } finally {
      if (!harness.stopping) {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
      }
    }
    return harness.recorder.folder();
  }

  private void stop() {
    synchronized (recorder) {
      stopping = true;
    }
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    listener.note("interrupted; what was measured is in " + recorder.folder() + ", marked partial");
  }

  private void runRounds() throws IOException {
    recorder.warnings().forEach(listener::note);
    List<Trial> healthy = new ArrayList<>(plan.trials());
    double total = plan.estimatedSeconds();
    double done = 0;
    boolean loaded = false;
    for (int round = 0; round < plan.settings().forks(); round++) {
      Optional<String> load = loaded ? Optional.empty() : Environment.loadWarning();
      loaded |= load.isPresent();
      load.ifPresent(recorder.warnings()::add);
      load.ifPresent(listener::note);
      for (Trial trial : plan.trials()) {
        listener.progress(done / total, trial.toString());
        if (healthy.contains(trial) && !runFork(trial)) {
          healthy.remove(trial);
        }
        done += plan.settings().seconds(trial);
      }
    }
    recorder.save(true);
    listener.progress(1, "");
  }

  private boolean runFork(Trial trial) throws IOException {
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    PrintStream capture = new PrintStream(console, true, UTF_8);
    Runner runner =
        new Runner(
            plan.settings().forOneFork(trial),
            OutputFormatFactory.createFormatInstance(capture, VerboseMode.NORMAL));
    Collection<RunResult> results = List.of();
    // JMH copies what a fork prints to this JVM's own streams.
    PrintStream out = System.out;
    PrintStream err = System.err;
    System.setOut(capture);
    System.setErr(capture);
    try {
      results = runner.run();
    } catch (RunnerException e) {
      if (String.valueOf(e.getMessage()).contains("JMH instance")) {
        throw new InvalidInputException(
            "another JMH run is in progress on this machine; wait for it to end");
      }
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    return record(trial, results, console.toString(UTF_8));
  }

  private boolean record(Trial trial, Collection<RunResult> results, String output)
      throws IOException {
    OptionalDouble error = Proof.errorIn(output);
    boolean succeeded = !results.isEmpty() && error.isPresent();
    synchronized (recorder) {
      while (stopping) {
        // The JVM is about to halt, and the fork that it killed is no failure.
        LockSupport.park();
      }
      if (succeeded) {
        recorder.add(results, error.orElseThrow());
      } else {
        String failure = trial + ": " + cause(output);
        recorder.fail(failure);
        listener.note("failed: " + failure);
      }
      if (!succeeded || plan.settings().hasProfilers()) {
        recorder.log(output);
      }
      recorder.save(false);
    }
    return succeeded;
  }

  private static String cause(String output) {
    return output
        .lines()
        .filter(
            line ->
                line.matches(
                    "[\\w.]+(Exception|Error)(:.*)?|<forked VM failed.*|Profilers failed.*"))
        .findFirst()
        .map(line -> line.replaceFirst("^[\\w.]+Exception: ", ""))
        .orElse("the fork gave no result; see jmh.log");
  }
}
