package dev.descm.bench.suites;

import static dev.descm.bench.report.Ratios.factor;
import static dev.descm.bench.report.Ratios.percent;

import dev.descm.bench.report.Columns;
import dev.descm.bench.report.Flops;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** LAPACK's drivers against {@code dsyevr}, and as a share of what {@code dgemm} reaches. */
record DriversSection(Rows rows) implements Section {
  private Estimate shareOfDgemm(Measurement row) {
    Rows dgemm = rows.backend(row.backend()).size(Rows.sizeOf(row)).benchmark("dgemm");
    return Flops.share(rows.only(row), dgemm);
  }

  private List<Block> libraries() {
    return Section.betweenBackends(rows.benchmark("dsyevr").variant("upper"), "dsyevr");
  }

  @Override
  public List<String> answers() {
    List<String> answers = new ArrayList<>();
    for (Measurement dsyevr : rows.largest().benchmark("dsyevr").variant("upper").all()) {
      Rows withVectors = rows.largest().backend(dsyevr.backend()).variant("vectors");
      String at = " on " + dsyevr.backend() + " at n = " + Rows.sizeOf(dsyevr);
      if (shareOfDgemm(dsyevr).hasInterval()) {
        answers.add(
            "dsyevr"
                + at
                + " reaches "
                + percent(shareOfDgemm(dsyevr)).text()
                + " of dgemm's rate.");
      }
      rows.largest()
          .backend(dsyevr.backend())
          .where(row -> row.benchmark().matches("ds[yp]ev.*") && !row.variant().equals("vectors"))
          .fastest()
          .filter(row -> !row.equals(dsyevr))
          .ifPresent(
              row ->
                  answers.add(
                      Ratios.claim(
                          "For eigenvalues alone"
                              + at
                              + ", the least time is that of "
                              + row.benchmark()
                              + " on the "
                              + row.variant()
                              + " triangle. It is",
                          rows.run().speedup(row),
                          "dsyevr")));
      withVectors
          .leaders(Measurement::benchmark)
          .ifPresent(
              best -> answers.add("With vectors, the fastest driver" + at + " is " + best + "."));
    }
    return answers;
  }

  @Override
  public Map<String, Cell> figures() {
    Map<String, Cell> figures = new LinkedHashMap<>();
    for (Measurement row : rows.largest().benchmark("dsyevr").variant("upper").all()) {
      figures.put(
          "dsyevr's share of dgemm's rate, n = " + Rows.sizeOf(row) + ", " + row.backend(),
          percent(shareOfDgemm(row)));
    }
    return figures;
  }

  @Override
  public Optional<String> about() {
    return Optional.of(
        "LAPACK's routines for symmetric matrices, its drivers, are called directly. Unless it is tuned, descm uses dsyevr. The matrix product dgemm is there for scale.");
  }

  @Override
  public Optional<String> legend() {
    return Optional.of(
        "The cases upper and lower find the eigenvalues from that triangle, and vectors finds the eigenvectors too. The routines dsytrd and dsterf are the two steps of dsyevr. Those that end in 2stage reduce the matrix to a band first, and find no eigenvectors.");
  }

  @Override
  public List<Block> details() {
    Table table =
        new Columns<Measurement>()
            .text("backend", Measurement::backend)
            .whole("n", Rows::sizeOf)
            .text("routine", Measurement::benchmark)
            .text("case", Measurement::variant)
            .add("time", Quantities::score)
            .add("speed-up over dsyevr", row -> factor(rows.run().speedup(row)))
            .add("GFLOP/s", Quantities::rate)
            .add("share of dgemm", row -> percent(shareOfDgemm(row)))
            .table("drivers", rows.all());
    String backend = rows.all().get(0).backend();
    Rows shown = rows.backend(backend).variant("vectors");
    List<Block> blocks =
        new ArrayList<>(
            Section.sizeChart(
                "drivers",
                "LAPACK's drivers with vectors, on " + backend,
                "order n",
                shown.seriesBy(Measurement::benchmark)));
    blocks.add(table.withoutEmptyColumns());
    blocks.addAll(libraries());
    return blocks;
  }
}
