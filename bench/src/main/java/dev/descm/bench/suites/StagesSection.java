package dev.descm.bench.suites;

import dev.descm.bench.report.Columns;
import dev.descm.bench.report.Flops;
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
import java.util.function.Function;
import java.util.stream.Collectors;

/** Each stage of an eigensolve: its share of the time, and its rate beside that of its ceiling. */
record StagesSection(Rows rows) implements Section {
  private Rows totals() {
    return rows.benchmark(Trial.TOTAL);
  }

  /** Java has no products of its own, so it is set against the first library's. */
  private Estimate shareOf(String product, Measurement row) {
    Rows products = rows.size(Rows.sizeOf(row)).benchmark(product);
    Rows own = products.backend(row.backend());
    return Flops.share(rows.only(row), own.isEmpty() ? products : own);
  }

  /** Unknown unless the row is a stage, and its total was timed. */
  private Estimate shareOfTotal(Measurement row) {
    return totals()
        .variant(row.variant())
        .backend(row.backend())
        .size(Rows.sizeOf(row))
        .first()
        .filter(total -> total.phases().contains(row.benchmark()))
        .map(total -> total.shareOf(row.benchmark()))
        .orElse(Estimate.UNKNOWN);
  }

  @Override
  public List<String> answers() {
    List<String> answers = new ArrayList<>();
    for (Measurement total : totals().variant("vectors").largest().all()) {
      if (Double.isFinite(total.shareOf("reduction").value())) {
        answers.add(
            total.phases().stream()
                .map(
                    stage ->
                        PhaseBars.inWords(stage)
                            + " "
                            + Ratios.percent(total.shareOf(stage)).text())
                .collect(
                    Collectors.joining(
                        ", ",
                        "With vectors at n = "
                            + Rows.sizeOf(total)
                            + ", the time on "
                            + total.backend()
                            + " goes to: ",
                        ".")));
      }
    }
    return answers;
  }

  @Override
  public Map<String, Cell> figures() {
    Map<String, Cell> figures = new LinkedHashMap<>();
    for (Measurement row : rows.largest().benchmark("reduction").variant("values").all()) {
      figures.put(
          "the reduction's share of dgemm's rate, n = " + Rows.sizeOf(row) + ", " + row.backend(),
          Ratios.percent(shareOf("dgemm", row)));
    }
    return figures;
  }

  @Override
  public Optional<String> about() {
    return Optional.of(
        "An eigensolve reduces the matrix to tridiagonal form, and finds the eigenvalues of that. For eigenvectors it finds those of the reduced matrix, and transforms them back. Each stage is timed inside the same calls.");
  }

  @Override
  public Optional<String> legend() {
    return Optional.of(
        "LAPACK's stages are the routines that dsyevr calls, and the row dsyevr is that driver itself. The matrix product dgemm is the ceiling of the back-transformation. LAPACK's reduction does half its operations in the matrix-vector product dsymv, which holds it to about twice that rate; simd escapes this at large orders by going through a band. The other two stages take a time that grows as n^2, and have no ceiling here. A back end in Java is set against the first library's products.");
  }

  @Override
  public List<Block> details() {
    List<Block> blocks = new ArrayList<>();
    for (String job : totals().distinct(Measurement::variant)) {
      String words = job.equals("vectors") ? "eigenvalues and vectors" : "all eigenvalues";
      blocks.addAll(
          PhaseBars.ofEveryPhase("stages-" + job, "Stages for " + words, totals().variant(job)));
    }
    Table table =
        new Columns<Measurement>()
            .whole("n", Rows::sizeOf)
            .text("case", Measurement::variant)
            .text("backend", Measurement::backend)
            .text("stage", row -> PhaseBars.inWords(row.benchmark()))
            .add("time", Quantities::score)
            .add("share of the total", row -> Ratios.percent(shareOfTotal(row)))
            .add("GFLOP/s", Quantities::rate)
            .add("share of dsymv's rate", ceiling("dsymv", "reduction"))
            .add("share of dgemm's rate", ceiling("dgemm", "reduction", "backTransformation"))
            .table("stages", rows.bySize());
    blocks.add(table.withKeys(4).withoutEmptyColumns());
    return blocks;
  }

  /** A column that is filled only for the stages that this product bounds. */
  private Function<Measurement, Cell> ceiling(String product, String... stages) {
    return row ->
        List.of(stages).contains(row.benchmark())
            ? Ratios.percent(shareOf(product, row))
            : Cell.EMPTY;
  }
}
