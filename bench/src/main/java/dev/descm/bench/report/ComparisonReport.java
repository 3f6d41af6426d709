package dev.descm.bench.report;

import dev.descm.bench.compare.Comparison;
import dev.descm.bench.compare.Comparison.Pair;
import dev.descm.bench.compare.Ratio;
import dev.descm.bench.compare.Ratio.Verdict;
import dev.descm.bench.document.Block;
import dev.descm.bench.document.Block.Bullets;
import dev.descm.bench.document.Block.Heading;
import dev.descm.bench.document.Block.Paragraph;
import dev.descm.bench.document.Cell;
import dev.descm.bench.document.Document;
import dev.descm.bench.document.Table;
import dev.descm.bench.results.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comparison as a document. */
public final class ComparisonReport {
  private static final String HOW_TO_READ =
      "The ratio is B's time for a call over A's, in every mode. Forks are the samples, and the intervals hold together with 95% confidence.";

  /** An interval wider than this factor each way cannot show a 20% slowdown. */
  private static final double BLUNT = 1.2;

  private ComparisonReport() {}

  public static Document of(Comparison comparison) {
    Table shown = Table.of("rows", "row", "A", "B", "ratio", "interval", "verdict");
    Table data =
        TimingData.withIdentity(
            "rows", "mode", "a_us", "b_us", "ratio", "ratio_low", "ratio_high", "verdict");
    for (Pair pair : comparison.pairs()) {
      Ratio ratio = pair.ratio();
      Cell verdict = Cell.of(ratio.verdict().words());
      shown.add(
          Cell.of(pair.a().label()),
          Quantities.score(pair.a()),
          Quantities.score(pair.b()),
          Cell.formatted("%.2f", ratio.estimate()),
          interval(ratio),
          verdict);
      data.add(row(pair.a(), pair.a().meanMicros(), pair.b().meanMicros(), ratio, verdict));
    }
    Ratio none = new Ratio(Double.NaN, Double.NaN, Double.NaN);
    comparison
        .onlyInA()
        .forEach(
            row -> data.add(row(row, row.meanMicros(), Double.NaN, none, Cell.of("only in A"))));
    comparison
        .onlyInB()
        .forEach(
            row -> data.add(row(row, Double.NaN, row.meanMicros(), none, Cell.of("only in B"))));
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Bullets(summary(comparison)),
                shown.withoutEmptyColumns(),
                new Paragraph(HOW_TO_READ)));
    addList(blocks, "Only in A", comparison.onlyInA().stream().map(Measurement::label).toList());
    addList(blocks, "Only in B", comparison.onlyInB().stream().map(Measurement::label).toList());
    addList(blocks, "Differences in the environment", comparison.environmentDifferences());
    return new Document(
        "A = " + comparison.a().name() + ", B = " + comparison.b().name(),
        blocks,
        Map.of(
            "a",
            comparison.a().name(),
            "b",
            comparison.b().name(),
            "environment_differences",
            comparison.environmentDifferences()),
        data);
  }

  private static List<Cell> row(Measurement row, double a, double b, Ratio ratio, Cell verdict) {
    return TimingData.identity(
        row,
        Cell.of(row.mode()),
        Cell.exact(a),
        Cell.exact(b),
        Cell.exact(ratio.estimate()),
        Cell.exact(ratio.low()),
        Cell.exact(ratio.high()),
        verdict);
  }

  private static Cell interval(Ratio ratio) {
    if (Double.isNaN(ratio.low())) {
      return Cell.EMPTY;
    }
    String text =
        ratio.high() > 100 * ratio.estimate()
            ? "very wide"
            : String.format(Locale.ROOT, "%.2f to %.2f", ratio.low(), ratio.high());
    return new Cell(text, ratio.low());
  }

  private static List<String> summary(Comparison comparison) {
    List<String> lines = new ArrayList<>();
    lines.add(
        Stream.of(Verdict.values())
            .filter(verdict -> comparison.count(verdict) > 0)
            .map(verdict -> verdict.words() + ": " + comparison.count(verdict))
            .collect(
                Collectors.joining(
                    ", ",
                    "Rows in both runs: "
                        + comparison.pairs().size()
                        + (comparison.pairs().isEmpty() ? "" : "; "),
                    ".")));
    if (comparison.count(Verdict.TOO_LITTLE_DATA) > 0) {
      lines.add("A row needs at least two forks in each run to be judged; record it with -f 5.");
    }
    long blunt =
        comparison.pairs().stream()
            .map(Pair::ratio)
            .filter(
                ratio ->
                    ratio.verdict() == Verdict.NO_EVIDENCE
                        && ratio.high() > BLUNT * ratio.estimate())
            .count();
    if (blunt > 0) {
      lines.add(
          "Rows with too little data to show even a 20% change: "
              + blunt
              + ". More forks, or fewer rows, would narrow their intervals.");
    }
    comparison.a().cautions().forEach(caution -> lines.add("A: " + caution));
    comparison.b().cautions().forEach(caution -> lines.add("B: " + caution));
    return lines;
  }

  private static void addList(List<Block> blocks, String heading, List<String> items) {
    if (!items.isEmpty()) {
      blocks.add(new Heading(heading));
      blocks.add(new Bullets(items));
    }
  }
}
