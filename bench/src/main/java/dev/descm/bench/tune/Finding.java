package dev.descm.bench.tune;

import dev.descm.bench.report.Ratios;
import dev.descm.bench.runner.Backends;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.trials.Input;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Document;
import dev.descm.document.Table;
import dev.descm.nativeconfig.Cpu;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What tuning found at one order.
 *
 * @param standardMicros the time of the default, from the last round that had it
 * @param matrices how many a whole solve should work on at once
 * @param sideBySideGain what a whole solve gains by that, if it was measured here
 */
record Finding(
    int order,
    Choice standard,
    Choice tuned,
    double standardMicros,
    double tunedMicros,
    Estimate gain,
    int matrices,
    Estimate sideBySideGain) {

  Finding withSideBySide(int count, Estimate itsGain) {
    return new Finding(order, standard, tuned, standardMicros, tunedMicros, gain, count, itsGain);
  }

  static Document summary(
      List<Finding> findings, String library, Optional<Input> matrix, Standings standings) {
    Table shown =
        Table.of("orders", "n", "default", "tuned", "gain", "matrices at once", "their gain");
    Table data =
        Table.of(
            "orders",
            "n",
            "default",
            "tuned",
            "default_us",
            "tuned_us",
            "gain",
            "gain_low",
            "gain_high",
            "matrices",
            "matrices_gain",
            "matrices_gain_low",
            "matrices_gain_high");
    findings.forEach(finding -> finding.addTo(shown, data, standings.backends()));
    Block method =
        new Block.Paragraph(
            "Gains are from a fresh, paired measurement of all eigenvalues, and for matrices at once of a whole solve, with 95% intervals. Where the default was not clearly beaten, it stays.");
    List<Block> blocks = new ArrayList<>(List.of(shown.withoutEmptyColumns(), method));
    blocks.addAll(standings.blocks());
    Map<String, Object> facts = new LinkedHashMap<>(standings.facts());
    facts.put("library", library);
    matrix.map(Input::facts).ifPresent(facts::putAll);
    String subject = matrix.map(own -> own.facts().get(Input.NAME) + " on ").orElse("");
    return new Document("Tuning for " + subject + Cpu.model(), blocks, facts, data);
  }

  private void addTo(Table shown, Table data, Backends names) {
    Cell n = Cell.of(order);
    Cell before = Cell.of(standard.describe(names));
    Cell after = Cell.of(tuned.describe(names));
    shown.add(
        n,
        before,
        after,
        tuned.equals(standard)
            ? new Cell(Double.isNaN(standardMicros) ? "not measured" : "none", 1.0)
            : Ratios.factor(gain),
        Cell.of(matrices),
        Ratios.factor(sideBySideGain));
    data.add(
        n,
        before,
        after,
        Cell.exact(standardMicros),
        Cell.exact(tunedMicros),
        Cell.exact(gain.value()),
        Cell.exact(gain.interval().low()),
        Cell.exact(gain.interval().high()),
        Cell.of(matrices),
        Cell.exact(sideBySideGain.value()),
        Cell.exact(sideBySideGain.interval().low()),
        Cell.exact(sideBySideGain.interval().high()));
  }
}
