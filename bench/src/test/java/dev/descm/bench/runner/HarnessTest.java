package dev.descm.bench.runner;

import static dev.descm.bench.results.MadeUpRun.moody;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.descm.bench.input.Runs;
import dev.descm.bench.results.JsonText;
import dev.descm.bench.results.MadeUpRun;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.bench.suites.EigensolversSuite;
import dev.descm.bench.suites.LargeSuite;
import dev.descm.bench.suites.PhasesSuite;
import dev.descm.bench.suites.ThreadsSuite;
import dev.descm.bench.trials.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real forks of JMH, too short for their timings to mean anything. */
@Tag("forks")
class HarnessTest {
  private static final List<String> BRIEF = List.of("-wi", "0", "-i", "1", "-r", "10ms");

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();
  private final List<Boolean> completeAtEachStep = new ArrayList<>();

  private Run run(Plan plan) throws IOException {
    Harness.Listener listener =
        new Harness.Listener() {
          @Override
          public void note(String text) {
            notes.add(text);
          }

          @Override
          public void progress(double share, String step) {
            try {
              completeAtEachStep.add(
                  Runs.findAll(List.of(folder), List.of(), note -> {}).stream()
                      .allMatch(run -> run.record().complete()));
            } catch (IOException e) {
              throw new AssertionError(e);
            }
          }
        };
    return Runs.findOne(Harness.run(plan, folder, listener, System.nanoTime()).folder());
  }

  private static JmhOptions options(String... more) {
    return new JmhOptions(Stream.concat(Stream.of(more), BRIEF.stream()).toList());
  }

  private static Plan phases(Effort effort, String... more) throws IOException {
    JmhOptions jmh = options(more);
    Selection selection =
        Selection.of(
            new Selection.Request(
                List.of(new PhasesSuite()),
                List.of(40),
                List.of(),
                List.of(),
                true,
                false,
                Optional.empty()),
            jmh);
    return Plan.of(selection, false, effort, jmh);
  }

  private static Plan of(JmhOptions jmh, Trial... trials) {
    return Plan.of(selectionOf(List.of(trials)), false, Effort.DEFAULT, jmh);
  }

  private static Selection selectionOf(List<Trial> trials) {
    return new Selection(new Backends(), Optional.empty()).with(trials, Set.of());
  }

  private static Trial values(String backend) {
    return EigensolversSuite.row("values", 16, backend, 1);
  }

  @Test
  void rowsShareForksPhasesAddUpAndTheRunIsPartialUntilItEnds() throws IOException {
    Run run = run(phases(Effort.DEFAULT, "parity", "-f", "2"));
    List<Measurement> rows = run.measurements();
    assertThat(rows)
        .extracting(Measurement::label)
        .containsExactly(
            "phases mesh parity none n=41",
            "phases assemble parity none n=41",
            "phases eigensolve parity openblas n=41",
            "phases total parity openblas n=41",
            "phases eigensolve parity f2j n=41",
            "phases total parity f2j n=41");
    assertThat(rows)
        .allSatisfy(
            row -> {
              assertThat(row.forkNumbers()).containsExactly(1, 2);
              assertThat(run.checkedError(row)).isBetween(0.0, 1e-11);
            });
    Measurement total = rows.get(3);
    assertThat(rows.subList(0, 3).stream().mapToDouble(Measurement::meanMicros).sum())
        .isCloseTo(total.meanMicros(), withinPercentage(1e-9));
    assertThat(rows.subList(0, 3).stream().mapToDouble(row -> row.primary().score()).sum())
        .isCloseTo(total.primary().score(), withinPercentage(1e-9));
    assertThat(rows.get(1).bytesPerCall()).isPositive().isLessThan(total.bytesPerCall());
    assertThat(run.speedup(total).hasInterval()).isTrue();
    assertThat(completeAtEachStep).containsExactly(false, false, true);
    assertThat(run.record().environment().get("back end openblas"))
        .contains("OpenBLAS 0.3.31", "1 thread")
        .doesNotContain(System.getProperty("user.home") + "/");
  }

