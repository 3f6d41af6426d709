package dev.descm.bench.report;

import dev.descm.bench.compare.Change;
import dev.descm.bench.compare.Comparison;
import dev.descm.bench.compare.Figure;
import dev.descm.bench.compare.Figure.Kind;
import dev.descm.bench.compare.Gate;
import dev.descm.bench.compare.Overall;
import dev.descm.bench.compare.Verdict;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.trials.Input;
import dev.descm.document.Block;
import dev.descm.document.Block.Bullets;
import dev.descm.document.Block.Heading;
import dev.descm.document.Block.Paragraph;
import dev.descm.document.Cell;
import dev.descm.document.Document;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comparison for people: the overall answer, what could explain it, and then the rows. */
public final class ComparisonReport {
  private static final String HOW_TO_READ =
      "A ratio is B's time for a call over A's, in every mode. Forks are the samples, and the rows' intervals hold together with 95% confidence. The overall ratio is their geometric mean; its 95% interval allows for drift of a whole run.";
  private static final String IN_PAIRS =
      "A ratio is B's time for a call over A's, in every mode. Forks of the two sides took turns in pairs, and each pair gave one ratio, so it is sharper than the two times. The rows' intervals hold together with 95% confidence, though pairs were added until they decided. The overall ratio is their geometric mean.";
  private static final String PAIRED =
      "Each row's speed-up over its baseline, which was timed in the same forks. A change in the machine's speed cancels here. The ratio is above 1 where the row has lost ground in B.";

  private static final String NEVER_QUIET =
      ". In at least one run the machine was never quiet for it, or the timed code blocked. Time it again when the machine is idle.";

  private static final List<Verdict> WORST_FIRST =
      List.of(Verdict.SLOWER, Verdict.FASTER, Verdict.TOO_LITTLE_DATA, Verdict.NO_EVIDENCE);

  /** An interval wider than this factor each way cannot show a 20% slowdown. */
  private static final double BLUNT = 1.2;

  /** Of more unmatched rows only the counts are shown. */
  private static final int MOST_LISTED = 12;

  private static final int MOST_DOUBTS = 5;

  private final Comparison comparison;
  private final List<Block> blocks = new ArrayList<>();

  private ComparisonReport(Comparison comparison) {
    this.comparison = comparison;
  }

  public static Document of(Comparison comparison) {
    return of(comparison, List.of(), "");
  }

  /** The page opens with the gate's verdict, and what qualifies it. */
  public static Document of(Comparison comparison, Gate gate, boolean strict) {
    List<Block> opening = new ArrayList<>(List.of(new Paragraph(gate.verdict(strict))));
    List<String> doubts =
        gate.doubts().stream()
            .filter(doubt -> !comparison.a().record().warnings().contains(doubt))
            .toList();
    if (!doubts.isEmpty()) {
      List<String> listed =
          new ArrayList<>(
              doubts.stream()
                  .limit(MOST_DOUBTS)
                  .map(doubt -> Character.toUpperCase(doubt.charAt(0)) + doubt.substring(1) + ".")
                  .toList());
      if (doubts.size() > MOST_DOUBTS) {
        listed.add(
            "There are "
                + (doubts.size() - MOST_DOUBTS)
                + " more such warnings; the table has their rows.");
      }
      opening.addAll(List.of(new Bullets(listed), new Paragraph("In all:")));
    }
    return of(comparison, opening, gate.outcome(strict).name().toLowerCase(Locale.ROOT));
  }

