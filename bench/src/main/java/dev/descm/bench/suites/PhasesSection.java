package dev.descm.bench.suites;

import static dev.descm.bench.report.Ratios.factor;
import static dev.descm.bench.report.Ratios.percent;

import dev.descm.bench.report.Crossover;
import dev.descm.bench.report.Quantities;
import dev.descm.bench.report.Ratios;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.stats.Interval;
import dev.descm.bench.trials.Trial;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Chart;
import dev.descm.document.Chart.Series;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Assembly against eigensolve, full against parity, native against Java. */
record PhasesSection(Rows rows) implements Section {
  private static final String ORDER = "order n = 2N+1";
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

  private String baseline() {
    return backends(rows).contains(Backend.F2J) ? Backend.F2J : backends(rows).get(0);
  }

  private Rows total(String variant, String backend, int size) {
    return rows.benchmark("total").variant(variant).backend(backend).size(size);
  }

  private Interval assemblyShare(Rows total) {
    return total.first().map(rows.run()::assemblyShare).orElseGet(Estimate.UNKNOWN::interval);
  }

  private Estimate parityGain(String backend, int size) {
    return total("parity", backend, size).speedupOver(total("full", backend, size));
  }

  @Override
  public List<String> answers() {
    List<String> answers = new ArrayList<>();
    String backend = backends(rows).get(0);
    List<Integer> sizes = rows.benchmark("total").variant("full").backend(backend).sizes();
    if (!sizes.isEmpty()) {
      int largest = sizes.get(sizes.size() - 1);
      List<String> shares =
          Stream.of(largest, sizes.get(0))
              .distinct()
              .filter(n -> Double.isFinite(assemblyShare(total("full", backend, n)).value()))
              .map(n -> percent(assemblyShare(total("full", backend, n))).text() + " at n = " + n)
              .toList();
      if (!shares.isEmpty()) {
        String found = String.join(" and ", shares).replaceFirst("%", "% of the total");
        answers.add("Assembly is " + found + ", for the full matrix on " + backend + ".");
      }
      Estimate gain = parityGain(backend, largest);
      if (Double.isFinite(gain.value())) {
        answers.add(
            Ratios.claim(
                "Parity blocks are", gain, "the full matrix at n = " + largest + " on " + backend));
      }
    }
    answers.addAll(
        Crossover.sentences(
            rows.variant("full").benchmark("total"), "In total time on the full matrix"));
    return answers;
  }

  @Override
  public Map<String, Cell> figures() {
    String backend = backends(rows).get(0);
    int n = rows.sizes().get(rows.sizes().size() - 1);
    Rows full = total("full", backend, n);
    String at = ", n = " + n + ", " + backend;
    Map<String, Cell> figures = new LinkedHashMap<>();
    figures.put("total time, full matrix" + at, full.score());
    figures.put("assembly's share of it" + at, percent(assemblyShare(full)));
    figures.put("parity blocks over the full matrix" + at, factor(parityGain(backend, n)));
    if (!backend.equals(Backend.F2J)) {
      figures.put(
          backend + " over f2j in total time, n = " + n,
          factor(full.speedupOver(total("full", Backend.F2J, n))));
    }
    return figures;
  }

  @Override
  public List<Chart> curves() {
    String backend = backends(rows).get(0);
    Rows totals = rows.benchmark("total").variant("full");
    Rows own = totals.backend(backend);
    Rows java = totals.backend(Backend.F2J).where(row -> !backend.equals(Backend.F2J));
    return List.of(
        Section.curve(rows, "Total time on " + backend, ORDER, TIME_AXIS, own.series("").points()),
        Section.curve(
            rows,
            "Speed-up of " + backend + " over f2j",
            ORDER,
            SPEEDUP_AXIS,
            own.speedupsOver(java)));
  }

