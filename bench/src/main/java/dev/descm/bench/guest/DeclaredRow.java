package dev.descm.bench.guest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A benchmark in one mode, with one value for each of its parameters.
 *
 * @param mode JMH's short label, such as {@code avgt}
 * @param whyWhole why short iterations would change its meaning; empty if they would not
 * @param warmUpSeconds the time of its declared warm-up iterations together
 * @param measuredSeconds the same for its measured ones
 */
public record DeclaredRow(
    String name,
    String mode,
    Map<String, String> parameters,
    String whyWhole,
    double warmUpSeconds,
    double measuredSeconds) {
  private static final int WORDS_BEFORE_PARAMETERS = 5;

  List<String> words() {
    List<String> words =
        new ArrayList<>(
            List.of(
                name,
                mode,
                whyWhole,
                Double.toString(warmUpSeconds),
                Double.toString(measuredSeconds)));
    parameters.forEach((key, value) -> words.addAll(List.of(key, value)));
    return words;
  }

  public static DeclaredRow of(List<String> words) {
    Map<String, String> parameters = new TreeMap<>();
    for (int at = WORDS_BEFORE_PARAMETERS; at < words.size(); at += 2) {
      parameters.put(words.get(at), words.get(at + 1));
    }
    return new DeclaredRow(
        words.get(0),
        words.get(1),
        parameters,
        words.get(2),
        Double.parseDouble(words.get(3)),
        Double.parseDouble(words.get(4)));
  }

  public DeclaredRow with(Map<String, String> otherParameters) {
    return new DeclaredRow(
        name, mode, new TreeMap<>(otherParameters), whyWhole, warmUpSeconds, measuredSeconds);
  }

  public DeclaredRow in(String otherMode) {
    return new DeclaredRow(name, otherMode, parameters, whyWhole, warmUpSeconds, measuredSeconds);
  }

  /** What the other side's row must share with it. */
  public List<Object> key() {
    return List.of(name, mode, parameters);
  }
}
