package dev.descm.bench.tune;

import dev.descm.bench.report.Columns;
import dev.descm.bench.report.Quantities;
import dev.descm.bench.report.Ratios;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.runner.Backends;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.trials.Trial;
import dev.descm.document.Block;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * How every choice did in the races, losers too.
 *
 * @param untimed the libraries for which the time limit left no time
 */
record Standings(Backends backends, List<Line> libraries, List<String> untimed, List<Line> orders) {
  Standings(Backends backends) {
    this(backends, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /** One choice at one order, with its speed-up over the default there. */
  record Line(int order, Choice choice, Measurement row, Estimate speedup) {
    double micros() {
      return row.meanMicros();
    }
  }

  /** The lines of those choices that were timed, the quickest first. */
  static List<Line> of(Round round, Map<Trial, Choice> choices, Trial standard) {
    return round.ranked(List.copyOf(choices.keySet())).stream()
        .map(
            trial ->
                new Line(
                    trial.size(),
                    Objects.requireNonNull(choices.get(trial)),
                    Objects.requireNonNull(round.rows().get(trial)),
                    round.speedup(trial, standard)))
        .toList();
  }

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    if (!libraries.isEmpty()) {
      blocks.add(new Block.Heading("The race between libraries"));
      blocks.add(
          new Block.Paragraph(
              "Each library ran its quickest driver, for all eigenvalues. Where no driver is named, it is dsyevr on the upper triangle. One that was far behind in its first fork got no more."));
      blocks.add(table("libraries", libraries));
    }
    List<String> doubts = new ArrayList<>();
    untimed.forEach(
        library -> doubts.add("The time limit left no time for " + backends.nameOf(library) + "."));
    for (Line line : libraries) {
      if (line.speedup.value() > Choice.CLEAR_GAIN && !Ratios.isClearlyAboveOne(line.speedup)) {
        doubts.add(
            line.choice.describe(backends)
                + " may be quicker than the default, but its forks did not prove it; a longer --time-limit would give it more.");
      }
    }
    if (!doubts.isEmpty()) {
      blocks.add(new Block.Bullets(doubts));
    }
    if (!orders.isEmpty()) {
      blocks.add(new Block.Heading("The race at each order"));
      blocks.add(
          new Block.Paragraph(
              "These few forks only picked the rival that met the default afresh."));
      blocks.add(table("race", orders));
    }
    return blocks;
  }

  private Table table(String name, List<Line> lines) {
    return new Columns<Line>()
        .whole("n", Line::order)
        .text("choice", line -> line.choice.describe(backends))
        .add("time", line -> Quantities.score(line.row))
        .add("speed-up over the default", line -> Ratios.factor(line.speedup))
        .table(name, lines)
        .withKeys(2);
  }

  /** The same for programs. */
  Map<String, Object> facts() {
    return Map.of("libraries", facts(libraries), "race", facts(orders));
  }

  private List<Map<String, Object>> facts(List<Line> lines) {
    return lines.stream()
        .map(
            line ->
                Map.<String, Object>of(
                    "n",
                    line.order,
                    "choice",
                    line.choice.describe(backends),
                    "mean_us",
                    line.micros()))
        .toList();
  }
}
