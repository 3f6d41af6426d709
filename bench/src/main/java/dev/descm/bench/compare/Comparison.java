package dev.descm.bench.compare;

import dev.descm.bench.compare.Figure.Kind;
import dev.descm.bench.results.Conditions;
import dev.descm.bench.results.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Two runs, figure by figure. */
public record Comparison(
    Run a, Run b, List<Change> changes, List<Figure> onlyInA, List<Figure> onlyInB) {
  private static final List<Function<Conditions, Object>> LIKENESSES =
      List.of(
          all -> all,
          each -> each.jvm() + each.flags(),
          Conditions::jvm,
          Conditions::flags,
          any -> "");

  /** If only one run judged its turns, both are taken over all turns. */
  public static Comparison of(Run a, Run b) {
    boolean alike = a.record().undisturbed().isEmpty() == b.record().undisturbed().isEmpty();
    return alike ? ofAlike(a, b) : ofAlike(a.overAllTurns(), b.overAllTurns());
  }

  private static Comparison ofAlike(Run a, Run b) {
    List<Figure> ofA = Figure.allOf(a);
    List<Figure> ofB = Figure.allOf(b);
    // A row that a run holds twice goes to its like, and failing that to the next in turn.
    IdentityHashMap<Figure, Figure> partners = new IdentityHashMap<>();
    for (Function<Conditions, Object> likeness : LIKENESSES) {
      match(ofA, ofB, figure -> figure.id() + likeness.apply(figure.row().conditions()), partners);
    }
    long judged = partners.entrySet().stream().filter(Comparison::countsAsJudged).count();
    List<Change> changes = new ArrayList<>();
    for (Figure figure : ofA) {
      Figure partner = partners.get(figure);
      if (partner != null) {
        changes.add(Change.of(figure, partner, judged));
      }
    }
    Set<Figure> taken = taken(partners);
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

  private static Set<Figure> taken(IdentityHashMap<Figure, Figure> partners) {
    Set<Figure> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    taken.addAll(partners.values());
    return taken;
  }

  private static void match(
      List<Figure> ofA,
      List<Figure> ofB,
      Function<Figure, String> key,
      IdentityHashMap<Figure, Figure> partners) {
    Set<Figure> taken = taken(partners);
    Map<String, Deque<Figure>> free = new HashMap<>();
    ofB.stream()
        .filter(figure -> !taken.contains(figure))
        .forEach(
            figure -> free.computeIfAbsent(key.apply(figure), k -> new ArrayDeque<>()).add(figure));
    for (Figure figure : ofA) {
      Deque<Figure> waiting = free.get(key.apply(figure));
      if (!partners.containsKey(figure) && waiting != null && !waiting.isEmpty()) {
        partners.put(figure, waiting.remove());
      }
    }
  }

  public List<Change> of(Kind... kinds) {
    return changes.stream().filter(change -> List.of(kinds).contains(change.kind())).toList();
  }

  public Overall overall() {
    return Overall.of(of(Kind.TIME));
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
        .filter(key -> !first.getOrDefault(key, "").equals(second.getOrDefault(key, "")))
        .map(
            key ->
                key
                    + ": "
                    + shown(first.getOrDefault(key, ""))
                    + " in A, "
                    + shown(second.getOrDefault(key, ""))
                    + " in B")
        .toList();
  }

  private static String shown(String value) {
    return value.isEmpty() ? "nothing recorded" : value;
  }
}
