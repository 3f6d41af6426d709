package dev.descm.bench.compare;

import dev.descm.bench.compare.Figure.Kind;
import dev.descm.bench.results.Run;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two runs, figure by figure. */
public record Comparison(
    Run a, Run b, List<Change> changes, List<Figure> onlyInA, List<Figure> onlyInB) {

  /** If only one run judged its turns, both are taken over all turns. */
  public static Comparison of(Run a, Run b) {
    boolean alike = a.record().undisturbed().isEmpty() == b.record().undisturbed().isEmpty();
    return alike ? ofAlike(a, b) : ofAlike(a.overAllTurns(), b.overAllTurns());
  }

  private static Comparison ofAlike(Run a, Run b) {
    List<Figure> ofA = Figure.allOf(a);
    List<Figure> ofB = Figure.allOf(b);
    IdentityHashMap<Figure, Figure> partners = Partners.of(ofA, ofB);
    long judged = partners.entrySet().stream().filter(Comparison::countsAsJudged).count();
    List<Change> changes = new ArrayList<>();
    for (Figure figure : ofA) {
      Figure partner = partners.get(figure);
      if (partner != null) {
        changes.add(Change.of(figure, partner, judged, a.isPairedWith(b)));
      }
    }
    Set<Figure> taken = Partners.taken(partners);
    return new Comparison(
        a,
        b,
        changes,
        ofA.stream().filter(figure -> figure.isRow() && !partners.containsKey(figure)).toList(),
        ofB.stream().filter(figure -> figure.isRow() && !taken.contains(figure)).toList());
  }

  /** Allocation fails no gate, so it takes none of the others' confidence. */
  private static boolean countsAsJudged(Map.Entry<Figure, Figure> pair) {
    return pair.getKey().kind() != Kind.ALLOCATION
        && pair.getKey().cost().hasInterval()
        && pair.getValue().cost().hasInterval();
  }

  /** Whether the two runs are the sides of one {@code versus}. */
  public boolean isInPairs() {
    return a.isPairedWith(b);
  }

  public List<Change> of(Kind... kinds) {
    return changes.stream().filter(change -> List.of(kinds).contains(change.kind())).toList();
  }

  public Overall overall() {
    return Overall.of(of(Kind.TIME), isInPairs());
  }

  /** One line for each fact on which the two records differ, the CPU first. */
  public List<String> environmentDifferences() {
    Map<String, String> first = a.record().environment();
    Map<String, String> second = b.record().environment();
    return Stream.concat(first.keySet().stream(), second.keySet().stream())
        .distinct()
        .sorted((one, other) -> Boolean.compare(other.equals("CPU"), one.equals("CPU")))
        .filter(
            key ->
                !key.startsWith("back end") || (first.containsKey(key) && second.containsKey(key)))
        .filter(key -> !key.equals(Run.SIDE))
        .filter(key -> !first.getOrDefault(key, "").equals(second.getOrDefault(key, "")))
        .map(
            key ->
                key + ": " + shown(first.get(key)) + " in A, " + shown(second.get(key)) + " in B")
        .toList();
  }

  private static String shown(@Nullable String value) {
    return value == null || value.isEmpty() ? "nothing recorded" : value;
  }
}
