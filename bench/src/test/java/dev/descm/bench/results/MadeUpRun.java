package dev.descm.bench.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.descm.bench.input.JmhJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A run of descm's suites with times chosen by a test, read as a recorded one would be. */
public final class MadeUpRun {
  private final ArrayNode rows = JsonText.MAPPER.createArrayNode();
  private final Map<String, List<Integer>> forks = new HashMap<>();
  private final Map<String, Integer> unsettled = new HashMap<>();
  private final Map<String, Undisturbed> undisturbed = new HashMap<>();
  private final List<String> watched = new ArrayList<>();
  private final Map<String, String> chosen = new HashMap<>();
  private String latest = "";
  private String started = "";

  /**
   * Adds a row such as {@code Phases.total backend=f2j n=41}, with one time for each fork. The
   * forks are numbered upwards from the first.
   */
  public MadeUpRun add(String row, int firstFork, double... micros) {
    String[] words = row.split(" ", -1);
    String name = "dev.descm.bench.suites." + words[0].replace(".", "Benchmark.");
    Map<String, String> parameters = new HashMap<>();
    Arrays.stream(words, 1, words.length)
        .map(word -> word.split("=", 2))
        .forEach(pair -> parameters.put(pair[0], pair[1]));
    ObjectNode json = rows.addObject().put("benchmark", name).put("mode", "avgt");
    json.set("params", JsonText.MAPPER.valueToTree(parameters));
    ObjectNode metric = json.putObject("primaryMetric").put("scoreUnit", "us/op");
    metric.put("score", Arrays.stream(micros).average().orElseThrow()).put("scoreError", 0.125);
    ArrayNode raw = metric.putArray("rawData");
    Arrays.stream(micros).forEach(time -> raw.addArray().add(time));
    latest = Measurement.id(name, "avgt", parameters, 1);
    forks.put(latest, IntStream.range(firstFork, firstFork + micros.length).boxed().toList());
    return this;
  }

  /** Marks the latest row. */
  public MadeUpRun unsettledIn(int count) {
    unsettled.put(latest, count);
    return this;
  }

  /** Gives the latest row these times from its undisturbed turns, one for each fork. */
  public MadeUpRun judged(boolean everQuiet, double... micros) {
    List<Double> times = Arrays.stream(micros).boxed().toList();
    undisturbed.put(latest, new Undisturbed(0.5, everQuiet, Map.of(Undisturbed.CALL, times)));
    return this;
  }

  /** Marks the latest row as one that its own ratio ended. */
  public MadeUpRun watched() {
    watched.add(latest);
    return this;
  }

  /** Says what the latest row, one of the back end best, stood for. */
  public MadeUpRun standingFor(String choice) {
    chosen.put(latest, choice);
    return this;
  }

  public MadeUpRun startedAt(String time) {
    started = time;
    return this;
  }

  public Run build() {
    return build(Map.of());
  }

  public Run build(Map<String, String> environment) {
    return Run.of(
        "run",
        new RunRecord(
            true,
            started,
            environment,
            List.of(),
            List.of(),
            Map.of(),
            forks,
            unsettled,
            undisturbed,
            false,
            watched,
            chosen),
        JmhJson.parse(rows.toString()));
  }

  /** A time in five forks on a machine whose speed varies by half, with a little scatter. */
  public static double[] moody(double micros, double scatter) {
    double[] moods = {1, 1.5, 0.8, 1.25, 0.9};
    return IntStream.range(0, moods.length)
        .mapToDouble(fork -> micros * moods[fork] * Math.exp(scatter * (fork - 2)))
        .toArray();
  }
}
