package dev.descm.bench.suites;

import dev.descm.bench.report.Columns;
import dev.descm.bench.report.PhaseBars;
import dev.descm.bench.report.Quantities;
import dev.descm.bench.report.Ratios;
import dev.descm.bench.report.Rows;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.trials.Trial;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Chart;
import dev.descm.document.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The question that a report opens with: where the time for the full matrix goes at each order, and
 * how native LAPACK stands to Java.
 */
record OpeningSection(Rows totals) {
  static OpeningSection of(Rows phases) {
    return new OpeningSection(
        phases
            .benchmark(Trial.TOTAL)
            .variant("full")
            .where(row -> Double.isFinite(row.phase("assemble").value())));
  }

  /** Nothing unless the run timed the phases inside the same calls. */
  List<Block> blocks() {
    return totals.isEmpty() ? List.of() : List.of(table(), explanation(), chart());
  }

  private Table table() {
    Run run = totals.run();
    String baseline = totals.baselineName();
    return new Columns<Measurement>()
        .whole("n", Rows::sizeOf)
        .text("backend", Measurement::backend)
        .add("assembly", row -> Quantities.phase(row, "assemble"))
        .add("eigensolve", row -> Quantities.phase(row, "eigensolve"))
        .add("total", Quantities::score)
        .add("assembly's share", row -> Ratios.percent(run.assemblyShare(row)))
        .add(
            "speed-up over " + baseline,
            row ->
                row.backend().equals(baseline)
                    ? Cell.EMPTY
                    : Ratios.factor(totals.speedup(row, baseline)))
        .add(
            "all turns",
            row ->
                Double.isNaN(run.undisturbedShare(row))
                    ? Cell.EMPTY
                    : Quantities.time(row.allTurnsTime()))
        .add("undisturbed", row -> Cell.formatted("%.0f%%", 100 * run.undisturbedShare(row)))
        .table("opening", totals.bySize())
        .withKeys(2)
        .withoutEmptyColumns();
  }

  private Block explanation() {
    return new Block.Paragraph(
        "The rows are for all eigenvalues of the full K of the potential x^2 + x^4, on one thread."
            + (Double.isNaN(totals.run().undisturbedShare())
                ? ""
                : " The last two columns give the total with the disturbed turns left in, and the share of the turns that were undisturbed."));
  }

  private Chart chart() {
    Map<String, List<String>> parts = new LinkedHashMap<>();
    parts.put("mesh and assembly", List.of("mesh", "assemble"));
    parts.put("eigensolve", List.of("eigensolve"));
    return PhaseBars.chart(
        "assembly-against-eigensolve",
        "Assembly against eigensolve on " + totals.run().label(),
        totals,
        parts,
        row ->
            ", assembly " + Quantities.significant(100 * row.shareOf("assemble").value(), 2) + "%");
  }
}
