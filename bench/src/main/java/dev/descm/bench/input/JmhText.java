package dev.descm.bench.input;

import dev.descm.bench.results.Conditions;
import dev.descm.bench.results.Metric;
import dev.descm.bench.results.UnreadableException;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** JMH's text table, alone or in a console log, in any locale. */
final class JmhText {
  private static final Pattern HEADER =
      Pattern.compile(
          "Benchmark((?:\\s+\\(\\S+\\))*)\\s+Mode\\s+Cnt\\s+Score\\s+Error\\s+Units\\s*$");
  private static final Pattern PARAMETER = Pattern.compile("\\((\\S+)\\)");
  private static final Pattern MODE = Pattern.compile("\\s(thrpt|avgt|sample|ss)(?=\\s|$)");
  private static final String NUMBER =
      "\\d{1,3}(?:,\\d{3})+\\.\\d+|\\d{1,3}(?:\\.\\d{3})+,\\d+|-?\\d+(?:[.,]\\d+)?|NaN|Infinity";

  /** JMH always prints decimals, so a number with one sign has no grouping. */
  private static final Numerals NUMERALS = new Numerals(Stream.empty());

  /** Consoles garble the signs for "about" and "plus or minus" in many ways. */
  private static final Pattern FIGURES =
      Pattern.compile(
          "(?:(?<count>\\d+) )?(?:(?<score>"
              + NUMBER
              + ")|[^\\d ]{1,3} (?<rough>0|10\\S+))(?: ?[^\\d ]{1,3} ?(?<error>"
              + NUMBER
              + "))? (?<unit>[^\\d ]\\S*)");

  private static final Pattern COLOUR = Pattern.compile("\u001B\\[[0-9;]*[a-zA-Z]");

  /** No line of a table comes near this length. */
  private static final int LONGEST_LINE = 20_000;

  /** JMH prints three decimals, so a smaller score has fewer than three digits. */
  private static final double SMALLEST_SOUND = 0.1;

  private final JmhResults results = new JmhResults();
  private final JmhConsole console = new JmhConsole();
  private final boolean isHeaderless;
  private boolean sawTable;

  /** While it holds, a line with a mode must be a whole row; after it, one may be. */
  private boolean inTable;

  /** What a build tool or a CI service puts before every line. */
  private String margin = "";

  private List<MatchResult> parameterColumns = List.of();
  private String latestName = "";

  /** The last line that was no part of a table. */
  private String heading = "";

  /** Rows without a header are read as those after a table are. */
  private JmhText(boolean isHeaderless) {
    this.isHeaderless = isHeaderless;
    this.sawTable = isHeaderless;
  }

  /** Empty if the text has no such table. */
  static Optional<JmhResults> read(String text) {
    return read(text, false)
        .or(() -> read(text, true).filter(results -> !results.rows().isEmpty()));
  }

  private static Optional<JmhResults> read(String text, boolean isHeaderless) {
    JmhText reader = new JmhText(isHeaderless);
    int number = 0;
    for (String line : (Iterable<String>) text.lines()::iterator) {
      number++;
      if (line.length() <= LONGEST_LINE) {
        String plain = Numerals.inAscii(COLOUR.matcher(line).replaceAll("")).replace('\u00A0', ' ');
        reader.results.at("line " + number, () -> reader.readLine(plain));
      }
    }
    List<String> leftOver = reader.console.leftOver();
    if (!reader.sawTable && !leftOver.isEmpty()) {
      throw new UnreadableException("it is a log of JMH that ends before the table of results");
    }
    leftOver.forEach(name -> reader.results.warn(name + " began, but has no row in the table."));
    return reader.sawTable ? Optional.of(reader.results) : Optional.empty();
  }

  private void readLine(String line) {
    Matcher header = HEADER.matcher(line);
    if (header.find()) {
      sawTable = true;
      results.startTable(heading.replaceAll("^[\\s=#*_-]+|[\\s=#*_:-]+$", ""));
      heading = "";
      inTable = true;
      margin = line.substring(0, header.start());
      parameterColumns = PARAMETER.matcher(line.substring(header.start())).results().toList();
      return;
    }
    String row = hasMargin(line) ? line.substring(margin.length()) : line;
    MatchResult mode = MODE.matcher(row).results().reduce((first, last) -> last).orElse(null);
    if (sawTable && mode != null && (inTable || figures(row.substring(mode.end())).matches())) {
      readRow(row.substring(0, mode.start()), mode.group(1), row.substring(mode.end()));
    } else {
      inTable &= !line.contains("# ") && !line.contains("Benchmark result is saved");
      heading = line.matches(".*[\\p{L}\\d].*") ? line : heading;
      console.read(line);
    }
  }

