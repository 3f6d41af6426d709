package dev.descm.bench.report;

import dev.descm.bench.document.Block;
import dev.descm.bench.document.Cell;
import dev.descm.bench.document.Chart;
import dev.descm.bench.document.Chart.Axis;
import dev.descm.bench.document.Chart.Point;
import dev.descm.bench.document.Chart.Series;
import dev.descm.bench.document.Chart.Style;
import dev.descm.bench.document.Table;
import dev.descm.bench.results.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Any JMH benchmark, of which nothing is known but its rows. */
record PlainSection(Rows rows) implements Section {
  /** As many as have colours of their own. */
  private static final int MOST_LINES = 7;

  private static final int ROWS_PER_CHART = 30;
  private static final int MOST_CHARTED_ROWS = 300;

  @Override
  public List<String> answers() {
    return List.of();
  }

  @Override
  public List<Block> details() {
    Table table =
        Table.of(
            "results",
            "benchmark",
            "case",
            "backend",
            "n",
            "threads",
            "mode",
            "score",
            "allocated");
    for (Measurement row : rows.all()) {
      table.add(
          Cell.of(row.benchmark()),
          Cell.of(row.variant()),
          Cell.of(row.backend()),
          TimingData.size(row),
          Cell.of(row.threads()),
          Cell.of(row.mode() + (row.isThroughput() ? " (higher is better)" : "")),
          Quantities.score(row),
          Quantities.bytes(row.bytesPerCall()));
    }
    Rows sized = rows.where(row -> Rows.sizeOf(row) > 0);
    List<Series> lines =
        sized.distinct(PlainSection::lineName).stream()
            .map(name -> sized.where(row -> lineName(row).equals(name)).series(name))
            .toList();
    List<Block> blocks = new ArrayList<>();
    if (lines.size() <= MOST_LINES) {
      blocks.addAll(Section.sizeChart("sizes", rows.all().get(0).suite(), "size", lines));
    }
    List<Measurement> rest =
        blocks.isEmpty() ? rows.all() : rows.where(row -> Rows.sizeOf(row) == 0).all();
    for (int first = 0; first < Math.min(rest.size(), MOST_CHARTED_ROWS); first += ROWS_PER_CHART) {
      blocks.add(rowChart(rest.subList(first, Math.min(rest.size(), first + ROWS_PER_CHART))));
    }
    blocks.add(table.withoutEmptyColumns());
    return blocks;
  }

  private static String shortLabel(Measurement row) {
    return row.label().substring(row.suite().length()).strip();
  }

  private static String lineName(Measurement row) {
    return shortLabel(row).replace(" n=" + Rows.sizeOf(row), "");
  }

  private static Chart rowChart(List<Measurement> all) {
    List<Point> points =
        IntStream.range(0, all.size())
            .mapToObj(i -> new Point(i, all.get(i).meanMicros(), all.get(i).errorMicros()))
            .toList();
    Axis names = Axis.named(all.stream().map(PlainSection::shortLabel).toList());
    return new Chart(
        "rows",
        all.get(0).suite(),
        names,
        Axis.log(TIME_AXIS),
        List.of(new Series("time", Style.MARKS, points)));
  }
}
