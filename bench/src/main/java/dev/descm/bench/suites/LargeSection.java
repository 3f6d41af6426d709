package dev.descm.bench.suites;

import static dev.descm.bench.report.Ratios.factor;
import static dev.descm.bench.report.Ratios.percent;

import dev.descm.bench.report.Columns;
import dev.descm.bench.report.Flops;
import dev.descm.bench.report.Quantities;
import dev.descm.bench.report.Ratios;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.results.Baseline;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.trials.Trial;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The back ends at large orders, against each other and as a share of what dgemm reaches. */
record LargeSection(Rows rows) implements Section {
  private Estimate shareOfDgemm(Measurement row) {
    return Flops.share(rows.only(row), rows.size(Rows.sizeOf(row)).benchmark("dgemm"));
  }

  private String baseline(Measurement row) {
    return rows.run().baseline(row).map(Baseline::name).orElse(row.backend());
  }

  private List<Measurement> challengers() {
    return rows.benchmark("values")
        .where(row -> !baseline(row).equals(row.backend()) && !row.backend().equals(Trial.BEST))
        .all();
  }

  @Override
  public List<String> answers() {
    return Stream.concat(new BestSection(rows).answers().stream(), againstBaseline().stream())
        .toList();
  }

  private List<String> againstBaseline() {
    return challengers().stream()
        .map(
            row ->
                Ratios.claim(
                        "For all eigenvalues at n = "
                            + Rows.sizeOf(row)
                            + ", "
                            + row.backend()
                            + " is",
                        rows.run().speedup(row),
                        baseline(row))
                    + (shareOfDgemm(row).hasInterval()
                        ? " It reaches " + percent(shareOfDgemm(row)).text() + " of dgemm's rate."
                        : ""))
        .toList();
  }

  @Override
  public Map<String, Cell> figures() {
    Map<String, Cell> figures = new LinkedHashMap<>(new BestSection(rows).figures());
    for (Measurement row : challengers()) {
      if (rows.largest().all().contains(row)) {
        figures.put(
            row.backend() + " over " + baseline(row) + ", all eigenvalues, n = " + Rows.sizeOf(row),
            factor(rows.run().speedup(row)));
      }
    }
    return figures;
  }

  @Override
  public Optional<String> about() {
    return Optional.of(
        "The back ends meet at orders that no cache holds. The native matrix product dgemm shows the most operations a second that this CPU can do."
            + new BestSection(rows).about());
  }

  @Override
  public Optional<String> legend() {
    return Optional.of(
        "The benchmark values finds all eigenvalues, and vectors the eigenvectors too. The speed-up is over the native library.");
  }

  @Override
  public List<Block> details() {
    Table table =
        new Columns<Measurement>()
            .whole("n", Rows::sizeOf)
            .text("benchmark", Measurement::benchmark)
            .text("backend", Measurement::backend)
            .add("time", Quantities::score)
            .add("speed-up", row -> factor(rows.run().speedup(row)))
            .add("GFLOP/s", Quantities::rate)
            .add("share of dgemm", row -> percent(shareOfDgemm(row)))
            .table("large", rows.all());
    return Stream.concat(
            new BestSection(rows).details().stream(), Stream.of(table.withoutEmptyColumns()))
        .toList();
  }
}
