package dev.descm.cli.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A text file that holds a table, with what every kind of table needs worked out: its encoding, the
 * ways in which its lines may be split, and its decimal mark.
 */
public record TableFile(InputFile input, Charset charset, Consumer<String> notes) {
  /** A line that is not blank, with its number from 1. */
  public record Line(int number, String text) {}

  /** One way to read a line. */
  public record Split(Line line, char delimiter) {
    public List<String> cells() {
      return Delimited.split(line.text(), delimiter);
    }
  }

  public static TableFile open(InputFile input, Consumer<String> notes) throws IOException {
    return new TableFile(input, TextEncoding.of(input.path(), input.encoding(), notes), notes);
  }

  public BufferedReader reader() throws IOException {
    return TextEncoding.open(input.path(), charset);
  }

  /** Those of the first so many lines that are not blank once {@code comment} is taken out. */
  public List<Line> lines(int most, Pattern comment, Runnable ifLonger) throws IOException {
    List<Line> lines = new ArrayList<>();
    try (BufferedReader reader = reader()) {
      String text;
      for (int number = 1; number <= most && (text = reader.readLine()) != null; number++) {
        String bare = comment.matcher(text).replaceFirst("");
        if (!bare.isBlank()) {
          lines.add(new Line(number, bare));
        }
      }
      if (reader.readLine() != null) {
        ifLonger.run();
      }
    }
    return lines;
  }

  /** Each line under each delimiter. The delimiter that wins a tie comes first. */
  public static Stream<Split> splits(List<Line> lines) {
    return Delimited.DELIMITERS.stream()
        .flatMap(delimiter -> lines.stream().map(line -> new Split(line, delimiter)));
  }

  /** The style that the user gave, or else the one that the numbers show. */
  public DecimalStyle decimals(DecimalEvidence evidence) {
    DecimalStyle style = Objects.requireNonNullElse(input.decimals(), evidence.style());
    evidence.thousandsNote(style).ifPresent(notes);
    return style;
  }
}
