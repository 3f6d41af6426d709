package dev.descm.bench.matrix;

import dev.descm.core.error.InvalidInputException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The numbered lines of a text. Unlike a BufferedReader, it gives up on a line without end. */
final class NumberedLines {
  /** Four times what a row of the largest matrix takes. */
  private static final int MAX_LENGTH = 1_000_000;

  private static final int MAX_QUOTED = 60;
  private static final char BYTE_ORDER_MARK = 0xfeff;

  private final Reader reader;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int filled;
  private boolean afterReturn;
  private long number;

  NumberedLines(Reader reader) {
    this.reader = reader;
  }

  /** Of the line last read, from 1. */
  long number() {
    return number;
  }

  /** Null at the end of the text. */
  @Nullable String next() throws IOException {
    line.setLength(0);
    number++;
    while (position < filled || fill()) {
      char c = buffer[position++];
      boolean endOfCrLf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (endOfCrLf || (c == BYTE_ORDER_MARK && line.isEmpty())) {
        continue;
      }
      if (c == '\r' || c == '\n') {
        return line.toString();
      }
      if (line.append(c).length() > MAX_LENGTH) {
        throw refusal(
            String.format(
                Locale.ROOT, "it is longer than the limit of %,d characters", MAX_LENGTH));
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  private boolean fill() throws IOException {
    position = 0;
    filled = reader.read(buffer);
    return filled > 0;
  }

  /** Blames the line last read. */
  InvalidInputException refusal(String cause) {
    return new InvalidInputException("line " + number + ": " + cause);
  }

  /** The words before any comment, which starts with a percent sign. */
  static List<String> words(String line) {
    int comment = line.indexOf('%');
    StringTokenizer tokens = new StringTokenizer(comment < 0 ? line : line.substring(0, comment));
    List<String> words = new ArrayList<>();
    while (tokens.hasMoreTokens()) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  /** A file's text, made short and printable for a message. */
  static String quoted(String text) {
    String start = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + start.replaceAll("\\p{C}", "?") + "'";
  }
}
