package dev.descm.bench.trials;

import dev.descm.bench.trials.Lineup.Entrant;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.linalg.backend.VectorApi;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Decides which trials share a fork. Those that are compared must, and several sizes of a suite do
 * so that the code is compiled once for them all. Small and large sizes stay apart, since small
 * ones can afford many more forks.
 */
public final class Pairing {
  /** Sizes share a fork while their matrices fit in this many bytes. */
  private static final double MOST_SHARED_BYTES = 4e9;

  /** F2j is warm within a second or two, but from this order simd's shorter calls save more. */
  private static final int SIMD_YARDSTICK_FROM = 500;

  private final UnaryOperator<String> libraryOf;

  private Pairing(UnaryOperator<String> libraryOf) {
    this.libraryOf = libraryOf;
  }

  /**
   * Line-ups that hold every trial. A JVM holds one native library, so each further one gets forks
   * of its own. A yardstick in Java runs beside every library, and is added if it was not asked
   * for.
   *
   * @param libraryOf the native library that a back end needs, or an empty string
   */
  public static List<Lineup> of(List<Trial> trials, UnaryOperator<String> libraryOf) {
    Pairing pairing = new Pairing(libraryOf);
    List<Lineup> lineups = new ArrayList<>();
    group(trials, Pairing::meeting)
        .values()
        .forEach(compared -> lineups.addAll(pairing.byLibrary(entrants(compared))));
    return pairing.joined(lineups);
  }

  private static List<Object> meeting(Trial trial) {
    return List.of(trial.suite(), trial.meeting(), trial.suite().forkKey(trial));
  }

  private List<Lineup> joined(List<Lineup> meetings) {
    List<Lineup> lineups = new ArrayList<>();
    for (List<Lineup> alike : group(meetings, this::compiledCode).values()) {
      Lineup open = alike.get(0);
      for (Lineup next : alike.subList(1, alike.size())) {
        if (open.roughBytes() + next.roughBytes() <= MOST_SHARED_BYTES) {
          open = open.and(next);
        } else {
          lineups.add(open);
          open = next;
        }
      }
      lineups.add(open);
    }
    return lineups;
  }

  /** What line-ups must have in common to be warmed up together. */
  private List<Object> compiledCode(Lineup lineup) {
    Trial first = lineup.calls().get(0);
    return List.of(
        first.suite(),
        first.isLarge(),
        first.suite().forkKey(first),
        lineup.calls().stream()
            .map(call -> libraryOf.apply(call.backend()))
            .max(Comparator.naturalOrder()));
  }

  private static List<Entrant> entrants(List<Trial> trials) {
    List<Entrant> entrants = new ArrayList<>();
    group(trials, trial -> trial.suite().callOf(trial, trials))
        .forEach((call, rows) -> entrants.add(new Entrant(call, rows)));
    return entrants;
  }

  private List<Lineup> byLibrary(List<Entrant> entrants) {
    Map<String, List<Entrant>> sorted =
        group(entrants, entrant -> libraryOf.apply(entrant.call().backend()));
    List<String> further =
        sorted.keySet().stream().filter(name -> !name.isEmpty()).skip(1).toList();
    List<Entrant> first = new ArrayList<>(entrants);
    List<Lineup> lineups = new ArrayList<>();
    for (String library : further) {
      List<Entrant> own = new ArrayList<>(sorted.getOrDefault(library, List.of()));
      first.removeAll(own);
      for (Trial call :
          own.stream().map(each -> yardstick(each.call(), entrants)).distinct().toList()) {
        if (first.stream().noneMatch(entrant -> entrant.call().equals(call))) {
          first.add(new Entrant(call, List.of(call)));
        }
        first.stream()
            .filter(entrant -> entrant.call().equals(call))
            .forEach(entrant -> own.add(entrant));
      }
      lineups.add(new Lineup(own, true));
    }
    lineups.add(0, new Lineup(first, true));
    return lineups;
  }

  private static Trial yardstick(Trial call, List<Entrant> entrants) {
    Trial simd = call.suite().yardstick(call, Backend.SIMD);
    // Where simd is timed anyway, its ratio to each library is then measured directly.
    return entrants.stream().anyMatch(entrant -> entrant.call().equals(simd))
            || (call.size() >= SIMD_YARDSTICK_FROM && VectorApi.hasFusedMultiplyAdd())
        ? simd
        : call.suite().yardstick(call, Backend.F2J);
  }

  private static <T, K> Map<K, List<T>> group(List<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
