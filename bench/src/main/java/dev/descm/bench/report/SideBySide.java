package dev.descm.bench.report;

import dev.descm.bench.report.Query.Setting;
import dev.descm.bench.results.Run;
import dev.descm.document.Block;
import dev.descm.document.Block.Heading;
import dev.descm.document.Block.Paragraph;
import dev.descm.document.Cell;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Several runs row by row, after what differs between their environments. */
record SideBySide(List<Run> runs, Run baseline) {
  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>(List.of(new Heading("Side by side")));
    Table differences = differences();
    blocks.add(
        new Paragraph(
            differences.rows().isEmpty()
                ? "The environments do not differ in anything that was recorded."
                : "What differs between the environments:"));
    if (!differences.rows().isEmpty()) {
      blocks.add(differences);
    }
    List<Entry> all = Entry.allOf(runs);
    Map<Map<String, String>, Long> holders =
        all.stream().collect(Collectors.groupingBy(SideBySide::row, Collectors.counting()));
    List<Entry> shared =
        all.stream().filter(entry -> holders.getOrDefault(row(entry), 0L) > 1).toList();
    int leftOut = all.size() - shared.size();
    blocks.add(
        new Paragraph(
            "Rows shown: "
                + (holders.size() - leftOut)
                + ". Left out, being in one run only: "
                + leftOut
                + (leftOut > 0 ? "; they are under their machines below." : ".")));
    for (String suite : Entry.values(shared, "suite")) {
      List<Entry> entries =
          shared.stream().filter(entry -> entry.at("suite").equals(suite)).toList();
      List<String> machines = Entry.values(entries, Entry.MACHINE);
      String first = machines.contains(baseline.label()) ? baseline.label() : machines.get(0);
      Optional<Setting> setting = Optional.of(new Setting(Entry.MACHINE, first));
      Pivot pivot = new Pivot(entries, Entry.MACHINE, setting, entries);
      blocks.add(new Heading(suite, true));
      blocks.add(new Paragraph("For " + pivot.caption() + ":"));
      blocks.addAll(ChosenTable.blocks(pivot, setting));
    }
    return blocks;
  }

  private static Map<String, String> row(Entry entry) {
    return entry.without(List.of(Entry.MACHINE));
  }

  private Table differences() {
    Table table = Table.of("differences", "fact", "value", "on");
    List<String> facts =
        runs.stream()
            .flatMap(run -> run.record().environment().keySet().stream())
            .distinct()
            .toList();
    for (String fact : facts) {
      Map<String, String> labels = new LinkedHashMap<>();
      for (Run run : runs) {
        String value = LibraryNames.environmentOf(run).get(fact);
        // A back end that a run did not time is no difference in its environment.
        if (value != null || !fact.startsWith("back end")) {
          labels.merge(
              value == null ? "nothing recorded" : value,
              run.label(),
              (earlier, later) -> earlier + "; " + later);
        }
      }
      if (labels.size() > 1) {
        labels.forEach((value, on) -> table.add(Cell.of(fact), Cell.of(value), Cell.of(on)));
      }
    }
    return table;
  }
}
