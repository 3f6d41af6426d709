package dev.descm.bench.report;

import static dev.descm.bench.report.Quantities.factor;

import dev.descm.bench.document.Block;
import dev.descm.bench.document.Cell;
import dev.descm.bench.document.Table;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import java.util.ArrayList;
import java.util.List;

/** The automatic grid against the paper's procedure. */
record SolveSection(Run run, Rows rows) implements Section {
  private Rows paper(Measurement auto) {
    return rows.benchmark("paper").variant(auto.variant());
  }

  @Override
  public List<String> answers() {
    List<String> answers = new ArrayList<>();
    for (String backend : rows.benchmark("auto").distinct(Measurement::backend)) {
      List<String> gains =
          rows.benchmark("auto").backend(backend).where(row -> !paper(row).isEmpty()).all().stream()
              .map(
                  row ->
                      factor(paper(row).micros() / row.meanMicros()).text()
                          + " on "
                          + row.variant())
              .toList();
      if (!gains.isEmpty()) {
        answers.add(
            "Speed-up of the automatic grid (back end "
                + backend
                + ") over the paper's procedure: "
                + String.join(", ", gains)
                + ".");
      }
    }
    return answers;
  }

  @Override
  public List<Block> details() {
    Table table =
        Table.of(
            "solve",
            "case",
            "backend",
            "auto",
            "paper",
            "speed-up",
            "error of auto",
            "error of paper");
    for (Measurement row : rows.benchmark("auto").all()) {
      table.add(
          Cell.of(row.variant()),
          Cell.of(row.backend()),
          Quantities.score(row),
          paper(row).score(),
          factor(paper(row).micros() / row.meanMicros()),
          Cell.formatted("%.0e", run.checkedError(row)),
          Cell.formatted("%.0e", paper(row).first().map(run::checkedError).orElse(Double.NaN)));
    }
    if (table.rows().isEmpty()) {
      return new PlainSection(rows).details();
    }
    List<Block> blocks = new ArrayList<>(List.of(table.withoutEmptyColumns()));
    for (Measurement row : rows.benchmark("dsyevr").all()) {
      blocks.add(
          new Block.Paragraph(
              "For scale, one full matrix of order 1001 on "
                  + row.backend()
                  + " takes "
                  + Quantities.score(row).text()
                  + "."));
    }
    return blocks;
  }
}
