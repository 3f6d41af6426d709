package dev.descm.bench.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rows of cells under named columns.
 *
 * @param name the key of its rows in JSON
 */
public record Table(String name, List<String> columns, List<List<Cell>> rows) implements Block {
  public static Table of(String name, String... columns) {
    return of(name, List.of(columns));
  }

  public static Table of(String name, List<String> columns) {
    return new Table(name, List.copyOf(columns), new ArrayList<>());
  }

  public void add(Cell... cells) {
    add(List.of(cells));
  }

  public void add(List<Cell> cells) {
    if (cells.size() != columns.size()) {
      throw new IllegalArgumentException(cells.size() + " cells for the columns " + columns);
    }
    rows.add(List.copyOf(cells));
  }

  public Table withoutEmptyColumns() {
    List<Integer> kept =
        IntStream.range(0, columns.size())
            .filter(
                column ->
                    rows.isEmpty()
                        || rows.stream().anyMatch(row -> !row.get(column).text().isEmpty()))
            .boxed()
            .toList();
    return new Table(
        name,
        kept.stream().map(columns::get).toList(),
        rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
  }

  boolean isNumeric(int column) {
    for (List<Cell> row : rows) {
      if (row.get(column).isNumber()) {
        return true;
      }
    }
    return false;
  }
}
