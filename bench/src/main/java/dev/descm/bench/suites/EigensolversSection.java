package dev.descm.bench.suites;

import dev.descm.bench.peers.Peer;
import dev.descm.bench.report.Columns;
import dev.descm.bench.report.Crossover;
import dev.descm.bench.report.Quantities;
import dev.descm.bench.report.Ratios;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.trials.Trial;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Chart;
import dev.descm.document.Table;
import dev.descm.nativeconfig.NativeLapack;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every eigensolver at every size. */
record EigensolversSection(Rows rows) implements Section {
  /** About the order of a usual solve. */
  private static final int SMALL_ORDER = 100;

  /** The rows of each benchmark and case. */
  private List<Rows> jobs() {
    return rows.groups(EigensolversSection::jobName);
  }

  static String jobName(Measurement row) {
    return row.benchmark() + (row.variant().isEmpty() ? "" : "-" + row.variant());
  }

  static String inWords(Measurement row) {
    String wanted =
        switch (row.benchmark()) {
          case "values" -> "all eigenvalues";
          case "lowest" -> "the lowest ten eigenvalues";
          default -> "eigenvalues and vectors";
        };
    return wanted
        + switch (row.variant()) {
          case "" -> "";
          case EigensolversBenchmark.CLUSTERS -> " in tight clusters";
          default -> ", case " + row.variant();
        };
  }

  @Override
  public List<String> answers() {
    List<String> answers =
        new ArrayList<>(
            Crossover.sentences(
                values(), "For all eigenvalues of " + (input().isEmpty() ? "a block" : input())));
    for (Rows job : jobs()) {
      Map<String, List<String>> wins = new LinkedHashMap<>();
      for (int size : job.sizes()) {
        job.size(size)
            .leaders(Measurement::backend)
            .ifPresent(
                best -> wins.computeIfAbsent(best, unused -> new ArrayList<>()).add("" + size));
      }
      if (!wins.isEmpty()) {
        answers.add(
            wins.entrySet().stream()
                .map(win -> win.getKey() + " at n = " + String.join(", ", win.getValue()))
                .collect(
                    Collectors.joining(
                        "; ", "Fastest for " + inWords(job.all().get(0)) + ": ", ".")));
      }
    }
    answers.addAll(
        rows.backend(Trial.BEST).isEmpty() ? answers.size() : 0, new BestSection(rows).answers());
    return answers;
  }

  private String input() {
    return rows.run().input();
  }

  private Rows values() {
    return rows.benchmark("values").variant("");
  }

  @Override
  public Map<String, Cell> figures() {
    Map<String, Cell> figures = new LinkedHashMap<>(new BestSection(rows).figures());
    for (int n : values().sizes()) {
      Rows at = values().size(n);
      if (n == SMALL_ORDER || at.equals(values().largest())) {
        figures.put(
            "simd over openblas, all eigenvalues, n = " + n,
            Ratios.factor(at.backend(Backend.SIMD).speedupOver(at.backend(NativeLapack.EMBEDDED))));
        at.leaders(Measurement::backend)
            .ifPresent(best -> figures.put("fastest for all eigenvalues, n = " + n, Cell.of(best)));
      }
    }
    return figures;
  }

  @Override
  public List<Chart> curves() {
    Rows simd = values().backend(Backend.SIMD);
    return Stream.of(Trial.BEST, NativeLapack.EMBEDDED)
        .map(
            rival ->
                Section.curve(
                    rows,
                    "Speed-up of simd over " + rival,
                    "order n",
                    SPEEDUP_AXIS,
                    simd.speedupsOver(values().backend(rival))))
        .toList();
  }

  @Override
  public Optional<String> about() {
    List<String> backends = rows.distinct(Measurement::backend);
    List<String> peers = Peer.ids().stream().filter(backends::contains).toList();
    return Optional.of(
        "Every solver gets the same dense matrix: "
            + (input().isEmpty()
                ? "the part of K that belongs to the even states, called a block."
                : input() + ".")
            + (peers.isEmpty()
                ? ""
                : " The other Java libraries are " + String.join(", ", peers) + ".")
            + (backends.contains(NativeLapack.SYSTEM)
                ? " The back end system is the LAPACK that is installed on the machine."
                : "")
            + new BestSection(rows).about());
  }

  @Override
  public Optional<String> legend() {
    return Optional.of(
        "The job values is all eigenvalues, lowest is the lowest ten, and vectors is the eigenvectors too. GFLOP/s counts the textbook's operations, whatever a solver does. The error is that of the checked answer, over the norm of the matrix.");
  }

  @Override
  public List<Block> details() {
    List<Block> blocks = new ArrayList<>(new BestSection(rows).details());
    if (rows.sizes().size() == 1) {
      blocks.add(new Block.Paragraph("Every solver at n = " + rows.sizes().get(0) + ":"));
      blocks.add(sideBySide());
      return blocks;
    }
    for (Rows job : jobs()) {
      blocks.addAll(
          Section.sizeChart(
              "eigensolvers-" + jobName(job.all().get(0)),
              "Time for " + inWords(job.all().get(0)),
              "order n",
              job.seriesBy(Measurement::backend)));
    }
    for (Rows job : jobs()) {
      blocks.add(new Block.Paragraph("For " + inWords(job.all().get(0)) + ":"));
      blocks.add(table(job));
    }
    return blocks;
  }

  /** What is shown of each row of a job, by its heading. */
  private Map<String, Function<Measurement, Cell>> figuresOf(Rows job) {
    Run run = rows.run();
    String baseline = job.baselineName();
    Map<String, Function<Measurement, Cell>> figures = new LinkedHashMap<>();
    figures.put("time", Quantities::score);
    figures.put("speed-up over " + baseline, row -> Ratios.factor(job.speedup(row, baseline)));
    figures.put("GFLOP/s", Quantities::rate);
    figures.put("error / norm", row -> Cell.formatted("%.0e", run.checkedError(row)));
    figures.put("also computes", row -> Cell.of(row.extraWork()));
    return figures;
  }

  private Table table(Rows job) {
    Columns<Measurement> columns =
        new Columns<Measurement>().whole("n", Rows::sizeOf).text("backend", Measurement::backend);
    figuresOf(job).forEach(columns::add);
    return columns.table("eigensolvers", job.bySize()).withoutEmptyColumns();
  }

  /** One matrix leaves room for a column for each solver. */
  private Table sideBySide() {
    List<String> backends = rows.distinct(Measurement::backend);
    Table table =
        Table.of(
            "eigensolvers", Stream.concat(Stream.of("job", "figure"), backends.stream()).toList());
    for (Rows job : jobs()) {
      figuresOf(job)
          .forEach(
              (heading, figure) -> {
                List<Cell> cells =
                    new ArrayList<>(List.of(Cell.of(jobName(job.all().get(0))), Cell.of(heading)));
                backends.forEach(
                    backend ->
                        cells.add(job.backend(backend).first().map(figure).orElse(Cell.EMPTY)));
                table.add(cells);
              });
    }
    return table.withKeys(2).withoutEmptyRows();
  }
}
