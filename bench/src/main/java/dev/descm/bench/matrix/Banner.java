package dev.descm.bench.matrix;

import dev.descm.core.error.InvalidInputException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the first line of a Matrix Market file declares.
 *
 * @param coordinate whether each entry comes with its row and column
 * @param mirrored whether the file lists one triangle only
 */
record Banner(boolean coordinate, Field field, boolean mirrored) {
  /** Some collections have one percent sign, because printf took the other. */
  private static final Pattern START = Pattern.compile("(?is)\\s*+%%?\\s*+MatrixMarket\\s(.*)");

  private static final String EXAMPLE = "%%MatrixMarket matrix coordinate real symmetric";
  private static final int MAX_HEADER_LINES = 100_000;

  enum Field {
    REAL,
    INTEGER,
    PATTERN
  }

  static Banner read(NumberedLines lines) throws IOException {
    for (String line = nextOfHeader(lines); ; line = nextOfHeader(lines)) {
      Matcher start = START.matcher(line);
      if (start.matches()) {
        return of(NumberedLines.words(start.group(1).toLowerCase(Locale.ROOT)), lines);
      }
      if (!NumberedLines.words(line).isEmpty()) {
        throw new InvalidInputException(
            "it is no NumPy file and has no %%MatrixMarket line at the top;"
                + " load the matrix and save it with scipy.io.mmwrite or numpy.save");
      }
    }
  }

  /** The next line of those up to the one that gives the size. */
  static String nextOfHeader(NumberedLines lines) throws IOException {
    String line = lines.next();
    if (line == null) {
      throw new InvalidInputException("it ends before the line that gives the matrix's size");
    }
    if (lines.number() > MAX_HEADER_LINES) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT, "its header is longer than the limit of %,d lines", MAX_HEADER_LINES));
    }
    return line;
  }

  private static Banner of(List<String> words, NumberedLines lines) {
    if (words.size() != 4 || !words.get(0).equals("matrix")) {
      throw lines.refusal("expected a header such as " + EXAMPLE);
    }
    boolean coordinate =
        switch (words.get(1)) {
          case "coordinate" -> true;
          case "array" -> false;
          default -> throw unknown(words.get(1), "coordinate or array", lines);
        };
    Field field =
        switch (words.get(2)) {
          case "real", "double" -> Field.REAL;
          case "integer", "unsigned-integer" -> Field.INTEGER;
          case "pattern" -> Field.PATTERN;
          case "complex" -> throw lines.refusal("the matrix is complex, and must be real");
          default -> throw unknown(words.get(2), "real, integer or pattern", lines);
        };
    boolean mirrored =
        switch (words.get(3)) {
          case "symmetric", "hermitian" -> true;
          case "general" -> false;
          case "skew-symmetric" ->
              throw lines.refusal("the matrix is skew-symmetric, and must be symmetric");
          default -> throw unknown(words.get(3), "symmetric or general", lines);
        };
    if (field == Field.PATTERN && !coordinate) {
      throw lines.refusal("a pattern must be in coordinate format, not array");
    }
    return new Banner(coordinate, field, mirrored);
  }

  private static InvalidInputException unknown(String word, String expected, NumberedLines lines) {
    return lines.refusal("expected " + expected + ", not " + NumberedLines.quoted(word));
  }
}
