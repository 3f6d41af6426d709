package dev.descm.bench.guest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.ProfilerConfig;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.Utils;

/** JMH's options for one fork of one row: the user's and the row's own, with turns added. */
final class ForkOptions extends OptionsBuilder {
  private static final long serialVersionUID = 1L;

  /** {@link TurnProfiler} cuts the count when descm has seen enough. */
  private static final int OPEN_COUNT = 1_000_000;

  private final String pattern;

  ForkOptions(Options user, BenchmarkListEntry entry, ForkOrder order) {
    pattern = patternFor(order.row());
    parent(user);
    mode(Mode.deepValueOf(order.row().mode()));
    order.row().parameters().forEach(this::param);
    forks(1);
    warmupForks(0);
    shouldFailOnError(true);
    if (order.turnMillis() > 0) {
      TimeValue turn = TimeValue.milliseconds(order.turnMillis());
      warmupIterations(OPEN_COUNT).warmupTime(turn).warmupBatchSize(1);
      measurementIterations(OPEN_COUNT).measurementTime(turn);
    }
    if (order.overridesJvm()) {
      jvm(Utils.getCurrentJvm());
    }
    // These come first, so that an executor that the benchmark names wins.
    List<String> first =
        new ArrayList<>(
            List.of("-Djmh.executor=CUSTOM", "-Djmh.executor.class=" + Workers.class.getName()));
    first.addAll(user.getJvmArgsPrepend().orElse(entry.getJvmArgsPrepend().orElse(List.of())));
    jvmArgsPrepend(first.toArray(String[]::new));
    // Without any, a fork would inherit the options of the host.
    Collection<String> main = user.getJvmArgs().orElse(entry.getJvmArgs().orElse(List.of()));
    jvmArgs(main.toArray(String[]::new));
    List<String> last =
        new ArrayList<>(user.getJvmArgsAppend().orElse(entry.getJvmArgsAppend().orElse(List.of())));
    last.addAll(order.jvmOptions());
    jvmArgsAppend(last.toArray(String[]::new));
  }

  static String patternFor(DeclaredRow row) {
    return "^" + Pattern.quote(row.name()) + "$";
  }

  /** JMH would add the user's patterns to this one. */
  @Override
  public List<String> getIncludes() {
    return new ArrayList<>(List.of(pattern));
  }

  @Override
  public List<String> getExcludes() {
    return new ArrayList<>();
  }

  /** The wait for a turn comes first, so that it is no part of what the user's profilers see. */
  @Override
  public List<ProfilerConfig> getProfilers() {
    List<ProfilerConfig> profilers = new ArrayList<>(super.getProfilers());
    profilers.add(0, new ProfilerConfig(TurnProfiler.class.getName()));
    return profilers;
  }
}
