package dev.descm.bench.versus;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.descm.bench.input.JmhJson;
import dev.descm.bench.results.JsonText;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.RowName;
import dev.descm.bench.results.Run;
import dev.descm.bench.results.RunRecord;
import dev.descm.bench.results.Undisturbed;
import dev.descm.bench.runner.Environment;
import dev.descm.bench.runner.JmhOptions;
import dev.descm.bench.runner.RunFolder;
import dev.descm.bench.timing.Turn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Keeps the two sides' runs in the folders {@code a} and {@code b} of one new folder. Each is a
 * whole, partial run after every pair of forks.
 */
final class PairRecorder {
  private final List<Side> sides;
  private final List<Contest> contests;
  private final JmhOptions jmh;
  private final RunFolder folder;
  private final String pairing = UUID.randomUUID().toString();
  private final Map<String, String> machine = Environment.machine();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<String> failures = new ArrayList<>();
  private final List<StringBuilder> logs = List.of(new StringBuilder(), new StringBuilder());

  PairRecorder(List<Side> sides, List<Contest> contests, JmhOptions jmh, Path root)
      throws IOException {
    this.sides = sides;
    this.contests = contests;
    this.jmh = jmh;
    this.folder = new RunFolder(root);
    if (sides.stream().anyMatch(Side::isDescm)) {
      warnings.addAll(Environment.forcedKernels());
    }
  }

  Path folderOf(int side) {
    return folder.path().resolve(name(side));
  }

  private String name(int side) {
    return sides.get(side).letter().toLowerCase(Locale.ROOT);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void fail(String failure) {
    failures.add(failure);
  }

  /** Returns the file that it went to. */
  Path log(Side side, String output) throws IOException {
    int index = sides.indexOf(side);
    folder.write(name(index) + "/" + RunFolder.LOG_FILE, logs.get(index).append(output).toString());
    return folderOf(index).resolve(RunFolder.LOG_FILE);
  }

  /** JMH's result for a row, with the counts that its forks really had. */
  static ObjectNode result(Path file, List<Turn> lastTurns) throws IOException {
    ObjectNode result = (ObjectNode) JsonText.parse(Files.readString(file)).get(0);
    JsonNode metric = result.path("primaryMetric");
    result.put("forks", metric.path(metric.has("rawData") ? "rawData" : "rawDataHistogram").size());
    result.put("measurementIterations", lastTurns.size());
    result.withArrayProperty("jvmArgs").removeIf(option -> SideFork.isForTurns(option.asText()));
    if (RowName.of(result.path("benchmark").asText()).isOwn()) {
      result.withObjectProperty("params").removeIf(value -> value.asText().isEmpty());
    }
    return result;
  }

  /** Saves both runs as they stand, and returns them. */
  List<Run> saveSoFar(PairedTurns.Quiet quiet) throws IOException {
    return List.of(save(0, quiet, false, contests), save(1, quiet, false, contests));
  }

  /** Saves both for the last time, given the rows that were ended by their own ratios. */
  void finish(PairedTurns.Quiet quiet, List<Contest> decided) throws IOException {
    save(0, quiet, true, decided);
    save(1, quiet, true, decided);
  }

  private Run save(int side, PairedTurns.Quiet quiet, boolean isFinished, List<Contest> watched)
      throws IOException {
    List<Contest> timed = contests.stream().filter(contest -> !contest.pairs().isEmpty()).toList();
    ArrayNode results = JsonText.MAPPER.createArrayNode();
    timed.forEach(contest -> results.add(contest.result(side)));
    String json = results.toPrettyString() + "\n";
    List<Measurement> rows = JmhJson.parse(json);
    Map<String, List<Integer>> forks = new LinkedHashMap<>();
    Map<String, Integer> unsettled = new LinkedHashMap<>();
    Map<String, Undisturbed> undisturbed = new LinkedHashMap<>();
    List<String> watchedIds = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      List<Contest.Pair> pairs = timed.get(i).pairs();
      String id = rows.get(i).id();
      forks.put(id, pairs.stream().map(Contest.Pair::number).toList());
      undisturbed.put(id, timed.get(i).judged(side, quiet));
      if (watched.contains(timed.get(i))) {
        watchedIds.add(id);
      }
      pairs.stream()
          .filter(pair -> !pair.isSettled())
          .forEach(pair -> unsettled.merge(id, 1, Integer::sum));
    }
    RunRecord record =
        new RunRecord(
            isFinished && timed.size() == contests.size(),
            folder.started(),
            environment(sides.get(side), rows),
            List.copyOf(warnings),
            failures,
            Map.of(),
            forks,
            unsettled,
            undisturbed,
            false,
            watchedIds,
            Map.of());
    folder.write(name(side) + "/" + RunRecord.FILE, record.toJson());
    folder.write(name(side) + "/" + RunRecord.JMH_FILE, json);
    return Run.of(name(side), record, rows);
  }

  private Map<String, String> environment(Side side, List<Measurement> rows) {
    Map<String, String> facts = new LinkedHashMap<>(machine);
    facts.put(Run.SIDE, side.letter() + ": " + side.description());
    facts.put(Run.PAIRING, pairing);
    facts.put("commit", side.commit());
    facts.put(
        "JVM",
        rows.stream()
            .map(row -> row.conditions().jvm())
            .distinct()
            .collect(Collectors.joining("; ")));
    facts.put(
        "JVM flags", side.jvmOptions().isEmpty() ? "none" : String.join(" ", side.jvmOptions()));
    facts.put("JMH", ("in turns with the other side " + jmh).strip());
    facts.put(
        Run.WHOLE_ITERATIONS,
        contests.stream()
            .filter(contest -> !contest.whyWhole().isEmpty() && !contest.pairs().isEmpty())
            .map(contest -> contest.row().label() + ", since " + contest.whyWhole())
            .collect(Collectors.joining("; ")));
    facts.values().removeIf(String::isEmpty);
    return facts;
  }
}
