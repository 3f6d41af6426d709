package dev.descm.bench.trials;

import dev.descm.bench.timing.Player;
import java.util.List;
import java.util.stream.Stream;

/**
 * The trials that one fork times.
 *
 * @param paired whether they take turns in {@link PairedBenchmark}, or JMH times the only one
 */
public record Lineup(List<Entrant> entrants, boolean paired) {
  /**
   * A call that is timed.
   *
   * @param rows the rows that its times give: itself, or phases of it, or both
   */
  public record Entrant(Trial call, List<Trial> rows) {}

  public static Lineup alone(Trial trial) {
    return new Lineup(List.of(new Entrant(trial, List.of(trial))), false);
  }

  public List<Trial> calls() {
    return entrants.stream().map(Entrant::call).toList();
  }

  public Stream<Trial> rows() {
    return entrants.stream().flatMap(entrant -> entrant.rows().stream());
  }

  public Lineup without(Entrant dropped) {
    return new Lineup(entrants.stream().filter(each -> !each.equals(dropped)).toList(), paired);
  }

  Lineup and(Lineup other) {
    return new Lineup(Stream.concat(entrants.stream(), other.entrants.stream()).toList(), paired);
  }

  /** The sizes or problems that it holds. */
  public List<String> meetings() {
    return calls().stream().map(Trial::meeting).distinct().toList();
  }

  /** A guess at the time for one turn of each entrant. */
  public double roughSeconds() {
    return calls().stream()
        .mapToDouble(call -> Math.max(Player.TURN_NANOS / 1e9, call.suite().seconds(call)))
        .sum();
  }

  public double roughBytes() {
    return calls().stream().mapToDouble(call -> call.suite().bytes(call)).sum();
  }

  @Override
  public String toString() {
    Trial first = calls().get(0);
    return entrants.size() == 1
        ? first.toString()
        : first.suite().id() + " " + String.join(", ", meetings()).replace(", n=", ", ");
  }
}
