package dev.descm.bench.report;

import dev.descm.bench.report.Query.Setting;
import dev.descm.bench.results.Run;
import dev.descm.document.Block;
import dev.descm.document.Block.Bullets;
import dev.descm.document.Block.Heading;
import dev.descm.document.Block.Paragraph;
import dev.descm.document.Cell;
import dev.descm.document.Chart;
import dev.descm.document.Document;
import dev.descm.document.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One or many runs as a page: the machines and the answers first, and then the evidence. */
public final class Report {
  private static final int LONGEST_FILE_NAME = 60;

  private final List<Run> runs;
  private final List<Entry> entries;
  private final Optional<Setting> named;
  private final Versions versions;
  private final Run baseline;
  private final List<Block> blocks = new ArrayList<>();
  private final Set<String> chartNames = new HashSet<>();

  /** Of the query only the baseline counts. */
  private Report(List<Run> runs, Query query) {
    this.runs = runs;
    this.entries = Entry.allOf(runs);
    Optional<Setting> setting = query.baselineIn(entries);
    Optional<Run> chosen =
        runs.stream()
            .filter(run -> setting.equals(Optional.of(new Setting(Entry.MACHINE, run.label()))))
            .findFirst();
    this.named = setting;
    this.versions = chosen.map(run -> Versions.around(run, runs)).orElse(Versions.of(runs));
    this.baseline = chosen.orElse(versions.current().get(0));
  }

  public static Document of(List<Run> runs) {
    return of(runs, Query.NONE);
  }

  /** Everything on one page. */
  public static Document of(List<Run> runs, Query query) {
    Report report = new Report(runs, query);
    report.addOpening(runs);
    report.addAnswers();
    report.blocks.add(new Block.Contents());
    report.addComparisons();
    runs.forEach(run -> report.addDetails(run, runs.size() > 1));
    return report.finish(runs.size() == 1 ? runs.get(0).label() : "");
  }

  /**
   * A short main page, and the pages that it links to.
   *
   * @param pages by their file names, without an ending
   */
  public record Site(Document main, Map<String, Document> pages) {}

  /**
   * The answers on a main page, and each machine's evidence on a page of its own.
   *
   * @param url of a page from the main one, by its name
   */
  public static Site inPages(List<Run> runs, Query query, UnaryOperator<String> url) {
    Report main = new Report(runs, query);
    Versions versions = main.versions;
    Map<String, Document> pages = new LinkedHashMap<>();
    Set<String> names = new HashSet<>(Set.of("readme"));
    main.addOpening(versions.current());
    if (versions.current().size() == 1) {
      main.addExplainedAnswers();
    } else {
      main.addAnswers();
    }
    main.blocks.add(new Heading("Every row"));
    for (Run run :
        Stream.concat(versions.current().stream(), versions.others().stream()).toList()) {
      if (versions.others().indexOf(run) == 0) {
        main.blocks.add(new Heading("Runs of other versions"));
        main.blocks.add(
            new Paragraph(
                "Each of these timed another version of the code, so none is in the tables above."));
      }
      String name = fileName(run.label(), names);
      main.blocks.add(
          new Block.Link(
              run.label(),
              url.apply(name),
              versions.others().contains(run)
                  ? describe(run)
                  : "its tables, charts and environment."));
      pages.put(name, pageOf(run, versions.others().contains(run), name));
    }
    Report together = new Report(runs, query);
    together.blocks.add(Glossary.marks(versions.current(), true));
    if (together.addComparisons()) {
      String name = fileName("side by side", names);
      pages.put(name, together.finish("side by side"));
      main.blocks.add(new Heading("Comparisons"));
      main.blocks.add(
          new Block.Link("Side by side", url.apply(name), "the rows that the runs share."));
    }
    return new Site(main.finish(""), pages);
  }

  private static Document pageOf(Run run, boolean apart, String name) {
    Report page = new Report(List.of(run), Query.NONE);
    if (apart) {
      page.blocks.add(new Paragraph(Versions.apart(run)));
    }
    page.addOpening(List.of(run));
    page.addAnswers();
    page.blocks.add(new Block.Contents());
    page.addDetails(run, false);
    page.blocks.replaceAll(
        block -> block instanceof Chart chart ? chart.named(name + "-" + chart.name()) : block);
    return page.finish(run.label());
  }

  private Document finish(String subject) {
    Table data =
        named
            .map(
                setting ->
                    TimingData.against(
                        entries, setting.value(), new Pivot(entries, "", named, entries)::speedup))
            .orElseGet(() -> TimingData.of(entries));
    String title = "Benchmark results" + (subject.isEmpty() ? "" : ": " + subject);
    return LibraryNames.in(new Document(title, blocks, facts(runs), data), runs);
  }

  static Map<String, Object> facts(List<Run> runs) {
    return Map.of("runs", runs.stream().map(Report::facts).toList());
  }

  private static Map<String, Object> facts(Run run) {
    return Map.of(
        "name", run.name(),
        "machine", run.label(),
        "started", run.record().started(),
        "complete", run.record().complete(),
        "environment", run.record().environment(),
        "cautions", run.cautions());
  }

  private static List<String> answers(Run run) {
    return Stream.concat(
            Suites.of(run).values().stream().flatMap(section -> section.answers().stream()),
            run.cautions().stream())
        .toList();
  }

