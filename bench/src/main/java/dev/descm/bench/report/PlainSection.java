package dev.descm.bench.report;

import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Metric;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Chart;
import dev.descm.document.Chart.Series;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Any JMH benchmark, of which nothing is known but its rows. */
record PlainSection(Rows rows) implements Section {
  /** As many as have colours of their own. */
  private static final int MOST_LINES = 7;

  @Override
  public List<String> answers() {
    return List.of();
  }

  private Rows sized() {
    return rows.where(row -> Rows.sizeOf(row) > 0);
  }

  private List<Series> lines() {
    Rows sized = sized();
    // A parameter that only follows the size, such as a matrix's other sides, names no line.
    List<String> ownParameters =
        sized.all().stream()
            .flatMap(row -> row.otherParameters().keySet().stream())
            .distinct()
            .filter(
                key ->
                    sized
                            .distinct(
                                row -> List.of(Rows.sizeOf(row), "" + row.parameters().get(key)))
                            .size()
                        > sized.sizes().size())
            .toList();
    return sized.seriesBy(row -> lineName(row, ownParameters));
  }

  private static String lineName(Measurement row, List<String> keys) {
    Stream<String> settings =
        keys.stream()
            .filter(row.parameters()::containsKey)
            .map(key -> key + "=" + row.parameters().get(key));
    Stream<String> conditions =
        Stream.of(
            row.backend(),
            row.name().qualifier(),
            row.jmhThreads() > 1 ? row.jmhThreads() + " threads" : "",
            row.mode().equals("avgt") ? "" : row.mode());
    return Stream.of(Stream.of(row.benchmark()), settings, conditions)
        .flatMap(parts -> parts)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  @Override
  public List<Chart> curves() {
    List<Series> lines = lines();
    return lines.size() > MOST_LINES
        ? List.of()
        : lines.stream()
            .filter(line -> line.points().size() > 1)
            .map(
                line ->
                    Section.curve(
                        rows,
                        rows.all().get(0).suite() + " " + line.label(),
                        sized().all().get(0).sizeName(),
                        TIME_AXIS,
                        line.points()))
            .toList();
  }

  @Override
  public List<Block> details() {
    List<Series> lines = lines();
    List<Block> blocks = new ArrayList<>();
    if (!lines.isEmpty() && lines.size() <= MOST_LINES) {
      Measurement first = sized().all().get(0);
      blocks.addAll(Section.sizeChart("sizes", first.suite(), first.sizeName(), lines));
    }
    Rows rest = blocks.isEmpty() ? rows : rows.where(row -> Rows.sizeOf(row) == 0);
    blocks.addAll(RowCharts.of(List.of(rest), "rows"));
    blocks.add(results());
    Table others = otherResults();
    if (!others.rows().isEmpty()) {
      blocks.add(new Block.Paragraph("Other results, as JMH wrote them:"));
      blocks.add(others);
    }
    return blocks;
  }

  private Table results() {
    boolean mixedJvms =
        rows.run().measurements().stream().map(row -> row.conditions().jvm()).distinct().count()
            > 1;
    boolean mixedFlags =
        rows.run().measurements().stream().map(row -> row.conditions().flags()).distinct().count()
            > 1;
    Set<Measurement> wholes = Set.copyOf(rows.all());
    Columns<Measurement> columns =
        new Columns<Measurement>()
            .text("benchmark", Measurement::benchmark)
            .text("case", Measurement::variant)
            .text("backend", Measurement::backend)
            .add("n", TimingData::size)
            .add("threads", row -> wholes.contains(row) ? Cell.of(row.threads()) : Cell.EMPTY)
            .add("batch", row -> isBatched(row) ? Cell.of(row.conditions().batch()) : Cell.EMPTY)
            .text("JVM", row -> mixedJvms ? row.conditions().jvm() : "")
            .text("JVM flags", row -> mixedFlags ? row.conditions().flags() : "")
            .text("mode", row -> row.mode() + (row.isThroughput() ? " (higher is better)" : ""))
            .add(
                "time per call",
                row -> row.isThroughput() || isBatched(row) ? Quantities.time(row) : Cell.EMPTY)
            .add(
                "score",
                row -> isBatched(row) ? Quantities.asWritten(row.primary()) : Quantities.score(row))
            .add("median", row -> percentile(row, "p0.50"))
            .add("p90", row -> percentile(row, "p0.90"))
            .add("p99", row -> percentile(row, "p0.99"))
            .add("allocated", row -> Quantities.bytes(row.bytesPerCall()));
    return columns
        .table("results", rows.run().withRows(rows.all()).rowsAndMembers())
        .withKeys(5)
        .withoutEmptyColumns();
  }

  private static boolean isBatched(Measurement row) {
    return row.conditions().batch() > 1;
  }

  private static Cell percentile(Measurement row, String label) {
    return row.part(label).map(Quantities::time).orElse(Cell.EMPTY);
  }

  private Table otherResults() {
    Table table = Table.of("others", "row", "result", "score");
    for (Measurement row : rows.all()) {
      for (String label : row.otherResults()) {
        Metric metric = Objects.requireNonNull(row.secondary().get(label));
        table.add(Cell.of(row.label()), Cell.of(label), Quantities.asWritten(metric));
      }
    }
    return table;
  }
}
