package dev.descm.bench.input;

import dev.descm.bench.results.Conditions;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Completes a row with what the same row says in another run, so that the two can be compared. */
final class KnownElsewhere {
  private KnownElsewhere() {}

  static List<Run> fillIn(List<Run> runs) {
    Map<String, List<Measurement>> byId =
        runs.stream()
            .flatMap(run -> run.measurements().stream())
            .collect(Collectors.groupingBy(Measurement::id));
    return runs.stream()
        .map(
            run ->
                run.withRows(
                    run.measurements().stream()
                        .map(row -> filledIn(row, run, byId.getOrDefault(row.id(), List.of())))
                        .toList()))
        .toList();
  }

  private static Measurement filledIn(Measurement row, Run run, List<Measurement> same) {
    // Only CSV and the bare table have no JMH version, and they have no batches either.
    if (!run.record().environment().containsKey("JMH") && row.forkCount() == 0) {
      int batch = same.stream().mapToInt(each -> each.conditions().batch()).max().orElse(1);
      Conditions own = row.conditions();
      return row.under(new Conditions(own.threads(), batch, own.jvm(), own.flags(), own.table()));
    }
    // Where another run has the row under several JVMs, this one takes the name of its like.
    return same.stream()
        .filter(
            each -> row.name().qualifier().isEmpty() && each.conditions().equals(row.conditions()))
        .map(each -> each.name().qualifier())
        .filter(qualifier -> !qualifier.isEmpty())
        .findFirst()
        .map(qualifier -> row.renamed(row.name().withQualifier(qualifier)))
        .orElse(row);
  }
}
