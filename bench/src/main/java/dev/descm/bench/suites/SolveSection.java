package dev.descm.bench.suites;

import static dev.descm.bench.report.Ratios.factor;

import dev.descm.bench.report.Columns;
import dev.descm.bench.report.Quantities;
import dev.descm.bench.report.Ratios;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.stats.Estimate;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** descm's whole solve against the paper's procedure, and where the difference comes from. */
record SolveSection(Rows rows) implements Section {
  /** Three changes, made one after the other, lead from the paper's procedure to a row. */
  private record Steps(Estimate whole, Estimate parity, Estimate grid, Estimate eigensolver) {}

  /** The back end that the paper's procedure runs on. */
  private String lapack() {
    return rows.where(row -> !row.benchmark().equals("auto"))
        .first()
        .map(Measurement::backend)
        .orElse("");
  }

  private boolean isOwn() {
    return !rows.variant(OwnPotential.CASE).isEmpty();
  }

  private Steps steps(Measurement auto) {
    Rows same = rows.variant(auto.variant());
    Rows paper = same.benchmark("paper");
    Rows parity = same.benchmark("paperParity");
    Rows onLapack = same.benchmark("auto").backend(lapack());
    return new Steps(
        rows.only(auto).speedupOver(paper),
        parity.speedupOver(paper),
        onLapack.speedupOver(parity),
        rows.only(auto).speedupOver(onLapack));
  }

  /** The rows on the paper's own back end are only a step on the way, if descm's own are there. */
  private Rows results() {
    Rows auto = rows.benchmark("auto");
    boolean hasOwn = !auto.backend(Backend.AUTO).isEmpty() || !auto.backend(Backend.SIMD).isEmpty();
    return auto.where(row -> !hasOwn || !row.backend().equals(lapack()));
  }

  @Override
  public List<String> answers() {
    List<String> answers = new ArrayList<>();
    for (Measurement row : rows.variant(OwnPotential.CASE).benchmark("auto").all()) {
      String time =
          "A whole solve on " + row.backend() + " takes " + Quantities.score(row).text() + ".";
      answers.add(
          time
              + rows.run()
                  .baseline(row)
                  .filter(base -> !base.row().equals(row))
                  .map(base -> Ratios.claim(" It is", base.speedup(), base.name()))
                  .orElse(""));
    }
    for (Measurement row : results().all()) {
      Steps steps = steps(row);
      if (Double.isFinite(steps.whole().value())) {
        answers.add(
            Ratios.claim(
                    "On " + row.variant() + ", descm (back end " + row.backend() + ") is",
                    steps.whole(),
                    "the paper's procedure on " + lapack())
                + causes(steps));
      }
    }
    return answers;
  }

  private static String causes(Steps steps) {
    if (Double.isNaN(steps.grid().value())) {
      return " This run does not separate the grid, parity blocks and the eigensolver.";
    }
    return " Parity blocks give "
        + factor(steps.parity()).text()
        + ", the automatic grid "
        + factor(steps.grid()).text()
        + " and the eigensolver "
        + factor(steps.eigensolver()).text()
        + ".";
  }

  @Override
  public Map<String, Cell> figures() {
    Map<String, Cell> figures = new LinkedHashMap<>();
    for (Measurement row : results().variant(OwnPotential.CASE).all()) {
      figures.put("a whole solve, " + row.backend(), Quantities.score(row));
    }
    for (Measurement row : results().variant("quartic-10").all()) {
      figures.put("ten levels of x^2+x^4, " + row.backend(), Quantities.score(row));
      figures.put("that over the paper's procedure, " + row.backend(), factor(steps(row).whole()));
    }
    return figures;
  }

  @Override
  public Optional<String> about() {
    if (isOwn()) {
      return Optional.of(
          "Each call is a whole solve of the user's problem, on one thread. descm chooses its grids itself, and the back end auto also chooses the eigensolver.");
    }
    return Optional.of(
        "A whole solve goes from a potential to its lowest energies within 1e-10; quartic-10 means ten levels of the quartic oscillator, quartic-at-10000 that level alone, and decic has degree ten. descm chooses its grid and its back end itself, which is called auto. It is set against the procedure of the paper that it follows (Gaudreau, Slevinsky and Safouhi, 2015), which enlarges K until the energies settle.");
  }

  @Override
  public Optional<String> legend() {
    if (isOwn()) {
      return Optional.of(
          "The error is the difference from a solve to a tighter tolerance, over the largest energy.");
    }
    return Optional.of(
        "The benchmark auto is descm's own solve, paper is the paper's procedure, and paperParity is that procedure on parity blocks. The error is that of the checked answer.");
  }

  @Override
  public List<Block> details() {
    Table gains =
        new Columns<Measurement>()
            .text("case", Measurement::variant)
            .text("backend", Measurement::backend)
            .add("over the paper", row -> factor(steps(row).whole()))
            .add("parity blocks", row -> factor(steps(row).parity()))
            .add("grid", row -> factor(steps(row).grid()))
            .add("eigensolver", row -> factor(steps(row).eigensolver()))
            .table("gains", results().all());
    Table times =
        new Columns<Measurement>()
            .text("case", Measurement::variant)
            .text("benchmark", Measurement::benchmark)
            .text("backend", Measurement::backend)
            .add("time", Quantities::score)
            .add("in units", this::inUnits)
            .add("error", row -> Cell.formatted("%.0e", rows.run().checkedError(row)))
            .table("solve", rows.where(row -> !row.benchmark().equals(SolveBenchmark.UNIT)).all());
    List<Block> blocks = new ArrayList<>();
    if (!isOwn() && gains.withoutEmptyColumns().columns().size() > 2 && !gains.rows().isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              "Speed-ups, one change at a time: paperParity over paper, auto over paperParity on the same back end, and auto over that on the row's back end."));
      blocks.add(gains.withoutEmptyColumns());
    }
    if (!times.rows().isEmpty()) {
      blocks.add(times.withoutEmptyColumns());
    }
    Rows units = rows.benchmark(SolveBenchmark.UNIT);
    if (!units.isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              "The unit is one call for all eigenvalues at order 100 on "
                  + lapack()
                  + ", timed in turns with each case. Beside "
                  + units.all().get(0).variant()
                  + " it took "
                  + Quantities.score(units.all().get(0)).text()
                  + "."));
    }
    return blocks;
  }

  private Cell inUnits(Measurement row) {
    Rows unit = rows.variant(row.variant()).benchmark(SolveBenchmark.UNIT);
    return Ratios.cell(unit.speedupOver(rows.only(row)).interval(), "");
  }
}
