package dev.descm.bench.runner;

import dev.descm.bench.stats.Estimate;
import dev.descm.bench.trials.Lineup;
import dev.descm.bench.trials.Pairing;
import dev.descm.bench.trials.Trial;
import dev.descm.core.error.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What a run will time, in which forks, and how often.
 *
 * @param trials every row, in the order of the results
 * @param notes where the plan differs from what was asked for
 */
public record Plan(
    List<Trial> trials,
    List<Lineup> lineups,
    Effort effort,
    JmhOptions jmh,
    Selection selection,
    List<String> notes) {
  /** Pairs the trials, unless told not to or the JMH options rule it out. */
  public static Plan of(Selection selection, boolean isolated, Effort effort, JmhOptions jmh) {
    List<String> notes = new ArrayList<>(selection.notes());
    Optional<String> reason = isolated ? Optional.empty() : jmh.needsIsolation();
    reason.ifPresent(option -> notes.add("with " + option + ", each row gets forks of its own"));
    if (jmh.parsed().getOperationsPerInvocation().orElse(1) != 1) {
      notes.add("ignoring -opi: every call here is one operation, and JMH would not record it");
    }
    boolean alone = isolated || reason.isPresent();
    List<Trial> wanted =
        selection.trials().stream().filter(row -> !alone || row.suite().existsAlone(row)).toList();
    if (wanted.size() < selection.trials().size()) {
      if (wanted.isEmpty()) {
        throw new InvalidInputException(
            "these rows are parts of one call, which a fork of its own cannot split; time the row total");
      }
      notes.add("a fork of its own cannot split a call, so the rows total stand for their parts");
    }
    List<Trial> ready = wanted.stream().filter(trial -> !trial.awaitsHeats()).toList();
    List<Lineup> lineups =
        alone
            ? ready.stream().map(Lineup::alone).toList()
            : Pairing.of(ready, selection.backends()::libraryOf);
    List<Trial> trials =
        Stream.concat(wanted.stream(), lineups.stream().flatMap(Lineup::rows)).distinct().toList();
    trials.stream()
        .skip(wanted.size())
        .map(Trial::backend)
        .distinct()
        .forEach(
            yardstick ->
                notes.add(
                    "adding "
                        + yardstick
                        + " as a yardstick, since native libraries cannot share a JVM"));
    // A fork for each row is so much slower that it gets few.
    Effort spent = alone ? effort.withForks(Estimate.FEWEST_TRIMMED) : effort;
    if (jmh.fixesForks()) {
      spent = effort.withForks(jmh.parsed().getForkCount().get());
    }
    return new Plan(trials, lineups, spent, jmh, selection, notes);
  }

  /** The trial as the record has it. */
  public Trial named(Trial trial) {
    return selection.best().contains(trial)
        ? trial.withBackend(Trial.BEST).withDriver("")
        : trial.withBackend(selection.backends().nameOf(trial.backend()));
  }

  /**
   * How long the run takes, without the forks that a search for precision adds. Empty if it has a
   * number of forks instead, whose duration is not known before some have run.
   */
  public OptionalDouble seconds() {
    Settings settings = new Settings(jmh);
    double wanted =
        lineups.stream().mapToDouble(each -> Effort.secondsFor(each, settings.seconds(each))).sum();
    return effort.forks().isPresent()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.min(wanted, effort.limitSeconds()));
  }

  /** For instance {@code paired, 5 forks}. */
  public String describe() {
    return (lineups.stream().allMatch(Lineup::paired) ? "paired, " : "isolated, ")
        + effort
        + (jmh.toString().isEmpty() ? "" : ", " + jmh);
  }
}
