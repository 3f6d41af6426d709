package dev.descm.bench.compare;

import dev.descm.bench.compare.Ratio.Verdict;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Two runs, row by row. */
public record Comparison(
    Run a, Run b, List<Pair> pairs, List<Measurement> onlyInA, List<Measurement> onlyInB) {
  public record Pair(Measurement a, Measurement b, Ratio ratio) {}

  public static Comparison of(Run a, Run b) {
    Map<String, Measurement> rowsOfA = byId(a);
    Map<String, Measurement> rowsOfB = byId(b);
    List<Pair> matched = new ArrayList<>();
    rowsOfA.forEach(
        (id, row) -> {
          Measurement other = rowsOfB.get(id);
          if (other != null) {
            matched.add(
                new Pair(row, other, Ratio.unjudged(other.meanMicros() / row.meanMicros())));
          }
        });
    int judged = (int) matched.stream().filter(Comparison::canJudge).count();
    List<Pair> pairs =
        matched.stream()
            .map(
                pair ->
                    canJudge(pair)
                        ? new Pair(
                            pair.a,
                            pair.b,
                            Ratio.of(pair.a.forkMicros(), pair.b.forkMicros(), judged))
                        : pair)
            .toList();
    return new Comparison(
        a, b, pairs, missingFrom(rowsOfB, rowsOfA), missingFrom(rowsOfA, rowsOfB));
  }

  /** A row that a file holds twice is matched by its turn. */
  private static Map<String, Measurement> byId(Run run) {
    Map<String, Measurement> rows = new LinkedHashMap<>();
    for (Measurement row : run.measurements()) {
      int turn = 1;
      while (rows.putIfAbsent(row.id() + " " + turn, row) != null) {
        turn++;
      }
    }
    return rows;
  }

  private static List<Measurement> missingFrom(
      Map<String, Measurement> others, Map<String, Measurement> rows) {
    return rows.entrySet().stream()
        .filter(row -> !others.containsKey(row.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static boolean canJudge(Pair pair) {
    return Ratio.canJudge(pair.a.forkMicros()) && Ratio.canJudge(pair.b.forkMicros());
  }

  public long count(Verdict verdict) {
    return pairs.stream().filter(pair -> pair.ratio.verdict() == verdict).count();
  }

  /** The rows that are slower beyond doubt, and by more than this on the best estimate. */
  public List<Pair> regressionsAbove(double percent) {
    return pairs.stream()
        .filter(
            pair ->
                pair.ratio.verdict() == Verdict.SLOWER && pair.ratio.estimate() > 1 + percent / 100)
        .toList();
  }

  /** One line for each fact on which the two records differ. */
  public List<String> environmentDifferences() {
    Map<String, String> first = a.record().environment();
    Map<String, String> second = b.record().environment();
    return Stream.concat(first.keySet().stream(), second.keySet().stream())
        .distinct()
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