  private static Document of(Comparison comparison, List<Block> opening, String gate) {
    ComparisonReport report = new ComparisonReport(comparison);
    report.blocks.addAll(opening);
    report.blocks.add(new Bullets(report.summary()));
    report.addList("Differences in the environment", comparison.environmentDifferences());
    report.addTable("Paired ratios", PAIRED, comparison.of(Kind.PAIRED));
    report.addTable(
        "Times",
        comparison.isInPairs() ? IN_PAIRS : HOW_TO_READ,
        comparison.of(Kind.TIME, Kind.MEMBER, Kind.PERCENTILE));
    report.addAllocation();
    report.addUnmatched("Only in A", comparison.onlyInA());
    report.addUnmatched("Only in B", comparison.onlyInB());
    Document page =
        new Document(
            "A = " + nameOf(comparison.a()) + ", B = " + nameOf(comparison.b()),
            report.blocks,
            ComparisonData.facts(comparison, gate),
            ComparisonData.rows(comparison, gate));
    return LibraryNames.in(page, List.of(comparison.a(), comparison.b()));
  }

  /** A side of {@code versus} has its letter in its label. */
  private static String nameOf(Run run) {
    return run.fact(Run.SIDE).isEmpty() ? run.label() : run.label().replaceFirst("^[AB]: ", "");
  }

  private List<String> summary() {
    List<String> lines = new ArrayList<>();
    if (!comparison.a().fact(Input.DIGEST).equals(comparison.b().fact(Input.DIGEST))) {
      lines.add("The two runs timed different inputs, so none of their rows match.");
    }
    if (comparison.overall().verdict() != Verdict.SLOWER) {
      // The mean over many rows can hide one that is slower.
      Measurement.firstAndCount(
              comparison.of(Kind.TIME, Kind.MEMBER).stream()
                  .filter(change -> change.verdict() == Verdict.SLOWER)
                  .map(change -> change.a().label())
                  .toList())
          .ifPresent(slower -> lines.add("B is slower in " + slower + "."));
    }
    Measurement.firstAndCount(
            comparison.of(Kind.TIME).stream()
                .filter(Change::isObscuredByLoad)
                .map(change -> change.a().label())
                .toList())
        .ifPresent(obscured -> lines.add("Not judged: " + obscured + NEVER_QUIET));
    lines.add(headline(comparison.overall(), comparison.of(Kind.TIME).size()));
    if (comparison.environmentDifferences().stream().anyMatch(line -> line.startsWith("CPU:"))
        && comparison.a().isRecorded()
        && comparison.b().isRecorded()) {
      lines.add("The runs are from different CPUs.");
    }
    List<Change> rows = comparison.of(Kind.TIME, Kind.MEMBER);
    lines.addAll(counts("Rows in both runs", rows));
    lines.addAll(counts("Paired ratios", comparison.of(Kind.PAIRED)));
    lines.addAll(counts("Percentiles", comparison.of(Kind.PERCENTILE)));
    lines.addAll(counts("Allocation", comparison.of(Kind.ALLOCATION)));
    if (comparison.onlyInA().size() + comparison.onlyInB().size() > 0) {
      lines.add(
          "Rows only in A: "
              + comparison.onlyInA().size()
              + ", only in B: "
              + comparison.onlyInB().size()
              + ".");
    }
    if (rows.stream()
        .anyMatch(
            change -> change.verdict() == Verdict.TOO_LITTLE_DATA && !change.isObscuredByLoad())) {
      lines.add(
          comparison.isInPairs()
              ? "A row needs three or four pairs of forks to be judged; give it more time, or a larger -f."
              : "A row needs a score and two forks in each run to be judged; record it with -f 5 -rf json.");
    }
    long blunt =
        rows.stream()
            .filter(change -> change.verdict() == Verdict.NO_EVIDENCE)
            .filter(change -> change.ratio().high() > BLUNT * change.ratio().value())
            .count();
    if (blunt > 0) {
      lines.add(
          "Rows with too little data to show even a 20% change: "
              + blunt
              + ". More forks, or fewer rows, would narrow their intervals.");
    }
    if (comparison.isInPairs() && !comparison.a().fact(Run.WHOLE_ITERATIONS).isEmpty()) {
      lines.add(
          "The turns were whole iterations for " + comparison.a().fact(Run.WHOLE_ITERATIONS) + ".");
    }
    List<String> others = Run.otherResults(List.of(comparison.a(), comparison.b()));
    if (!others.isEmpty()) {
      lines.add("Not compared, but shown by report: " + String.join(", ", others) + ".");
    }
    lines.addAll(
        Cautions.of(List.of(comparison.a().called("A", "A"), comparison.b().called("B", "B"))));
    return lines;
  }

