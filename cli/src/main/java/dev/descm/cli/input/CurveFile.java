package dev.descm.cli.input;

import dev.descm.cli.input.CurveBlocks.Sighting;
import dev.descm.cli.input.TableFile.Line;
import dev.descm.cli.input.TabulatedCurve.Point;
import dev.descm.core.error.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a table of x and V, with or without a title, a header and comments. */
public final class CurveFile {
  private static final int MOST_LINES = 1_100_000;
  private static final int LINES_FOR_LAYOUT = 2000;
  private static final Pattern COMMENT =
      Pattern.compile("^\\s*\"?(?:[#!%@&]|//).*|\\s(?:[#!]\\s|!|#[a-z]).*");

  /** What stands where a number was lost or damaged. */
  private static final Pattern DAMAGED =
      Pattern.compile("(?i)([-+]?(nan|inf(inity)?|n/?a|null|\\*+|#.*))?|.*[0-9][.,][0-9].*");

  private static final Pattern NAMES_V = Pattern.compile("(?i)(v|e|u|energy|potential)\\b.*");
  private static final Pattern NAMES_X = Pattern.compile("(?i)(x|r|z|q|angle|distance)\\b.*");

  /** Fortran drops the E from an exponent of three digits. */
  private static final Pattern BARE_EXPONENT =
      Pattern.compile("(?<=\\.[0-9]{1,30})(?=[+-][0-9]{3}$)");

  /** The delimiter, and the columns that hold numbers, counted from 0. */
  private record Layout(char delimiter, List<Integer> columns) {}

  private record Row(int line, String x, String value, int cells) {}

  private CurveFile() {}

  /**
   * Reads one curve.
   *
   * @param chosen the numbers of two columns, counted from 1, or empty
   * @param block which curve of several, counted from 1; 0 takes the whole file for one
   */
  public static List<Point> read(
      InputFile input, List<Integer> chosen, int block, Consumer<String> notes) throws IOException {
    TableFile file = TableFile.open(input, notes);
    List<Line> lines =
        file.lines(
            MOST_LINES,
            COMMENT,
            () -> {
              throw new InvalidInputException("it has more than the limit of a million points");
            });
    Layout layout = layout(lines);
    List<Sighting> points =
        block == 0
            ? whole(file, lines, layout, chosen, notes)
            : block(file, lines, layout, chosen, block, notes);
    return points.stream().map(point -> new Point(point.x(), point.value())).toList();
  }

  private static List<Sighting> whole(
      TableFile file,
      List<Line> lines,
      Layout layout,
      List<Integer> chosen,
      Consumer<String> notes) {
    try {
      List<Sighting> points = oneCurve(file, lines, layout, chosen, notes);
      several(points)
          .ifPresent(
              text ->
                  notes.accept(
                      text
                          + "; all its points are taken as one curve, unless --block chooses one"));
      return points;
    } catch (InvalidInputException e) {
      throw several(sightings(file.input(), lines, layout, chosen))
          .map(
              text ->
                  new InvalidInputException(
                      e.getMessage() + "; " + text + ", so choose one, as with --block 1"))
          .orElse(e);
    }
  }

  private static Optional<String> several(List<Sighting> points) {
    List<Integer> starts = CurveBlocks.starts(points);
    return starts.size() == 1
        ? Optional.empty()
        : Optional.of(
            "x starts again after line "
                + (starts.get(1) - 1)
                + ", as if the file held "
                + starts.size()
                + " curves");
  }

  private static List<Sighting> block(
      TableFile file,
      List<Line> lines,
      Layout layout,
      List<Integer> chosen,
      int block,
      Consumer<String> notes) {
    List<Integer> starts = CurveBlocks.starts(sightings(file.input(), lines, layout, chosen));
    boolean areSideBySide = starts.size() == 1 && chosen.isEmpty() && layout.columns().size() > 2;
    int count = areSideBySide ? layout.columns().size() - 1 : starts.size();
    if (block > count) {
      throw new InvalidInputException(
          "it has "
              + (count == 1 ? "one curve" : count + " curves")
              + ", so there is no --block "
              + block);
    }
    if (areSideBySide) {
      return oneCurve(
          file,
          lines,
          layout,
          List.of(layout.columns().get(0) + 1, layout.columns().get(block) + 1),
          notes);
    }
    int end = block < count ? starts.get(block) : Integer.MAX_VALUE;
    List<Line> own =
        lines.stream()
            .filter(line -> line.number() >= starts.get(block - 1) && line.number() < end)
            .toList();
    return oneCurve(file, own, layout(own), chosen, notes);
  }

