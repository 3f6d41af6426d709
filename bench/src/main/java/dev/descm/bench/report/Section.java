package dev.descm.bench.report;

import dev.descm.bench.results.Measurement;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Chart;
import dev.descm.document.Chart.Axis;
import dev.descm.document.Chart.Point;
import dev.descm.document.Chart.Series;
import dev.descm.document.Chart.Style;
import dev.descm.document.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a report says of one suite in one run. */
public interface Section {
  Axis TIME_AXIS = Axis.time("time per call");
  Axis SPEEDUP_AXIS = Axis.linear("speed-up");

  /** The conclusions, a sentence each, that lead the report. */
  List<String> answers();

  /** What the suite times, with the terms that its answers use. */
  default Optional<String> about() {
    return Optional.empty();
  }

  /** The further terms that its tables use. */
  default Optional<String> legend() {
    return Optional.empty();
  }

  /** What a page opens with, under the heading "Assembly against eigensolve". */
  default List<Block> opening() {
    return List.of();
  }

  List<Block> details();

  /** The main answers as figures, by their questions, for a table with a column for each run. */
  default Map<String, Cell> figures() {
    return Map.of();
  }

  /** Charts of one series each, which are overlaid with other runs' charts of the same name. */
  default List<Chart> curves() {
    return List.of();
  }

  static Chart curve(Rows rows, String title, String sizeLabel, Axis y, List<Point> points) {
    Series series = new Series(rows.run().label(), Style.MARKED_LINE, points);
    return new Chart(title, title, Axis.log(sizeLabel), y, List.of(series));
  }

  /** Each further back end against the first, for a suite whose other ratios stay within one. */
  static List<Block> betweenBackends(Rows rows, String what) {
    List<String> backends = rows.distinct(Measurement::backend);
    if (backends.size() < 2) {
      return List.of();
    }
    Table table =
        Table.of("backends", "backend", "n", "speed-up of " + what + " over " + backends.get(0));
    for (Measurement row : rows.where(each -> !each.backend().equals(backends.get(0))).all()) {
      Rows first = rows.backend(backends.get(0)).size(Rows.sizeOf(row));
      table.add(
          Cell.of(row.backend()),
          Cell.of(Rows.sizeOf(row)),
          Ratios.factor(rows.only(row).speedupOver(first)));
    }
    return List.of(table);
  }

  /** A log-log chart of time against size, if any series has two sizes. */
  static List<Block> sizeChart(String name, String title, String sizeLabel, List<Series> series) {
    List<Series> drawn = series.stream().filter(each -> !each.points().isEmpty()).toList();
    return drawn.stream().anyMatch(each -> each.points().size() > 1)
        ? List.of(new Chart(name, title, Axis.log(sizeLabel), TIME_AXIS, drawn))
        : List.of();
  }
}
