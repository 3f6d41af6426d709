package dev.descm.bench.tune;

import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.results.RunRecord;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.trials.Trial;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * What one round of a race measured.
 *
 * @param rows of the trials that were timed, which lack any that failed or found no time
 */
record Round(Run run, Map<Trial, Measurement> rows) {
  static final Round NONE =
      new Round(Run.of("", RunRecord.ofPlain(Map.of(), List.of()), List.of()), Map.of());

  boolean has(Trial trial) {
    return rows.containsKey(trial);
  }

  /** NaN if the trial was not timed. */
  double micros(Trial trial) {
    Measurement row = rows.get(trial);
    return row == null ? Double.NaN : row.meanMicros();
  }

  /** How many times as fast as the baseline the trial was; unknown unless both were timed. */
  Estimate speedup(Trial trial, Trial baseline) {
    Measurement row = rows.get(trial);
    Measurement other = rows.get(baseline);
    return row == null || other == null ? Estimate.UNKNOWN : run.speedup(row, other);
  }

  /** Those of the trials that were timed, the quickest first. */
  List<Trial> ranked(List<Trial> trials) {
    List<Trial> timed = trials.stream().filter(this::has).toList();
    return timed.stream()
        .sorted(Comparator.comparingDouble(each -> -speedup(each, timed.get(0)).value()))
        .toList();
  }
}
