package dev.descm.bench.report;

import static dev.descm.bench.report.Quantities.factor;
import static dev.descm.bench.report.Quantities.percent;

import dev.descm.bench.document.Block;
import dev.descm.bench.document.Cell;
import dev.descm.bench.document.Chart.Series;
import dev.descm.bench.document.Table;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.suites.Trial;
import dev.descm.core.internal.eigen.Backend;
import java.util.ArrayList;
import java.util.List;

/** Assembly against eigensolve, full against parity, native against Java. */
record PhasesSection(Rows rows) implements Section {
  private static final List<String> PHASES = List.of("mesh", "assemble", "eigensolve", "total");

  private List<String> backends(Rows of) {
    List<String> named =
        of.where(row -> !row.backend().equals(Trial.NO_BACKEND)).distinct(Measurement::backend);
    return named.isEmpty() ? List.of(Trial.NO_BACKEND) : named;
  }

  /** A back end's rows, with those that need none. */
  private static Rows on(Rows of, String backend) {
    return of.where(row -> row.backend().equals(backend) || row.backend().equals(Trial.NO_BACKEND));
  }

  @Override
  public List<String> answers() {
    List<String> answers = new ArrayList<>();
    String backend = backends(rows).get(0);
    Rows largest = on(rows.variant("full").largest(), backend);
    Rows smallest = on(rows.variant("full").size(rows.sizes().get(0)), backend);
    if (Double.isFinite(assemblyShare(largest))) {
      int order = largest.sizes().get(0);
      String small =
          smallest.sizes().contains(order)
              ? ""
              : " and "
                  + percent(assemblyShare(smallest)).text()
                  + " at n = "
                  + rows.sizes().get(0);
      answers.add(
          "Assembly is "
              + percent(assemblyShare(largest)).text()
              + " of the total at n = "
              + order
              + small
              + " (full matrix, "
              + backend
              + ").");
      double gain = total(largest) / total(on(rows.variant("parity").size(order), backend));
      if (Double.isFinite(gain)) {
        answers.add(
            "Parity blocks are "
                + factor(gain).text()
                + " as fast as the full matrix at n = "
                + order
                + ".");
      }
    }
    answers.addAll(
        Crossover.sentences(rows.variant("full").benchmark("eigensolve"), "On the full matrix"));
    return answers;
  }

  private static double total(Rows configuration) {
    return configuration.benchmark("total").micros();
  }

  private static double assemblyShare(Rows configuration) {
    return configuration.benchmark("assemble").micros() / total(configuration);
  }

  @Override
  public List<Block> details() {
    Table times =
        Table.of(
            "phases",
            "case",
            "backend",
            "n",
            "mesh",
            "assemble",
            "eigensolve",
            "total",
            "assembly share",
            "native speed-up",
            "allocated");
    Table growth = Table.of("growth", "case", "backend", "mesh", "assemble", "eigensolve", "total");
    for (String variant : rows.distinct(Measurement::variant)) {
      for (String backend : backends(rows.variant(variant))) {
        Rows series = on(rows.variant(variant), backend);
        series.sizes().forEach(size -> times.add(timesAt(variant, backend, size)));
        List<Cell> exponents = new ArrayList<>(List.of(Cell.of(variant), Cell.of(backend)));
        PHASES.forEach(
            phase ->
                exponents.add(Cell.formatted("%.1f", series.benchmark(phase).growthExponent())));
        growth.add(exponents);
      }
    }
    List<Block> blocks = new ArrayList<>(chart("full", "Assembly against eigensolve, full matrix"));
    blocks.addAll(chart("parity", "Assembly against eigensolve, parity blocks"));
    blocks.add(times.withoutEmptyColumns());
    if (rows.sizes().size() > 1) {
      blocks.add(
          new Block.Paragraph(
              "Growth exponents: p in time ~ n^p, fitted to the three largest sizes."));
      blocks.add(growth.withoutEmptyColumns());
    }
    return blocks;
  }

  private List<Cell> timesAt(String variant, String backend, int size) {
    Rows everyBackend = rows.variant(variant).size(size);
    Rows configuration = on(everyBackend, backend);
    List<Cell> cells = new ArrayList<>(List.of(Cell.of(variant), Cell.of(backend), Cell.of(size)));
    PHASES.forEach(phase -> cells.add(configuration.benchmark(phase).score()));
    cells.add(percent(assemblyShare(configuration)));
    cells.add(
        Backend.isNative(backend)
            ? factor(total(everyBackend.backend(Backend.F2J)) / total(configuration))
            : Cell.EMPTY);
    cells.add(
        Quantities.bytes(
            configuration
                .benchmark("total")
                .first()
                .map(Measurement::bytesPerCall)
                .orElse(Double.NaN)));
    return cells;
  }

  private List<Block> chart(String variant, String title) {
    Rows shown = rows.variant(variant);
    List<Series> series = new ArrayList<>();
    backends(shown)
        .forEach(
            backend ->
                series.add(
                    shown
                        .benchmark("eigensolve")
                        .backend(backend)
                        .series("eigensolve, " + backend)));
    series.add(shown.benchmark("assemble").series("assemble"));
    return Section.sizeChart("phases-" + variant, title, "order n = 2N+1", series);
  }
}
