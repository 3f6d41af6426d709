package dev.descm.bench.report;

import dev.descm.bench.compare.Comparison;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.stats.Estimate;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Chart;
import dev.descm.document.Chart.Series;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The answers of several runs in one table, and in charts that overlay them. */
record Overview(List<Run> runs, Run baseline) {
  private static final int MOST_CHARTS = 6;

  Table answers() {
    Map<String, List<Cell>> answers = new LinkedHashMap<>();
    for (String suite : Suites.namesIn(runs)) {
      List<Rows> each = atSharedSizes(suite);
      for (int i = 0; i < runs.size(); i++) {
        for (Map.Entry<String, Cell> figure : Suites.section(each.get(i)).figures().entrySet()) {
          if (!figure.getValue().text().isEmpty()) {
            answers
                .computeIfAbsent(
                    figure.getKey() + inputOf(each.get(i)),
                    unused -> new ArrayList<>(Collections.nCopies(runs.size(), Cell.EMPTY)))
                .set(i, figure.getValue());
          }
        }
      }
    }
    // What one machine alone answers stands under that machine.
    answers.values().removeIf(cells -> !hasSeveral(cells));
    List<Cell> overall = runs.stream().map(this::overall).toList();
    if (hasSeveral(overall)) {
      answers.put("speed over all shared rows", overall);
    }
    Table table =
        Table.of(
            "answers",
            Stream.concat(Stream.of("question"), runs.stream().map(Run::label)).toList());
    answers.forEach(
        (question, cells) ->
            table.add(Stream.concat(Stream.of(Cell.of(question)), cells.stream()).toList()));
    return table.withKeys(1);
  }

  /** A figure for the user's own problem answers another question than one for descm's. */
  private static String inputOf(Rows rows) {
    return rows.first()
        .map(Measurement::input)
        .filter(id -> !id.isEmpty())
        .map(id -> ", input " + id)
        .orElse("");
  }

  private static boolean hasSeveral(List<Cell> cells) {
    return cells.stream().filter(cell -> !cell.text().isEmpty()).count() > 1;
  }

  private Cell overall(Run run) {
    return run.equals(baseline)
        ? Ratios.factor(Estimate.ONE)
        : Ratios.factor(Comparison.of(run, baseline).overall().ratio());
  }

  /**
   * Each run's rows of a suite, cut to the sizes that all have, so that all answer one question.
   */
  private List<Rows> atSharedSizes(String suite) {
    List<Rows> each = runs.stream().map(run -> Rows.of(run).suite(suite)).toList();
    List<Integer> shared =
        new ArrayList<>(each.stream().flatMap(rows -> rows.sizes().stream()).toList());
    each.stream().filter(rows -> !rows.isEmpty()).forEach(rows -> shared.retainAll(rows.sizes()));
    return shared.isEmpty()
        ? each
        : each.stream().map(rows -> rows.where(row -> shared.contains(Rows.sizeOf(row)))).toList();
  }

  List<Block> charts() {
    List<Block> charts = new ArrayList<>();
    for (String suite : Suites.namesIn(runs)) {
      List<Rows> each =
          runs.stream()
              .map(run -> Rows.of(run).suite(suite))
              .filter(rows -> !rows.isEmpty())
              .toList();
      if (each.size() < 2) {
        continue;
      }
      List<Chart> overlaid = overlay(each);
      if (overlaid.isEmpty()
          && each.stream().allMatch(rows -> Suites.section(rows) instanceof PlainSection)) {
        overlaid = RowCharts.of(each, "machines-rows").stream().limit(1).toList();
      }
      charts.addAll(overlaid);
    }
    return charts.stream().limit(MOST_CHARTS).toList();
  }

  /** Joins the runs' curves that have one name, with a series for each run. */
  private static List<Chart> overlay(List<Rows> each) {
    Map<String, List<Chart>> curves = new LinkedHashMap<>();
    for (Rows rows : each) {
      for (Chart curve : Suites.section(rows).curves()) {
        if (!curve.series().get(0).points().isEmpty()) {
          curves
              .computeIfAbsent(curve.name() + inputOf(rows), unused -> new ArrayList<>())
              .add(curve);
        }
      }
    }
    List<Chart> charts = new ArrayList<>();
    for (List<Chart> same : curves.values()) {
      Chart first = same.get(0);
      List<Series> series = same.stream().flatMap(chart -> chart.series().stream()).toList();
      if (series.size() > 1) {
        charts.add(
            new Chart("machines-" + first.name(), first.title(), first.x(), first.y(), series));
      }
    }
    return charts;
  }
}
