package dev.descm.bench.report;

import dev.descm.bench.document.Block;
import dev.descm.bench.document.Cell;
import dev.descm.bench.document.Table;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Every eigensolver at every size. */
record EigensolversSection(Run run, Rows rows) implements Section {
  private static String job(String benchmark) {
    return switch (benchmark) {
      case "values" -> "all eigenvalues";
      case "lowest" -> "the lowest ten eigenvalues";
      default -> "eigenvalues and vectors";
    };
  }

  @Override
  public List<String> answers() {
    List<String> answers =
        new ArrayList<>(
            Crossover.sentences(rows.benchmark("values"), "For all eigenvalues of a block"));
    for (String benchmark : rows.distinct(Measurement::benchmark)) {
      Map<String, List<String>> wins = new LinkedHashMap<>();
      for (int size : rows.benchmark(benchmark).sizes()) {
        String winner = rows.benchmark(benchmark).size(size).fastest().orElseThrow().backend();
        wins.computeIfAbsent(winner, unused -> new ArrayList<>())
            .add(size + rows.benchmark(benchmark).size(size).tieRemark());
      }
      answers.add(
          wins.entrySet().stream()
              .map(win -> win.getKey() + " at n = " + String.join(", ", win.getValue()))
              .collect(Collectors.joining("; ", "Fastest for " + job(benchmark) + ": ", ".")));
    }
    return answers;
  }

  @Override
  public List<Block> details() {
    List<Block> blocks = new ArrayList<>();
    Table table =
        Table.of(
            "eigensolvers",
            "benchmark",
            "n",
            "backend",
            "time",
            "against fastest",
            "GFLOP/s",
            "error / norm");
    for (String benchmark : rows.distinct(Measurement::benchmark)) {
      Rows shown = rows.benchmark(benchmark);
      blocks.addAll(
          Section.sizeChart(
              "eigensolvers-" + benchmark,
              "Time for " + job(benchmark),
              "order n",
              shown.distinct(Measurement::backend).stream()
                  .map(backend -> shown.backend(backend).series(backend))
                  .toList()));
      for (int size : shown.sizes()) {
        double best = shown.size(size).fastest().orElseThrow().meanMicros();
        for (Measurement row : shown.size(size).all()) {
          table.add(
              Cell.of(benchmark),
              Cell.of(size),
              Cell.of(row.backend()),
              Quantities.score(row),
              Quantities.factor(row.meanMicros() / best),
              Quantities.significantCell(Flops.rate(row), 2, ""),
              Cell.formatted("%.0e", run.checkedError(row)));
        }
      }
    }
    blocks.add(table.withoutEmptyColumns());
    return blocks;
  }
}
