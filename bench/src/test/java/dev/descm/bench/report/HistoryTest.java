package dev.descm.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.bench.input.Git;
import dev.descm.bench.input.History;
import dev.descm.bench.results.MadeUpRun;
import dev.descm.bench.results.Run;
import dev.descm.document.Chart;
import dev.descm.document.Document;
import dev.descm.document.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private static Run run(String commit, String started, double micros) {
    return new MadeUpRun()
        .add("Solve.auto backend=auto variant=quartic-1", 1, MadeUpRun.moody(micros, 0))
        .startedAt(started)
        .build(Map.of("commit", commit, "CPU", "Z80"))
        .called(started, started);
  }

  @Test
  void runsStandInTheOrderOfTheirCommitsWhateverTheOrderOfTheRuns() {
    Git git = new Git(folder);
    assertThat(git.output("init")).isPresent();
    List<String> commits = new ArrayList<>();
    for (String message : List.of("first", "second", "third")) {
      assertThat(
              git.output(
                  "-c",
                  "user.name=t",
                  "-c",
                  "user.email=t@example.org",
                  "commit",
                  "--allow-empty",
                  "--no-gpg-sign",
                  "-m",
                  message))
          .isPresent();
      commits.add(git.commit("HEAD").orElseThrow().substring(0, 12));
    }
    List<Run> runs =
        List.of(
            run(commits.get(2), "1", 30),
            run(commits.get(0), "2", 10),
            run("unknown", "3", 99),
            run(commits.get(1), "4", 20));
    Document table =
        ChosenTable.of(
            History.inOrder(runs, List.of(folder), notes::add), new Query(List.of(), "commit", ""));
    assertThat(Format.TABLE.render(table))
        .containsSubsequence(commits)
        .doesNotContain("different versions");
    assertThat(table.data().rows()).hasSize(1);
    Chart chart = table.charts().get(0);
    assertThat(chart.x().categories()).isEqualTo(commits);
    List<Chart.Point> points = chart.series().get(0).points();
    assertThat(points.get(2).y() / points.get(0).y()).isCloseTo(3, within(1e-9));
    assertThat(notes).containsExactly("left out, having no commit: 3");
  }

  @Test
  void commitsThatNoCheckoutHasGoByTheirRunsAndSaySo() {
    List<Run> runs = List.of(run("aaaaaaaaaaaa", "2", 10), run("bbbbbbbbbbbb", "1", 20));
    assertThat(History.inOrder(runs, List.of(folder), notes::add))
        .extracting(Run::name)
        .containsExactly("1", "2");
    assertThat(notes).singleElement().asString().contains("in the order of their runs");
  }
}
