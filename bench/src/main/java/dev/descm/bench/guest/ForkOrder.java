package dev.descm.bench.guest;

import java.util.ArrayList;
import java.util.List;

/**
 * What descm asks of one fork.
 *
 * @param file where the results of this fork go, with those of earlier forks that had the same
 * @param turnMillis the length of an iteration; 0 for the iterations that the row declares
 * @param overridesJvm whether the host's JDK wins over one that the row declares
 * @param jvmOptions which follow the row's own
 */
public record ForkOrder(
    String file, int turnMillis, boolean overridesJvm, List<String> jvmOptions, DeclaredRow row) {
  private static final int WORDS_BEFORE_OPTIONS = 4;

  public List<String> words() {
    List<String> words =
        new ArrayList<>(
            List.of(
                file,
                Integer.toString(turnMillis),
                Boolean.toString(overridesJvm),
                Integer.toString(jvmOptions.size())));
    words.addAll(jvmOptions);
    words.addAll(row.words());
    return words;
  }

  static ForkOrder of(List<String> words) {
    int end = WORDS_BEFORE_OPTIONS + Integer.parseInt(words.get(3));
    return new ForkOrder(
        words.get(0),
        Integer.parseInt(words.get(1)),
        Boolean.parseBoolean(words.get(2)),
        words.subList(WORDS_BEFORE_OPTIONS, end),
        DeclaredRow.of(words.subList(end, words.size())));
  }
}
