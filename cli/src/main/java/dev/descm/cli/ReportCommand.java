package dev.descm.cli;

import dev.descm.bench.input.History;
import dev.descm.bench.input.Runs;
import dev.descm.bench.report.Cautions;
import dev.descm.bench.report.ChosenTable;
import dev.descm.bench.report.Query;
import dev.descm.bench.report.Report;
import dev.descm.bench.results.Run;
import dev.descm.bench.runner.Environment;
import dev.descm.core.error.InvalidInputException;
import dev.descm.document.Chart;
import dev.descm.document.Document;
import dev.descm.document.Format;
import dev.descm.nativeconfig.AtomicFile;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Makes tables and charts from recorded runs, or from JMH's JSON, CSV or text.",
    footer = {
      "  descm report results --out report.html",
      "  descm report results --out results/README.md --charts results/charts --pages results",
      "  descm report results --rows \"total full openblas\" --columns machine --out table.tex",
      "  descm report jmh-result.json --columns implementation --baseline f2j"
    })
final class ReportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "RUN",
      arity = "1..*",
      description = "A run's folder, a file of JMH's results, or a folder with either below it.")
  List<Path> paths;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description =
          "A file ending in .html, .md, .tex, .csv, .json or .txt; or a folder, which gets the page and its charts.")
  @Nullable Path out;

  @Option(
      names = "--charts",
      paramLabel = "DIR",
      description = "Also write each chart there as SVG; Markdown shows them.")
  @Nullable Path charts;

  @Option(
      names = "--pages",
      paramLabel = "DIR",
      description =
          "Write each machine's tables to a Markdown page there, and keep the main page short.")
  @Nullable Path pages;

  @Option(
      names = "--label",
      paramLabel = "LABEL",
      description = "In place of a CPU's name: once for each run in order, or as PART=LABEL.")
  List<String> labels = new ArrayList<>();

  @Option(
      names = "--rows",
      paramLabel = "CONDITION",
      description =
          "Just a table, of the rows with NAME=VALUE,VALUE or whose label has this pattern. Repeat it to narrow further.")
  List<String> rows = new ArrayList<>();

  @Option(
      names = "--columns",
      paramLabel = "NAME",
      description =
          "Just a table, with this across it: machine, commit, backend, n, benchmark or any parameter.")
  String columns = "";

  @Option(
      names = "--baseline",
      paramLabel = "VALUE",
      description =
          "Give speed-ups over this machine or value, or over NAME=VALUE. The whole page has them over its first machine anyway.")
  String baseline = "";

  @Mixin FormatOption format;

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<Run> runs = Runs.findAll(paths, labels, terminal::note);
    Query query = new Query(rows, columns, baseline);
    if (query.followsHistory(runs)) {
      List<Path> checkouts =
          Stream.concat(Stream.of(Path.of(".")), Environment.checkout().stream()).toList();
      runs = History.inOrder(runs, checkouts, terminal::note);
    }

    Format chosen = format.orElse(Format.TABLE);
    Path file = out;
    Path chartFolder = charts;
    if (out != null
        && (Files.isDirectory(out)
            || (!Files.exists(out)
                && format.chosen == null
                && !String.valueOf(out.getFileName()).contains(".")))) {
      chosen = format.orElse(Format.HTML);
      file = out.resolve("report." + chosen.ending());
      chartFolder = charts == null ? out : charts;
    } else if (out != null && format.chosen == null) {
      chosen =
          Format.ofFile(out)
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "the name " + out + " implies no format; give --format"));
    }
    if (file != null) {
      requireNoResults(file);
    }
    Document report;
    if (pages == null) {
      report = query.wantsTable() ? ChosenTable.of(runs, query) : Report.of(runs, query);
    } else if (chosen != Format.MARKDOWN || query.wantsTable()) {
      throw new InvalidInputException(
          "--pages splits a whole report in Markdown; give --out a file ending in .md, and no --rows or --columns");
    } else {
      report = writePages(runs, query, pages, file);
    }
    noteWhatIsLeftOut(runs, chosen, query);
    String text = render(report, chosen, query, file, chartFolder);
    if (file == null) {
      terminal.print(text);
    } else {
      AtomicFile.write(file, text);
      terminal.note("wrote " + file);
    }
    return ExitStatus.DONE;
  }

  /** Returns the main page, which links to them. */
  private Document writePages(List<Run> runs, Query query, Path folder, @Nullable Path main)
      throws IOException {
    String url = relativeUrl(main, folder);
    Report.Site site = Report.inPages(runs, query, name -> url + name + ".md");
    for (Map.Entry<String, Document> page : site.pages().entrySet()) {
      Path file = folder.resolve(page.getKey() + ".md");
      if (main != null
          && file.toAbsolutePath().normalize().equals(main.toAbsolutePath().normalize())) {
        throw new InvalidInputException(
            main + " is also the name of a machine's page; choose another");
      }
      requireNoResults(file);
      AtomicFile.write(file, render(page.getValue(), Format.MARKDOWN, query, file, charts));
    }
    return site.main();
  }

  /** Also writes the document's charts, if there is a folder for them. */
  private String render(
      Document whole, Format chosen, Query query, @Nullable Path file, @Nullable Path chartFolder)
      throws IOException {
    Document report =
        chosen == Format.HTML || chartFolder != null ? whole.drawable(terminal::note) : whole;
    if (chartFolder != null) {
      for (Chart chart : report.charts()) {
        ImageFile.write(chart, chartFolder.resolve(chart.name() + ".svg"));
      }
    }
    if (chosen == Format.MARKDOWN && chartFolder != null) {
      return Format.markdownWithCharts(report, relativeUrl(file, chartFolder));
    }
    return query.wantsTable() ? chosen.renderTables(report) : chosen.render(report);
  }

  /** Some formats have no place for a caution, or for every secondary result. */
  private void noteWhatIsLeftOut(List<Run> runs, Format chosen, Query query) {
    if (chosen == Format.CSV || (chosen == Format.LATEX && query.wantsTable())) {
      (query.followsHistory(runs) ? Cautions.of(runs) : Cautions.ofOneTable(runs))
          .forEach(terminal::note);
    }
    List<String> others = Run.otherResults(runs);
    if ((chosen == Format.CSV || chosen == Format.JSON) && !others.isEmpty()) {
      terminal.note("only the other formats show these results: " + String.join(", ", others));
    }
  }

  private static void requireNoResults(Path file) throws IOException {
    if (Runs.holdsResults(file)) {
      throw new InvalidInputException(file + " holds measurements; write the report elsewhere");
    }
  }

  private static String relativeUrl(@Nullable Path page, Path folder) {
    Path from =
        (page == null ? Path.of("") : page.resolveSibling(".")).toAbsolutePath().normalize();
    return StreamSupport.stream(
            from.relativize(folder.toAbsolutePath().normalize()).spliterator(), false)
        .map(part -> URLEncoder.encode(part.toString(), StandardCharsets.UTF_8).replace("+", "%20"))
        .filter(part -> !part.isEmpty())
        .map(part -> part + "/")
        .collect(Collectors.joining());
  }
}
