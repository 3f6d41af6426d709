package dev.descm.bench.versus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.descm.bench.compare.Comparison;
import dev.descm.bench.compare.Gate;
import dev.descm.bench.input.Runs;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.runner.Harness;
import dev.descm.bench.runner.JmhOptions;
import dev.descm.core.error.InvalidInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real forks, too few for their timings to mean anything. */
@Tag("forks")
class VersusTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private Side side(String letter, String classPath) throws IOException {
    return Side.of(
        letter,
        classPath,
        null,
        "-Dside=" + letter + " \"-Ddiary=" + folder.resolve("a diary") + "\"",
        notes::add);
  }

  private Versus.Request request(String classPathOfB, String... jmh) throws IOException {
    return new Versus.Request(
        side("A", CLASS_PATH),
        side("B", classPathOfB),
        new JmhOptions(List.of(jmh)),
        Versus.TurnLength.AUTO,
        new Goal(Double.NaN, Double.NaN, Double.NaN),
        folder);
  }

  private List<Run> run(String... jmh) throws IOException {
    return run(request(CLASS_PATH, jmh));
  }

  private List<Run> run(Versus.Request request) throws IOException {
    Harness.Listener listener =
        new Harness.Listener() {
          @Override
          public void note(String text) {
            notes.add(text);
          }

          @Override
          public void progress(double share, String step) {}
        };
    List<Path> folders = Versus.run(request, listener, System.nanoTime());
    assertThat(ProcessHandle.current().descendants()).isEmpty();
    return Runs.findEach(folders, notes::add);
  }

  private List<String> diary() throws IOException {
    return Files.readAllLines(folder.resolve("a diary"));
  }

  @Test
  void shortTurnsKeepWhatABenchmarkDeclares() throws IOException {
    List<Run> runs = run("Samples.Plain", "-f", "1");
    assertThat(diary())
        .containsExactlyInAnyOrder(
            "A start a b 12",
            "B start a b 12",
            "A end a b",
            "B end a b",
            "A start c 12",
            "B start c 12",
            "A end c",
            "B end c");
    assertThat(runs.get(0).isPairedWith(runs.get(1))).isTrue();
    assertThat(runs.get(1).record().complete()).isTrue();
    assertThat(runs.get(1).record().watched()).isEmpty();
    assertThat(runs.get(1).measurements())
        .hasSize(2)
        .allSatisfy(
            row -> {
              assertThat(row.mode()).isEqualTo("thrpt");
              assertThat(row.jmhThreads()).isEqualTo(2);
              assertThat(row.conditions().flags()).startsWith("-Dmain=1 -Dlast=2 -Dside=B");
              // Any mix of JMH's own iterations lies between the quickest and the slowest.
              assertThat(2e6 / row.meanMicros())
                  .isBetween(
                      Collections.min(row.primary().forks().get(0)),
                      Collections.max(row.primary().forks().get(0)));
            });
  }

  @Test
  void anIterationsFixtureGetsWholeIterationsThatNeverOverlap() throws IOException {
    List<Run> runs = run("Whole.refilled", "-f", "1");
    assertThat(runs.get(0).fact(Run.WHOLE_ITERATIONS))
        .contains("Whole refilled", "a setup or a teardown");
    List<String> measured = diary().subList(4, diary().size());
    assertThat(String.join(",", measured) + ",")
        .matches("(A opens,A closes,B opens,B closes,|B opens,B closes,A opens,A closes,){6}");
  }

  @Test
  void eachDeclaredModeIsARow() throws IOException {
    assertThat(run("Whole.twoModes", "-f", "1").get(1).measurements())
        .extracting(Measurement::mode)
        .containsExactly("thrpt", "sample");
  }

  @Test
  void singleShotsAreTakenAsDeclaredInEveryPair() throws IOException {
    Measurement row = run("Whole.once", "-f", "2").get(0).measurements().get(0);
    assertThat(row.primary().forks()).hasSize(2).allSatisfy(fork -> assertThat(fork).hasSize(6));
    assertThat(diary()).filteredOn("B shot"::equals).hasSize(2 * (1 + 6));
  }

  @Test
  void aRowThatItsRatioEndedIsRecordedAsWatched() throws IOException {
    Versus.Request usual = request(CLASS_PATH, "Whole.once");
    Goal easy = new Goal(1e9, Double.NaN, 120);
    Run b =
        run(new Versus.Request(usual.a(), usual.b(), usual.jmh(), usual.turns(), easy, folder))
            .get(1);
    assertThat(b.record().watched()).containsExactly(b.measurements().get(0).id());
  }

  @Test
  void aSideThatFailsOrHangsIsNamedWithItsLogAndTheOtherRowsGoOn() throws IOException {
    List<Run> runs = run("Troubled|Whole.once", "-f", "1", "-to", "8s");
    assertThat(runs.get(0).record().failures())
        .satisfiesExactly(
            failure ->
                assertThat(failure)
                    .contains("Troubled fails", "side B")
                    .endsWith(": the widget is bent"),
            failure -> assertThat(failure).contains("Troubled hangs", "side A", "no answer"));
    List<String> logs = new ArrayList<>();
    for (String note : notes.stream().filter(each -> each.startsWith("failed")).toList()) {
      logs.add(Files.readString(Path.of(note.replaceFirst(".*its log is ", ""))));
    }
    assertThat(logs.get(0)).contains("Samples$Troubled.fails(Samples.java");
    assertThat(logs.get(1)).contains("Samples$Troubled.hangs(Samples.java");
    assertThat(runs.get(0).measurements())
        .extracting(Measurement::benchmark)
        .containsExactly("once");
    assertThat(Gate.of(Comparison.of(runs.get(0), runs.get(1)), 10).outcome(false))
        .isEqualTo(Gate.Outcome.BROKEN);
  }

  @Test
  void aRowThatOneSideLacksIsNamed() throws IOException {
    String withoutSamples =
        Stream.of(CLASS_PATH.split(File.pathSeparator, -1))
            .filter(entry -> !entry.endsWith("test-classes"))
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(
            Versus.rows(
                request(withoutSamples, "Whole.once|ControlBenchmark.twin", "-p", "backend=f2j"),
                notes::add))
        .singleElement()
        .asString()
        .startsWith("control twin backend=f2j");
    assertThat(notes).singleElement().asString().contains("side B", "lacks it: Whole once ss");
  }

  @ParameterizedTest
  @CsvSource({
    "Samples.Plain -p wrod=x, -p wrod is no parameter",
    "Samples.Plane, no benchmark matches",
    "-jvm java, use --java-a"
  })
  void aSlipIsRefusedBeforeAnyFork(String arguments, String cause) {
    assertThatThrownBy(() -> run(arguments.split(" ", -1)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aClassPathWithoutJmhIsRefused() {
    assertThatThrownBy(() -> Versus.rows(request(folder.toString()), notes::add))
        .hasMessageContainingAll("side B", "has no JMH");
  }
}
