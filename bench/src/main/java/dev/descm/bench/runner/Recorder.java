package dev.descm.bench.runner;

import dev.descm.bench.input.JmhJson;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.results.RunRecord;
import dev.descm.bench.results.Undisturbed;
import dev.descm.bench.timing.QuietCore;
import dev.descm.bench.trials.ForkLog;
import dev.descm.bench.trials.Input;
import dev.descm.bench.trials.Lineup;
import dev.descm.bench.trials.Trial;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.results.BenchmarkResult;

/**
 * Keeps a run's folder up to date. The folder is a whole, partial run after every fork, so nothing
 * that ends the process can lose a finished measurement.
 */
final class Recorder {

  private final Map<String, String> environment = Environment.machine();
  private final List<String> warnings = new ArrayList<>(Environment.forcedKernels());
  private final List<String> failures = new ArrayList<>();
  private final Map<String, Double> checkedErrors = new LinkedHashMap<>();
  private final Map<String, List<Integer>> forks = new LinkedHashMap<>();
  private final Map<String, Integer> unsettled = new LinkedHashMap<>();
  private final Map<String, String> chosen = new LinkedHashMap<>();
  private final QuietMemory memory;
  private final JudgedTurns turns;
  private final Map<Trial, String> ids = new HashMap<>();
  private Map<String, Undisturbed> undisturbed = Map.of();
  private final Plan plan;
  private final ForkResults results;
  private final StringBuilder log = new StringBuilder();
  private final RunFolder folder;
  private int forksRun;
  private boolean finished;

  Recorder(Plan plan, Path root) throws IOException {
    this.plan = plan;
    memory = QuietMemory.of(plan);
    turns = new JudgedTurns(memory.recall());
    results = new ForkResults(plan.trials().stream().map(plan::named).toList());
    environment.put("commit", Environment.commit());
    environment.put("timed code", TimedCode.digest());
    environment.put("JVM flags", String.join(" ", new Settings(plan.jmh()).jvmFlags(0)));
    environment.put("JMH", plan.describe());
    Backends backends = plan.selection().backends();
    for (BackendProbe probe : backends.used()) {
      environment.put("back end " + backends.nameOf(probe.name()), probe.summary());
    }
    plan.selection().input().map(Input::facts).ifPresent(environment::putAll);
    Measurement.firstAndCount(
            plan.trials().stream().filter(Trial::awaitsHeats).map(Trial::label).toList())
        .ifPresent(
            rows ->
                warnings.add(
                    "The heats did not time every library, so the run lacks " + rows + "."));
    folder = new RunFolder(root);
    folder.write(RunRecord.JMH_FILE, results.toJson());
    save();
  }

  Path folder() {
    return folder.path();
  }

  Path profilesOfNextFork() {
    return folder().resolve("profiles").resolve("fork-" + (forksRun + 1));
  }

  List<String> warnings() {
    return warnings;
  }

  void add(Lineup lineup, List<BenchmarkResult> ran, ForkLog forkLog) {
    turns.learnFrom(forkLog);
    for (BenchmarkResult fork : ran) {
      forksRun++;
      for (int entrant = 0; entrant < lineup.entrants().size(); entrant++) {
        for (Trial row : lineup.entrants().get(entrant).rows()) {
          BenchmarkResult own =
              lineup.paired() ? SharedFork.partOf(fork, forkLog, entrant, row) : fork;
          String id = results.add(plan.named(row), own, forkLog.warmUpNanos());
          ids.put(row, id);
          if (plan.selection().best().contains(row)) {
            chosen.put(id, plan.selection().backends().nameOf(row.backend()) + ", " + row.driver());
          }
          if (lineup.paired()) {
            turns.add(id, row, forkLog.turns(entrant), forkLog.emptyLap());
          }
          forks.computeIfAbsent(id, unused -> new ArrayList<>()).add(forksRun);
          checkedErrors.merge(id, forkLog.errors().getOrDefault(entrant, Double.NaN), Math::max);
          if (forkLog.gaveUpWarming()) {
            unsettled.merge(id, 1, Integer::sum);
          }
        }
      }
      // The fork's JVM is the one that counts, and -jvm can make it another.
      environment.put("JVM", fork.getParams().getVmName() + " " + fork.getParams().getVmVersion());
      environment.put("collector", forkLog.collector());
    }
    undisturbed = turns.verdicts();
  }

  QuietCore quietCore() {
    return turns.quiet();
  }

  /**
   * The undisturbed times of a row's call and phases in each of its forks so far; NaN where a fork
   * has none.
   */
  Map<String, List<Double>> forkMicros(Trial row) {
    Undisturbed judged = undisturbed.get(ids.getOrDefault(row, ""));
    return judged == null ? Map.of() : judged.micros();
  }

  /** The rows of the plan that no fork has timed. */
  List<Trial> unmeasured() {
    return plan.trials().stream().filter(row -> !ids.containsKey(row)).toList();
  }

  boolean hasForks() {
    return forksRun > 0;
  }

  void fail(String failure) {
    failures.add(failure);
  }

  /** Keeps JMH's console output, where profilers and stack traces go. */
  void log(String output) throws IOException {
    folder.write(RunFolder.LOG_FILE, log.append(output).toString());
  }

  private RunRecord record() {
    return new RunRecord(
        finished && failures.isEmpty() && unmeasured().isEmpty(),
        folder.started(),
        environment,
        warnings,
        failures,
        checkedErrors,
        forks,
        unsettled,
        undisturbed,
        plan.effort().seeksPrecision(),
        List.of(),
        chosen);
  }

  /** The run so far, with nothing redacted. */
  Run run() {
    return Run.of(folder().toString(), record(), JmhJson.parse(results.toJson()));
  }

  void save() throws IOException {
    folder.write(RunRecord.FILE, record().toJson());
    folder.write(RunRecord.JMH_FILE, results.toJson());
  }

  void finish() throws IOException {
    finished = true;
    memory.keep(turns.seen());
    folder.write(RunRecord.FILE, record().toJson());
  }
}
