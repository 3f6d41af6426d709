package dev.descm.bench.report;

import dev.descm.bench.results.Measurement;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Chart;
import dev.descm.document.Chart.Axis;
import dev.descm.document.Chart.Point;
import dev.descm.document.Chart.Series;
import dev.descm.document.Chart.Style;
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
    String first = backends.get(0);
    return List.of(
        new Columns<Measurement>()
            .text("backend", Measurement::backend)
            .whole("n", Rows::sizeOf)
            .add(
                "speed-up of " + what + " over " + first,
                row -> Ratios.factor(rows.speedup(row, first)))
            .table("backends", rows.where(row -> !row.backend().equals(first)).all()));
  }

  /** A log-log chart of time against size, if any series has two sizes. */
  static List<Block> sizeChart(String name, String title, String sizeLabel, List<Series> series) {
    List<Series> drawn = series.stream().filter(each -> !each.points().isEmpty()).toList();
    return drawn.stream().anyMatch(each -> each.points().size() > 1)
        ? List.of(new Chart(name, title, Axis.log(sizeLabel), TIME_AXIS, drawn))
        : List.of();
  }
}
