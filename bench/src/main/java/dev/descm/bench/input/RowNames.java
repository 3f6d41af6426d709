package dev.descm.bench.input;

import dev.descm.bench.results.Conditions;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.RowName;
import dev.descm.bench.results.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Gives different rows different names, and the same row the same name in every run. */
final class RowNames {
  private static final List<Function<Conditions, String>> DISTINCTIONS =
      List.of(
          Conditions::jvm,
          conditions -> conditions.flags().isEmpty() ? "no flags" : conditions.flags(),
          conditions -> "batch " + conditions.batch());

  private RowNames() {}

  /** Tells rows with one id apart by the first condition in which they differ, then by number. */
  static List<Measurement> withQualifiers(List<Measurement> rows) {
    Map<String, List<Measurement>> twins =
        rows.stream().collect(Collectors.groupingBy(Measurement::id));
    Map<String, List<String>> qualifiers = new HashMap<>();
    twins.forEach((id, same) -> qualifiers.put(id, qualifiers(same)));
    Map<String, Integer> turns = new HashMap<>();
    List<Measurement> named = new ArrayList<>();
    for (Measurement row : rows) {
      int turn = turns.merge(row.id(), 1, Integer::sum) - 1;
      String qualifier = qualifiers.getOrDefault(row.id(), List.of()).get(turn);
      named.add(row.renamed(row.name().withQualifier(qualifier)));
    }
    return named;
  }

  private static List<String> qualifiers(List<Measurement> same) {
    List<String> names = same.stream().map(row -> row.conditions().table().name()).toList();
    for (Function<Conditions, String> distinction : DISTINCTIONS) {
      List<String> finer = new ArrayList<>();
      for (int i = 0; i < same.size(); i++) {
        finer.add((names.get(i) + " " + distinction.apply(same.get(i).conditions())).strip());
      }
      if (Set.copyOf(finer).size() > Set.copyOf(names).size()) {
        names = finer;
      }
    }
    Map<String, Long> counts =
        names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    Map<String, Integer> seen = new HashMap<>();
    List<String> numbered = new ArrayList<>();
    for (String name : names) {
      int turn = seen.merge(name, 1, Integer::sum);
      numbered.add(counts.getOrDefault(name, 0L) > 1 ? (name + " #" + turn).strip() : name);
    }
    return numbered;
  }

  /** JMH's table leaves out the package that all rows share, or cuts its parts to initials. */
  static boolean abbreviates(String shown, String full) {
    if (full.equals(shown) || full.endsWith("." + shown)) {
      return true;
    }
    String[] cut = shown.split("\\.", -1);
    String[] whole = full.split("\\.", -1);
    int initials = 0;
    while (initials < Math.min(cut.length, whole.length) - 2
        && cut[initials].length() == 1
        && whole[initials].startsWith(cut[initials])) {
      initials++;
    }
    return Arrays.equals(cut, initials, cut.length, whole, initials, whole.length);
  }

  /** Completes the names that a table shortened, and adds packages to classes of one name. */
  static List<Run> reconcile(List<Run> runs) {
    Set<String> known = names(runs, RowName::qualified);
    // Only a file without a JMH version can have come from a table.
    List<Run> completed =
        runs.stream()
            .map(
                run ->
                    run.record().environment().containsKey("JMH")
                        ? run
                        : renamed(run, name -> completed(name, known)))
            .toList();
    Set<String> types = names(completed, RowName::type);
    return completed.stream().map(run -> renamed(run, name -> unique(name, types))).toList();
  }

  private static Set<String> names(List<Run> runs, Function<RowName, String> part) {
    return runs.stream()
        .flatMap(run -> run.measurements().stream())
        .map(row -> part.apply(row.name()))
        .collect(Collectors.toSet());
  }

  private static Run renamed(Run run, UnaryOperator<RowName> rename) {
    return run.withRows(
        run.measurements().stream().map(row -> row.renamed(rename.apply(row.name()))).toList());
  }

  private static RowName completed(RowName name, Set<String> known) {
    List<String> fitting =
        known.stream()
            .filter(full -> !full.equals(name.qualified()) && abbreviates(name.qualified(), full))
            .toList();
    return fitting.size() == 1 ? name.withQualified(fitting.get(0)) : name;
  }

  private static RowName unique(RowName name, Set<String> types) {
    if (name.isOwn()) {
      return name;
    }
    String type = "." + name.type();
    int start = type.lastIndexOf('.');
    while (start > 0 && isShared(type.substring(start), types)) {
      start = type.lastIndexOf('.', start - 1);
    }
    return name.withSuite(type.substring(start + 1));
  }

  private static boolean isShared(String ending, Set<String> types) {
    return types.stream().filter(type -> ("." + type).endsWith(ending)).count() > 1;
  }
}