  /** The names and marks of a page that shows these runs, and the current version's phases. */
  private void addOpening(List<Run> shown) {
    List<Run> current = versions.current();
    blocks.addAll(Glossary.names(shown));
    if (runs.size() > 1) {
      blocks.add(
          new Bullets(shown.stream().map(run -> run.label() + ": " + describe(run)).toList()));
    }
    blocks.add(Glossary.marks(shown, runs.size() > 1 || named.isPresent()));
    for (Run run : current) {
      List<Block> opening =
          Suites.of(run).values().stream().flatMap(each -> each.opening().stream()).toList();
      if (!opening.isEmpty()) {
        blocks.add(
            new Heading(
                "Assembly against eigensolve" + (runs.size() > 1 ? " on " + run.label() : "")));
        addAll(opening);
      }
    }
  }

  /** One run's answers on a page that lacks the suites' own sections, and so their terms. */
  private void addExplainedAnswers() {
    blocks.add(new Heading("Answers"));
    blocks.add(new Bullets(baseline.cautions()));
    Suites.of(baseline)
        .forEach(
            (suite, section) -> {
              blocks.add(new Heading("Suite " + suite, true));
              section.about().ifPresent(text -> blocks.add(new Paragraph(text)));
              blocks.add(new Bullets(section.answers()));
              section.curves().stream()
                  .filter(curve -> curve.y().equals(Section.SPEEDUP_AXIS))
                  .filter(curve -> curve.series().get(0).points().size() > 1)
                  .forEach(curve -> addAll(List.of(curve)));
            });
  }

  private void addAnswers() {
    List<Run> current = versions.current();
    Overview overview = new Overview(current, baseline);
    Table table = overview.answers();
    List<String> sentences = current.size() == 1 ? answers(baseline) : List.of();
    if (!sentences.isEmpty() || !table.rows().isEmpty()) {
      blocks.add(new Heading("Answers"));
      blocks.add(sentences.isEmpty() ? table : new Bullets(sentences));
    }
    addAll(overview.charts());
  }

  /** Returns whether there was anything to compare. */
  private boolean addComparisons() {
    int before = blocks.size();
    named
        .filter(setting -> !setting.name().equals(Entry.MACHINE))
        .ifPresent(each -> addRelative(Entry.allOf(versions.current()), each));
    if (versions.current().size() > 1) {
      blocks.addAll(new SideBySide(versions.current(), baseline).blocks());
    }
    return blocks.size() > before;
  }

  /** A machine in one line. */
  private static String describe(Run run) {
    Map<String, String> facts = run.record().environment();
    int rows = run.measurements().size();
    int cautions = run.cautions().size();
    return Stream.of(
            facts.containsKey("cores") ? facts.get("cores") + " cores" : "",
            facts.getOrDefault("JVM", "").replace("OpenJDK 64-Bit Server VM", "OpenJDK"),
            run.record().started().replaceAll("T.*", ""),
            run.isRecorded() ? Versions.nameOf(run) : "",
            rows + (rows == 1 ? " row" : " rows"),
            run.record().complete() ? "" : "partial",
            cautions == 0
                ? ""
                : "with "
                    + cautions
                    + (cautions == 1 ? " warning" : " warnings")
                    + " about its figures")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", ", "", "."));
  }

  private void addRelative(List<Entry> entries, Setting baseline) {
    blocks.add(new Heading("Relative to " + Pivot.name(baseline)));
    for (String suite : Entry.values(entries, "suite")) {
      List<Entry> own = entries.stream().filter(entry -> entry.at("suite").equals(suite)).toList();
      if (Entry.values(own, baseline.name()).contains(baseline.value())) {
        Pivot pivot = new Pivot(own, baseline.name(), Optional.of(baseline), own);
        blocks.add(new Paragraph("For " + pivot.caption() + ":"));
        blocks.addAll(ChosenTable.blocks(pivot, Optional.of(baseline)));
      }
    }
  }

  private void addDetails(Run run, boolean minor) {
    if (minor) {
      blocks.add(new Heading(run.label()));
      if (versions.others().contains(run)) {
        blocks.add(new Paragraph(Versions.apart(run)));
      }
      blocks.add(new Bullets(answers(run)));
    }
    Suites.of(run)
        .forEach(
            (suite, section) -> {
              blocks.add(new Heading("Suite " + suite, minor));
              Stream.concat(section.about().stream(), section.legend().stream())
                  .reduce((about, legend) -> about + " " + legend)
                  .ifPresent(text -> blocks.add(new Paragraph(text)));
              addAll(section.details());
            });
    Table table = Table.of("environment", "fact", "value");
    if (run.isRecorded()) {
      table.add(Cell.of("started"), Cell.of(run.record().started()));
    }
    LibraryNames.environmentOf(run)
        .forEach((fact, value) -> table.add(Cell.of(fact), Cell.of(value)));
    if (Double.isFinite(run.undisturbedShare())) {
      table.add(
          Cell.of("undisturbed turns"),
          Cell.of(Math.round(100 * run.undisturbedShare()) + "% in the average row"));
    }
    if (!table.rows().isEmpty()) {
      blocks.add(new Heading("Environment", minor));
      blocks.add(table);
    }
  }

  private void addAll(List<Block> more) {
    for (Block block : more) {
      blocks.add(
          block instanceof Chart chart ? chart.named(fileName(chart.name(), chartNames)) : block);
    }
  }

  /** A name may hold a user's text, and must be a file name of its own. */
  private static String fileName(String text, Set<String> taken) {
    String safe =
        text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    String stem =
        safe.isEmpty() ? "run" : safe.substring(0, Math.min(safe.length(), LONGEST_FILE_NAME));
    String name = stem;
    for (int copy = 2; !taken.add(name); copy++) {
      name = stem + "-" + copy;
    }
    return name;
  }
}
