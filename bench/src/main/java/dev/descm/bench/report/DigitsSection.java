package dev.descm.bench.report;

import dev.descm.bench.document.Block;
import dev.descm.bench.document.Cell;
import dev.descm.bench.document.Table;
import dev.descm.bench.results.Measurement;
import java.util.ArrayList;
import java.util.List;

/** The cost of many digits. */
record DigitsSection(Rows rows) implements Section {
  @Override
  public List<String> answers() {
    List<String> answers = new ArrayList<>();
    for (Measurement row : rows.largest().all()) {
      double exponent = rows.backend(row.backend()).growthExponent();
      answers.add(
          Rows.sizeOf(row)
              + " digits of the quartic ground state take "
              + Quantities.time(row.meanMicros(), Double.NaN)
              + " on "
              + row.backend()
              + (Double.isFinite(exponent)
                  ? ", and the time grows as digits^" + Quantities.significant(exponent, 2) + "."
                  : "."));
    }
    return answers;
  }

  @Override
  public List<Block> details() {
    Table table = Table.of("digits", "backend", "digits", "time");
    rows.all()
        .forEach(
            row ->
                table.add(
                    Cell.of(row.backend()), Cell.of(Rows.sizeOf(row)), Quantities.score(row)));
    return List.of(table);
  }
}
