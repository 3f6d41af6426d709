package dev.descm.bench.trials;

import java.util.function.Predicate;

/**
 * A row that another is set against: the first of a run that passes the test.
 *
 * @param name as in the column {@code baseline}; if empty, that of the row's back end
 */
public record Rival(String name, Predicate<Trial> test) {
  public static Rival of(Predicate<Trial> test) {
    return new Rival("", test);
  }

  public static Rival of(Trial row) {
    return named("", row);
  }

  public static Rival named(String name, Trial row) {
    return new Rival(name, row::equals);
  }
}
