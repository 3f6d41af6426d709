package dev.descm.bench.compare;

import dev.descm.bench.results.Conditions;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds each figure of A in B, also where a file holds a row more than once. */
final class Partners {
  private static final List<Function<Conditions, Object>> LIKENESSES =
      List.of(
          Conditions::inNoTable,
          each -> each.jvm() + each.flags(),
          Conditions::jvm,
          Conditions::flags,
          any -> "");

  private Partners() {}

  /**
   * A repeated row goes to its like in the same table. Failing a like, repeats go by their order,
   * but only if both runs have as many: one that is missing would shift the others.
   */
  static IdentityHashMap<Figure, Figure> of(List<Figure> ofA, List<Figure> ofB) {
    Function<Conditions, Object> table = tableKey(tables(ofA), tables(ofB));
    IdentityHashMap<Figure, Figure> partners = new IdentityHashMap<>();
    for (Function<Conditions, Object> likeness : LIKENESSES) {
      Function<Figure, List<Object>> key =
          figure ->
              List.of(
                  figure.id(),
                  table.apply(figure.row().conditions()),
                  likeness.apply(figure.row().conditions()));
      Set<Figure> taken = taken(partners);
      Map<List<Object>, List<Figure>> free =
          ofB.stream()
              .filter(figure -> !taken.contains(figure))
              .collect(Collectors.groupingBy(key));
      ofA.stream()
          .filter(figure -> !partners.containsKey(figure))
          .collect(Collectors.groupingBy(key))
          .forEach(
              (shared, own) -> {
                List<Figure> others = free.getOrDefault(shared, List.of());
                for (int i = 0; own.size() == others.size() && i < own.size(); i++) {
                  partners.put(own.get(i), others.get(i));
                }
              });
    }
    return partners;
  }

  private static Set<Conditions.Table> tables(List<Figure> figures) {
    return figures.stream()
        .map(figure -> figure.row().conditions().table())
        .collect(Collectors.toSet());
  }

  /**
   * Tables go by their headings if the files share any, and else by their order if they have as
   * many.
   */
  private static Function<Conditions, Object> tableKey(
      Set<Conditions.Table> inA, Set<Conditions.Table> inB) {
    if (inA.contains(Conditions.Table.NONE) || inB.contains(Conditions.Table.NONE)) {
      return any -> "";
    }
    boolean shareHeading =
        inA.stream()
            .anyMatch(
                own ->
                    !own.heading().isEmpty()
                        && inB.stream().anyMatch(other -> other.heading().equals(own.heading())));
    return conditions ->
        shareHeading
            ? conditions.table().heading()
            : List.of(conditions.table().number(), conditions.table().outOf());
  }

  static Set<Figure> taken(IdentityHashMap<Figure, Figure> partners) {
    Set<Figure> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    taken.addAll(partners.values());
    return taken;
  }
}
