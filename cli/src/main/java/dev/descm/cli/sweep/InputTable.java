package dev.descm.cli.sweep;

import dev.descm.cli.input.DecimalEvidence;
import dev.descm.cli.input.DecimalStyle;
import dev.descm.cli.input.Delimited;
import dev.descm.cli.input.InputFile;
import dev.descm.cli.input.TableFile;
import dev.descm.core.PotentialFamily;
import dev.descm.core.error.InvalidInputException;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A table of problems as people save it. One pass on opening finds its layout and counts its rows;
 * the rows are then read again as a stream.
 */
final class InputTable {

  private static final int HEADER_SEARCH_LINES = 100;

  /** A header may be written as a comment. */
  private static final Pattern COMMENT_MARK = Pattern.compile("^#+ *");

  private final TableFile file;
  private final char delimiter;
  private final int headerLine;
  private final List<String> header;
  private final List<String> names;
  private final Map<String, Integer> columnsByName = new ConcurrentHashMap<>();
  private final List<String> chosen;
  private DecimalStyle style = DecimalStyle.UNKNOWN;
  private String styleInDigest = "";
  private long rowCount;
  private final Set<String> constantsSupplied = new TreeSet<>();

  /** Knows which numbers of a row will be read. */
  interface Use {
    void show(TableRow row, DecimalEvidence evidence);
  }

  /** A row's cells, trimmed, and the line it starts on. */
  record Row(long line, List<String> cells) {}

  private InputTable(
      TableFile file, TableFile.Split header, List<String> names, List<String> chosen) {
    this.file = file;
    this.delimiter = header.delimiter();
    this.headerLine = header.line().number();
    this.header = header.cells();
    this.names = names;
    this.chosen = chosen;
  }

  /** Opens a table whose header has the first choice of columns that any line has. */
  static InputTable open(
      InputFile input, List<List<String>> choices, Use use, Consumer<String> notes)
      throws IOException {
    TableFile file = TableFile.open(input, notes);
    List<TableFile.Line> lines = file.lines(HEADER_SEARCH_LINES, COMMENT_MARK, () -> {});
    List<String> names = choices.get(0);
    for (List<String> choice : choices) {
      Optional<TableFile.Split> header =
          TableFile.splits(lines)
              .filter(split -> isHeader(split, choice, names))
              .min(
                  Comparator.comparingInt((TableFile.Split split) -> -split.cells().size())
                      .thenComparingInt(split -> split.line().number()));
      if (header.isPresent()) {
        InputTable table = new InputTable(file, header.get(), names, choice);
        table.survey(use, notes);
        return table;
      }
    }
    throw new InvalidInputException(
        "none of its first "
            + HEADER_SEARCH_LINES
            + " lines is a header with the columns "
            + String.join(", ", names));
  }

  /** Any title has words between spaces, so a header that is split on them must have no others. */
  private static boolean isHeader(TableFile.Split split, List<String> columns, List<String> names) {
    List<String> cells = split.cells();
    return !cells.isEmpty()
        && (split.delimiter() != ' ' || cells.size() == columns.size())
        && columns.stream()
            .allMatch(name -> cells.stream().anyMatch(cell -> standsFor(cell, name, names)));
  }

  private void survey(Use use, Consumer<String> notes) throws IOException {
    // Semicolons between columns are the sign of a locale that may group thousands with points.
    DecimalEvidence evidence = new DecimalEvidence(delimiter != ';' || header.size() == 1);
    SummaryRows summaries = new SummaryRows();
    try (Rows rows = rows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        rowCount++;
        row.cells().forEach(evidence::seeAnyCell);
        use.show(new TableRow(this, row), evidence);
        summaries.see(row);
      }
    }
    if (rowCount == 0) {
      throw new InvalidInputException("it has no rows below its header");
    }
    style = file.decimals(evidence);
    styleInDigest = file.input().decimals() != null ? style.toString() : evidence.styleInDigest();
    evidence.formulaNote(style).ifPresent(notes);
    summaries.note().ifPresent(notes);
    for (String name : constantsSupplied) {
      notes.accept(
          "the column "
              + header.get(column(name))
              + " stands for "
              + name
              + ", in place of the constant");
    }
  }

  /** The choice of columns that the header has. */
  List<String> chosen() {
    return chosen;
  }

  /** Remembers a column that replaces a constant although it is spelled in another case. */
  void noteUseOf(String name) {
    if (ColumnChoices.isConstant(name) && !header.contains(name)) {
      constantsSupplied.add(name);
    }
  }

  List<String> header() {
    return header;
  }

  DecimalStyle style() {
    return style;
  }

  String styleInDigest() {
    return styleInDigest;
  }

  long rowCount() {
    return rowCount;
  }

  /** The column of this name, preferring its exact case; -1 if there is none. */
  int column(String name) {
    return columnsByName.computeIfAbsent(name, this::find);
  }

  /**
   * In any case, unless that makes it another name of the formula; or spelled as λ is for lambda.
   */
  private static boolean standsFor(String cell, String name, List<String> names) {
    if (cell.equals(name) || names.contains(cell) || cell.equalsIgnoreCase(name)) {
      return cell.equals(name) || !names.contains(cell);
    }
    if (!(cell + name).matches("(?=.*[^A-Za-z0-9])[\\p{L}\\p{N}_]{2,40}")) {
      return false;
    }
    try {
      // The parser knows the spellings, and refuses a parameter that is not used.
      PotentialFamily.parse(name + "*x", List.of(cell));
      return true;
    } catch (InvalidInputException another) {
      return false;
    }
  }

  private int find(String name) {
    List<String> matches =
        header.stream()
            .filter(header.contains(name) ? name::equals : cell -> standsFor(cell, name, names))
            .toList();
    if (matches.size() > 1) {
      throw new InvalidInputException(
          "the header has " + matches.size() + " columns named " + name + "; keep one");
    }
    return matches.isEmpty() ? -1 : header.indexOf(matches.get(0));
  }

  Rows rows() throws IOException {
    return new Rows();
  }

  /** The rows below the header, without blank ones, comments and repeats of the header. */
  final class Rows implements Closeable {
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    private Rows() throws IOException {
      BufferedReader reader = file.reader();
      for (int line = 0; line < headerLine; line++) {
        reader.readLine();
      }
      parser = CSVParser.parse(reader, Delimited.format(delimiter));
      records = parser.iterator();
    }

    @Nullable Row next() {
      while (true) {
        long line = headerLine + parser.getCurrentLineNumber() + 1;
        try {
          if (!records.hasNext()) {
            return null;
          }
        } catch (UncheckedIOException e) {
          if (!(e.getCause() instanceof CSVException)) {
            throw new UncheckedIOException(
                new IOException(
                    "cannot read "
                        + file.input().path()
                        + " near line "
                        + line
                        + ": "
                        + e.getCause(),
                    e));
          }
          throw new InvalidInputException(
              "line " + line + " has a quotation mark that is not closed, or text after one");
        }
        List<String> cells = Delimited.cells(records.next(), delimiter);
        if (!cells.stream().allMatch(String::isEmpty)
            && !cells.get(0).startsWith("# ")
            && !cells.equals(header)) {
          return new Row(line, cells);
        }
      }
    }

    @Override
    public void close() throws IOException {
      parser.close();
    }
  }
}
