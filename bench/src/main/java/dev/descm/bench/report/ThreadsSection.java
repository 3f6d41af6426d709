package dev.descm.bench.report;

import static dev.descm.bench.report.Quantities.factor;

import dev.descm.bench.document.Block;
import dev.descm.bench.document.Cell;
import dev.descm.bench.document.Table;
import dev.descm.bench.results.Measurement;
import java.util.List;

/** What threads gain over one. */
record ThreadsSection(Rows rows) implements Section {
  private double gain(Measurement row) {
    return rows.backend(row.backend())
            .size(Rows.sizeOf(row))
            .where(other -> other.threads() == 1)
            .micros()
        / row.meanMicros();
  }

  @Override
  public List<String> answers() {
    return rows.largest().all().stream()
        .filter(row -> row.threads() > 1 && Double.isFinite(gain(row)))
        .map(
            row ->
                (row.benchmark().equals("blocks")
                        ? "The two parity blocks side by side"
                        : row.threads() + " BLAS threads")
                    + " are "
                    + factor(gain(row)).text()
                    + " as fast as one thread at n = "
                    + Rows.sizeOf(row)
                    + " ("
                    + row.backend()
                    + ").")
        .toList();
  }

  @Override
  public List<Block> details() {
    Table table = Table.of("threads", "backend", "n", "benchmark", "threads", "time", "speed-up");
    for (Measurement row : rows.all()) {
      table.add(
          Cell.of(row.backend()),
          Cell.of(Rows.sizeOf(row)),
          Cell.of(row.benchmark()),
          Cell.of(row.threads()),
          Quantities.score(row),
          factor(gain(row)));
    }
    return List.of(table);
  }
}
