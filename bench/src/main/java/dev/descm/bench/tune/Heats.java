package dev.descm.bench.tune;

import dev.descm.bench.runner.Harness;
import dev.descm.bench.runner.JmhOptions;
import dev.descm.bench.runner.Plan;
import dev.descm.bench.runner.Selection;
import dev.descm.bench.suites.EigensolversSuite;
import dev.descm.bench.trials.Trial;
import dev.descm.nativeconfig.Driver;
import dev.descm.nativeconfig.Driver.Routine;
import dev.descm.nativeconfig.Driver.Triangle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds what the back end {@code best} stands for in each row. The heats have forks of their own,
 * so a candidate that won by luck gains nothing from that when it is timed.
 */
public final class Heats {
  /** Libraries first meet at an order that costs little, and where their kernels already tell. */
  private static final int QUALIFYING_ORDER = 250;

  /** No driver has been seen to make up for being twice as slow at that order. */
  private static final double QUALIFYING_LAG = 2;

  /**
   * At that order a packed driver that works in blocks is level with dsyevd, and LAPACK's is 1.4
   * behind.
   */
  private static final double PACKED_LAG = 1.2;

  /** In one fork drivers can be this far off, and libraries, whose forks differ, this far. */
  private static final double DRIVER_LAG = 1.1;

  private static final double LIBRARY_LAG = 1.35;
  private static final int FINALISTS_OF_A_LIBRARY = 2;
  private static final int FINAL_FORKS = 3;

  /** The heats aim at this share of the time of the run that they serve, within these bounds. */
  private static final double SHARE = 0.25;

  private static final double LEAST_SECONDS = 20;
  private static final double MOST_SECONDS = 240;

  /** Of a time limit they leave at least the rest. */
  private static final double SHARE_OF_LIMIT = 0.4;

  private final Rounds rounds;

  private Heats(Rounds rounds) {
    this.rounds = rounds;
  }

  /**
   * The plan's selection, with the winner in the place of each row of {@code best}. A row for which
   * some library could not be timed stays as it is, and no fork will time it.
   */
  public static Selection decide(Plan plan, Harness.Listener listener) throws IOException {
    Selection selection = plan.selection();
    List<Trial> jobs =
        selection.trials().stream()
            .filter(Trial::awaitsHeats)
            .map(Heats::jobOf)
            .distinct()
            .toList();
    if (jobs.isEmpty()) {
      return selection;
    }
    double limit = SHARE_OF_LIMIT * plan.effort().limitSeconds();
    double aim =
        Math.min(
            limit,
            Math.max(
                LEAST_SECONDS,
                Math.min(MOST_SECONDS, SHARE * plan.seconds().orElse(MOST_SECONDS))));
    listener.note(
        "choosing the back end best, among the drivers of "
            + String.join(
                ", ", selection.contestants().stream().map(selection.backends()::nameOf).toList()));
    // A profiler or another mode is meant for the rows that are recorded.
    JmhOptions jmh =
        plan.jmh().needsIsolation().isPresent() ? new JmhOptions(List.of()) : plan.jmh();
    Rounds.Budget budget = new Rounds.Budget(System.nanoTime(), aim, limit);
    Heats heats = new Heats(new Rounds(selection, jmh, Rounds.inCache(), listener, budget));
    return withWinners(selection, heats.winners(jobs, selection));
  }

  /**
   * Every suite that has {@code best} times the jobs of suite eigensolvers, so they share heats.
   */
  private static Trial jobOf(Trial row) {
    return EigensolversSuite.row(row.method(), row.size(), Trial.BEST, Math.max(1, row.threads()))
        .withVariant(row.variant())
        .withInput(row.input());
  }

  private static Selection withWinners(Selection selection, Map<Trial, Trial> winners) {
    List<Trial> trials = new ArrayList<>();
    Set<Trial> best = new HashSet<>();
    for (Trial row : selection.trials()) {
      Trial winner = row.awaitsHeats() ? winners.get(jobOf(row)) : null;
      Trial timed =
          winner == null ? row : row.withBackend(winner.backend()).withDriver(winner.driver());
      trials.add(timed);
      if (winner != null) {
        best.add(timed);
      }
    }
    return selection.with(trials, best);
  }

