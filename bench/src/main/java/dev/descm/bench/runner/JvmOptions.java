package dev.descm.bench.runner;

import java.util.List;
import java.util.regex.Pattern;

/** Options for a JVM that a user gave as one text. */
public final class JvmOptions {
  private static final Pattern WORD = Pattern.compile("(\"[^\"]*\"|\\S)+");

  private JvmOptions() {}

  /** Spaces part them, except inside double quotes. */
  public static List<String> in(String text) {
    return WORD.matcher(text).results().map(word -> word.group().replace("\"", "")).toList();
  }
}