  @Override
  public Optional<String> about() {
    return Optional.of(
        "Each call picks a step size (mesh), fills K (assemble) and finds all its eigenvalues (eigensolve). For an even potential, K can be split into two parity blocks of half the order.");
  }

  @Override
  public Optional<String> legend() {
    return Optional.of(
        "The case full is the whole K of x^2 + x^4, and parity is its two blocks. The case trace also picks the step by minimising the trace, and tenwell does so for a potential with ten wells. The column allocated gives the bytes that one call takes from the heap.");
  }

  @Override
  public List<Block> opening() {
    return OpeningSection.of(rows).blocks();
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
            "allocated");
    Table ratios =
        Table.of(
            "ratios",
            "case",
            "backend",
            "n",
            "assembly share",
            "speed-up over " + baseline(),
            "speed-up over full");
    Table growth = Table.of("growth", "case", "backend", "mesh", "assemble", "eigensolve", "total");
    for (String variant : rows.distinct(Measurement::variant)) {
      for (String backend : backends(rows.variant(variant))) {
        Rows series = on(rows.variant(variant), backend);
        for (int size : series.sizes()) {
          // The mesh and the assembly have a row at a size that only another back end ran.
          Rows solved =
              rows.variant(variant)
                  .size(size)
                  .where(row -> !row.backend().equals(Trial.NO_BACKEND));
          if (solved.isEmpty() || !solved.backend(backend).isEmpty()) {
            times.add(timesAt(variant, backend, size));
          }
          if (!total(variant, backend, size).isEmpty()) {
            ratios.add(ratiosAt(variant, backend, size));
          }
        }
        List<Cell> exponents = new ArrayList<>(List.of(Cell.of(variant), Cell.of(backend)));
        PHASES.forEach(phase -> exponents.add(series.benchmark(phase).growthExponent()));
        growth.add(exponents);
      }
    }
    List<Block> blocks = new ArrayList<>(chart("full", "Assembly against eigensolve, full matrix"));
    blocks.addAll(chart("parity", "Assembly against eigensolve, parity blocks"));
    blocks.add(times.withoutEmptyColumns());
    Table known = ratios.withKeys(3).withoutEmptyRows();
    if (!known.rows().isEmpty()) {
      blocks.add(new Block.Paragraph("Shares and speed-ups, of the total time:"));
      blocks.add(known.withoutEmptyColumns());
    }
    if (rows.sizes().size() > 1) {
      blocks.add(
          new Block.Paragraph(
              "Growth exponents: p in time ~ n^p, fitted to the three largest sizes."));
      blocks.add(growth.withoutEmptyColumns());
    }
    return blocks;
  }

  private List<Cell> timesAt(String variant, String backend, int size) {
    Rows configuration = on(rows.variant(variant).size(size), backend);
    Optional<Measurement> total = total(variant, backend, size).first();
    List<Cell> cells = new ArrayList<>(List.of(Cell.of(variant), Cell.of(backend), Cell.of(size)));
    for (String phase : PHASES) {
      // The rows without a back end come from the first one's calls, and each total has its own.
      cells.add(
          total
              .filter(row -> row.secondary().containsKey(phase))
              .map(row -> Quantities.phase(row, phase))
              .orElseGet(configuration.benchmark(phase)::score));
    }
    cells.add(Quantities.bytes(total.map(Measurement::bytesPerCall).orElse(Double.NaN)));
    return cells;
  }

  private List<Cell> ratiosAt(String variant, String backend, int size) {
    Rows total = total(variant, backend, size);
    return List.of(
        Cell.of(variant),
        Cell.of(backend),
        Cell.of(size),
        percent(assemblyShare(total)),
        backend.equals(baseline())
            ? Cell.EMPTY
            : factor(total.speedupOver(total(variant, baseline(), size))),
        variant.equals("parity") ? factor(parityGain(backend, size)) : Cell.EMPTY);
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
    return Section.sizeChart("phases-" + variant, title, ORDER, series);
  }
}