  @Test
  void blockSizesLargeOrdersAndWholeSolvesAreChecked() throws IOException {
    Run run =
        run(
            of(
                options("-f", "1"),
                EigensolversSuite.row("values", 60, "simd", 1),
                EigensolversSuite.row("values", 60, "simd", 1).withVariant("block-32"),
                new Trial(new LargeSuite(), "vectors", "", "openblas", 60, 0),
                new Trial(new LargeSuite(), "dgemm", "", "openblas", 60, 0),
                ThreadsSuite.wholeSolve(101, "f2j", 1),
                ThreadsSuite.wholeSolve(101, "f2j", 2)));
    assertThat(run.record().complete()).isTrue();
    assertThat(run.measurements())
        .hasSizeGreaterThanOrEqualTo(6)
        .allSatisfy(row -> assertThat(run.checkedError(row)).isBetween(0.0, 1e-10));
  }

  @Test
  void aProfilerGetsForksOfItsOwnUnderTheSameRowNames() throws IOException {
    Plan plan = of(options("-f", "1", "-prof", "gc"), values("f2j"), values("ejml"));
    Run run = run(plan);
    assertThat(plan.notes()).containsExactly("with -prof, each row gets forks of its own");
    assertThat(run.hasSharedForks()).isFalse();
    assertThat(run.measurements().get(0).id())
        .isEqualTo(
            "dev.descm.bench.suites.EigensolversBenchmark.values avgt {backend=f2j, blasThreads=1, n=16} 1");
    assertThat(run.measurements()).hasSize(2).allMatch(row -> row.bytesPerCall() >= 0);
  }

  @Test
  void aFailedEntrantLeavesTheOthersAndMarksTheRunPartial() throws IOException {
    Run run = run(of(options("-f", "1"), values("/missing/liblapack.so"), values("f2j")));
    assertThat(run.record().complete()).isFalse();
    assertThat(run.record().failures())
        .singleElement()
        .asString()
        .startsWith("values /missing/liblapack.so n=16: ")
        .contains("there is no file");
    assertThat(notes).anyMatch(note -> note.startsWith("failed"));
    assertThat(run.measurements()).extracting(Measurement::backend).containsExactly("f2j");
  }

  @Test
  void aJvmThatCannotStartIsReportedWithItsCause() throws IOException {
    Run run = run(of(options("-jvmArgs", "-XX:+Nonsense"), values("f2j"), values("ejml")));
    assertThat(run.record().failures()).singleElement().asString().contains("option 'Nonsense'");
  }

  @Test
  void aFailureOfJmhItselfEndsTheRunWithItsCause() throws IOException {
    assertThatThrownBy(() -> run(of(options("-prof", "nonsense"), values("f2j"), values("ejml"))))
        .hasMessageContainingAll("JMH failed", "nonsense");
    assertThat(completeAtEachStep).hasSize(1);
  }

  @Test
  void precisionAddsForksUntilItIsReachedOrTimeIsUp() throws IOException {
    Effort easy = new Effort(OptionalInt.empty(), 1e9, Double.POSITIVE_INFINITY);
    assertThat(run(phases(easy, "total full", "-f", "1")).measurements())
        .extracting(Measurement::forkCount)
        .allMatch(forks -> forks >= 3)
        .hasSize(2);
    Effort hopeless = new Effort(OptionalInt.empty(), 1e-9, 8);
    assertThat(run(phases(hopeless, "total full", "-f", "1")).cautions())
        .contains(
            "The time limit came before the precision was reached for phases total full openblas n=41.");
  }

  @Test
  void aForkThatOutlastsTheTimeLimitIsEndedAndItsRowsAreNamed() throws IOException {
    JmhOptions endless = new JmhOptions(List.of("-wi", "0", "-r", "1hr", "-to", "2hr"));
    Selection selection = selectionOf(List.of(values("f2j")));
    Effort brief = new Effort(OptionalInt.empty(), Double.POSITIVE_INFINITY, 2);
    Run run = run(Plan.of(selection, false, brief, endless));
    assertThat(run.record().failures()).isEmpty();
    assertThat(run.record().complete()).isFalse();
    assertThat(notes).contains("The time limit left no time for eigensolvers values f2j n=16.");
  }

