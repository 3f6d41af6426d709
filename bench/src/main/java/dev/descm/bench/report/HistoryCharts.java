package dev.descm.bench.report;

import dev.descm.document.Block;
import dev.descm.document.Block.Paragraph;
import dev.descm.document.Chart;
import dev.descm.document.Chart.Axis;
import dev.descm.document.Chart.Point;
import dev.descm.document.Chart.Series;
import dev.descm.document.Chart.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A chart for each row, of its time over the commits, with a line for each kind of CPU. */
final class HistoryCharts {
  /** More charts than this are no help to a reader, who can choose rows instead. */
  private static final int MOST_CHARTS = 40;

  private HistoryCharts() {}

  /** The entries come oldest first, and have the coordinate {@link Entry#COMMIT}. */
  static List<Block> of(List<Entry> entries) {
    List<String> commits = Entry.values(entries, Entry.COMMIT);
    Map<String, List<Entry>> byRow =
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    entry -> entry.row().label(), LinkedHashMap::new, Collectors.toList()));
    List<Block> blocks = new ArrayList<>();
    byRow.forEach(
        (label, own) -> {
          if (blocks.size() < MOST_CHARTS) {
            List<Series> lines =
                Entry.values(own, Entry.MACHINE).stream()
                    .map(machine -> line(machine, own, commits))
                    .toList();
            blocks.add(
                new Chart(
                    "history-" + (blocks.size() + 1),
                    label + Chart.SUBTITLE + "by commit, the oldest first",
                    Axis.named(commits),
                    Section.TIME_AXIS,
                    lines));
          }
        });
    if (byRow.size() > MOST_CHARTS) {
      blocks.add(
          new Paragraph(
              "The first "
                  + MOST_CHARTS
                  + " of "
                  + byRow.size()
                  + " rows are drawn; choose fewer rows to see the others."));
    }
    return blocks;
  }

  private static Series line(String machine, List<Entry> entries, List<String> commits) {
    // As in the table, the latest run of a commit stands for it.
    Map<Integer, Point> points = new TreeMap<>();
    for (Entry entry : entries) {
      int place = commits.indexOf(entry.at(Entry.COMMIT));
      if (entry.at(Entry.MACHINE).equals(machine)) {
        points.put(place, new Point(place, entry.row().meanMicros(), entry.row().errorMicros()));
      }
    }
    return new Series(machine, Style.MARKED_LINE, List.copyOf(points.values()));
  }
}
