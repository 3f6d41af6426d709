package dev.descm.bench.report;

import dev.descm.bench.results.Run;
import dev.descm.core.error.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/**
 * What a user asks of a report, in their own words.
 *
 * @param rows conditions that must all hold: {@code NAME=VALUE,VALUE}, or a pattern for the label
 * @param columns the coordinate to put across, or empty
 * @param baseline {@code NAME=VALUE}, a value alone, or part of a machine's label; or empty
 */
public record Query(List<String> rows, String columns, String baseline) {
  public static final Query NONE = new Query(List.of(), "", "");

  private static final int MOST_SUGGESTED = 12;

  /** One value of one coordinate. */
  record Setting(String name, String value) {}

  /** Whether it asks for one table in place of the whole report. */
  public boolean wantsTable() {
    return !rows.isEmpty() || !columns.isEmpty();
  }

  /** Whether it puts the commits across, which must then come in the order of their history. */
  public boolean followsHistory(List<Run> runs) {
    return columns.equals(Entry.COMMIT) && !Entry.names(Entry.allOf(runs)).contains(Entry.COMMIT);
  }

  List<Entry> select(List<Entry> all) {
    List<Entry> kept = all;
    for (String condition : rows) {
      List<Entry> before = kept;
      kept = before.stream().filter(test(condition, before)).toList();
      if (kept.isEmpty()) {
        throw new InvalidInputException(
            "no row matches --rows " + condition + "; one is " + before.get(0).row().label());
      }
    }
    return kept;
  }

  private static Predicate<Entry> test(String condition, List<Entry> entries) {
    String[] parts = condition.split("=", 2);
    if (parts.length == 2 && parts[0].matches("[\\w.$]+")) {
      String name = knownName("--rows", parts[0], entries);
      List<String> wanted =
          Entry.values(entries, name).contains(parts[1])
              ? List.of(parts[1])
              : List.of(parts[1].split(",", -1));
      List<String> values =
          wanted.stream().map(value -> knownValue(name, value.strip(), entries)).toList();
      return entry -> values.contains(entry.at(name));
    }
    try {
      Pattern pattern = Pattern.compile(condition);
      return entry -> pattern.matcher(entry.row().label()).find();
    } catch (PatternSyntaxException e) {
      throw new InvalidInputException(
          "--rows " + condition + " is neither NAME=VALUE nor a pattern: " + e.getDescription());
    }
  }

  Optional<String> across(List<Entry> entries) {
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.of(knownName("--columns", columns, entries));
  }

  /** The baseline's setting, among the entries that it could be a value of. */
  Optional<Setting> baselineIn(List<Entry> entries) {
    if (baseline.isEmpty()) {
      return Optional.empty();
    }
    String[] parts = baseline.split("=", 2);
    if (parts.length == 2 && Entry.names(entries).contains(parts[0])) {
      return Optional.of(new Setting(parts[0], knownValue(parts[0], parts[1], entries)));
    }
    String value = LibraryNames.pathOf(baseline, runs(entries));
    List<String> names =
        Entry.names(entries).stream()
            .filter(name -> Entry.values(entries, name).contains(value))
            .toList();
    if (names.contains(columns) || names.size() == 1) {
      return Optional.of(new Setting(names.contains(columns) ? columns : names.get(0), value));
    }
    if (names.size() > 1) {
      throw new InvalidInputException(
          "--baseline could mean "
              + names.stream()
                  .map(name -> name + "=" + baseline)
                  .collect(Collectors.joining(" or ")));
    }
    if (Run.matching(runs(entries), baseline).isEmpty()) {
      throw new InvalidInputException(
          "--baseline "
              + baseline
              + " is no machine and no row's value; give NAME=VALUE, where NAME is one of "
              + String.join(", ", Entry.names(entries)));
    }
    return Optional.of(new Setting(Entry.MACHINE, knownValue(Entry.MACHINE, baseline, entries)));
  }

  private static List<Run> runs(List<Entry> entries) {
    return entries.stream()
        .collect(Collectors.toMap(entry -> entry.run().label(), Entry::run, (one, other) -> one))
        .values()
        .stream()
        .toList();
  }

  private static String knownName(String option, String name, List<Entry> entries) {
    List<String> names = Entry.names(entries);
    if (names.contains(Entry.SHADOWED + name) && Entry.values(entries, name).size() == 1) {
      return Entry.SHADOWED + name;
    }
    if (!names.contains(name)) {
      throw new InvalidInputException(
          option + " names '" + name + "', but these rows have " + String.join(", ", names));
    }
    return name;
  }

  /** A value that no row has is a slip, which would otherwise leave a gap in the table. */
  private static String knownValue(String name, String value, List<Entry> entries) {
    List<String> values = Entry.values(entries, name);
    String stored = values.contains(value) ? value : LibraryNames.pathOf(value, runs(entries));
    if (values.contains(stored)) {
      return stored;
    }
    List<Run> machines =
        name.equals(Entry.MACHINE) ? Run.matching(runs(entries), value) : List.of();
    if (machines.size() == 1) {
      return machines.get(0).label();
    }
    throw new InvalidInputException(
        (machines.isEmpty() ? "no row has " : "more than one run fits ")
            + name
            + "="
            + value
            + "; there are "
            + values.stream()
                .filter(each -> !each.isEmpty())
                .limit(MOST_SUGGESTED)
                .collect(Collectors.joining("; ")));
  }
}
