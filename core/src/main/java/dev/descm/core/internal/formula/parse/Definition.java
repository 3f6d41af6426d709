package dev.descm.core.internal.formula.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The part of a pasted definition that is its formula.
 *
 * @param arguments those of {@code V(r) =}, {@code V[r_] :=}, {@code lambda r:} or {@code @(r)}
 */
record Definition(int start, int end, List<String> arguments) {
  private static final String ARGUMENTS = "([\\p{L}\\d_\\\\,\\[\\]{} ]{1,200}?)";
  private static final List<Pattern> HEADS =
      Stream.of(
              "(?:\\$\\$?|\\\\\\(|\\\\\\[(?![A-Za-z]+]))()",
              "def +\\w+ *\\(" + ARGUMENTS + "\\) *:\\s*return\\b",
              "(?![xX]\\b)\\p{L}[\\p{L}\\d_{}\\\\]{0,40} *(?:(?:\\\\left)?[(\\[]"
                  + ARGUMENTS
                  + "(?:\\\\right)?[)\\]])? *[:&]?=(?!=)",
              "lambda +" + ARGUMENTS + ":",
              "return\\b()",
              "@ *\\(" + ARGUMENTS + "\\)",
              "(\\p{L}\\w{0,40}) *->")
          .map(head -> Pattern.compile("[\\s\\uFEFF]*+" + head))
          .toList();

  /** Elsewhere a per cent sign could be a remainder, and an exclamation mark a factorial. */
  private static final Pattern COMMENT = Pattern.compile("(?:\\s#|\\s! |; *%)[^\\n]{0,300}+\\s*$");

  static Definition in(String text) {
    int start = 0;
    List<String> arguments = new ArrayList<>();
    for (Pattern head : HEADS) {
      Matcher found = head.matcher(text).region(start, text.length());
      if (found.lookingAt()) {
        start = found.end();
        Stream.of(Objects.requireNonNullElse(found.group(1), "").split(",", -1))
            .map(
                name ->
                    Spelling.plain(name.replaceAll("\\\\var(?!pi)|[\\\\\\[\\]{} ]", ""))
                        .toLowerCase(Locale.ROOT))
            .filter(name -> !name.isEmpty())
            .forEach(arguments::add);
      }
    }
    Matcher comment = COMMENT.matcher(text).region(start, text.length());
    int end = comment.find() ? comment.start() : text.length();
    while (end > start
        && (Character.isWhitespace(text.charAt(end - 1))
            || text.charAt(end - 1) == '$'
            || (text.charAt(end - 1) == ';' && !text.startsWith("\\;", end - 2)))) {
      end--;
    }
    boolean closesMath =
        start > 0 && (text.startsWith("\\)", end - 2) || text.startsWith("\\]", end - 2));
    return new Definition(
        start, closesMath ? Math.max(start, end - 2) : end, List.copyOf(arguments));
  }

  boolean declares(String name) {
    return arguments.contains(Spelling.plain(name).toLowerCase(Locale.ROOT));
  }
}
