package dev.descm.cli.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Lines of cells, with any delimiter and spreadsheet quoting. */
public final class Delimited {
  /** The semicolon comes first so that a single column keeps its decimal commas. */
  static final List<Character> DELIMITERS = List.of(';', ',', '\t', '|', ' ');

  private Delimited() {}

  public static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  public static List<String> split(String line, char delimiter) {
    // A parser for each line would take most of the time that a long table needs.
    return line.isEmpty() || !line.chars().allMatch(c -> c == delimiter || (c >= ' ' && c != '"'))
        ? parse(line, delimiter)
        : cells(cut(line, delimiter), delimiter);
  }

  private static List<String> cut(String line, char delimiter) {
    List<String> values = new ArrayList<>();
    for (int from = 0, to; from <= line.length(); from = to + 1) {
      to = line.indexOf(delimiter, from);
      to = to < 0 ? line.length() : to;
      values.add(line.substring(from, to));
    }
    return values;
  }

  static List<String> parse(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
      return parser.stream().findFirst().map(record -> cells(record, delimiter)).orElse(List.of());
    } catch (IOException | UncheckedIOException notCsv) {
      return List.of();
    }
  }

  public static List<String> cells(Iterable<String> record, char delimiter) {
    List<String> cells = new ArrayList<>();
    for (String value : record) {
      String cell =
          value
              .replace('\u00A0', ' ')
              .replace("\uFEFF", "")
              .replace("\u200B", "")
              .replace("\u001A", "")
              .strip();
      if (delimiter != ' ' || !cell.isEmpty()) {
        // The apostrophe that keeps a formula as text in a spreadsheet.
        cells.add(cell.startsWith("'") ? cell.substring(1) : cell);
      }
    }
    return cells;
  }
}
