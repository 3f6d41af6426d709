package dev.descm.bench.suites;

import dev.descm.bench.report.Columns;
import dev.descm.bench.report.Ratios;
import dev.descm.bench.report.Rows;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.trials.Trial;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How simd stands to native LAPACK at its best, beside the plain dsyevr of the first library. */
record BestSection(Rows rows) {
  /** About the order of a usual solve. */
  private static final int SMALL_ORDER = 100;

  private Rows best() {
    return rows.backend(Trial.BEST);
  }

  private Rows like(Measurement row) {
    return rows.benchmark(row.benchmark()).variant(row.variant()).size(Rows.sizeOf(row));
  }

  private String library() {
    return rows.firstLibrary().orElse("");
  }

  private Estimate simdOver(String backend, Measurement row) {
    return like(row).backend(Backend.SIMD).speedupOver(like(row).backend(backend));
  }

  /** A usual order and the largest, for all eigenvalues with and without their vectors. */
  private List<Measurement> headlines() {
    return Stream.of("values", "vectors")
        .map(job -> best().benchmark(job).variant(""))
        .flatMap(
            job ->
                Stream.concat(job.size(SMALL_ORDER).all().stream(), job.largest().all().stream())
                    .distinct())
        .filter(row -> Double.isFinite(simdOver(Trial.BEST, row).value()))
        .toList();
  }

  List<String> answers() {
    if (best().isEmpty() && !library().isEmpty()) {
      return List.of(
          "Each native library ran dsyevr. Another of its drivers may be much quicker; the back end best finds out.");
    }
    return headlines().stream().map(this::answer).toList();
  }

  private String answer(Measurement row) {
    Estimate overPlain = simdOver(library(), row);
    return Ratios.claim(
            "For " + EigensolversSection.inWords(row) + " at n = " + Rows.sizeOf(row) + ", simd is",
            simdOver(Trial.BEST, row),
            "the best native choice (" + rows.run().chosen(row) + ")")
        + (Double.isFinite(overPlain.value())
            ? " Against dsyevr on "
                + library()
                + " the factor is "
                + Ratios.factor(overPlain).text()
                + "."
            : "");
  }

  Map<String, Cell> figures() {
    Map<String, Cell> figures = new LinkedHashMap<>();
    for (Measurement row : headlines()) {
      figures.put(
          "simd over best, " + EigensolversSection.inWords(row) + ", n = " + Rows.sizeOf(row),
          Ratios.factor(simdOver(Trial.BEST, row)));
    }
    return figures;
  }

  /** With a space before it, to end a paragraph. */
  String about() {
    return (library().isEmpty()
            ? ""
            : " A native library under its own name runs dsyevr, as descm calls it.")
        + (best().isEmpty()
            ? ""
            : " The back end best is the quickest native library, driver and triangle for its row, chosen in other forks than those that timed it.");
  }

  List<Block> details() {
    List<Measurement> byJob =
        best().groups(EigensolversSection::jobName).stream()
            .flatMap(job -> job.all().stream())
            .toList();
    Table table =
        new Columns<Measurement>()
            .text("job", EigensolversSection::jobName)
            .whole("n", Rows::sizeOf)
            .add("simd over best", row -> Ratios.factor(simdOver(Trial.BEST, row)))
            .add("simd over " + library(), row -> Ratios.factor(simdOver(library(), row)))
            .add("best over " + library(), row -> Ratios.factor(like(row).speedup(row, library())))
            .text("best is", rows.run()::chosen)
            .table("best", byJob);
    return table.rows().isEmpty()
        ? List.of()
        : List.of(
            new Block.Paragraph("Against native LAPACK at its best:"),
            table.withKeys(2).withoutEmptyColumns());
  }
}
