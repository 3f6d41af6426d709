package dev.descm.bench.suites;

import dev.descm.bench.report.Crossover;
import dev.descm.bench.report.PhaseBars;
import dev.descm.bench.report.Quantities;
import dev.descm.bench.report.Ratios;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.trials.Trial;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where the time of a whole solve of the user's own problem goes. */
record OwnPhasesSection(Rows rows) implements Section {
  private Rows totals() {
    return rows.benchmark(Trial.TOTAL);
  }

  @Override
  public List<String> answers() {
    List<String> answers = new ArrayList<>();
    for (Measurement total : totals().all()) {
      Estimate assembly = total.shareOf("assemble");
      answers.add(
          "On "
              + total.backend()
              + (Double.isFinite(assembly.value())
                  ? " assembly is "
                      + Ratios.percent(assembly.interval()).text()
                      + " and the eigensolve "
                      + Ratios.percent(total.shareOf("eigensolve")).text()
                      + " of a total of "
                  : " the total is ")
              + Quantities.score(total).text()
              + ".");
    }
    answers.addAll(Crossover.sentences(totals(), "In total time"));
    return answers;
  }

  @Override
  public Map<String, Cell> figures() {
    Map<String, Cell> figures = new LinkedHashMap<>();
    for (Measurement total : totals().all()) {
      figures.put("a whole solve, " + total.backend(), Quantities.score(total));
      figures.put(
          "assembly's share of it, " + total.backend(),
          Ratios.percent(rows.run().assemblyShare(total)));
    }
    return figures;
  }

  @Override
  public Optional<String> about() {
    return Optional.of(
        "Each call is a whole solve of the user's problem, on one thread. It chooses its grids (mesh), samples V and fills the matrices (assemble), solves them (eigensolve), and polishes the levels and estimates their errors (finish). It solves "
            + rows.run().fact(OwnPotential.MATRICES)
            + "; n is the largest order.");
  }

  @Override
  public Optional<String> legend() {
    return Optional.of(
        "On a mapped grid the eigensolve includes factorising and inverting the matrix, where that is done.");
  }

  @Override
  public List<Block> details() {
    List<String> phases = rows.all().get(0).phases();
    String baseline = totals().baselineName();
    List<String> columns = new ArrayList<>(List.of("backend", "n"));
    columns.addAll(phases);
    columns.addAll(List.of(Trial.TOTAL, "assembly's share", "speed-up over " + baseline));
    Table table = Table.of("phases", columns);
    for (String backend : rows.distinct(Measurement::backend)) {
      Rows own = rows.backend(backend);
      Rows total = own.benchmark(Trial.TOTAL);
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(backend), Cell.of(own.sizes().get(0))));
      phases.forEach(phase -> cells.add(own.benchmark(phase).score()));
      cells.add(total.score());
      cells.add(
          total.first().map(rows.run()::assemblyShare).map(Ratios::percent).orElse(Cell.EMPTY));
      cells.add(Ratios.factor(total.speedupOver(totals().backend(baseline))));
      table.add(cells);
    }
    List<Block> blocks = new ArrayList<>(List.of(table.withKeys(2).withoutEmptyColumns()));
    blocks.addAll(PhaseBars.ofEveryPhase("phases-own", "The phases of a whole solve", totals()));
    return blocks;
  }
}
