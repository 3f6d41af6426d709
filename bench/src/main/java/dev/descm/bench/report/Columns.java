package dev.descm.bench.report;

import dev.descm.bench.stats.Interval;
import dev.descm.document.Cell;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The columns of a table with a line for each item. Each heading stands beside what fills it. */
public final class Columns<T> {
  private final List<String> headings = new ArrayList<>();
  private final List<Function<T, Stream<Cell>>> fillers = new ArrayList<>();

  public Columns<T> add(String heading, Function<T, Cell> cell) {
    headings.add(heading);
    fillers.add(cell.andThen(Stream::of));
    return this;
  }

  public Columns<T> text(String heading, Function<T, String> text) {
    return add(heading, text.andThen(Cell::of));
  }

  public Columns<T> whole(String heading, ToLongFunction<T> number) {
    return add(heading, item -> Cell.of(number.applyAsLong(item)));
  }

  public Columns<T> exact(String heading, ToDoubleFunction<T> number) {
    return add(heading, item -> Cell.exact(number.applyAsDouble(item)));
  }

  /** For programs: a value, and its ends under the heading with {@code _low} and {@code _high}. */
  public Columns<T> interval(String heading, Function<T, Interval> interval) {
    headings.addAll(List.of(heading, heading + "_low", heading + "_high"));
    fillers.add(
        interval.andThen(it -> Stream.of(it.value(), it.low(), it.high()).map(Cell::exact)));
    return this;
  }

  public Table table(String name, List<T> items) {
    Table table = Table.of(name, headings);
    items.forEach(item -> table.add(fillers.stream().flatMap(each -> each.apply(item)).toList()));
    return table;
  }
}
