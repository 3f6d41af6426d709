package dev.descm.bench.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.descm.bench.results.JsonText;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Run;
import dev.descm.core.error.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunsTest {
  private static final Path JMH = Path.of("src/test/resources/jmh");
  private static final Path FORMAT_1 = Path.of("src/test/resources/formats/run-1");

  private static final Path JUDGED = Path.of("src/test/resources/formats/run-1-judged");

  @TempDir Path folder;

  private static Measurement row(String file, String benchmark, String mode) throws IOException {
    return Runs.findOne(JMH.resolve(file)).measurements().stream()
        .filter(row -> row.benchmark().equals(benchmark) && row.mode().equals(mode))
        .findFirst()
        .orElseThrow();
  }

  private static JsonNode json(Path file) throws IOException {
    return JsonText.parse(Files.readString(file));
  }

  private Path copyOfFormat1(String name, String from, String to) throws IOException {
    Path copy = Files.createDirectories(folder.resolve(name));
    Files.copy(FORMAT_1.resolve("jmh.json"), copy.resolve("jmh.json"));
    String record = Files.readString(FORMAT_1.resolve("run.json"));
    return Files.writeString(copy.resolve("run.json"), record.replace(from, to));
  }

  private List<String> labels(String... given) throws IOException {
    return Runs.findAll(List.of(folder), List.of(given), note -> {}).stream()
        .map(Run::label)
        .toList();
  }

  @Test
  void aRunFoundTwiceIsShownOnceAndOtherFilesAreNoted() throws IOException {
    Path record = copyOfFormat1("a", "", "");
    copyOfFormat1("b", "", "");
    Files.writeString(folder.resolve("notes.txt"), "no results");
    List<String> notes = new ArrayList<>();
    assertThat(
            Runs.findAll(List.of(folder, record.resolveSibling("jmh.json")), List.of(), notes::add))
        .hasSize(1);
    assertThat(notes).hasSize(3).anyMatch(note -> note.matches("skipped: .*notes.txt.*"));
  }

  @Test
  void runsGoByTheirCpusAndWhatElseDiffersUnlessLabelled() throws IOException {
    String cpu = "AMD EPYC (family 25, model 17)";
    copyOfFormat1("a", "", "");
    copyOfFormat1("b", "VM 17.0.15", "VM 25.0.1");
    copyOfFormat1("c", cpu, "Intel(R) Xeon(R) Gold 6248 CPU @ 2.50GHz (family 6, model 85)");
    assertThat(labels())
        .containsExactly(
            "AMD EPYC (Zen 4), JDK 17", "AMD EPYC (Zen 4), JDK 25", "Intel Xeon Gold 6248");
    assertThat(labels("x", "y", "z, 2")).containsExactly("x", "y", "z, 2");
    assertThat(labels("x,y,z")).containsExactly("x", "y", "z");
    assertThat(labels("xeon=node 7")).endsWith("node 7");
    assertThatThrownBy(() -> labels("x")).hasMessageContaining("once for each run");
    assertThatThrownBy(() -> labels("EPYC=x")).hasMessageContaining("more than one run");
    assertThatThrownBy(() -> labels("x", "x", "y")).hasMessageContaining("of its own");
  }

  @Test
  void opensFormat1Whole() throws IOException {
    Run run = Runs.findOne(FORMAT_1);
    Measurement first = run.measurements().get(0);
    assertThat(run.measurements()).hasSize(4);
    assertThat(first.label()).isEqualTo("phases total full openblas n=41");
    assertThat(first.meanMicros()).isEqualTo(81.90905500136427);
    assertThat(first.bytesPerCall()).isEqualTo(1881.2118316836265);
    assertThat(run.checkedError(first)).isEqualTo(3.810285420513537E-13);
    assertThat(JsonText.parse(run.record().toJson())).isEqualTo(json(FORMAT_1.resolve("run.json")));
  }

  /** The expected values were worked out from the fixture's raw data, apart from this code. */
  @Test
  void opensAPairedRunOfFormat1Whole() throws IOException {
    Path paired = FORMAT_1.resolveSibling("run-1-paired");
    Run run = Runs.findOne(paired);
    Measurement total = run.measurements().get(3);
    assertThat(total.label()).isEqualTo("phases total full openblas n=41");
    assertThat(total.meanMicros()).isCloseTo(127.9059845422, withinPercentage(1e-9));
    assertThat(run.speedup(total).value()).isCloseTo(1.65519226592, withinPercentage(1e-9));
    assertThat(JsonText.parse(run.record().toJson())).isEqualTo(json(paired.resolve("run.json")));
  }

  @Test
  void everyModeBecomesTimePerCall() throws IOException {
    assertThat(row("modes.json", "clock", "thrpt").meanMicros())
        .isCloseTo(1000 / 17930.029226571016, withinPercentage(1e-12));
    assertThat(row("modes.json", "clock", "avgt").meanMicros())
        .isCloseTo(1000 * 3.9505031988745544e-05, withinPercentage(1e-12));
    assertThat(row("modes.json", "clock", "thrpt").forkMicros()[0])
        .isCloseTo(2000 / (12597.080142076775 + 11004.600793552107), withinPercentage(1e-12));
    assertThat(row("modes.json", "sort", "ss").variant()).isEqualTo("label=<b>&_%|");
    assertThat(row("modes.json", "sort", "ss").size()).hasValue(100);
    Measurement single = row("single.json", "clock", "thrpt");
    assertThat(single.meanMicros())
        .isCloseTo(60e6 / single.primary().score(), withinPercentage(1e-12));
    assertThat(single.errorMicros()).isNaN();
  }

  /**
   * JMH's own score is the mean of all samples, so it is the forks' means weighted by their counts.
   */
  @Test
  void histogramsGiveEachForksMean() throws IOException {
    Measurement sampled = row("sample.json", "clock", "sample");
    JsonNode forks = json(JMH.resolve("sample.json")).at("/0/primaryMetric/rawDataHistogram");
    double[] counts = new double[2];
    for (int fork = 0; fork < 2; fork++) {
      for (JsonNode iteration : forks.get(fork)) {
        for (JsonNode bin : iteration) {
          counts[fork] += bin.get(1).asDouble();
        }
      }
    }
    double pooled =
        (counts[0] * sampled.forkMicros()[0] + counts[1] * sampled.forkMicros()[1])
            / (counts[0] + counts[1]);
    assertThat(pooled).isCloseTo(sampled.meanMicros(), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false"})
  void readsWhatWindowsSaves(String charset, boolean mark) throws IOException {
    String text =
        (mark ? "\uFEFF" : "") + Files.readString(JMH.resolve("modes.json")).replace("\n", "\r\n");
    Path saved = Files.writeString(folder.resolve("saved.json"), text, Charset.forName(charset));
    assertThat(Runs.findOne(saved).measurements())
        .isEqualTo(Runs.findOne(JMH.resolve("modes.json")).measurements());
  }

  @Test
  void everyTruncationNamesTheFileAndTheCause() throws IOException {
    String whole = Files.readString(JMH.resolve("single.json")).strip();
    for (int length = 1; length < whole.length(); length += 7) {
      assertRefused(
          Files.writeString(folder.resolve("cut.json"), whole.substring(0, length)), "truncated");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|empty",
        "[]|no results",
        "{}|not JMH's",
        "[1]|not JMH's",
        "a,b|not JMH's JSON, CSV",
        "[] []|not valid JSON"
      })
  void refusesOtherFiles(String content, String cause) throws IOException {
    assertRefused(Files.writeString(folder.resolve("other.json"), content), cause);
  }

  @Test
  void refusesDeepNestingAndANewerFormat() throws IOException {
    assertRefused(
        Files.writeString(folder.resolve("deep.json"), "[".repeat(100_000)), "nests deeper");
    Files.writeString(folder.resolve("run.json"), "{\"format\": 2}");
    assertRefused(folder, "format 2");
  }

  private static void assertRefused(Path path, String cause) {
    assertThatThrownBy(() -> Runs.findOne(path))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(path.toString(), cause);
  }

  /** The expected times are worked out here, from the numbers in the files. */
  @Test
  void aRunWithJudgedTurnsOpensWhole() throws IOException {
    JsonNode record = json(JUDGED.resolve("run.json"));
    Run run = Runs.findOne(JUDGED);
    assertThat(run.measurements()).hasSize(json(JUDGED.resolve("jmh.json")).size());
    for (Measurement row : run.measurements()) {
      JsonNode stored = record.get("undisturbed").get(row.id());
      assertThat(run.undisturbedShare(row)).isEqualTo(stored.get("share").asDouble());
      double[] forks =
          stored
              .get("us")
              .get("call")
              .valueStream()
              .mapToDouble(JsonNode::asDouble)
              .sorted()
              .toArray();
      assertThat(forks).hasSize(3);
      if (row.benchmark().equals("total")) {
        assertThat(row.meanMicros()).isCloseTo(forks[1], withinPercentage(1e-9));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"call\" : \\[ [^,]*, | \"call\" : [",
        "\"call\" : \\[[^]]*] | \"call\" : [ null, null, null ]",
        "\"call\" : \\[ [^,]*, | \"call\" : [ -1,",
        "\"call\" | \"cal\"",
        "\"share\" | \"shar\"",
        "\"forks\" | \"fork\"",
        "(\"undisturbed\" : \\{\\s*\") | $1x"
      })
  void damagedUndisturbedTimesAreRefused(String pattern, String replacement) throws IOException {
    Files.copy(JUDGED.resolve("jmh.json"), folder.resolve("jmh.json"));
    String record = Files.readString(JUDGED.resolve("run.json"));
    Files.writeString(folder.resolve("run.json"), record.replaceFirst(pattern, replacement));
    assertThatThrownBy(() -> Runs.findOne(folder))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("undisturbed times are damaged");
  }

  @Test
  void aRecordOfTheUsersMatrixKeepsItsInputAndWhatBestStoodFor() throws IOException {
    Run run = Runs.findOne(JUDGED.resolveSibling("run-1-own"));
    assertThat(run.input()).isEqualTo("stdin");
    assertThat(run.measurements()).extracting(Measurement::input).containsOnly("c941db57730c");
    assertThat(run.measurements())
        .extracting(run::chosen)
        .containsExactly("openblas, dsyevr lower", "");
  }
}
