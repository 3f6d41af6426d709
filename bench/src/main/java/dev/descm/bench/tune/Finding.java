package dev.descm.bench.tune;

import dev.descm.bench.report.Ratios;
import dev.descm.bench.stats.Estimate;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Document;
import dev.descm.document.Table;
import dev.descm.nativeconfig.Cpu;
import java.util.List;
import java.util.Map;

/**
 * What tuning found at one order.
 *
 * @param rematch where the default and the tuned choice met for the verdict
 * @param matrices how many a whole solve should work on at once
 * @param sideBySideGain what a whole solve gains by that, if it was measured here
 */
record Finding(
    Race rematch,
    Choice standard,
    Choice tuned,
    Estimate gain,
    int matrices,
    Estimate sideBySideGain) {
  int order() {
    return rematch.order();
  }

  Finding withSideBySide(int count, Estimate itsGain) {
    return new Finding(rematch, standard, tuned, gain, count, itsGain);
  }

  static Document summary(List<Finding> findings, String library) {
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
    findings.forEach(finding -> finding.addTo(shown, data));
    Block method =
        new Block.Paragraph(
            "Gains are from a fresh, paired measurement of all eigenvalues, and for matrices at once of a whole solve, with 95% intervals. Where the default was not clearly beaten, it stays.");
    return new Document(
        "Tuning for " + Cpu.model(),
        List.of(shown.withoutEmptyColumns(), method),
        Map.of("library", library),
        data);
  }

  private void addTo(Table shown, Table data) {
    Cell order = Cell.of(order());
    Cell before = Cell.of(standard.toString());
    Cell after = Cell.of(tuned.toString());
    shown.add(
        order,
        before,
        after,
        tuned.equals(standard) ? new Cell("none", 1.0) : Ratios.factor(gain),
        Cell.of(matrices),
        Ratios.factor(sideBySideGain));
    data.add(
        order,
        before,
        after,
        Cell.exact(rematch.micros(standard)),
        Cell.exact(rematch.micros(tuned)),
        Cell.exact(gain.value()),
        Cell.exact(gain.interval().low()),
        Cell.exact(gain.interval().high()),
        Cell.of(matrices),
        Cell.exact(sideBySideGain.value()),
        Cell.exact(sideBySideGain.interval().low()),
        Cell.exact(sideBySideGain.interval().high()));
  }
}
