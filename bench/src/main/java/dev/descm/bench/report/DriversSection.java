package dev.descm.bench.report;

import static dev.descm.bench.report.Quantities.factor;
import static dev.descm.bench.report.Quantities.percent;

import dev.descm.bench.document.Block;
import dev.descm.bench.document.Cell;
import dev.descm.bench.document.Table;
import dev.descm.bench.results.Measurement;
import java.util.ArrayList;
import java.util.List;

/** LAPACK's drivers against {@code dsyevr}, and as a share of what {@code dgemm} reaches. */
record DriversSection(Rows rows) implements Section {
  private double peak(String backend) {
    return rows.backend(backend).benchmark("dgemm").all().stream()
        .mapToDouble(Flops::rate)
        .max()
        .orElse(Double.NaN);
  }

  @Override
  public List<String> answers() {
    List<String> answers = new ArrayList<>();
    for (Measurement dsyevr : rows.largest().benchmark("dsyevr").variant("upper").all()) {
      Rows same = rows.largest().backend(dsyevr.backend());
      double share = Flops.rate(dsyevr) / peak(dsyevr.backend());
      String at = " on " + dsyevr.backend() + " at n = " + Rows.sizeOf(dsyevr);
      if (Double.isFinite(share)) {
        answers.add(
            "dsyevr"
                + at
                + " reaches "
                + percent(share).text()
                + " of the "
                + Quantities.significant(peak(dsyevr.backend()), 2)
                + " GFLOP/s of dgemm.");
      }
      same.variant("vectors")
          .fastest()
          .ifPresent(
              best ->
                  answers.add(
                      "With vectors, the fastest driver"
                          + at
                          + " is "
                          + best.benchmark()
                          + same.variant("vectors").tieRemark()
                          + "."));
    }
    return answers;
  }

  @Override
  public List<Block> details() {
    Table table =
        Table.of(
            "drivers",
            "backend",
            "n",
            "routine",
            "case",
            "time",
            "against dsyevr",
            "GFLOP/s",
            "share of dgemm peak");
    for (Measurement row : rows.all()) {
      Rows dsyevr =
          rows.backend(row.backend())
              .size(Rows.sizeOf(row))
              .benchmark("dsyevr")
              .variant(row.variant().equals("vectors") ? "vectors" : "upper");
      table.add(
          Cell.of(row.backend()),
          Cell.of(Rows.sizeOf(row)),
          Cell.of(row.benchmark()),
          Cell.of(row.variant()),
          Quantities.score(row),
          factor(row.meanMicros() / dsyevr.micros()),
          Quantities.significantCell(Flops.rate(row), 2, ""),
          percent(Flops.rate(row) / peak(row.backend())));
    }
    String backend = rows.all().get(0).backend();
    Rows shown = rows.backend(backend).variant("vectors");
    List<Block> blocks =
        new ArrayList<>(
            Section.sizeChart(
                "drivers",
                "LAPACK's drivers with vectors, on " + backend,
                "order n",
                shown.distinct(Measurement::benchmark).stream()
                    .map(name -> shown.benchmark(name).series(name))
                    .toList()));
    blocks.add(table.withoutEmptyColumns());
    return blocks;
  }
}
