package dev.descm.bench.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a run keeps beside JMH's own file.
 *
 * @param complete false if it was interrupted or ran out of time, or a configuration failed
 * @param environment the machine, the JVM and the libraries, in the order they are shown
 * @param checkedErrors by {@link Measurement#id()}, the error of the row's answer
 * @param forks by the same id, the numbers of the row's forks; rows with one in common took turns
 * @param unsettled by the same id, in how many forks the warm-up gave up
 * @param undisturbed by the same id, for the rows whose turns were judged
 * @param stoppedWhenNarrow whether forks were added until the intervals were narrow enough
 * @param watched the ids of the rows of {@code versus} whose own ratios ended them, or still may
 * @param chosen by id, the library and driver for which a row of the back end {@code best} stood
 */
public record RunRecord(
    boolean complete,
    String started,
    Map<String, String> environment,
    List<String> warnings,
    List<String> failures,
    Map<String, Double> checkedErrors,
    Map<String, List<Integer>> forks,
    Map<String, Integer> unsettled,
    Map<String, Undisturbed> undisturbed,
    boolean stoppedWhenNarrow,
    List<String> watched,
    Map<String, String> chosen) {
  public static final String FILE = "run.json";
  public static final String JMH_FILE = "jmh.json";
  private static final int FORMAT_VERSION = 1;

  /** Throws {@link UnreadableException} for anything but a record in a known format. */
  public static RunRecord parse(String json) {
    JsonNode root = JsonText.parse(json);
    if (!root.path("format").isInt()) {
      throw new UnreadableException("it has no format version, so it is not a descm run record");
    }
    if (root.path("format").intValue() != FORMAT_VERSION) {
      throw new UnreadableException(
          "it has format "
              + root.path("format")
              + ", and this descm reads format 1; upgrade descm");
    }
    RunRecord record =
        new RunRecord(
            root.path("status").asText().equals("complete"),
            root.path("started").asText(),
            fields(root.path("environment"), JsonNode::asText),
            texts(root.path("warnings")),
            texts(root.path("failures")),
            fields(root.path("checkedErrors"), error -> error.asDouble(Double.NaN)),
            fields(root.path("forks"), array -> array.valueStream().map(JsonNode::asInt).toList()),
            fields(root.path("unsettled"), JsonNode::asInt),
            fields(root.path("undisturbed"), Undisturbed::parse),
            root.path("stoppedWhenNarrow").asBoolean(),
            texts(root.path("watched")),
            fields(root.path("chosen"), JsonNode::asText));
    record.checkUndisturbedTimes();
    return record;
  }

  /** A run judges the turns of all its rows, or of none. */
  private void checkUndisturbedTimes() {
    if (undisturbed.isEmpty()) {
      return;
    }
    for (String id :
        Stream.concat(forks.keySet().stream(), undisturbed.keySet().stream()).toList()) {
      Undisturbed row = undisturbed.get(id);
      if (row == null || !row.isWhole(forks.getOrDefault(id, List.of()).size())) {
        throw new UnreadableException("its undisturbed times are damaged, for the row " + id);
      }
    }
  }

  /** As much of a record as a file from JMH alone can supply. */
  public static RunRecord ofPlain(Map<String, String> environment, List<String> warnings) {
    return new RunRecord(
        true,
        "",
        environment,
        warnings,
        List.of(),
        Map.of(),
        Map.of(),
        Map.of(),
        Map.of(),
        false,
        List.of(),
        Map.of());
  }

  RunRecord withoutUndisturbedTimes() {
    Map<String, Undisturbed> verdicts = new LinkedHashMap<>(undisturbed);
    verdicts.replaceAll((id, row) -> new Undisturbed(row.share(), row.everQuiet(), Map.of()));
    return new RunRecord(
        complete,
        started,
        environment,
        warnings,
        failures,
        checkedErrors,
        forks,
        unsettled,
        verdicts,
        stoppedWhenNarrow,
        watched,
        chosen);
  }

  private static <T> Map<String, T> fields(JsonNode object, Function<JsonNode, T> value) {
    Map<String, T> fields = new LinkedHashMap<>();
    object.properties().forEach(field -> fields.put(field.getKey(), value.apply(field.getValue())));
    return fields;
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  public String toJson() {
    ObjectNode root = JsonText.MAPPER.createObjectNode();
    root.put("format", FORMAT_VERSION)
        .put("status", complete ? "complete" : "partial")
        .put("started", started);
    environment.forEach(root.putObject("environment")::put);
    warnings.forEach(root.putArray("warnings")::add);
    failures.forEach(root.putArray("failures")::add);
    ObjectNode errors = root.putObject("checkedErrors");
    checkedErrors.forEach((id, error) -> errors.put(id, error));
    if (!forks.isEmpty()) {
      root.set("forks", JsonText.MAPPER.valueToTree(forks));
      root.set("unsettled", JsonText.MAPPER.valueToTree(unsettled));
    }
    if (stoppedWhenNarrow) {
      root.put("stoppedWhenNarrow", true);
    }
    if (!watched.isEmpty()) {
      watched.forEach(root.putArray("watched")::add);
    }
    if (!chosen.isEmpty()) {
      chosen.forEach(root.putObject("chosen")::put);
    }
    if (!undisturbed.isEmpty()) {
      ObjectNode judged = root.putObject("undisturbed");
      undisturbed.forEach((id, row) -> row.writeTo(judged.putObject(id)));
    }
    return root.toPrettyString() + "\n";
  }
}