  /** The lines that have a readable x and V. */
  private static List<Sighting> sightings(
      InputFile input, List<Line> lines, Layout layout, List<Integer> chosen) {
    List<Integer> columns =
        chosen.isEmpty()
            ? layout.columns().subList(0, 2)
            : List.of(chosen.get(0) - 1, chosen.get(1) - 1);
    List<List<String>> pairs =
        lines.stream().map(line -> pair(cells(line, layout.delimiter()), columns)).toList();
    DecimalEvidence evidence = new DecimalEvidence(layout.delimiter() != ';');
    pairs.stream()
        .flatMap(List::stream)
        .filter(DecimalStyle::isNumber)
        .forEach(cell -> evidence.seeUsedCell(cell, 0));
    DecimalStyle style = Objects.requireNonNullElse(input.decimals(), evidence.style());
    List<Sighting> points = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      try {
        points.add(
            new Sighting(
                lines.get(i).number(),
                style.read(pairs.get(i).get(0)).doubleValue(),
                style.read(pairs.get(i).get(1)).doubleValue()));
      } catch (InvalidInputException noPoint) {
        // It is a title, or else is reported when its curve is read.
      }
    }
    return points;
  }

  private static List<String> pair(List<String> cells, List<Integer> columns) {
    return columns.stream().map(column -> column < cells.size() ? cells.get(column) : "").toList();
  }

  private static List<Sighting> oneCurve(
      TableFile file,
      List<Line> lines,
      Layout layout,
      List<Integer> chosen,
      Consumer<String> notes) {
    Layout used =
        new Layout(
            layout.delimiter(),
            chosen.isEmpty()
                ? twoColumns(lines, layout, notes)
                : chosen.stream().map(column -> column - 1).toList());
    List<Row> rows = rows(lines, used, notes);
    if (rows.get(0).x().equals(Integer.toString(rows.size() - 1))
        && rows.stream().skip(1).anyMatch(row -> !row.x().matches("-?[0-9]+"))) {
      notes.accept("line " + rows.remove(0).line() + " is taken to count the points");
    }
    requireWhole(rows, layout);
    DecimalEvidence evidence = new DecimalEvidence(layout.delimiter() != ';');
    for (Row row : rows) {
      evidence.seeUsedCell(row.x(), row.line());
      evidence.seeUsedCell(row.value(), row.line());
    }
    return points(rows, file.decimals(evidence));
  }

  private static List<String> cells(Line line, char delimiter) {
    String text = line.text();
    String spaced = delimiter == ' ' ? text.replace('\t', ' ').replace('\u00A0', ' ') : text;
    return Delimited.split(spaced, delimiter).stream().map(CurveFile::withExponentLetter).toList();
  }

  private static String withExponentLetter(String cell) {
    int sign = cell.length() - 4;
    return sign > 0 && (cell.charAt(sign) == '+' || cell.charAt(sign) == '-')
        ? BARE_EXPONENT.matcher(cell).replaceFirst("E")
        : cell;
  }

  /** The one that most lines have; of two such, the one that cuts no number in two. */
  private static Layout layout(List<Line> lines) {
    return TableFile.splits(lines.subList(0, Math.min(lines.size(), LINES_FOR_LAYOUT)))
        .flatMap(split -> layoutOf(split).stream())
        .collect(Collectors.groupingBy(layout -> layout, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .orElseThrow(() -> new InvalidInputException("no line has two numbers, x and V"))
        .getKey();
  }

  private static Optional<Layout> layoutOf(TableFile.Split split) {
    List<String> cells = cells(split.line(), split.delimiter());
    List<Integer> numeric =
        IntStream.range(0, cells.size())
            .filter(i -> DecimalStyle.isNumber(cells.get(i)))
            .boxed()
            .toList();
    boolean cutsNumbers =
        split.delimiter() == ','
            && cells.stream().anyMatch(cell -> cell.matches("[0-9]+[;|\\s]+[-+0-9].*"));
    return numeric.size() > 1 && !cutsNumbers
        ? Optional.of(new Layout(split.delimiter(), numeric))
        : Optional.empty();
  }

  private static List<Integer> twoColumns(List<Line> lines, Layout layout, Consumer<String> notes) {
    List<Integer> first = layout.columns().subList(0, 2);
    List<Row> rows = rows(lines, new Layout(layout.delimiter(), first), note -> {});
    if (layout.columns().size() > 2) {
      if (rows.stream().allMatch(row -> row.x().matches("[0-9]{1,7}"))
          && Integer.parseInt(rows.get(0).x()) + rows.size() - 1
              == Integer.parseInt(rows.get(rows.size() - 1).x())) {
        throw new InvalidInputException(
            "its first column could be x, or only number the rows; say which two are x and V, as in --columns 2,3");
      }
      notes.accept(
          "the table has "
              + layout.columns().size()
              + " columns of numbers, and the first two are taken as x and V; --columns chooses others");
    }
    int start = rows.get(0).line();
    List<String> header =
        lines.stream()
            .takeWhile(line -> line.number() < start)
            .reduce((above, below) -> below)
            .map(line -> cells(line, layout.delimiter()))
            .orElse(List.of());
    if (header.size() > first.get(1)
        && NAMES_V.matcher(header.get(first.get(0))).matches()
        && NAMES_X.matcher(header.get(first.get(1))).matches()) {
      return List.of(first.get(1), first.get(0));
    }
    return first;
  }

  /** A line with a number for x is a point, unless a word stands for V, as in "60 points". */
  private static List<Row> rows(List<Line> lines, Layout layout, Consumer<String> notes) {
    List<Row> rows = new ArrayList<>();
    Line stray = null;
    for (Line line : lines) {
      List<String> cells = cells(line, layout.delimiter());
      List<String> pair = pair(cells, layout.columns());
      boolean hasX = DecimalStyle.isNumber(pair.get(0));
      boolean hasValue = DecimalStyle.isNumber(pair.get(1));
      boolean isPoint =
          hasX
              ? hasValue
                  || !rows.isEmpty()
                  || (cells.size() > 1 && DAMAGED.matcher(pair.get(1)).matches())
              : hasValue && DAMAGED.matcher(pair.get(0)).matches();
      if (isPoint) {
        if (stray != null) {
          throw new InvalidInputException(
              "line "
                  + stray.number()
                  + " has no numbers for x and V; mend it, or start it with #");
        }
        rows.add(new Row(line.number(), pair.get(0), pair.get(1), cells.size()));
      } else if (stray == null
          && !rows.isEmpty()
          && line.text().matches(".*[0-9].*")
          && lines.stream()
              .limit(100)
              .noneMatch(
                  above ->
                      above.number() < rows.get(0).line() && above.text().equals(line.text()))) {
        stray = line;
      }
    }
    if (rows.isEmpty()) {
      throw new InvalidInputException("no line has numbers in those columns");
    }
    if (stray != null) {
      notes.accept("the table is taken to end before line " + stray.number());
    }
    return rows;
  }

  /** Between spaces, a blank cell would move the later ones into its place. */
  private static void requireWhole(List<Row> rows, Layout layout) {
    int columns = Collections.max(layout.columns()) + 1;
    for (Row row : rows) {
      if (layout.delimiter() == ' ' && row.cells() < columns) {
        throw new InvalidInputException(
            "line " + row.line() + " has " + row.cells() + " of the " + columns + " columns");
      }
    }
  }

  private static List<Sighting> points(List<Row> rows, DecimalStyle style) {
    Map<Double, Row> byPlace = new HashMap<>();
    List<Sighting> points = new ArrayList<>();
    for (Row row : rows) {
      Sighting point =
          new Sighting(row.line(), number(row, row.x(), style), number(row, row.value(), style));
      Row before = byPlace.putIfAbsent(point.x(), row);
      if (before == null) {
        points.add(point);
      } else if (number(before, before.value(), style) != point.value()) {
        throw new InvalidInputException(
            "line "
                + row.line()
                + " repeats the x of line "
                + before.line()
                + ", "
                + row.x()
                + ", with another V; for a jump, move one of the two a little");
      }
    }
    return points;
  }

  private static double number(Row row, String text, DecimalStyle style) {
    try {
      double value = style.read(text).doubleValue() + 0.0;
      if (Double.isInfinite(value)) {
        throw new InvalidInputException("a number is beyond the range of doubles");
      }
      return value;
    } catch (InvalidInputException e) {
      throw new InvalidInputException("line " + row.line() + ": " + e.getMessage());
    }
  }
}
