package dev.descm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files with a trap each. The expected values are those that the files were made from. */
class JmhCasesTest {
  private static final Path CASES = Path.of("../bench/src/test/resources/jmh/cases");

  @TempDir Path folder;

  /** In the line, {@code @} stands for the folder of the cases. */
  private static Outcome run(String line, Object... more) {
    return Outcome.ofLine(line.replace("@", CASES + "/"), more);
  }

  private static Outcome csv(String line) {
    return run(line + " --format csv").expect(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "csv", "json", "markdown", "latex", "html"})
  void classesOfOneNameGetEnoughOfTheirPackages(String format) {
    for (String line :
        List.of("report @packages.json", "compare @pkg-moved-a.json @pkg-moved-b.json")) {
      assertThat(run(line + " --format " + format).expect(0).out())
          .contains("fast.CartBench", "slow.CartBench")
          .doesNotContain("shop.");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "threads.json, 10000, 10000",
    "batch-b.json, 10, 10",
    "kotlinx.json, 400, 1500000",
    "result.csv, 0.0105, 0.0105"
  })
  void meanIsTheTimeOfOneCall(String file, double first, double last) {
    double[] means = csv("report @" + file).numbers("mean_us");
    assertThat(means[0]).isCloseTo(first, within(1e-9 * first));
    assertThat(means[means.length - 1]).isCloseTo(last, within(1e-9 * last));
  }

  @Test
  void aLargerBatchIsNoSlowdown() {
    Outcome outcome = csv("compare @batch-a.json @batch-b.json --fail-above 5 --strict");
    assertThat(outcome.numbers("ratio")).containsExactly(new double[] {1}, within(1e-9));
  }

  @Test
  void membersAllocationAndPercentilesAreShown() {
    assertThat(run("report @group.json @sample.json").expect(0).out())
        .containsPattern("pipe:put .*10\\.00 ± 0\\.10 ops/us")
        .containsPattern("pipe .* 16 B")
        .containsPattern("gc.count +7\\.00 ± 0\\.07 counts")
        .containsPattern("median +p99\n.* 1\\.00 ms +100 ms");
    assertThat(csv("report @sample.json").numbers("p99_us")).containsExactly(100_000);
    assertThat(csv("report @group.json").err()).contains("gc.count");
  }

  @Test
  void membersAllocationAndPercentilesAreCompared() throws IOException {
    Outcome group = run("compare @group.json @group-b.json --fail-above 10 --format csv").expect(4);
    assertThat(group.column("benchmark"))
        .containsExactly("pipe", "pipe:put", "pipe:take", "pipe:allocation");
    assertThat(group.numbers("ratio"))
        .containsExactly(new double[] {1, 10, 90 / 99.0, 256}, within(1e-9));
    assertThat(group.err()).contains("regression: QueueBench pipe:put");
    String sample = Files.readString(CASES.resolve("sample.json"));
    Path tail =
        Files.writeString(
            folder.resolve("tail.json"),
            sample.replace("101.0", "201.0").replace(": 100.0", ": 199.0"));
    assertThat(run("compare @sample.json --fail-above 60", tail).expect(4).err())
        .contains("regression: L call:p0.99 sample is 99% slower")
        .hasLineCount(1);
  }

  @Test
  void repeatedRowsAreKeptAndNumbered() {
    assertThat(run("report @dups.json @dups-b.json").expect(0).out())
        .containsPattern("#1 +10\\.00 ± 0\\.10 ns +11\\.00 ± 0\\.11 ns")
        .containsPattern("#2 +30\\.0 ± 0\\.3 ns +33\\.0 ± 0\\.3 ns");
    assertThat(csv("compare @dups.json @dups-b.json").column("case")).containsExactly("#1", "#2");
  }

  @Test
  void aRepeatedRowIsPairedByItsTableAndNotByItsPosition() {
    Outcome same = csv("compare @boxes-before.txt @boxes-after.txt --fail-above 10");
    assertThat(same.column("verdict")).containsOnly("no evidence", "only in B");
    assertThat(
            run("compare @boxes-after.txt @boxes-after-slower.txt --fail-above 10").expect(4).err())
        .contains(
            "regression: Widget pack big box is 200% slower", "only in A: Widget pack small box");
  }

