package dev.descm.bench.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a row's turns showed of the undisturbed machine.
 *
 * @param share of all its turns, those that were undisturbed
 * @param everQuiet false if too few forks had such turns, so that the times are from all turns
 * @param micros for {@link #CALL} and for each phase of it, the time in each fork; NaN for a fork
 *     that had too few undisturbed turns
 */
public record Undisturbed(double share, boolean everQuiet, Map<String, List<Double>> micros) {
  public static final String CALL = "call";

  /** The fewest among which one bad fork is outvoted. */
  public static final int FEWEST_FORKS = 3;

  /** Far more digits than any timing has. */
  private static final MathContext STORED = new MathContext(7);

  /** Whether the forks that have a sample can stand for all. One alone would lose the interval. */
  public static boolean areEnough(long withSample, long forks) {
    return withSample >= Math.min(FEWEST_FORKS, forks)
        || (withSample > 1 && 2 * withSample >= forks);
  }

  /** Whether the call and each phase have an entry for every fork, and some of them are times. */
  boolean isWhole(int forks) {
    return share >= 0
        && share <= 1
        && micros.containsKey(CALL)
        && micros.values().stream().allMatch(times -> times.size() == forks && areTimes(times));
  }

  private static boolean areTimes(List<Double> entries) {
    List<Double> times = entries.stream().filter(time -> !time.isNaN()).toList();
    return !times.isEmpty() && times.stream().allMatch(time -> time > 0 && Double.isFinite(time));
  }

  static Undisturbed parse(JsonNode json) {
    Map<String, List<Double>> micros = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> part : json.path("us").properties()) {
      micros.put(
          part.getKey(),
          part.getValue().valueStream().map(time -> time.asDouble(Double.NaN)).toList());
    }
    return new Undisturbed(
        json.path("share").asDouble(Double.NaN), json.path("everQuiet").asBoolean(true), micros);
  }

  void writeTo(ObjectNode json) {
    json.put("share", new BigDecimal(share, STORED)).put("everQuiet", everQuiet);
    ObjectNode parts = json.putObject("us");
    micros.forEach(
        (part, times) -> {
          ArrayNode forks = parts.putArray(part);
          times.forEach(time -> forks.add(time.isNaN() ? null : new BigDecimal(time, STORED)));
        });
  }
}
