package dev.descm.bench.matrix;

import dev.descm.bench.matrix.Banner.Field;
import dev.descm.bench.matrix.SquareMatrix.Precision;
import dev.descm.core.error.InvalidInputException;
import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** Reads the Matrix Market exchange format. */
final class MatrixMarket {
  private final Banner banner;
  private final SquareMatrix matrix;
  private final int order;
  private final long expected;
  private long found;

  /** The places that a coordinate file has listed, row after row. */
  private final BitSet listed = new BitSet();

  private long repeats;
  private String firstRepeat = "";

  /** Where the next value of an array goes. */
  private int nextRow;

  private int nextColumn;

  private MatrixMarket(Banner banner, List<String> size) {
    requireWords(
        size,
        banner.coordinate() ? 3 : 2,
        "the numbers of "
            + (banner.coordinate() ? "rows, columns and entries" : "rows and columns"));
    this.banner = banner;
    matrix =
        new SquareMatrix(
            FortranNumbers.count(size.get(0)),
            FortranNumbers.count(size.get(1)),
            MatrixMarket::name);
    order = matrix.order();
    long inArray = banner.mirrored() ? order * (order + 1L) / 2 : (long) order * order;
    expected = banner.coordinate() ? FortranNumbers.count(size.get(2)) : inArray;
  }

  static SymmetricMatrix read(Reader text, Consumer<String> notes) throws IOException {
    NumberedLines lines = new NumberedLines(text);
    Banner banner = Banner.read(lines);
    List<String> size = List.of();
    while (size.isEmpty()) {
      size = NumberedLines.words(Banner.nextOfHeader(lines));
    }
    MatrixMarket file;
    try {
      file = new MatrixMarket(banner, size);
    } catch (InvalidInputException e) {
      throw e.within("line " + lines.number());
    }
    file.readEntries(lines);
    if (file.repeats > 0) {
      notes.accept(
          "entries listed more than once were summed, as SciPy does; the first is "
              + file.firstRepeat
              + ", and repeats number "
              + file.repeats);
    }
    return file.matrix.symmetric(
        banner.field() == Field.REAL ? Precision.DOUBLE : Precision.EXACT, notes);
  }

  private void readEntries(NumberedLines lines) throws IOException {
    int linesOfEntries = 0;
    boolean staircase = banner.mirrored() && !banner.coordinate();
    for (String line = lines.next(); line != null; line = lines.next()) {
      List<String> words = NumberedLines.words(line);
      if (words.isEmpty()) {
        continue;
      }
      staircase &= words.size() == ++linesOfEntries;
      try {
        if (banner.coordinate()) {
          addListed(words);
        } else {
          words.forEach(this::addNext);
        }
      } catch (InvalidInputException e) {
        throw e.within("line " + lines.number());
      }
    }
    if (found < expected) {
      throw new InvalidInputException(
          "it ends after " + found + " of the " + expected + " entries that its header calls for");
    }
    if (staircase) {
      // Read by columns, as the format demands, these would make another symmetric matrix.
      throw new InvalidInputException(
          "its lines hold 1, 2, 3, ... values, like the rows of a lower triangle;"
              + " a symmetric array lists that triangle column by column");
    }
  }

  private void addListed(List<String> words) {
    boolean pattern = banner.field() == Field.PATTERN;
    requireWords(
        words, pattern ? 2 : 3, pattern ? "a row and a column" : "a row, a column and a value");
    int row = index(words.get(0));
    int column = index(words.get(1));
    if (banner.mirrored() && row != column && listed.get(column * order + row)) {
      // SciPy would add the two, where the writer most likely meant one value.
      throw new InvalidInputException(
          "both "
              + name(row, column)
              + " and "
              + name(column, row)
              + " are listed; keep one triangle, or change the header to say general");
    }
    if (listed.get(row * order + column) && repeats++ == 0) {
      firstRepeat = name(row, column);
    }
    listed.set(row * order + column);
    add(row, column, pattern ? "1" : words.get(2));
  }

  private void addNext(String word) {
    add(nextRow, nextColumn, word);
    if (++nextRow == order) {
      nextColumn++;
      nextRow = banner.mirrored() ? nextColumn : 0;
    }
  }

  private void add(int row, int column, String word) {
    if (++found > expected) {
      throw new InvalidInputException(
          "there are more entries than the "
              + expected
              + " that the header calls for"
              + (banner.mirrored() ? "; a file with both triangles must say general" : ""));
    }
    double value;
    try {
      value = FortranNumbers.real(word);
    } catch (InvalidInputException e) {
      throw e.within("entry " + name(row, column));
    }
    if (banner.field() == Field.INTEGER && value != Math.rint(value)) {
      throw new InvalidInputException(
          "the header says integer, but entry " + name(row, column) + " is " + value);
    }
    matrix.add(row, column, value);
    if (banner.mirrored() && row != column) {
      matrix.add(/* row= */ column, /* column= */ row, value);
    }
  }

  private int index(String word) {
    long index = FortranNumbers.count(word);
    if (index < 1 || index > order) {
      throw new InvalidInputException(
          "index " + index + " is out of range; rows and columns count from 1 to " + order);
    }
    return (int) index - 1;
  }

  private static void requireWords(List<String> words, int count, String meaning) {
    if (words.size() != count) {
      throw new InvalidInputException(
          "expected " + meaning + ", not " + NumberedLines.quoted(String.join(" ", words)));
    }
  }

  private static String name(int i, int j) {
    return "(" + (i + 1) + ", " + (j + 1) + ")";
  }
}