  private Map<Trial, Trial> winners(List<Trial> jobs, Selection selection) throws IOException {
    List<String> libraries = selection.contestants();
    boolean anyLarge = jobs.stream().anyMatch(Trial::isLarge);
    if (libraries.size() > 1 && anyLarge) {
      libraries = qualified(libraries);
    }
    Map<String, Round> first = new LinkedHashMap<>();
    for (String library : libraries) {
      boolean twoStage = selection.backends().probe(library).abilities().hasTwoStage();
      boolean packedScales = anyLarge && packedKeepsUp(library);
      List<Trial> candidates =
          jobs.stream().flatMap(job -> candidates(job, library, twoStage, packedScales)).toList();
      first.put(library, rounds.run(candidates, 1, 1));
    }
    Map<Trial, List<Trial>> finalists = new LinkedHashMap<>();
    jobs.forEach(job -> finalists.put(job, finalists(job, List.copyOf(first.values()))));
    Round last =
        rounds.run(
            finalists.values().stream()
                .filter(each -> each.size() > 1)
                .flatMap(List::stream)
                .toList(),
            FINAL_FORKS,
            1);
    Map<Trial, Trial> winners = new HashMap<>();
    finalists.forEach(
        (job, close) ->
            (close.stream().allMatch(last::has) ? last.ranked(close) : close)
                .stream().findFirst().ifPresent(winner -> winners.put(job, winner)));
    return winners;
  }

  /** A library that is far behind would take most of the heats' time at large orders. */
  private List<String> qualified(List<String> libraries) throws IOException {
    Map<String, Double> micros = new LinkedHashMap<>();
    for (String library : libraries) {
      Trial trial = EigensolversSuite.row("values", QUALIFYING_ORDER, library, 1);
      micros.put(library, rounds.run(List.of(trial), 1, 1).micros(trial));
    }
    double least = Collections.min(micros.values());
    micros.values().removeIf(time -> time > QUALIFYING_LAG * least);
    return List.copyOf(micros.keySet());
  }

  /**
   * MKL's packed driver is its quickest at some large orders. LAPACK's own works a column at a
   * time, and only falls further behind as the order grows.
   */
  private boolean packedKeepsUp(String library) throws IOException {
    Trial job = EigensolversSuite.row("vectors", QUALIFYING_ORDER, library, 1);
    Trial full = job.withDriver(new Driver(Routine.DSYEVD, Triangle.UPPER).toString());
    Trial packed = job.withDriver(new Driver(Routine.DSPEVD, Triangle.UPPER).toString());
    return !(rounds.run(List.of(full, packed), 1, 1).speedup(full, packed).value() > PACKED_LAG);
  }

  static Stream<Trial> candidates(
      Trial job, String library, boolean hasTwoStage, boolean packedScales) {
    boolean twoStage = hasTwoStage && !job.method().equals("vectors");
    return Driver.ALL.stream()
        .filter(driver -> twoStage || !driver.routine().isTwoStage())
        .filter(driver -> packedScales || !job.isLarge() || !driver.routine().isPacked())
        .map(driver -> job.withBackend(library).withDriver(driver.toString()));
  }

  /**
   * The candidates that the first round could not tell from the quickest, by their times in it.
   * None if it lacks a library, which might have been the quickest.
   *
   * @param first one round for each library
   */
  static List<Trial> finalists(Trial job, List<Round> first) {
    Map<Trial, Double> micros = new LinkedHashMap<>();
    for (Round round : first) {
      List<Trial> ranked =
          round.ranked(
              round.rows().keySet().stream()
                  .filter(
                      each ->
                          each.hasJobOf(job)
                              && each.size() == job.size()
                              && each.threads() == job.threads())
                  .toList());
      if (ranked.isEmpty()) {
        return List.of();
      }
      ranked.stream()
          .limit(FINALISTS_OF_A_LIBRARY)
          .filter(each -> round.speedup(ranked.get(0), each).value() <= DRIVER_LAG)
          .forEach(each -> micros.put(each, round.micros(each)));
    }
    double least = Collections.min(micros.values());
    return micros.keySet().stream()
        .filter(each -> micros.getOrDefault(each, least) <= LIBRARY_LAG * least)
        .sorted(Comparator.comparing(micros::get))
        .toList();
  }
}
