package dev.descm.bench.report;

import dev.descm.bench.input.CpuNames;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.stats.Estimate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A row of some run, with the coordinates by which a user can choose and arrange it.
 *
 * @param coordinates its machine, suite, benchmark, parameters, threads and mode, by name
 */
record Entry(Run run, Measurement row, Map<String, String> coordinates) {
  static final String MACHINE = "machine";

  static final String COMMIT = "commit";

  /** Goes before a parameter that has the name of another coordinate. */
  static final String SHADOWED = "param.";

  static List<Entry> allOf(List<Run> runs) {
    return runs.stream()
        .flatMap(run -> run.rowsAndMembers().stream().map(row -> of(run, row)))
        .toList();
  }

  private static Entry of(Run run, Measurement row) {
    Map<String, String> coordinates = new LinkedHashMap<>();
    coordinates.put(MACHINE, run.label());
    coordinates.put("suite", row.suite());
    coordinates.put("benchmark", row.benchmark());
    Map<String, String> last = new LinkedHashMap<>();
    last.put("threads", Integer.toString(row.threads()));
    last.put("mode", row.mode());
    last.put("which", row.name().qualifier());
    if (row.isOwn()) {
      coordinates.put("case", row.parameters().getOrDefault("variant", ""));
      coordinates.put("backend", row.backend());
      coordinates.put("n", row.parameters().getOrDefault("n", ""));
      coordinates.put("driver", row.parameters().getOrDefault("driver", ""));
      coordinates.put("input", row.input());
    } else {
      new TreeMap<>(row.parameters())
          .forEach(
              (name, value) -> {
                boolean taken = coordinates.containsKey(name) || last.containsKey(name);
                coordinates.put(taken ? SHADOWED + name : name, value);
              });
    }
    coordinates.putAll(last);
    coordinates.values().removeIf(String::isEmpty);
    return new Entry(run, row, coordinates);
  }

  /** The entry by its run's commit. The machine is then just the CPU, which many commits share. */
  Entry byCommit() {
    Map<String, String> changed = new LinkedHashMap<>(coordinates);
    changed.put(MACHINE, CpuNames.of(run.fact("CPU")));
    changed.put(COMMIT, run.fact(COMMIT));
    return new Entry(run, row, changed);
  }

  /** Empty where the row has no such coordinate. */
  String at(String name) {
    return coordinates.getOrDefault(name, "");
  }

  /** Its coordinates but for these. */
  Map<String, String> without(List<String> names) {
    Map<String, String> rest = new LinkedHashMap<>(coordinates);
    rest.keySet().removeAll(names);
    return rest;
  }

  Estimate speedupOver(Entry baseline) {
    if (run.label().equals(baseline.run.label())) {
      return run.speedup(row, baseline.row);
    }
    return run.isPairedWith(baseline.run) && row.id().equals(baseline.row.id())
        ? baseline.row.overPaired(row, Estimate.LEVEL)
        : baseline.row.time().over(row.time());
  }

  /** The names that any of these entries has, each once and in the order of a row's own. */
  static List<String> names(List<Entry> entries) {
    List<String> last = List.of("threads", "mode", "which");
    List<String> own = List.of(MACHINE, "suite", "benchmark", "case", "backend");
    return entries.stream()
        .flatMap(entry -> entry.coordinates.keySet().stream())
        .distinct()
        .sorted(
            Comparator.comparingInt(
                name ->
                    own.contains(name) ? own.indexOf(name) : own.size() + 1 + last.indexOf(name)))
        .toList();
  }

  static List<String> values(List<Entry> entries, String name) {
    return entries.stream().map(entry -> entry.at(name)).distinct().toList();
  }
}
