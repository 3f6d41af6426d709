package dev.descm.bench.results;

import dev.descm.bench.stats.Estimate;
import dev.descm.bench.trials.Rival;
import dev.descm.bench.trials.Suite;
import dev.descm.bench.trials.Trial;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * What a row of one of descm's suites is set against.
 *
 * @param name as in the column {@code baseline}
 * @param speedup how many times as fast as it the row is
 */
public record Baseline(String name, Measurement row, Estimate speedup) {
  /** Empty if the suite has no baseline for the row, or the run did not time it. */
  public static Optional<Baseline> of(Measurement row, List<Measurement> run) {
    return found(row, run, Suite::baselines).findFirst();
  }

  /** The row's baseline, and the further rows that a report sets it against; never itself. */
  public static List<Baseline> allOf(Measurement row, List<Measurement> run) {
    return Stream.concat(of(row, run).stream(), found(row, run, Suite::rivals))
        .filter(found -> !found.row.equals(row))
        .toList();
  }

  private static Stream<Baseline> found(
      Measurement row, List<Measurement> run, BiFunction<Suite, Trial, List<Rival>> rivals) {
    return row.trial().stream()
        .flatMap(trial -> rivals.apply(trial.suite(), trial).stream())
        .flatMap(rival -> find(rival, row, run).stream());
  }

  private static Optional<Baseline> find(Rival rival, Measurement row, List<Measurement> run) {
    return run.stream()
        .filter(
            other ->
                other.suite().equals(row.suite())
                    && other.size().equals(row.size())
                    && other.mode().equals(row.mode())
                    && other.name().qualifier().equals(row.name().qualifier()))
        .filter(other -> other.trial().filter(rival.test()).isPresent())
        .findFirst()
        .map(
            other ->
                new Baseline(
                    rival.name().isEmpty() ? other.backend() : rival.name(),
                    other,
                    new Speedups(run).of(row, other)));
  }
}
