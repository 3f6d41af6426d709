package dev.descm.bench.runner;

import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.trials.ForkLog;
import dev.descm.bench.trials.Lineup;
import dev.descm.bench.trials.Lineup.Entrant;
import dev.descm.bench.trials.Trial;
import dev.descm.core.error.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Runs a plan one fork at a time, and records each as it ends. */
public final class Harness {
  /** Where a long job reports. */
  public interface Listener {
    void note(String text);

    void progress(double share, String step);

    default void interrupted(Path folder) {
      note("interrupted; what was measured is in " + folder + ", marked partial");
    }
  }

  /** A finished run: where it is recorded, and its rows with their paths unredacted. */
  public record Result(Path folder, Run run) {}

  /** How long a search for precision goes on if no limit is given. */
  private static final double EXTRA_SECONDS = 600;

  /** Looking at the machine's load takes a moment, so it is done only this often. */
  private static final double LOAD_CHECK_SECONDS = 45;

  private static final double LEAST_WORTH = 0.3;

  private static final int MOST_LOCKED_OUT_SECONDS = 3600;

  private final Plan plan;
  private final Settings settings;
  private final Schedule schedule;
  private final Listener listener;
  private final Recorder recorder;
  private final Deadline deadline;
  private double nextLoadCheck;
  private int lockedOutSeconds;
  private volatile boolean stopping;

  private Harness(Plan plan, Path root, Listener listener, long started) throws IOException {
    this.deadline = new Deadline(started, plan.effort().limitSeconds());
    this.plan = plan;
    this.settings = new Settings(plan.jmh());
    this.schedule = new Schedule(plan.lineups(), settings::seconds);
    this.listener = listener;
    this.recorder = new Recorder(plan, root);
  }

