package dev.descm.bench.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a run keeps beside JMH's own file.
 *
 * @param complete false if it was interrupted, or a configuration failed
 * @param environment the machine, the JVM and the libraries, in the order they are shown
 * @param checkedErrors by {@link Measurement#id()}, the error measured before the timing
 */
public record RunRecord(
    boolean complete,
    String started,
    Map<String, String> environment,
    List<String> warnings,
    List<String> failures,
    Map<String, Double> checkedErrors) {
  public static final String FILE = "run.json";
  public static final String JMH_FILE = "jmh.json";
  private static final int FORMAT_VERSION = 1;

  static RunRecord read(Path file) throws IOException {
    JsonNode root = JsonFile.read(file);
    if (!root.path("format").isInt()) {
      throw JsonFile.invalid(file, "it has no format version, so it is not a descm run record");
    }
    if (root.path("format").intValue() != FORMAT_VERSION) {
      throw JsonFile.invalid(
          file,
          "it has format "
              + root.path("format")
              + ", and this descm reads format 1; upgrade descm");
    }
    Map<String, String> environment = new LinkedHashMap<>();
    root.path("environment")
        .properties()
        .forEach(field -> environment.put(field.getKey(), field.getValue().asText()));
    Map<String, Double> errors = new LinkedHashMap<>();
    root.path("checkedErrors")
        .properties()
        .forEach(field -> errors.put(field.getKey(), field.getValue().asDouble(Double.NaN)));
    return new RunRecord(
        root.path("status").asText().equals("complete"),
        root.path("started").asText(),
        environment,
        texts(root.path("warnings")),
        texts(root.path("failures")),
        errors);
  }

  private static List<String> texts(JsonNode array) {
    List<String> texts = new ArrayList<>();
    array.forEach(item -> texts.add(item.asText()));
    return texts;
  }

  public String toJson() {
    ObjectNode root = JsonFile.MAPPER.createObjectNode();
    root.put("format", FORMAT_VERSION)
        .put("status", complete ? "complete" : "partial")
        .put("started", started);
    environment.forEach(root.putObject("environment")::put);
    warnings.forEach(root.putArray("warnings")::add);
    failures.forEach(root.putArray("failures")::add);
    ObjectNode errors = root.putObject("checkedErrors");
    checkedErrors.forEach((id, error) -> errors.put(id, error));
    return root.toPrettyString() + "\n";
  }
}
