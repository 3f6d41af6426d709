package dev.descm.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.bench.input.Runs;
import dev.descm.bench.results.MadeUpRun;
import dev.descm.bench.results.Run;
import dev.descm.document.Chart;
import dev.descm.document.Document;
import dev.descm.document.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PagesTest {
  private static final String FLAME = "/opt/site/lib/libflame.so";

  private static Run machine(String label, String started, String commit, String digest) {
    return new MadeUpRun()
        .add("Phases.total variant=full n=41 backend=openblas", 1, 99, 100, 101)
        .startedAt(started)
        .build(Map.of("commit", commit, "timed code", digest))
        .called(label, label);
  }

  private static final List<Run> RUNS =
      List.of(
          machine("Old", "2026-01-01", "aaaa", ""),
          machine("Zen 3", "2026-02-01", "bbbb", "1234"),
          machine("Other compiler", "2026-02-02", "cccc", "5678"),
          machine("Zen 5", "2026-03-01", "cccc", "1234"));

  @Test
  void oneTableHoldsOneVersionAndTheRestStandApart() {
    Report.Site site = Report.inPages(RUNS, Query.NONE, name -> "pages/" + name + ".md");
    assertThat(Format.MARKDOWN.render(site.main()))
        .contains("| question | Zen 3 | Other compiler | Zen 5 |")
        .containsSubsequence(
            "- [Zen 5](pages/zen-5.md)", "other versions", "- [Old](pages/old.md)");
    assertThat(site.pages())
        .containsOnlyKeys("old", "zen-3", "other-compiler", "zen-5", "side-by-side");
    assertThat(Format.TABLE.render(site.pages().get("old")))
        .contains("another version of the code (commit aaaa)");
    assertThat(Format.TABLE.render(site.pages().get("zen-3"))).doesNotContain("another version");
    assertThat(Format.TABLE.render(site.pages().get("side-by-side"))).doesNotContain("Old");
  }

  @Test
  void aChosenTableThatMixesVersionsSaysSo() {
    Query across = new Query(List.of(), "machine", "");
    assertThat(Format.TABLE.render(ChosenTable.of(RUNS, across)))
        .contains("different versions of the code");
    assertThat(Format.TABLE.render(ChosenTable.of(RUNS.subList(1, 4), across)))
        .doesNotContain("different versions");
  }

  @Test
  void peopleReadALibrarysOwnNameAndProgramsItsPath() {
    String summary = "LAPACK 3.11.0 on BLIS 0.9.0, 1 thread, through netlib, " + FLAME;
    Run run =
        new MadeUpRun()
            .add("Eigensolvers.values n=48 backend=" + FLAME, 1, 99, 100, 101)
            .add("Eigensolvers.values n=48 backend=f2j", 1, 198, 201, 202)
            .build(Map.of("back end " + FLAME, summary));
    Document page = Report.of(List.of(run));
    assertThat(Format.MARKDOWN.render(page))
        .contains("speed-up over LAPACK 3.11.0 on BLIS 0.9.0")
        .doesNotContain("/opt");
    assertThat(Format.CSV.render(page)).contains("values,," + FLAME + ",48");
    String shown = "LAPACK 3.11.0 on BLIS 0.9.0";
    Query byName = new Query(List.of("backend=f2j," + shown), "", shown);
    assertThat(Format.TABLE.render(ChosenTable.of(List.of(run), byName)))
        .contains("speed-up", "0.5");
  }

  @Test
  void aReportOpensWithItsNamesAndMarksAndThenAssemblyAgainstEigensolve() throws IOException {
    Run run = Runs.findOne(Path.of("src/test/resources/formats/run-1-judged"));
    Document page = Report.of(List.of(run));
    assertThat(Format.TABLE.render(page))
        .containsSubsequence(
            "matrix K", "f2j is", "±", "brackets", "Assembly against eigensolve", "Answers");
    List<Chart.Series> bars = page.charts().get(0).series();
    assertThat(page.charts().get(0).x().categories())
        .containsExactly("openblas, n = 101", "f2j, n = 101");
    assertThat(bars.get(0).points().get(1).y() + bars.get(1).points().get(1).y())
        .isCloseTo(100, within(1e-9));
    assertThat(bars.get(0).points().get(0).y()).isLessThan(bars.get(1).points().get(0).y() / 10);
  }
}
