package dev.descm.bench.report;

import dev.descm.bench.report.Query.Setting;
import dev.descm.bench.results.Run;
import dev.descm.document.Block;
import dev.descm.document.Block.Paragraph;
import dev.descm.document.Document;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Just the table that a user asked for. */
public final class ChosenTable {
  private ChosenTable() {}

  public static Document of(List<Run> runs, Query query) {
    boolean isHistory = query.followsHistory(runs);
    List<Entry> all =
        isHistory ? Entry.allOf(runs).stream().map(Entry::byCommit).toList() : Entry.allOf(runs);
    List<Entry> chosen = query.select(all);
    String across = query.across(chosen).orElse("");
    Optional<Setting> baseline = query.baselineIn(all);
    Pivot pivot = new Pivot(chosen, across, baseline, all);
    List<Run> shown =
        runs.stream()
            .filter(
                run -> chosen.stream().anyMatch(entry -> entry.run().label().equals(run.label())))
            .toList();
    List<Block> blocks = new ArrayList<>(blocks(pivot, baseline));
    blocks.addAll(isHistory ? HistoryCharts.of(chosen) : List.of());
    blocks.add(Glossary.marks(shown, baseline.isPresent()));
    blocks.add(new Block.Bullets(isHistory ? Cautions.of(shown) : Cautions.ofOneTable(shown)));
    Table data =
        !across.isEmpty()
            ? pivot.data()
            : baseline
                .map(setting -> TimingData.against(chosen, setting.value(), pivot::speedup))
                .orElseGet(() -> TimingData.of(chosen));
    String title =
        pivot.caption().isEmpty() ? "Benchmark results" : "Results for " + pivot.caption();
    return LibraryNames.in(new Document(title, blocks, Report.facts(shown), data), shown);
  }

  static List<Block> blocks(Pivot pivot, Optional<Setting> baseline) {
    long missing = pivot.withoutBaseline();
    List<Block> blocks = new ArrayList<>(pivot.tables());
    if (missing > 0) {
      String name = Pivot.name(baseline.orElseThrow());
      blocks.add(
          new Paragraph(
              "Results with no like row on " + name + ", and so no speed-up: " + missing + "."));
    }
    return blocks;
  }
}