  /** A time stamp differs from the header's in its digits. */
  private boolean hasMargin(String line) {
    return line.length() > margin.length()
        && line.substring(0, margin.length())
            .replaceAll("\\d", "0")
            .equals(margin.replaceAll("\\d", "0"));
  }

  private static Matcher figures(String text) {
    return FIGURES.matcher(text.strip().replaceAll("\\s+", " "));
  }

  private void readRow(String left, String mode, String right) {
    Matcher figures = figures(right);
    if (!figures.matches() || left.isBlank()) {
      throw new UnreadableException("is not a whole row of JMH's table");
    }
    String[] names = left.strip().split("\\s+", 2)[0].split(":", 2);
    Map<String, String> parameters = parameters(left);
    double error =
        figures.group("error") == null ? Double.NaN : NUMERALS.read(figures.group("error"));
    double score = score(figures);
    String unit = figures.group("unit");
    if (names.length == 2) {
      String row = RowNames.abbreviates(names[0], latestName) ? latestName : names[0];
      Metric metric = new Metric(score, error, unit, List.of());
      results.addLine(row + ":" + names[1], mode, parameters, Conditions.on(1), metric);
      return;
    }
    if (!(score >= SMALLEST_SOUND)) {
      results.warn(
          "Some scores have lost their digits to JMH's three decimals; choose a unit with -tu.");
    }
    Optional<JmhConsole.Trial> trial = console.take(names[0], mode, parameters);
    // A benchmark that prints can spoil the lines of its iterations; the count shows it.
    String count = figures.group("count") == null ? "1" : figures.group("count");
    List<List<Double>> forks =
        trial
            .filter(found -> mode.equals("sample") || count.equals("" + found.iterations()))
            .map(JmhConsole.Trial::forks)
            .filter(all -> all.stream().noneMatch(List::isEmpty))
            .orElse(List.of());
    if (trial.isEmpty()) {
      results.warn(
          "JMH's table alone has no forks, threads or batch sizes: intervals rest on JMH's own error, and an operation is taken to be one call on one thread, unless another file gives its batch.");
    } else if (forks.isEmpty()) {
      results.warn(
          "The log does not show every iteration, so some intervals rest on JMH's own error.");
    }
    trial.ifPresent(found -> results.addVersion(found.version()));
    latestName = trial.map(JmhConsole.Trial::name).orElse(names[0]);
    results.addRow(
        latestName,
        mode,
        parameters,
        trial.map(JmhConsole.Trial::conditions).orElse(Conditions.on(1)),
        new Metric(score, error, unit, forks));
  }

  /** JMH prints a tiny score as a power of ten. */
  private static double score(Matcher figures) {
    String rough = figures.group("rough");
    if (rough == null) {
      return NUMERALS.read(figures.group("score"));
    }
    String plain = Normalizer.normalize(rough, Normalizer.Form.NFKC).replace('−', '-');
    return plain.equals("0")
        ? 0
        : plain.matches("10-\\d+") ? Double.parseDouble("1e" + plain.substring(2)) : Double.NaN;
  }

  /** Values are words; if some are empty or have spaces, they end where their headings do. */
  private Map<String, String> parameters(String left) {
    String[] words = left.strip().split("\\s+", -1);
    if (isHeaderless) {
      return IntStream.range(1, words.length)
          .filter(place -> !words[place].equals("N/A"))
          .boxed()
          .collect(
              Collectors.toMap(
                  results::unnamedParameter,
                  place -> words[place],
                  (one, other) -> one,
                  TreeMap::new));
    }
    boolean byWords = words.length == parameterColumns.size() + 1;
    int from = left.indexOf(words[0]) + words[0].length();
    int end =
        parameterColumns.isEmpty() ? from : parameterColumns.get(parameterColumns.size() - 1).end();
    boolean aligned =
        left.stripTrailing().length() <= end
            && parameterColumns.stream()
                .allMatch(
                    column -> column.end() < left.length() && left.charAt(column.end()) == ' ');
    if (!byWords && !aligned) {
      throw new UnreadableException("has parameters that do not line up with their headings");
    }
    boolean byPlace = aligned && (!byWords || left.stripTrailing().length() == end);
    Map<String, String> parameters = new TreeMap<>();
    for (int i = 0; i < parameterColumns.size(); i++) {
      int to = Math.max(from, parameterColumns.get(i).end());
      String value = byPlace ? left.substring(from, to).strip() : words[i + 1];
      from = to;
      if (!value.equals("N/A")) {
        parameters.put(parameterColumns.get(i).group(1), value);
      }
    }
    return parameters;
  }
}
