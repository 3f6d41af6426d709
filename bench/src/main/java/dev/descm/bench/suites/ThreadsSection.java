package dev.descm.bench.suites;

import static dev.descm.bench.report.Ratios.factor;

import dev.descm.bench.report.Columns;
import dev.descm.bench.report.Quantities;
import dev.descm.bench.report.Ratios;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.stats.Estimate;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What threads gain over one. */
record ThreadsSection(Rows rows) implements Section {
  private Estimate gain(Measurement row) {
    return rows.run().speedup(row);
  }

  private ScalingSection scaling() {
    return new ScalingSection(
        rows.where(row -> ThreadsBenchmark.ONE_MATRIX.contains(row.benchmark())));
  }

  private Rows severalMatrices() {
    return rows.where(row -> !ThreadsBenchmark.ONE_MATRIX.contains(row.benchmark()));
  }

  private Rows eigensolves() {
    return severalMatrices().where(row -> !row.benchmark().equals(ThreadsBenchmark.SOLVE));
  }

  @Override
  public List<String> answers() {
    Rows solves = rows.benchmark(ThreadsBenchmark.SOLVE);
    Stream<String> ofSeveral =
        Stream.concat(eigensolves().largest().all().stream(), solves.largest().all().stream())
            .filter(row -> row.threads() > row.jmhThreads() && Double.isFinite(gain(row).value()))
            .map(
                row ->
                    Ratios.claim(
                        switch (row.benchmark()) {
                          case "blocks" -> "The two parity blocks side by side are";
                          case ThreadsBenchmark.SOLVE ->
                              "A whole solve with " + row.threads() + " matrices at once is";
                          default -> row.threads() + " " + kindOfThreads(row) + " are";
                        },
                        gain(row),
                        "one thread at n = " + Rows.sizeOf(row) + " on " + row.backend()));
    return Stream.concat(scaling().answers().stream(), ofSeveral).toList();
  }

  private static String kindOfThreads(Measurement row) {
    return row.isNative() ? "BLAS threads" : "threads";
  }

  @Override
  public Map<String, Cell> figures() {
    Map<String, Cell> figures = scaling().figures();
    for (Measurement row : eigensolves().largest().where(each -> each.threads() == 2).all()) {
      String way =
          row.benchmark().equals("blocks") ? "two blocks at once" : "two " + kindOfThreads(row);
      figures.put(
          way + " over one thread, n = " + Rows.sizeOf(row) + ", " + row.backend(),
          factor(gain(row)));
    }
    return figures;
  }

  @Override
  public Optional<String> about() {
    return Optional.of(
        "Threads can work inside the native library (BLAS threads), inside simd, or on several matrices at once.");
  }

  @Override
  public Optional<String> legend() {
    if (severalMatrices().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The benchmark blas solves the two parity blocks of K one after the other, and blocks solves both at once. The benchmark solve is a whole solve, with as many matrices at once as there are threads. Each speed-up is over one thread.");
  }

  @Override
  public List<Block> details() {
    Table table =
        new Columns<Measurement>()
            .text("backend", Measurement::backend)
            .whole("n", Rows::sizeOf)
            .text("benchmark", Measurement::benchmark)
            .whole("threads", Measurement::threads)
            .add("time", Quantities::score)
            .add("speed-up", row -> factor(gain(row)))
            .table("threads", severalMatrices().all());
    List<Block> blocks = new ArrayList<>(severalMatrices().isEmpty() ? List.of() : List.of(table));
    blocks.addAll(
        Section.betweenBackends(eigensolves().where(row -> row.threads() == 1), "one thread"));
    blocks.addAll(scaling().details());
    return blocks;
  }
}
