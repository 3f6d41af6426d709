package dev.descm.bench.guest;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Group;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Defaults;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.TimeValue;

/** What one benchmark declares, under the user's options, as JMH itself would combine them. */
record Declarations(BenchmarkListEntry entry, Options user) {
  Stream<DeclaredRow> rows() {
    Collection<Mode> asked =
        user.getBenchModes().isEmpty() ? List.of(entry.getMode()) : user.getBenchModes();
    return Stream.of(Mode.values())
        .filter(mode -> mode != Mode.All && (asked.contains(mode) || asked.contains(Mode.All)))
        .flatMap(mode -> combinations().stream().map(row(mode)::with));
  }

  private DeclaredRow row(Mode mode) {
    boolean isTimed = mode != Mode.SingleShotTime;
    return new DeclaredRow(
        entry.getUsername(),
        mode.shortLabel(),
        Map.of(),
        whyWhole(mode),
        !isTimed
            ? 0
            : user.getWarmupIterations()
                    .orElse(entry.getWarmupIterations().orElse(Defaults.WARMUP_ITERATIONS))
                * seconds(
                    user.getWarmupTime()
                        .orElse(entry.getWarmupTime().orElse(Defaults.WARMUP_TIME))),
        !isTimed
            ? 0
            : user.getMeasurementIterations()
                    .orElse(
                        entry.getMeasurementIterations().orElse(Defaults.MEASUREMENT_ITERATIONS))
                * seconds(
                    user.getMeasurementTime()
                        .orElse(entry.getMeasurementTime().orElse(Defaults.MEASUREMENT_TIME))));
  }

  private static double seconds(TimeValue time) {
    return time.convertTo(TimeUnit.MICROSECONDS) / 1e6;
  }

  private List<Map<String, String>> combinations() {
    List<Map<String, String>> all = List.of(Map.of());
    for (Map.Entry<String, String[]> declared : entry.getParams().orElse(Map.of()).entrySet()) {
      Collection<String> values =
          user.getParameter(declared.getKey()).orElse(List.of(declared.getValue()));
      if (values.isEmpty()) {
        throw new IllegalArgumentException(
            entry.getUsername() + " has no value for " + declared.getKey() + "; give one with -p");
      }
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> start : all) {
        for (String value : values) {
          Map<String, String> combination = new TreeMap<>(start);
          combination.put(declared.getKey(), value);
          longer.add(combination);
        }
      }
      all = longer;
    }
    return all;
  }

  private String whyWhole(Mode mode) {
    if (mode == Mode.SingleShotTime) {
      return "it times single shots";
    }
    if (user.getMeasurementBatchSize().orElse(entry.getMeasurementBatchSize().orElse(1)) > 1) {
      return "it counts batches of calls";
    }
    return hasIterationFixture() ? "it has a setup or a teardown for each iteration" : "";
  }

  /**
   * Looks through the benchmark's class, and the states that its methods and their fixtures take.
   */
  private boolean hasIterationFixture() {
    Class<?> owner = load(entry.getUserClassQName());
    String name = entry.getUsername().substring(entry.getUsername().lastIndexOf('.') + 1);
    Deque<Class<?>> open = new ArrayDeque<>(List.of(owner));
    for (Method method : owner.getMethods()) {
      Group group = method.getAnnotation(Group.class);
      if (name.equals(group == null ? method.getName() : group.value())) {
        open.addAll(List.of(method.getParameterTypes()));
      }
    }
    Set<Class<?>> seen = new HashSet<>();
    for (Class<?> state = open.poll(); state != null; state = open.poll()) {
      for (Method method : seen.add(state) ? state.getMethods() : new Method[0]) {
        Setup setup = method.getAnnotation(Setup.class);
        TearDown tearDown = method.getAnnotation(TearDown.class);
        if ((setup != null && setup.value() == Level.Iteration)
            || (tearDown != null && tearDown.value() == Level.Iteration)) {
          return true;
        }
        if (setup != null || tearDown != null) {
          open.addAll(List.of(method.getParameterTypes()));
        }
      }
    }
    return false;
  }

  /** JMH writes a nested class with a dot before its name. */
  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, Declarations.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      int dot = name.lastIndexOf('.');
      if (dot < 0) {
        throw new IllegalArgumentException(
            "the class of a benchmark is missing: " + name.replace('$', '.'), e);
      }
      return load(name.substring(0, dot) + "$" + name.substring(dot + 1));
    }
  }
}
