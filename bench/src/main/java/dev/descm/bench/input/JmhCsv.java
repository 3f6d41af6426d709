package dev.descm.bench.input;

import dev.descm.bench.results.Conditions;
import dev.descm.bench.results.Metric;
import dev.descm.bench.results.UnreadableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * What JMH writes with {@code -rf csv} or {@code scsv}, in any locale, also after a spreadsheet has
 * had it.
 */
final class JmhCsv {
  /** A line with the column Benchmark, or failing that one that starts as a row does. */
  private static final List<Pattern> FIRST_LINES =
      List.of(
          Pattern.compile(
              "(?im)^(?=.{0,2000}\\bThreads\\b)(?:[ \"]*Benchmark[ \"]*([,;\t|])|.{0,2000}([,;\t|])[ \"]*Benchmark[ \"]*(?:\\2|$))"),
          Pattern.compile(
              "(?m)^[ \"]*[\\w.$]+[ \"]*([,;\t|])[ \"]*(?:thrpt|avgt|sample|ss)[ \"]*\\1()"));

  private static final List<String> COLUMNS =
      List.of("benchmark", "mode", "threads", "samples", "score", "score error", "unit");
  private static final String PARAMETER = "Param: ";

  /** JMH writes six decimals, so a smaller score has fewer than three digits. */
  private static final double SMALLEST_SOUND = 1e-4;

  private final JmhResults results = new JmhResults();
  private final List<Line> rows = new ArrayList<>();
  private List<String> header = List.of();
  private List<String> names = List.of();
  private boolean isAtHeader;

  /**
   * A row's fields.
   *
   * @param own by the names in {@link #COLUMNS}
   */
  private record Line(
      String place, boolean startsTable, Map<String, String> own, Map<String, String> parameters) {
    String at(String column) {
      return own.getOrDefault(column, "");
    }
  }

  private JmhCsv() {}

  /** Empty if the text has no such table. */
  static Optional<JmhResults> read(String text) {
    return FIRST_LINES.stream()
        .map(line -> line.matcher(text))
        .filter(Matcher::find)
        .findFirst()
        .map(first -> read(text, first));
  }

  private static JmhResults read(String text, MatchResult first) {
    long above = text.substring(0, first.start()).lines().count();
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(Objects.requireNonNullElse(first.group(1), first.group(2)))
            .setIgnoreSurroundingSpaces(true)
            .get();
    JmhCsv csv = new JmhCsv();
    try (CSVParser records = CSVParser.parse(text.substring(first.start()), format)) {
      for (CSVRecord record : records) {
        String place = "line " + (above + records.getCurrentLineNumber());
        csv.results.at(place, () -> csv.take(place, record.stream().map(String::strip).toList()));
      }
    } catch (IOException | UncheckedIOException e) {
      throw new UnreadableException("it is truncated, or a quotation mark is out of place", e);
    }
    Numerals numerals =
        new Numerals(
            csv.rows.stream().flatMap(row -> Stream.of(row.at("score"), row.at("score error"))));
    csv.rows.forEach(row -> csv.results.at(row.place(), () -> csv.add(row, numerals)));
    csv.results.warn(
        "JMH's CSV has neither forks nor batch sizes: intervals rest on JMH's own error, and an operation is taken to be one call, unless another file gives its batch.");
    return csv.results;
  }

  private void take(String place, List<String> fields) {
    if (fields.stream().allMatch(String::isEmpty)) {
      return;
    }
    List<String> asNames =
        fields.stream()
            .map(field -> field.toLowerCase(Locale.ROOT).replaceFirst(" *\\(.*%\\)$", ""))
            .toList();
    // Files that were joined have several headers.
    if (asNames.contains("benchmark") && asNames.contains("threads")) {
      header = fields;
      // Columns that stand where JMH put them may have been given other names.
      boolean areInPlace =
          !asNames.containsAll(COLUMNS)
              && asNames.indexOf("threads") == COLUMNS.indexOf("threads")
              && asNames.indexOf("unit") == COLUMNS.indexOf("unit");
      names =
          areInPlace
              ? Stream.concat(COLUMNS.stream(), asNames.stream().skip(COLUMNS.size())).toList()
              : asNames;
      isAtHeader = true;
      if (!names.containsAll(COLUMNS)) {
        throw new UnreadableException("lacks JMH's seven columns from Benchmark to Unit");
      }
      return;
    }
    if (header.isEmpty()) {
      supplyHeader(fields.size());
    }
    boolean isCut = COLUMNS.stream().anyMatch(column -> names.indexOf(column) >= fields.size());
    if (isCut || fields.stream().skip(header.size()).anyMatch(field -> !field.isEmpty())) {
      throw new UnreadableException(
          "has " + fields.size() + " fields under a header of " + header.size());
    }
    Line row = new Line(place, isAtHeader, new HashMap<>(), new TreeMap<>());
    isAtHeader = false;
    for (int column = 0; column < Math.min(header.size(), fields.size()); column++) {
      String name = header.get(column);
      if (fields.get(column).isEmpty()) {
        continue;
      }
      if (COLUMNS.contains(names.get(column))) {
        row.own().put(names.get(column), fields.get(column));
      } else if (name.regionMatches(true, 0, PARAMETER, 0, PARAMETER.length())) {
        row.parameters().put(name.substring(PARAMETER.length()), fields.get(column));
      } else {
        results.warn("The column '" + name + "' is not JMH's, and is left out.");
      }
    }
    rows.add(row);
  }

  private void supplyHeader(int fields) {
    header =
        Stream.concat(
                COLUMNS.stream(),
                IntStream.rangeClosed(1, fields - COLUMNS.size())
                    .mapToObj(number -> PARAMETER + results.unnamedParameter(number)))
            .toList();
    names = header;
  }

  private void add(Line row, Numerals numerals) {
    if (row.startsTable()) {
      results.startTable("");
    }
    double threads = JmhResults.number(row.at("threads"));
    if (!(threads >= 1)) {
      throw new UnreadableException("has '" + row.at("threads") + "' for its threads");
    }
    double score = numerals.read(row.at("score"));
    if (numerals.isGuess(row.at("score"))) {
      results.warn(
          "The sign in a score such as 1,234 or 1.234 is taken for a decimal one. If it groups thousands, save the file without grouping.");
    }
    if (score < SMALLEST_SOUND && !row.at("benchmark").contains(":")) {
      results.warn(
          "Some scores have lost their digits to JMH's six decimals; choose a unit with -tu.");
    }
    results.addLine(
        row.at("benchmark"),
        row.at("mode"),
        row.parameters(),
        Conditions.on((int) threads),
        new Metric(score, numerals.read(row.at("score error")), row.at("unit"), List.of()));
  }
}
