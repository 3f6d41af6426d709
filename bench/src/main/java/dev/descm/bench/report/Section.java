package dev.descm.bench.report;

import dev.descm.bench.document.Block;
import dev.descm.bench.document.Chart;
import dev.descm.bench.document.Chart.Axis;
import dev.descm.bench.document.Chart.Series;
import java.util.List;

/** What a report says of one suite in one run. */
interface Section {
  String TIME_AXIS = "time per call (µs)";

  /** The conclusions, a sentence each, that lead the report. */
  List<String> answers();

  List<Block> details();

  /** A log-log chart of time against size, if any series has two sizes. */
  static List<Block> sizeChart(String name, String title, String sizeLabel, List<Series> series) {
    List<Series> drawn = series.stream().filter(each -> !each.points().isEmpty()).toList();
    return drawn.stream().anyMatch(each -> each.points().size() > 1)
        ? List.of(new Chart(name, title, Axis.log(sizeLabel), Axis.log(TIME_AXIS), drawn))
        : List.of();
  }
}