  /**
   * Records a run in a new folder below {@code root}.
   *
   * @param started the {@link System#nanoTime} from which the run's duration and limit count
   */
  public static Result run(Plan plan, Path root, Listener listener, long started)
      throws IOException {
    Harness harness = new Harness(plan, root, listener, started);
    Thread onInterrupt = new Thread(harness::stop);
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      harness.runAll();
    } finally {
      if (!harness.stopping) {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
      }
    }
    return new Result(harness.recorder.folder(), harness.recorder.run());
  }

  private void stop() {
    synchronized (recorder) {
      stopping = true;
    }
    endForks();
    listener.interrupted(recorder.folder());
  }

  private static void endForks() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }

  private void runAll() throws IOException {
    recorder.warnings().forEach(listener::note);
    double limit = plan.effort().limitSeconds();
    if (plan.seconds().isPresent()) {
      runFor(plan.seconds().getAsDouble());
    } else {
      schedule.wantOfEach(plan.effort().forks().orElseThrow());
      runPlanned(Math.min(limit, plan.effort().aimSeconds()));
      if (schedule.secondsOwed() > 0 && Double.isInfinite(plan.effort().aimSeconds())) {
        warn("The time limit came before all the planned forks had run.");
      }
    }
    if (schedule.hasUntried()) {
      Measurement.firstAndCount(
              recorder.unmeasured().stream().map(plan::named).map(Trial::label).toList())
          .ifPresent(rows -> warn("The time limit left no time for " + rows + "."));
    } else if (plan.effort().seeksPrecision()) {
      narrow(Double.isFinite(limit) ? limit : deadline.elapsed() + EXTRA_SECONDS);
    }
    recorder.finish();
    if (plan.jmh().hasProfilers()) {
      listener.note("the profilers' output is in " + recorder.folder().resolve(RunFolder.LOG_FILE));
    }
    listener.progress(1, "");
  }

  /** Only the time limit leaves a line-up without a fork, however far off the guesses were. */
  private double secondsLeft(double end) {
    return schedule.hasUntried() ? deadline.left() : end - deadline.elapsed();
  }

  private void runFor(double seconds) throws IOException {
    while (true) {
      schedule.fill(seconds - deadline.elapsed(), lineup -> Doubt.of(lineup, recorder::forkMicros));
      Optional<Schedule.Entry> next = schedule.next(secondsLeft(seconds));
      if (next.isEmpty()) {
        return;
      }
      runFork(next.get(), seconds, seconds);
    }
  }

  private void runPlanned(double limit) throws IOException {
    for (Optional<Schedule.Entry> next = schedule.nextOwed(secondsLeft(limit));
        next.isPresent();
        next = schedule.nextOwed(secondsLeft(limit))) {
      runFork(next.get(), Math.min(limit, deadline.elapsed() + schedule.secondsOwed()), limit);
    }
  }

  private void narrow(double limit) throws IOException {
    while (true) {
      Precision precision = Precision.of(recorder.run(), plan.effort().precision());
      schedule.grow(lineup -> precision.growth(lineup.rows().map(plan::named).toList()));
      if (schedule.nextOwed(limit - deadline.elapsed()).isEmpty()) {
        precision.warning().ifPresent(this::warn);
        return;
      }
      runPlanned(limit);
    }
  }

  private void warn(String warning) {
    recorder.warnings().add(warning);
    listener.note(warning);
  }

  private void watchLoad() {
    if (deadline.elapsed() >= nextLoadCheck) {
      Optional<String> load = Environment.loadWarning();
      load.ifPresent(this::warn);
      nextLoadCheck =
          load.isPresent() ? Double.POSITIVE_INFINITY : deadline.elapsed() + LOAD_CHECK_SECONDS;
    }
  }

  private void runFork(Schedule.Entry entry, double expectedEnd, double latestEnd)
      throws IOException {
    watchLoad();
    Lineup lineup = entry.lineup();
    double start = deadline.elapsed();
    listener.progress(Math.min(0.99, start / expectedEnd), lineup.toString());
    ForkOutcome outcome = forkInTime(lineup, schedule.spareSeconds(entry, latestEnd - start));
    if (outcome.results().isEmpty() && deadline.leftWithOvertime() <= 0) {
      return;
    }
    if (outcome.wasLockedOut()
        && recorder.hasForks()
        && lockedOutSeconds < MOST_LOCKED_OUT_SECONDS) {
      awaitOtherRun();
      return;
    }
    ForkLog log = ForkLog.read(outcome.console());
    boolean succeeded =
        !outcome.results().isEmpty() && log.errors().size() == lineup.entrants().size();
    synchronized (recorder) {
      while (stopping) {
        // The JVM is about to halt, and the fork that it killed is no failure.
        LockSupport.park();
      }
      if (!succeeded || plan.jmh().hasProfilers()) {
        recorder.log(outcome.console());
      }
      if (outcome.refusal().isPresent()) {
        throw refused(outcome);
      }
      if (succeeded) {
        recorder.add(lineup, outcome.results(), log);
      } else {
        entry.reduceTo(dropFailed(lineup, log, outcome.cause()));
      }
      recorder.save();
    }
    if (succeeded) {
      entry.count(deadline.elapsed() - start, plan.effort().forks().isPresent() ? 1 : worth(log));
    }
  }

  /**
   * The share of a fork's entrants that it gave a sample, but not so little that it is retried for
   * ever.
   */
  private double worth(ForkLog log) {
    double sampled =
        log.iterations().keySet().stream()
            .mapToDouble(entrant -> log.turns(entrant).suffice(recorder.quietCore()) ? 1 : 0)
            .average()
            .orElse(1);
    return Math.max(LEAST_WORTH, sampled);
  }

  private ForkOutcome forkInTime(Lineup lineup, double spareSeconds) {
    double left = deadline.leftWithOvertime();
    CompletableFuture<Void> alarm =
        CompletableFuture.runAsync(
            Harness::endForks,
            CompletableFuture.delayedExecutor((long) (1e3 * left + 1), TimeUnit.MILLISECONDS));
    try {
      return ForkOutcome.run(
          settings.forOneFork(
              lineup, recorder.quietCore(), spareSeconds, recorder.profilesOfNextFork()));
    } finally {
      alarm.cancel(false);
    }
  }

  /** JMH gives up its lock between forks, so another run can slip in. */
  private void awaitOtherRun() {
    if (lockedOutSeconds++ == 0) {
      warn("Another JMH run began on this machine, and this one waited for it between forks.");
    }
    LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
  }

  /** Where one entrant is to blame, the others go on without it. */
  private Lineup dropFailed(Lineup lineup, ForkLog log, String cause) {
    Optional<Entrant> culprit =
        log.busyWith().stream().mapToObj(lineup.entrants()::get).findFirst();
    String failure =
        culprit.map(each -> plan.named(each.call()).toString()).orElse(lineup.toString());
    recorder.fail(failure + ": " + cause);
    listener.note("failed: " + failure + ": " + cause);
    return culprit.map(lineup::without).orElse(new Lineup(List.of(), lineup.paired()));
  }

  private RuntimeException refused(ForkOutcome outcome) throws IOException {
    String cause = outcome.refusal().orElseThrow();
    recorder.fail("JMH: " + cause);
    recorder.save();
    if (recorder.hasForks()) {
      listener.note("what was measured is in " + recorder.folder() + ", marked partial");
    }
    if (outcome.wasLockedOut()) {
      return new InvalidInputException(
          "another JMH run is in progress on this machine; wait for it to end");
    }
    String cure =
        cause.contains("JMH lock")
            ? "remove what is in the way, or set DESCM_CACHE_DIR to a writable folder"
            : "see " + recorder.folder().resolve(RunFolder.LOG_FILE);
    return new IllegalStateException("JMH failed: " + cause + "; " + cure);
  }
}
