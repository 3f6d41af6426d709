package dev.descm.bench.suites;

import dev.descm.bench.peers.Peer;
import dev.descm.bench.report.Crossover;
import dev.descm.bench.report.Flops;
import dev.descm.bench.report.Quantities;
import dev.descm.bench.report.Ratios;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.results.Baseline;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.core.internal.eigen.Backend;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Chart;
import dev.descm.document.Chart.Point;
import dev.descm.document.Table;
import dev.descm.nativeconfig.NativeLapack;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Every eigensolver at every size. */
record EigensolversSection(Rows rows) implements Section {
  /** About the order of a usual solve. */
  private static final int SMALL_ORDER = 100;

  /** The rows of each benchmark and case. */
  private List<Rows> jobs() {
    return rows.distinct(EigensolversSection::jobName).stream()
        .map(name -> rows.where(row -> jobName(row).equals(name)))
        .toList();
  }

  private static String jobName(Measurement row) {
    return row.benchmark() + (row.variant().isEmpty() ? "" : "-" + row.variant());
  }

  private static String inWords(Rows job) {
    Measurement row = job.all().get(0);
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
        new ArrayList<>(Crossover.sentences(values(), "For all eigenvalues of a block"));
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
                .collect(Collectors.joining("; ", "Fastest for " + inWords(job) + ": ", ".")));
      }
    }
    return answers;
  }

  private Rows values() {
    return rows.benchmark("values").variant("");
  }

  @Override
  public Map<String, Cell> figures() {
    Map<String, Cell> figures = new LinkedHashMap<>();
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
    List<Point> speedups =
        values().backend(Backend.SIMD).speedupsOver(values().backend(NativeLapack.EMBEDDED));
    return List.of(
        Section.curve(rows, "Speed-up of simd over openblas", "order n", SPEEDUP_AXIS, speedups));
  }

  @Override
  public Optional<String> about() {
    return Optional.of(
        "Every solver gets the same dense matrix: the part of K that belongs to the even states, called a block. Besides descm's back ends there are other Java libraries ("
            + String.join(", ", Peer.ids())
            + "), and system, the LAPACK that is installed on the machine.");
  }

  @Override
  public Optional<String> legend() {
    return Optional.of(
        "GFLOP/s counts the textbook's operations, whatever a solver does. The error is that of the checked answer, over the norm of the matrix.");
  }

  @Override
  public List<Block> details() {
    List<Block> blocks = new ArrayList<>();
    for (Rows job : jobs()) {
      blocks.addAll(
          Section.sizeChart(
              "eigensolvers-" + jobName(job.all().get(0)),
              "Time for " + inWords(job),
              "order n",
              job.distinct(Measurement::backend).stream()
                  .map(backend -> job.backend(backend).series(backend))
                  .toList()));
    }
    for (Rows job : jobs()) {
      blocks.add(new Block.Paragraph("For " + inWords(job) + ":"));
      blocks.add(table(job));
    }
    return blocks;
  }

  private Table table(Rows job) {
    Run run = rows.run();
    String baseline = run.baseline(job.all().get(0)).map(Baseline::name).orElse("");
    Table table =
        Table.of(
            "eigensolvers",
            "n",
            "backend",
            "time",
            "speed-up over " + baseline,
            "GFLOP/s",
            "error / norm",
            "also computes");
    for (int size : job.sizes()) {
      for (Measurement row : job.size(size).all()) {
        table.add(
            Cell.of(size),
            Cell.of(row.backend()),
            Quantities.score(row),
            Ratios.factor(job.only(row).speedupOver(job.size(size).backend(baseline))),
            Quantities.significantCell(Flops.rate(row), 2, ""),
            Cell.formatted("%.0e", run.checkedError(row)),
            Cell.of(row.extraWork()));
      }
    }
    return table.withoutEmptyColumns();
  }
}
