package dev.descm.bench.input;

import dev.descm.bench.results.Conditions;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Metric;
import dev.descm.bench.results.RowName;
import dev.descm.bench.results.RunRecord;
import dev.descm.bench.results.UnreadableException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The rows of one file from JMH, as a reader of any of its formats gathers them. */
final class JmhResults {
  private final List<Measurement> rows = new ArrayList<>();

  /** For each table so far, the line above it and the index of its first row. */
  private final List<String> headings = new ArrayList<>();

  private final List<Integer> firstRows = new ArrayList<>();
  private final Set<String> versions = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** A number with a decimal point or comma, whose digits are not grouped. */
  static double number(String text) {
    String bare = Numerals.inAscii(text).strip();
    if (bare.isEmpty() || bare.matches("NaN|ناعدد|\uFFFD|[+-]?(INF|Infinity|∞)")) {
      return Double.NaN;
    }
    if (!bare.matches("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?")) {
      throw new UnreadableException("has '" + text + "' where a number belongs");
    }
    return Double.parseDouble(bare.replace(',', '.'));
  }

  /** Runs one step of reading, and names its place in any complaint. */
  void at(String place, Runnable step) {
    try {
      step.run();
    } catch (UnreadableException e) {
      throw new UnreadableException(place + " " + e.getMessage(), e);
    }
  }

  void addRow(
      String name,
      String mode,
      Map<String, String> parameters,
      Conditions conditions,
      Metric metric) {
    if (Double.isNaN(metric.microsPerUnit())) {
      throw new UnreadableException("has the unknown unit '" + metric.unit() + "'");
    }
    if (metric.score() < 0) {
      throw new UnreadableException("has the negative score " + metric.score());
    }
    rows.add(
        Measurement.of(
            RowName.of(name), mode, parameters, conditions, metric, new LinkedHashMap<>()));
  }

  /** Adds to the latest row. */
  void addSecondary(String label, Metric metric) {
    Measurement row = rows.get(rows.size() - 1);
    // Before JMH 1.37 a label had a middle dot, which consoles garble, after the method's name.
    String plain = label.replaceAll("Â?[·\uFFFD?]|┬╖", ":");
    String own = row.benchmark() + ":";
    plain = plain.startsWith(own) ? plain.substring(own.length()) : plain.replaceFirst("^:", "");
    row.secondary().put(plain, metric);
  }

  /** Adds a line of CSV or text, where a secondary result follows its row as {@code row:label}. */
  void addLine(
      String name,
      String mode,
      Map<String, String> parameters,
      Conditions conditions,
      Metric metric) {
    String[] parts = name.split(":", 2);
    if (parts.length == 1) {
      addRow(name, mode, parameters, conditions, metric);
      return;
    }
    Measurement row = rows.isEmpty() ? null : rows.get(rows.size() - 1);
    if (row == null
        || !row.qualifiedName().equals(parts[0])
        || !row.mode().equals(mode)
        || !row.parameters().equals(parameters)) {
      throw new UnreadableException(
          "has " + name + ", which must follow its row " + parts[0] + " as JMH wrote them");
    }
    addSecondary(parts[1], metric);
  }

  /** The rows that follow are those of another table. */
  void startTable(String heading) {
    // A header that is repeated before any row starts nothing new.
    if (!firstRows.contains(rows.size())) {
      headings.add(heading);
      firstRows.add(rows.size());
    }
  }

  /** What to call a parameter in a table that has lost its header. */
  String unnamedParameter(int number) {
    warn("The table has no header, so its parameters are called param1, param2 and so on.");
    return "param" + number;
  }

  void addVersion(String version) {
    versions.add(version);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  List<Measurement> rows() {
    boolean repeats =
        rows.stream().map(row -> List.of(row.id(), row.conditions())).distinct().count()
            < rows.size();
    return RowNames.withQualifiers(repeats && headings.size() > 1 ? rowsInTables() : rows);
  }

  private List<Measurement> rowsInTables() {
    boolean areNamed = !headings.contains("") && Set.copyOf(headings).size() == headings.size();
    List<Measurement> placed = new ArrayList<>();
    for (Measurement row : rows) {
      int number = (int) firstRows.stream().filter(first -> first <= placed.size()).count();
      Conditions.Table table =
          new Conditions.Table(
              number, headings.size(), areNamed && number > 0 ? headings.get(number - 1) : "");
      placed.add(row.under(row.conditions().in(table)));
    }
    return placed;
  }

  RunRecord record() {
    Map<String, String> environment = new LinkedHashMap<>();
    environment.put("JVM", each(Conditions::jvm));
    environment.put("JVM flags", each(Conditions::flags));
    environment.put("JMH", String.join("; ", versions));
    environment.values().removeIf(String::isEmpty);
    return RunRecord.ofPlain(environment, List.copyOf(warnings));
  }

  private String each(Function<Conditions, String> fact) {
    List<String> values = rows.stream().map(Measurement::conditions).map(fact).distinct().toList();
    return values.stream()
        .map(value -> value.isEmpty() && values.size() > 1 ? "none" : value)
        .collect(Collectors.joining("; "));
  }
}
