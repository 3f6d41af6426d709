package dev.descm.cli.sweep;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.descm.cli.energies.EnergyCells;
import dev.descm.core.Element;
import dev.descm.core.error.InvalidInputException;
import dev.descm.document.Cell;
import dev.descm.document.Csv;
import dev.descm.document.Document;
import dev.descm.document.Format;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a sweep's rows are written. Unlike a document's, they stream. */
interface RowFormat {
  List<String> OWN_COLUMNS =
      List.of("level", "energy", "error", "parity", "status", "row", "sweep");

  /** The optional columns stand before so many of those. */
  int TRAILING_COLUMNS = 2;

  static RowFormat of(Format format, Problems problems, Sweep.Recipe recipe) {
    List<String> columns = problems.columns();
    List<String> means = problems.expectationColumns();
    return switch (format) {
      case CSV ->
          new CsvRows(columns, problems.optionalColumns(), problems.verifies(), recipe.id());
      case JSON -> new JsonRows(columns, means, problems.verifies(), recipe.id());
      case TABLE ->
          new AlignedRows(
              columns,
              problems.optionalColumns(),
              problems.verifies(),
              recipe.title(),
              "%5s  %"
                  + Math.max(22, recipe.digits() + 7)
                  + "s  %8s  %-6s  "
                  + "%22s  %13s  ".repeat(means.size() / 2)
                  + (problems.verifies() ? "%-8s  " : "")
                  + "%s");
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

  record CsvRows(List<String> columns, List<String> optional, boolean verifies, String sweepId)
      implements RowFormat {
    @Override
    public String opening() {
      List<String> own = new ArrayList<>(OWN_COLUMNS);
      own.addAll(own.size() - TRAILING_COLUMNS, optional);
      return Stream.concat(columns.stream(), own.stream())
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
        for (Element mean : level.means()) {
          text.append(',')
              .append(LevelText.exact(mean.value()))
              .append(',')
              .append(LevelText.exact(mean.error()));
        }
        if (verifies) {
          text.append(',').append(level.isVerified());
        }
        text.append(',').append(row).append(',').append(sweepId).append('\n');
      }
    }
  }

  record JsonRows(List<String> columns, List<String> means, boolean verifies, String sweepId)
      implements RowFormat {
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
        text.append("\", \"status\": \"").append(level.status()).append('"');
        Iterator<String> names = means.iterator();
        for (Element mean : level.means()) {
          text.append(", \"")
              .append(names.next())
              .append("\": ")
              .append(LevelText.exact(mean.value()));
          text.append(", \"")
              .append(names.next())
              .append("\": ")
              .append(LevelText.exact(mean.error()));
        }
        if (verifies) {
          text.append(", \"verified\": ").append(level.isVerified());
        }
        text.append(", \"row\": ").append(row).append('}');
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

  record AlignedRows(
      List<String> columns, List<String> optional, boolean verifies, String title, String layout)
      implements RowFormat {
    @Override
    public String opening() {
      return Document.oneLine(title)
          + "\n\n"
          + line(columns.stream(), List.of("level", "energy", "error", "parity"), optional, "");
    }

    @Override
    public void append(StringBuilder text, long row, List<Cell> cells, List<LevelText> levels) {
      for (LevelText level : levels) {
        String status = level.status();
        text.append(
            line(
                cells.stream().map(Cell::text),
                List.of(
                    Integer.toString(level.index()),
                    level.shownEnergy(),
                    level.shownError(),
                    level.parity()),
                Stream.concat(
                        EnergyCells.of(level.means()).stream(),
                        Stream.of(Cell.of(level.isVerified())).filter(cell -> verifies))
                    .map(Cell::text)
                    .toList(),
                status.equals(EnergyCells.OK) ? "" : status));
      }
    }

    private String line(
        Stream<String> leading, List<String> level, List<String> expected, String status) {
      Object[] own = Stream.of(level, expected, List.of(status)).flatMap(List::stream).toArray();
      String start =
          leading
              .map(cell -> String.format(Locale.ROOT, "%-18s  ", Document.oneLine(cell)))
              .collect(Collectors.joining());
      return (start + String.format(Locale.ROOT, layout, own)).stripTrailing() + "\n";
    }
  }
}