  @Test
  void aNamedLibraryIsRecordedByItsNameWithItsWarmUpAndItsTurns() throws IOException {
    String library = BackendProbe.of("openblas").path();
    JmhOptions jmh = new JmhOptions(List.of(" values", "-f", "1", "-i", "2", "-r", "10ms"));
    Selection.Request request =
        new Selection.Request(
            List.of(new EigensolversSuite()),
            List.of(8, 12),
            List.of("ejml", "my build=" + library),
            List.of(),
            false,
            false,
            Optional.empty());
    Run run = run(Plan.of(Selection.of(request, jmh), false, Effort.DEFAULT, jmh));
    assertThat(run.measurements())
        .extracting(Measurement::backend)
        .containsExactly("ejml", "my build", "ejml", "my build");
    assertThat(run.measurements())
        .allSatisfy(
            row -> {
              assertThat(row.forkNumbers()).containsExactly(1);
              assertThat(row.primary().forks().get(0)).hasSize(2);
              assertThat(run.baseline(row).orElseThrow().name()).isEqualTo("my build");
              assertThat(run.undisturbedShare(row)).isBetween(0.0, 1.0);
            });
    assertThat(run.record().environment())
        .containsKeys("back end my build", "affinity", "hardware threads", "caches", "governor");
    assertThat(run.fact("collector")).isNotEmpty();
    Path written = folder.resolve(run.name()).resolve("jmh.json");
    assertThat(JsonText.parse(Files.readString(written)).at("/0/warmupTime").asText())
        .matches("[1-9]\\d{2,} ms");
  }

  @Test
  void precisionGrowsEveryShownRatioByWhatItsWidthNeeds() {
    String total = "Phases.total n=41 backend=f2j variant=";
    Run run =
        new MadeUpRun()
            .add(total + "full", 1, moody(300, 0))
            .add(total + "parity", 1, moody(100, 0.01))
            .build();
    List<Trial> rows = List.of(new Trial(new PhasesSuite(), "total", "full", "f2j", 41, 0));
    // The interval reaches exp(4.302653 * 0.01 * sqrt(2 / 3)) - 1 = 3.5755%.
    assertThat(Precision.of(run, 0.04).growth(rows)).isEqualTo(1);
    assertThat(Precision.of(run, 0.02).growth(rows))
        .isCloseTo(Math.pow(3.5755 / 2, 2), withinPercentage(0.1));
  }

  @Test
  void twoRunsInOneSecondGetTwoFolders() throws IOException {
    Plan plan = of(options());
    assertThat(
            List.of(
                new Recorder(plan, folder).folder(),
                new Recorder(plan, folder).folder(),
                new Recorder(plan, folder).folder()))
        .doesNotHaveDuplicates();
  }

  @Test
  void forksInheritTheOptionsThatTwoProcessesCanShare() {
    assertThat(
            Fork.flags(
                0,
                Map.of(
                    "DESCM_OPTS",
                    " -Xms4g -Djava.io.tmpdir=\"/a b\"  -XX:UseAVX=2 -agentlib:jdwp=server=y -Xlog:gc:gc.log")))
        .endsWith("-Xms4g", "-Djava.io.tmpdir=/a b", "-XX:UseAVX=2")
        .doesNotContain("-Xmx2g");
    assertThat(Fork.flags(0, Map.of())).startsWith("-Xmx2g");
    assertThat(Fork.flags(5e9, Map.of())).startsWith("-Xmx5g");
    assertThat(Fork.flags(0, Map.of("JAVA_TOOL_OPTIONS", "-Xms4g")))
        .noneMatch(flag -> flag.startsWith("-Xmx"));
  }

  @Test
  void recordsCarryNoHomeUserOrHost() {
    Redaction redaction =
        new Redaction(List.of("/home/ada", "C:\\Users\\ada"), List.of("ada", "node7"));
    assertThat(
            redaction.apply(
                "\"/home/ada/.sdkman/java\" /scratch/ada/node7/lib.so /home/adam/x C:\\\\Users\\\\ada\\\\jdk"))
        .isEqualTo("\"~/.sdkman/java\" /scratch/private/private/lib.so /home/adam/x ~\\\\jdk");
    assertThat(redaction.apply("\"-Dhttp.proxyPassword=a\\\"b\", \"-Dx=1\""))
        .isEqualTo("\"-Dhttp.proxyPassword=private\", \"-Dx=1\"");
  }
}
