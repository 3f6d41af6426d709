package dev.descm.bench.runner;

import dev.descm.bench.timing.QuietCore;
import dev.descm.bench.timing.WarmUp;
import dev.descm.bench.trials.CheckedBenchmark;
import dev.descm.bench.trials.ForkLog;
import dev.descm.bench.trials.Lineup;
import dev.descm.bench.trials.PairedBenchmark;
import dev.descm.bench.trials.Trial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.ProfilerConfig;
import org.openjdk.jmh.runner.options.TimeValue;

/** How a fork measures: descm's defaults, under the user's JMH options. */
public record Settings(JmhOptions jmh) {
  /** Starting a JVM, and a usual warm-up. */
  private static final double FORK_SECONDS = 3;

  private static final int ITERATIONS = 5;

  /**
   * The time that a fork measures for, for each size or problem in it. Forks differ by more than
   * the means of ten turns do, so further time is better spent on further forks.
   */
  private static final double MEASURED_SECONDS = 0.3;

  /**
   * How long a fork may wait for undisturbed turns, over the time that it measures for. A new fork
   * would have to wait just as long, and to warm up first.
   */
  private static final double PATIENCE = 15;

  /** A disturbed spell seldom lasts longer, and one that does is better met by the next fork. */
  private static final double MOST_PATIENT_SECONDS = 15;

  /** For JMH's own loop around a benchmark that is timed alone; the benchmark is warm by then. */
  private static final TimeValue LOOP_WARM_UP = TimeValue.milliseconds(100);

  /** A short fork would otherwise pay a page fault for every 4 kB that it allocates. */
  private static final List<String> TOUCHED_HEAP =
      List.of("-Xmn96m", "-XX:InitialRAMPercentage=0", "-XX:+AlwaysPreTouch");

  /**
   * Touching more heap takes tens of milliseconds, inside the pause of whichever row is running. So
   * the heap neither shrinks nor grows for the sake of fewer pauses.
   */
  private static final List<String> STEADY_HEAP =
      List.of("-XX:MaxHeapFreeRatio=100", "-XX:GCTimeRatio=1");

  public List<String> jvmFlags(double bytes) {
    Options user = jmh.parsed();
    List<String> flags = new ArrayList<>(user.getJvmArgsPrepend().orElse(List.of()));
    flags.addAll(WarmUp.JVM_FLAGS);
    flags.addAll(TOUCHED_HEAP);
    flags.addAll(STEADY_HEAP);
    flags.addAll(Fork.flags(bytes));
    flags.addAll(user.getJvmArgs().orElse(List.of()));
    flags.addAll(user.getJvmArgsAppend().orElse(List.of()));
    return flags;
  }

  /**
   * The options for one fork.
   *
   * @param spareSeconds what the run has left beyond this fork, if it does not wait
   * @param profiles where profilers are to write their files
   */
  Options forOneFork(Lineup lineup, QuietCore quiet, double spareSeconds, Path profiles) {
    Options user = jmh.parsed();
    List<String> flags = jvmFlags(lineup.roughBytes());
    if (jmh.fixesWarmUp()) {
      flags.add("-D" + ForkLog.FIXED_WARM_UP + "=true");
    }
    Trial trial = lineup.calls().get(0);
    if (!lineup.paired() && trial.parameters().size() > trial.fields().size()) {
      flags.add("-D" + CheckedBenchmark.TRIAL + "=" + trial.encode());
    }
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(user)
            .forks(1)
            .operationsPerInvocation(1)
            .jvmArgs(flags.toArray(String[]::new))
            .jvmArgsPrepend()
            .jvmArgsAppend()
            .warmupIterations(warmups(lineup))
            .warmupTime(warmupTime())
            .measurementIterations(iterations(lineup))
            .measurementTime(iterationTime(lineup))
            .timeUnit(user.getTimeUnit().orElse(TimeUnit.MICROSECONDS))
            .shouldFailOnError(true);
    if (user.getBenchModes().isEmpty()) {
      options.mode(Mode.AverageTime);
    }
    if (lineup.paired()) {
      double seconds = Math.min(PATIENCE * measuredSeconds(lineup), MOST_PATIENT_SECONDS);
      long patience = Math.round(1e3 * Math.max(0, Math.min(seconds, spareSeconds)));
      options
          .param("entrants", PairedBenchmark.encode(lineup.calls()))
          .param("quietCore", quiet.encode())
          .param("patienceMillis", Long.toString(patience));
      return new OnlyBenchmark(options.build(), PairedBenchmark.NAME, profiles);
    }
    if (trial.hasPhases()
        && user.getProfilers().stream().noneMatch(profiler -> profiler.getKlass().equals("gc"))) {
      options.addProfiler(GCProfiler.class);
    }
    if (trial.variant().isEmpty()) {
      options.param("variant", "");
    }
    trial.fields().forEach((name, value) -> options.param(name, value.toString()));
    return new OnlyBenchmark(options.build(), trial.benchmark(), profiles);
  }

  /** JMH would add the user's patterns to ours; the plan has already applied them. */
  private static final class OnlyBenchmark extends OptionsBuilder {
    private static final long serialVersionUID = 1L;

    private final String pattern;

    private final String profiles;

    OnlyBenchmark(Options options, String benchmark, Path profiles) {
      this.profiles = profiles.toAbsolutePath().toString();
      this.pattern = "^" + Pattern.quote(benchmark) + "$";
      parent(options);
    }

    @Override
    public List<String> getIncludes() {
      return new ArrayList<>(List.of(pattern));
    }

    /** Some would otherwise write into the current folder. */
    @Override
    public List<ProfilerConfig> getProfilers() {
      return super.getProfilers().stream().map(each -> ProfilerFiles.into(profiles, each)).toList();
    }

    @Override
    public List<String> getExcludes() {
      return new ArrayList<>();
    }
  }

  private int warmups(Lineup lineup) {
    return jmh.parsed().getWarmupIterations().orElse(lineup.paired() && !jmh.fixesWarmUp() ? 0 : 1);
  }

  private TimeValue warmupTime() {
    return jmh.parsed()
        .getWarmupTime()
        .orElse(jmh.fixesWarmUp() ? TimeValue.seconds(1) : LOOP_WARM_UP);
  }

  /** An iteration is at least a round, so slow rounds get only as many as fit. */
  private int iterations(Lineup lineup) {
    int fitting = (int) Math.min(ITERATIONS, wantedSeconds(lineup) / lineup.roughSeconds());
    return jmh.parsed().getMeasurementIterations().orElse(Math.max(1, fitting));
  }

  private TimeValue iterationTime(Lineup lineup) {
    long millis = Math.round(1e3 * wantedSeconds(lineup) / ITERATIONS);
    return jmh.parsed().getMeasurementTime().orElse(TimeValue.milliseconds(millis));
  }

  private static double wantedSeconds(Lineup lineup) {
    return MEASURED_SECONDS * lineup.meetings().size();
  }

  private double measuredSeconds(Lineup lineup) {
    return iterations(lineup) * Math.max(lineup.roughSeconds(), seconds(iterationTime(lineup)));
  }

  /** A guess at how long one fork takes, until one has been timed. */
  double seconds(Lineup lineup) {
    double round = lineup.roughSeconds();
    return (jmh.fixesWarmUp() ? 1 : FORK_SECONDS)
        + round
        + warmups(lineup) * Math.max(round, seconds(warmupTime()))
        + measuredSeconds(lineup);
  }

  private static double seconds(TimeValue time) {
    return time.convertTo(TimeUnit.MILLISECONDS) / 1e3;
  }
}
