package dev.descm.bench.tune;

import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.stats.Estimate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The choices that took turns at one order, and how they did. */
record Race(Run run, int order) {
  private List<Measurement> rows() {
    return run.measurements().stream().filter(row -> row.size().orElse(0) == order).toList();
  }

  private Optional<Measurement> row(Choice choice) {
    return rows().stream().filter(row -> Choice.of(row).equals(choice)).findFirst();
  }

  /** NaN if the choice did not race. */
  double micros(Choice choice) {
    return row(choice).map(Measurement::meanMicros).orElse(Double.NaN);
  }

  /** Empty if the incumbent did not race. */
  Map<Choice, Estimate> speedupsOver(Choice incumbent) {
    Map<Choice, Estimate> speedups = new HashMap<>();
    row(incumbent)
        .ifPresent(
            baseline ->
                rows().forEach(row -> speedups.put(Choice.of(row), run.speedup(row, baseline))));
    return speedups;
  }
}
