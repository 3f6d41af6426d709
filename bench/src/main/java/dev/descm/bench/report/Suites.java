package dev.descm.bench.report;

import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the section that knows how to show each suite of a run. */
final class Suites {
  private Suites() {}

  /** The suites of all these runs, in order of first appearance. */
  static List<String> namesIn(List<Run> runs) {
    return runs.stream()
        .flatMap(run -> run.measurements().stream())
        .map(Measurement::suite)
        .distinct()
        .toList();
  }

  static Map<String, Section> of(Run run) {
    Map<String, Section> sections = new LinkedHashMap<>();
    namesIn(List.of(run)).forEach(suite -> sections.put(suite, section(Rows.of(run).suite(suite))));
    return sections;
  }

  static Section section(Rows rows) {
    // The tailored tables have one place for each configuration.
    boolean tailored =
        rows.all().stream().allMatch(row -> row.isOwn() && row.name().qualifier().isEmpty())
            && rows.distinct(row -> List.of(row.mode(), row.jmhThreads())).size() == 1;
    return rows.first()
        .flatMap(Measurement::trial)
        .map(
            trial ->
                tailored && trial.suite() instanceof ReportedSuite suite
                    ? suite.section(rows)
                    : null)
        .orElseGet(() -> new PlainSection(rows));
  }
}
