package dev.descm.bench.suites;

import dev.descm.bench.report.Columns;
import dev.descm.bench.report.Quantities;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.results.Measurement;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The cost of many digits. */
record DigitsSection(Rows rows) implements Section {
  @Override
  public List<String> answers() {
    List<String> answers = new ArrayList<>();
    for (Measurement row : rows.largest().all()) {
      String exponent = rows.backend(row.backend()).growthExponent().text();
      answers.add(
          Rows.sizeOf(row)
              + " digits of the quartic ground state take "
              + Quantities.score(row).text()
              + " on "
              + row.backend()
              + (exponent.isEmpty() ? "." : "; the time grows as digits^p, p = " + exponent + "."));
    }
    return answers;
  }

  @Override
  public Map<String, Cell> figures() {
    Map<String, Cell> figures = new LinkedHashMap<>();
    for (Measurement row : rows.largest().all()) {
      figures.put(
          Rows.sizeOf(row) + " digits of a ground state, " + row.backend(), Quantities.score(row));
    }
    return figures;
  }

  @Override
  public Optional<String> about() {
    return Optional.of("Each call finds the ground state of x^2 + x^4 to many digits.");
  }

  @Override
  public List<Block> details() {
    Table table =
        new Columns<Measurement>()
            .text("backend", Measurement::backend)
            .whole("digits", Rows::sizeOf)
            .add("time", Quantities::score)
            .table("digits", rows.all());
    List<Block> blocks = new ArrayList<>(List.of(table));
    blocks.addAll(Section.betweenBackends(rows, "the solve"));
    return blocks;
  }
}