  @ParameterizedTest
  @CsvSource({"(?m)^==.*, ''", "(?m)^== (.*) ==, $1 on Friday"})
  void tablesWithoutHeadingsInCommonGoByTheirOrder(String heading, String changed)
      throws IOException {
    Path slower =
        Files.writeString(
            folder.resolve("b.txt"),
            Files.readString(CASES.resolve("boxes-after-slower.txt")).replaceAll(heading, changed));
    assertThat(run("compare @boxes-after.txt --fail-above 10", slower).expect(4).err())
        .contains("regression: Widget pack big box is 200% slower");
  }

  @Test
  void repeatsThatCannotBeToldApartAreNotPairedUnlessTheyAreAsMany() throws IOException {
    Path one =
        Files.writeString(
            folder.resolve("b.txt"),
            "Benchmark  Mode  Cnt  Score  Error  Units\nWidget.pack  avgt  10  10.000 ± 0.050  us/op\n");
    assertThat(run("compare @boxes-after.txt --format csv", one).expect(0).column("verdict"))
        .containsOnly("only in A", "only in B");
  }

  /** Each has the scores 1234.5 and 2000, for the sizes 1 and 2. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Param: n,Unit,Score,Benchmark,Mode,Threads,Samples,Score Error (99.9%)\n1,us/op,1234.5,a.B.c,avgt,1,5,1\n2,us/op,2000,a.B.c,avgt,1,5,1",
        "Benchmark,Mode,Threads,Samples,Score,Score Error (99.9%),Unit,Param: n\na.B.c,avgt,1,5,\"1,234.50\",1,us/op,1\na.B.c,avgt,1,5,\"2,000\",1,us/op,2",
        "Benchmark;Mode;Threads;Samples;Score;Score Error (99,9%);Unit;Param: n\na.B.c;avgt;1;5;1.234,5;1;us/op;1\na.B.c;avgt;1;5;2.000;1;us/op;2",
        "Benchmark;Mode;Threads;Samples;Score;Score Error (99,9%);Unit;Param: n\na.B.c;avgt;1;5;1\u202F234,5;1;us/op;1\na.B.c;avgt;1;5;2'000;1;us/op;2",
        "Benchmark,Mode,Threads,Samples,Score,Score Error (۹۹٫۹%),Unit,Param: n\na.B.c,avgt,۱,۵,۱۲۳۴٫۵۰۰۰۰۰,۱٫۰,us/op,1\na.B.c,avgt,۱,۵,۲۰۰۰٫۰۰۰۰۰۰,۱٫۰,us/op,2",
        "\"a.B.c\",\"avgt\",1,5,1234.500000,1.0,\"us/op\",1\n\"a.B.c\",\"avgt\",1,5,2000.000000,1.0,\"us/op\",2",
        "B.c    1  avgt    5  1,234.500 ± 1.000  us/op\nB.c    2  avgt    5  2000.000 ± 1.000  us/op"
      })
  void aTableIsReadAfterASpreadsheetALocaleOrAPasteHasChangedIt(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("results.txt"), text);
    assertThat(run("report --format csv", file).expect(0).numbers("mean_us"))
        .containsExactly(1234.5, 2000);
  }

  @ParameterizedTest
  @CsvSource({"table", "markdown", "latex", "html"})
  void aPageOpensWithTheGatesVerdict(String format) {
    String options = ".txt --fail-above 10 --format " + format;
    assertThat(run("compare @boxes-before.txt @boxes-after" + options).out())
        .containsSubsequence("The gate passes", "Overall");
    assertThat(run("compare @boxes-after.txt @boxes-after-slower" + options).out())
        .containsSubsequence("The gate fails", "Overall");
    assertThat(
            run("compare @boxes-before.txt @boxes-after" + options + " --strict").expect(2).out())
        .containsSubsequence("The gate does not pass", "Overall");
  }

  @Test
  void programsGetTheGatesVerdictToo() {
    String line = "compare @boxes-after.txt @boxes-after-slower.txt --fail-above 10 --format ";
    assertThat(run(line + "csv").column("gate")).containsOnly("fails");
    assertThat(run(line + "json").out()).containsSubsequence("\"gate\" : \"fails\"", "\"overall\"");
  }

  @Test
  void eachJvmIsListed() {
    assertThat(run("report @jvms.json").expect(0).out())
        .containsPattern("JVM +Test VM 17.0.2\\+8; Test VM 21.0.1\\+12")
        .containsPattern("Test VM 21.0.1\\+12 +-XX:\\+UseSerialGC +avgt +30\\.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          zero-a.json  | zero.json    | 10          | 4 | regression: Z stuck thrpt fell to a score of zero
          drift-a.json | drift-b.json | 10          | 4 | regression: the run as a whole is 50% slower
          gate-a.json  | gate-b.json  | 10          | 0 | not judged: G once takes 10.00 times as long
          gate-a.json  | gate-b.json  | 10 --strict | 2 | not judged: G once
          drift-a.json | drift-a.json | 10%         | 0 | could not have shown a slowdown of 10%
          drift-a.json | drift-a.json | 10 --strict | 2 | could not have shown a slowdown of 10%
          """)
  void theGateCannotPassASlowdownInSilence(
      String a, String b, String gate, int status, String note) {
    assertThat(run("compare @" + a + " @" + b + " --fail-above " + gate).expect(status).err())
        .contains(note);
  }

  @Test
  void aRowMeetsItsOwnJvmWhateverItsPlace() throws IOException {
    ArrayNode rows = (ArrayNode) new ObjectMapper().readTree(CASES.resolve("jvms.json").toFile());
    rows.remove(0);
    Path second = Files.writeString(folder.resolve("second.json"), rows.toString());
    assertThat(
            run("compare @jvms.json --fail-above 10 --format csv", second)
                .expect(0)
                .column("ratio"))
        .containsExactly("1.0", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"result.csv", "result.scsv", "result.text", "console.log"})
  void aRunIsNoSlowerThanItselfInAnotherFormat(String file) {
    String run = "@../german/";
    Outcome outcome =
        run("compare " + run + "result.json " + run + file + " --fail-above 5").expect(0);
    assertThat(outcome.err()).contains("not judged: slow.CartBench add:p0.99");
  }

  @Test
  void compareLeadsWithTheOverallRatio() {
    assertThat(
            run("compare @drift-a.json @drift-b.json").expect(0).out().lines().skip(2).findFirst())
        .hasValue("- Overall: B is slower. It takes 1.5× (1.3 to 1.7) as long as A, over 20 rows.");
  }

  @Test
  void theTextAndTheTableGiveOneSpeedUpAndNameItsBasis() {
    assertThat(run("report @speedup.json").expect(0).out())
        .contains(
            "In total time on the full matrix, native openblas is 5.00× (", "of the total time")
        .doesNotContain("7.0×", "7.00×");
  }

  @ParameterizedTest
  @ValueSource(strings = {"@cpus/arm/jmh-result.json @cpus/intel/jmh-result.json", "@cpus"})
  void filesOfOneNameGoByTheirFolders(String paths) {
    assertThat(run("report " + paths).expect(0).out())
        .containsPattern("arm +intel +speed-up of intel over arm\n.* 2\\.00× ")
        .doesNotContain("jmh-result");
  }

  @Test
  void aRatioToAChosenBaseline() {
    assertThat(csv("report @blas.json --baseline f2j --rows n=100").numbers("speedup"))
        .containsExactly(new double[] {1, 5, 20}, within(1e-9));
    assertThat(run("report @blas.json --baseline f2j").expect(0).out())
        .containsPattern("speed-up of native over f2j\n.* 20\\.0× ");
  }

  @Test
  void chartsHaveTimeUnitsAndShortLabels() throws IOException {
    run("report @blas.json --charts", folder).expect(0);
    assertThat(texts(folder.resolve("sizes.svg")))
        .contains("100 ns", "10 µs", "1 ms", "1 s", "dgemm implementation=native");
    run("report @longlabel.json --charts", folder).expect(0);
    assertThat(texts(folder.resolve("rows.svg")))
        .contains("5 s", "load … rows=10", "load … rows=20");
  }

  private static List<String> texts(Path svg) throws IOException {
    return Pattern.compile(">([^<>]+)</text")
        .matcher(Files.readString(svg, UTF_8))
        .results()
        .map(text -> text.group(1))
        .toList();
  }
}