  private static String headline(Overall overall, int matched) {
    if (overall.rows() == 0) {
      return "Overall: no row has a usable time in both runs, so there is no ratio.";
    }
    String finding =
        switch (overall.verdict()) {
          case SLOWER -> "B is slower";
          case FASTER -> "B is faster";
          case NO_EVIDENCE -> "no evidence of a change";
          case TOO_LITTLE_DATA -> "too little data to judge";
        };
    return "Overall: "
        + finding
        + ". It takes "
        + Ratios.factor(overall.ratio()).text()
        + " as long as A, over "
        + overall.rows()
        + (overall.rows() < matched
            ? " of " + matched + " rows; the others have too little data."
            : matched == 1 ? " row." : " rows.");
  }

  private static List<String> counts(String what, List<Change> changes) {
    Map<String, Long> counts =
        worstFirst(changes)
            .collect(
                Collectors.groupingBy(Change::words, LinkedHashMap::new, Collectors.counting()));
    return changes.isEmpty()
        ? List.of()
        : List.of(
            counts.entrySet().stream()
                .map(count -> count.getKey() + ": " + count.getValue())
                .collect(Collectors.joining(", ", what + ": " + changes.size() + "; ", ".")));
  }

  private static Stream<Change> worstFirst(List<Change> changes) {
    return changes.stream()
        .sorted(Comparator.comparingInt(change -> WORST_FIRST.indexOf(change.verdict())));
  }

  private void addTable(String heading, String explanation, List<Change> changes) {
    Table table =
        new Columns<Change>()
            .text("row", change -> change.a().label())
            .add("A", change -> shown(change.a()))
            .add("B", change -> shown(change.b()))
            .add("ratio", change -> Ratios.cell(change.ratio(), "×"))
            .text("verdict", change -> change.fellToZero() ? "fell to zero" : change.words())
            .table("rows", worstFirst(changes).toList());
    if (!changes.isEmpty()) {
      blocks.addAll(
          List.of(new Heading(heading), table.withoutEmptyColumns(), new Paragraph(explanation)));
    }
  }

  private static Cell shown(Figure figure) {
    Measurement row = figure.row();
    return switch (figure.kind()) {
      case ALLOCATION -> Quantities.bytes(row.bytesPerCall());
      case PAIRED -> Ratios.factor(figure.cost().power(-1));
      case TIME, MEMBER, PERCENTILE -> Quantities.score(row);
    };
  }

  private void addAllocation() {
    addTable(
        "Allocation",
        "Bytes for one call, leaving out the rows with no evidence of a change. Under one byte counts as one.",
        comparison.of(Kind.ALLOCATION).stream()
            .filter(change -> change.verdict() != Verdict.NO_EVIDENCE)
            .toList());
  }

  private void addUnmatched(String heading, List<Figure> figures) {
    if (figures.size() <= MOST_LISTED) {
      addList(heading, figures.stream().map(Figure::label).toList());
      return;
    }
    String counts =
        figures.stream()
            .collect(
                Collectors.groupingBy(
                    figure -> figure.row().suite(), LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(count -> count.getValue() + " of " + count.getKey())
            .collect(Collectors.joining(", "));
    blocks.add(new Heading(heading));
    blocks.add(new Paragraph(figures.size() + " rows: " + counts + ". The CSV lists them."));
  }

  private void addList(String heading, List<String> items) {
    if (!items.isEmpty()) {
      blocks.add(new Heading(heading));
      blocks.add(new Bullets(items));
    }
  }
}
