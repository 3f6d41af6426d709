package dev.descm.cli.sweep;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.descm.cli.energies.EnergyCells;
import dev.descm.core.error.InvalidInputException;
import dev.descm.document.Cell;
import dev.descm.document.Csv;
import dev.descm.document.Document;
import dev.descm.document.Format;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a sweep's rows are written. Unlike a document's, they stream. */
interface RowFormat {
  List<String> OWN_COLUMNS =
      List.of("level", "energy", "error", "parity", "status", "row", "sweep");

  static boolean isOwnColumn(String name) {
    return OWN_COLUMNS.contains(name);
  }

  static RowFormat of(
      Format format, List<String> columns, String sweepId, String title, int digits) {
    return switch (format) {
      case CSV -> new CsvRows(columns, sweepId);
      case JSON -> new JsonRows(columns, sweepId);
      case TABLE ->
          new AlignedRows(columns, title, "%5s  %" + Math.max(22, digits + 7) + "s  %8s  %-6s  %s");
      default -> throw new InvalidInputException("a sweep is written as table, csv or json");
    };
  }

  String opening();

  /** Appends one problem's rows; {@code row} counts problems from 1. */
  void append(StringBuilder text, long row, List<Cell> cells, List<LevelText> levels);

  /** How many characters to drop from the very first rows, such as a separator. */
  default int leadingSeparator() {
    return 0;
  }

  default String closing() {
    return "";
  }

  record CsvRows(List<String> columns, String sweepId) implements RowFormat {
    @Override
    public String opening() {
      return Stream.concat(columns.stream(), OWN_COLUMNS.stream())
          .map(name -> Csv.text(Document.oneLine(name)))
          .collect(Collectors.joining(",", "", "\n"));
    }

    @Override
    public void append(StringBuilder text, long row, List<Cell> cells, List<LevelText> levels) {
      StringBuilder prefix = new StringBuilder();
      for (Cell cell : cells) {
        // One line to a row is what lets a killed sweep resume, and parts be joined.
        prefix
            .append(
                cell.value() instanceof String words
                    ? Csv.text(Document.oneLine(words))
                    : cell.text())
            .append(',');
      }
      for (LevelText level : levels) {
        text.append(prefix)
            .append(level.index())
            .append(',')
            .append(level.energy())
            .append(',')
            .append(level.error());
        text.append(',').append(level.parity()).append(',').append(level.status());
        text.append(',').append(row).append(',').append(sweepId).append('\n');
      }
    }
  }

  record JsonRows(List<String> columns, String sweepId) implements RowFormat {
    @Override
    public String opening() {
      return "{\"sweep\": " + quoted(sweepId) + ", \"levels\": [";
    }

    @Override
    public void append(StringBuilder text, long row, List<Cell> cells, List<LevelText> levels) {
      StringBuilder prefix = new StringBuilder(",\n{");
      for (int i = 0; i < cells.size(); i++) {
        prefix.append(quoted(columns.get(i))).append(": ");
        prefix
            .append(
                cells.get(i).value() instanceof String words ? quoted(words) : cells.get(i).text())
            .append(", ");
      }
      for (LevelText level : levels) {
        text.append(prefix)
            .append("\"level\": ")
            .append(level.index())
            .append(", \"energy\": ")
            .append(level.isPrecise() ? quoted(level.energy()) : level.energy());
        text.append(", \"error\": ")
            .append(level.isPrecise() ? quoted(level.error()) : level.error())
            .append(", \"parity\": \"")
            .append(level.parity());
        text.append("\", \"status\": \"")
            .append(level.status())
            .append("\", \"row\": ")
            .append(row)
            .append('}');
      }
    }

    @Override
    public int leadingSeparator() {
      return 1;
    }

    @Override
    public String closing() {
      return "\n]}\n";
    }

    private static String quoted(String text) {
      return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
  }

  record AlignedRows(List<String> columns, String title, String layout) implements RowFormat {
    @Override
    public String opening() {
      return Document.oneLine(title)
          + "\n\n"
          + line(columns.stream(), "level", "energy", "error", "parity", "");
    }

    @Override
    public void append(StringBuilder text, long row, List<Cell> cells, List<LevelText> levels) {
      for (LevelText level : levels) {
        String status = level.status();
        text.append(
            line(
                cells.stream().map(Cell::text),
                Integer.toString(level.index()),
                level.shownEnergy(),
                level.shownError(),
                level.parity(),
                status.equals(EnergyCells.OK) ? "" : status));
      }
    }

    private String line(Stream<String> leading, Object... own) {
      String start =
          leading
              .map(cell -> String.format(Locale.ROOT, "%-18s  ", Document.oneLine(cell)))
              .collect(Collectors.joining());
      return (start + String.format(Locale.ROOT, layout, own)).stripTrailing() + "\n";
    }
  }
}
