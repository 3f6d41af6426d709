package dev.descm.bench.tune;

import dev.descm.bench.report.Columns;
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

  /** What would solve each of several matrices at once. */
  Choice onOneThread() {
    return tuned.threads() == 1 ? tuned : standard;
  }

  /** The cores go either to one matrix or to several, whichever was seen to gain more. */
  Finding withSideBySide(int count, Estimate itsGain) {
    if (tuned.threads() == 1) {
      return new Finding(order, standard, tuned, standardMicros, tunedMicros, gain, count, itsGain);
    }
    return count > 1 && itsGain.value() > gain.value()
        ? new Finding(
            order, standard, standard, standardMicros, standardMicros, Estimate.ONE, count, itsGain)
        : new Finding(order, standard, tuned, standardMicros, tunedMicros, gain, 1, itsGain);
  }

  static Document summary(
      List<Finding> findings, String library, Optional<Input> matrix, Standings standings) {
    Backends names = standings.backends();
    Table shown =
        choices(names)
            .add("gain", Finding::shownGain)
            .whole("matrices at once", Finding::matrices)
            .add("their gain", each -> Ratios.factor(each.sideBySideGain))
            .table("orders", findings);
    Table data =
        choices(names)
            .exact("default_us", Finding::standardMicros)
            .exact("tuned_us", Finding::tunedMicros)
            .interval("gain", each -> each.gain.interval())
            .whole("matrices", Finding::matrices)
            .interval("matrices_gain", each -> each.sideBySideGain.interval())
            .table("orders", findings);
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

  private static Columns<Finding> choices(Backends names) {
    return new Columns<Finding>()
        .whole("n", Finding::order)
        .text("default", each -> each.standard.describe(names))
        .text("tuned", each -> each.tuned.describe(names));
  }

  private Cell shownGain() {
    return tuned.equals(standard)
        ? new Cell(Double.isNaN(standardMicros) ? "not measured" : "none", 1.0)
        : Ratios.factor(gain);
  }
}
