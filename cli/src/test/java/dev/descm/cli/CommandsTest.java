package dev.descm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.descm.core.Potential;
import dev.descm.core.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final Path MODES = Path.of("../bench/src/test/resources/jmh/modes.json");

  @TempDir Path folder;

  @Test
  void solvePrintsDoublesThatReadBackInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Outcome csv = Outcome.ofLine("solve -x^2+x^4 --levels 2 --format csv").expect(0);
      assertThat(csv.out()).startsWith("level,energy,error,parity");
      assertThat(csv.numbers("energy")[0])
          .isCloseTo(0.6576530051807151, within(csv.numbers("error")[0]));
      assertThat(csv.numbers("energy")[1])
          .isEqualTo(Solver.create().lowest(Potential.parse("x^4-x^2"), 2).level(1).energy());
      assertThat(csv.column("parity")).containsExactly("even", "odd");
      assertThat(Outcome.ofLine("solve x^2/2 --mass 1 -N 30").out())
          .contains("H = -(0.5) d^2/dx^2 + 0.5*x^2")
          .containsPattern("0\\.(49999|50000)");
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve x^3                              | does not confine
          solve x^2-x^4                          | does not confine
          solve 0                                | does not confine
          solve x^2+*x                           | position 5
          solve x^2+y                            | unknown name
          solve exp(x)                           | no bound state
          solve x^2/0                            | division by zero
          solve x^2 -N 2 --levels 6              | only 5 levels
          solve x^4 -N 99 --mesh 9               | overflow
          solve x^2 -N 2000000000                | memory
          solve x^1000000000                     | limit
          solve ((x+1)^99)^99                    | limit
          solve x^2 --levels 10000000            | fewer levels
          solve x^2 --backend /no/lib.so         | no file
          solve x^2 --backend ejml               | unknown back end
          solve x^2 --mesh trace                 | needs -N
          solve x^2 -N 9 --mesh fine             | lambert, trace
          solve x^2 --digits 9 --tol 1e-3        | one of them
          solve x^2 --plot a.pdf                 | .svg or .png
          solve --level 3 x^2                    | unknown option '--level'
          solve x^2 + x^4                        | quote
          converge                               | Missing required
          slove x^2                              | unknown command
          converge x^2 --to 99999999             | memory
          bench nothing                          | unknown suite
          bench --sizes 1                        | sizes from 3
          bench --backend ejml                   | eigensolvers
          bench --backend /no/lib.so             | no file
          bench -- -f 0                          | at least 1
          bench -- -nonsense                     | JMH
          bench --precision 0                    | percentage
          bench --precision 0.02                 | end it in %
          bench --time-limit soon                | such as 90s
          compare a b --strict                   | needs a gate
          compare a b --fail-above -1            | 0 or more
          report missing.json                    | there is no
          sweep x^2                              | --param
          sweep g*x^2 --param g=1:2              | from:to:count
          sweep g*x^2 --param g=0:1:5:log        | one sign
          sweep g*x^2 --param h=1,2              | unknown name 'g'
          sweep g*x^2 --param g=1 --shard 0/2    | from 1 to n
          sweep g*x^2 --input missing.csv        | no such file
          """)
  void badInputGetsStatus2AndOneLineWithTheCause(String line, String cause) {
    Outcome outcome = Outcome.ofLine(line).expect(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).startsWith("descm: ").contains(cause).hasLineCount(1);
  }

  @Test
  void anUnreachableTolerancePrintsWhatWasReachedAndExitsWith3() {
    Outcome outcome = Outcome.ofLine("solve x^2 --tol 1e-18 --format csv").expect(3);
    assertThat(outcome.numbers("energy")[0]).isCloseTo(1, within(1e-14));
    assertThat(outcome.column("status")).containsExactly("inaccurate");
    assertThat(outcome.err()).contains("rounding");
  }

  @Test
  void aFixedGridShowsHowWrongItIs() {
    Outcome outcome = Outcome.ofLine("solve T20(x)-1 -N 100 --format csv").expect(0);
    assertThat(outcome.numbers("energy")[0] - outcome.numbers("error")[0])
        .isCloseTo(1.119329096899423, within(1e-11));
  }

  @Test
  void digitsAreStringsInJsonAndNumbersInCsv() throws IOException {
    JsonNode levels =
        new ObjectMapper()
            .readTree(
                Outcome.ofLine("solve -20x^2+x^4 --levels 2 --digits 30 --format json")
                    .expect(0)
                    .out())
            .path("levels");
    assertThat(levels.at("/0/energy").textValue()).isEqualTo("-93.7263709178605585632071096620");
    assertThat(levels.at("/1/splitting").textValue())
        .startsWith("1.08183103421999690")
        .endsWith("e-16");
    assertThat(Outcome.ofLine("solve x^2-4x^4+x^6 --digits 5 --format csv").column("energy"))
        .containsExactly("-2.0000");
  }

  @Test
  void convergeStopsWhereThePaperDid() {
    Outcome outcome =
        Outcome.ofLine("converge x^2+x^4 --stop --format csv --plot", folder.resolve("error.svg"))
            .expect(0);
    assertThat(outcome.column("N")).endsWith("16", "17");
    assertThat(outcome.numbers("energy")[15]).isCloseTo(1.3923516415352821, within(1e-12));
    assertThat(folder.resolve("error.svg")).content().contains("mesh lambert", "mesh trace");
    assertThat(Outcome.ofLine("converge x^2+x^4 --stop --to 9").expect(3).err())
        .contains("still moved");
  }

  @Test
  void writesWavefunctionsAndTheirPicture() throws IOException {
    Path table = folder.resolve("psi.csv");
    Outcome.ofLine(
            "solve x^2 --levels 2 --range -1:1 --points 3 --wavefunctions",
            table,
            "--plot",
            folder.resolve("psi.png"))
        .expect(0);
    double peak = Math.pow(Math.PI, -0.25);
    assertThat(new Outcome(0, Files.readString(table), "").numbers("psi0"))
        .containsExactly(
            new double[] {peak * Math.exp(-0.5), peak, peak * Math.exp(-0.5)}, within(1e-13));
    assertThat(ImageIO.read(folder.resolve("psi.png").toFile()).getWidth()).isGreaterThan(1000);
    assertThat(Outcome.ofLine("solve (x^2-1e8)^2 --wavefunctions", table).expect(0).err())
        .contains("too far apart");
  }

  @Test
  void warnsOfStatesThatMayBeMixed() {
    assertThat(notesOnStatesOf("x^4-20x^2+1e-13x")).contains("level 0", "mixed");
    assertThat(notesOnStatesOf("400cos(2x) --domain -2pi:2pi")).contains("level 0", "mixed");
    assertThat(notesOnStatesOf("x^4-30x^2")).doesNotContain("mixed");
    assertThat(notesOnStatesOf("x^4-20x^2+x")).doesNotContain("mixed");
  }

  private String notesOnStatesOf(String problem) {
    return Outcome.ofLine(
            "solve " + problem + " --levels 2 --wavefunctions", folder.resolve("psi.csv"))
        .expect(0)
        .err();
  }

  @Test
  void compareGatesOnARegressionOnly() throws IOException {
    String row =
        "[{\"benchmark\":\"a.B.m\",\"mode\":\"avgt\",\"primaryMetric\":{\"score\":10,\"scoreUnit\":\"%s/op\",\"rawData\":%s}}]";
    Path fast =
        Files.writeString(folder.resolve("fast.json"), row.formatted("us", "[[10],[10.1],[9.9]]"));
    Path slow =
        Files.writeString(folder.resolve("slow.json"), row.formatted("ms", "[[10],[10.1],[9.9]]"));
    Path lone = Files.writeString(folder.resolve("lone.json"), row.formatted("ms", "[[10,10,10]]"));
    assertThat(Outcome.of("compare", fast, slow, "--fail-above", 10).expect(4).err())
        .contains("regression: B m");
    assertThat(
            Outcome.of("compare", slow, fast, "--fail-above", 10, "--format", "csv")
                .expect(0)
                .column("verdict"))
        .containsExactly("faster");
    assertThat(Outcome.of("compare", fast, lone).expect(0).out()).contains("too little data");
    assertThat(Outcome.of("compare", fast, lone, "--fail-above", 10).expect(2).err())
        .contains("too little data");
  }

  @Test
  void reportWritesAPageForEachRunAndLinksToIt() throws IOException {
    Path main = folder.resolve("site/README.md");
    Outcome.of(
            "report",
            MODES,
            "--label",
            "My box",
            "--out",
            main,
            "--charts",
            folder.resolve("site/charts"),
            "--pages",
            folder.resolve("site/machines"))
        .expect(0);
    assertThat(main).content(UTF_8).contains("[My box](machines/my-box.md)");
    assertThat(folder.resolve("site/machines/my-box.md"))
        .content(UTF_8)
        .contains("(../charts/my-box-sizes.svg)");
    assertThat(folder.resolve("site/charts/my-box-sizes.svg")).exists();
  }

  @Test
  void reportLinksItsChartsAndSparesItsInput() throws IOException {
    Outcome.of(
            "report",
            MODES,
            "--out",
            folder.resolve("a/page.md"),
            "--charts",
            folder.resolve("a/my charts"))
        .expect(0);
    assertThat(folder.resolve("a/page.md")).content(UTF_8).contains("(my%20charts/sizes.svg)");
    assertThat(folder.resolve("a/my charts/sizes.svg")).exists();
    Path input = Files.copy(MODES, folder.resolve("input.json"));
    Outcome.of("report", input, "--out", input).expect(2);
    assertThat(input).hasSameBinaryContentAs(MODES);
  }

  @ParameterizedTest
  @CsvSource({
    "bench -- -h, -prof <profiler>",
    "bench -- -lprof, Supported profilers",
    "tune -- -lprof, Supported profilers",
    "bench -- -lrf, scsv",
    "bench --sizes 41 -- -l, phases total parity f2j n=41"
  })
  void jmhsListingsListAndRunNothing(String line, String expected) {
    Outcome outcome = Outcome.ofLine(line).expect(0);
    assertThat(outcome.out()).contains(expected);
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void doctorChecksEachBackEnd() {
    assertThat(Outcome.of("doctor").expect(0).out())
        .containsPattern("openblas +ok .*OpenBLAS 0.3.31, kernel")
        .containsPattern("simd +ok");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "converge",
        "sweep",
        "transitions",
        "paper",
        "bench",
        "report",
        "compare",
        "tune",
        "doctor",
        "completion"
      })
  void everyCommandHasAnExampleAndCompletion(String command) {
    assertThat(Outcome.of(command, "--help").expect(0).out())
        .containsSubsequence("Example:", "descm " + command);
    assertThat(Outcome.of("completion").expect(0).out()).contains("_picocli_descm_" + command);
  }

  @Test
  void aZeroComesWithHowFarItWasFollowed() {
    String solve = "solve x^6-3x^2 --digits 10";
    assertThat(Outcome.ofLine(solve).expect(0).out())
        .containsPattern("within \\S+e-4\\d\\d of zero");
    assertThat(Outcome.ofLine(solve + " --format csv").expect(0).err()).contains("shown as 0");
  }
}
