package dev.descm.bench.report;

import dev.descm.bench.report.Query.Setting;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.stats.Interval;
import dev.descm.document.Cell;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Entries laid out with one coordinate across the columns, and speed-ups over a baseline. */
final class Pivot {
  private static final int MOST_RATIOS_BESIDE = 2;

  private final List<Entry> entries;
  private final String across;
  private final Optional<Setting> baseline;

  /** The coordinates that tell the table's lines apart. */
  private final List<String> keys;

  /** The coordinates that only follow the baseline's, and so must not match it. */
  private final List<String> followingBaseline;

  private final Map<Map<String, String>, Entry> baselines = new HashMap<>();

  /**
   * Lays the entries out.
   *
   * @param across empty for a single column of times
   * @param candidates where baselines are looked for; they need not be shown
   */
  Pivot(List<Entry> entries, String across, Optional<Setting> baseline, List<Entry> candidates) {
    this.entries = entries;
    this.across = across;
    this.baseline = baseline;
    List<String> hidden = following(across, entries);
    List<String> varying =
        Entry.names(entries).stream()
            .filter(name -> !hidden.contains(name) && Entry.values(entries, name).size() > 1)
            .toList();
    this.keys =
        varying.isEmpty() ? List.of(across.equals("benchmark") ? "suite" : "benchmark") : varying;
    this.followingBaseline = following(baseline.map(Setting::name).orElse(""), candidates);
    for (Entry entry : candidates) {
      if (isBaseline(entry)) {
        baselines.putIfAbsent(entry.without(followingBaseline), entry);
      }
    }
  }

  /** A coordinate; and if it is a size, the other sizes that go one to one with it. */
  private static List<String> following(String name, List<Entry> entries) {
    int values = Entry.values(entries, name).size();
    List<String> names = new ArrayList<>(List.of(name));
    for (String other : Entry.names(entries)) {
      if (values > 1
          && isSize(name, entries)
          && isSize(other, entries)
          && Entry.values(entries, other).size() == values
          && entries.stream()
                  .map(entry -> List.of(entry.at(name), entry.at(other)))
                  .distinct()
                  .count()
              == values) {
        names.add(other);
      }
    }
    return names;
  }

  private static boolean isSize(String name, List<Entry> entries) {
    return entries.stream()
            .allMatch(
                entry -> entry.row().parameters().containsKey(name) && isNumber(entry.at(name)))
        && !name.equals("threads");
  }

  private boolean isBaseline(Entry entry) {
    return baseline.filter(setting -> entry.at(setting.name()).equals(setting.value())).isPresent();
  }

  Estimate speedup(Entry entry) {
    Entry found = baselines.get(entry.without(followingBaseline));
    return found == null ? Estimate.UNKNOWN : entry.speedupOver(found);
  }

  /** What all the entries share, or what follows the columns: it has no place in the table. */
  String caption() {
    return Entry.names(entries).stream()
        .filter(name -> !keys.contains(name) && !name.equals(across))
        .map(name -> name + " " + String.join(" / ", Entry.values(entries, name)))
        .collect(Collectors.joining(", "));
  }

  /** How many of the entries found no baseline. */
  long withoutBaseline() {
    return baseline.isEmpty()
        ? 0
        : entries.stream()
            .filter(entry -> !baselines.containsKey(entry.without(followingBaseline)))
            .count();
  }

  private String heading(String value) {
    if (across.isEmpty()) {
      return entries.stream().anyMatch(entry -> entry.row().isThroughput()) ? "score" : "time";
    }
    return value.isEmpty() ? "no " + across : isNumber(value) ? across + " = " + value : value;
  }

  private static boolean isNumber(String value) {
    return value.matches("-?(0|[1-9][0-9]{0,14})");
  }

  private List<String> columns() {
    List<String> values = Entry.values(entries, across);
    return !across.equals(Entry.COMMIT) && values.stream().allMatch(Pivot::isNumber)
        ? values.stream().sorted(Comparator.comparingLong(Long::parseLong)).toList()
        : values;
  }

  /** For people: the times and the speed-ups, in one table or, if those are many, in two. */
  List<Table> tables() {
    List<Column> times = new ArrayList<>();
    List<Column> ratios = new ArrayList<>();
    String over = baseline.map(setting -> " over " + name(setting)).orElse("");
    for (String value : columns()) {
      times.add(new Column(heading(value), value, entry -> Quantities.score(entry.row())));
      if (baseline.isPresent() && !baseline.get().equals(new Setting(across, value))) {
        String name = across.isEmpty() ? "speed-up" + over : "speed-up of " + heading(value) + over;
        ratios.add(new Column(name, value, entry -> Ratios.factor(speedup(entry))));
      }
    }
    List<List<Column>> groups =
        ratios.size() > MOST_RATIOS_BESIDE
            ? List.of(times, ratios)
            : List.of(Stream.concat(times.stream(), ratios.stream()).toList());
    return groups.stream()
        .map(columns -> lay("table", columns).withoutEmptyRows().withoutEmptyColumns())
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  static String name(Setting setting) {
    return isNumber(setting.value()) ? setting.name() + " = " + setting.value() : setting.value();
  }

  /** For programs: plain numbers, in microseconds. */
  Table data() {
    List<Column> columns = new ArrayList<>();
    for (String value : columns()) {
      String name = across + "=" + value;
      columns.add(
          new Column(name + " mean_us", value, entry -> Cell.exact(entry.row().meanMicros())));
      columns.add(
          new Column(name + " error_us", value, entry -> Cell.exact(entry.row().errorMicros())));
      columns.add(
          new Column(name + " score", value, entry -> Cell.exact(entry.row().primary().score())));
      columns.add(
          new Column(name + " unit", value, entry -> Cell.of(entry.row().primary().unit())));
      if (baseline.isPresent()) {
        columns.add(ratio(name + " speedup", value, Interval::value));
        columns.add(ratio(name + " speedup_low", value, Interval::low));
        columns.add(ratio(name + " speedup_high", value, Interval::high));
      }
    }
    return lay("results", columns);
  }

  private Column ratio(String name, String value, ToDoubleFunction<Interval> part) {
    return new Column(
        name, value, entry -> Cell.exact(part.applyAsDouble(speedup(entry).interval())));
  }

  /** A column of the entries that have this value across. */
  private record Column(String name, String value, Function<Entry, Cell> cell) {}

  private Table lay(String name, List<Column> columns) {
    Map<List<String>, Map<String, Entry>> lines = new LinkedHashMap<>();
    for (Entry entry : entries) {
      lines
          .computeIfAbsent(keys.stream().map(entry::at).toList(), unused -> new HashMap<>())
          .put(entry.at(across), entry);
    }
    Table table =
        Table.of(name, Stream.concat(keys.stream(), columns.stream().map(Column::name)).toList());
    lines.forEach(
        (key, byValue) -> {
          List<Cell> cells = new ArrayList<>(key.stream().map(Pivot::keyCell).toList());
          for (Column column : columns) {
            Entry entry = byValue.get(column.value());
            cells.add(entry == null ? Cell.EMPTY : column.cell().apply(entry));
          }
          table.add(cells);
        });
    return table.withKeys(keys.size());
  }

  private static Cell keyCell(String value) {
    return isNumber(value) ? Cell.of(Long.parseLong(value)) : Cell.of(value);
  }
}
