package dev.descm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The harness on the user's own input. The forks are too short for their timings to mean anything.
 */
class OwnProblemsTest {
  private static final String BRIEF = "-- -f 1 -wi 0 -i 1 -r 10ms";

  private static final String CHAIN =
      """
      %%MatrixMarket matrix coordinate real symmetric
      4 4 7
      1 1 2
      2 1 -1
      2 2 2
      3 2 -1
      3 3 2
      4 3 -1
      4 4 2
      """;

  @TempDir Path folder;

  /** In the line, the word FILE stands for the file. */
  private Outcome run(String line, Path file) {
    return Outcome.of(
        Stream.of(line.split(" ", -1))
            .map(
                word ->
                    word.equals("FILE") ? file : word.equals("OUT") ? folder.resolve("out") : word)
            .toArray());
  }

  private Path chain() throws IOException {
    return Files.writeString(folder.resolve("my, 100% chain.mtx"), CHAIN);
  }

  private String record() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
      return Files.readString(
          files.filter(file -> file.endsWith("run.json")).findFirst().orElseThrow());
    }
  }

  @Test
  @Tag("forks")
  void aMatrixIsTimedOnBestAndNamedInTheRecord() throws Exception {
    Outcome outcome =
        run(
                "bench eigensolvers stages --matrix FILE --backend openblas,best,simd --format csv --out OUT "
                    + BRIEF,
                chain())
            .expect(0);
    assertThat(outcome.column("n")).containsOnly("4");
    assertThat(outcome.column("input")).containsOnly("my, 100% chain.mtx");
    assertThat(outcome.column("benchmark"))
        .contains("lowest", "reduction", "backTransformation", "dsymv");
    assertThat(Arrays.stream(outcome.numbers("checked_error"))).allMatch(error -> error < 1e-14);
    assertThat(outcome.column("chosen").stream().filter(choice -> !choice.isEmpty()))
        .hasSize(3)
        .allMatch(
            choice -> choice.matches("(openblas|system), ds[yp]ev[rd](_2stage)? (upper|lower)"));
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(chain()));
    assertThat(record()).contains(HexFormat.of().formatHex(digest)).doesNotContain("descm-input");
  }

  @Test
  @Tag("forks")
  void aPotentialIsTimedInPhasesThatAddUp() throws IOException {
    Outcome outcome =
        run(
                "bench phases solve --potential -V0/x --param V0=2 --l 1 --levels 3 --backend f2j --format csv --out OUT "
                    + BRIEF,
                folder)
            .expect(0);
    assertThat(outcome.column("benchmark"))
        .containsExactly("mesh", "assemble", "eigensolve", "finish", "total", "auto", "unit");
    double[] micros = outcome.numbers("mean_us");
    assertThat(Arrays.stream(micros, 0, 4).sum() / micros[4]).isBetween(1 - 1e-9, 1 + 1e-9);
    assertThat(record()).contains("-V0/x (3 levels, V0=2, mass 1/2, hbar 1, l = 1)");
  }

  @Test
  @Tag("forks")
  void aForkOfItsOwnGetsTheTableToo() throws IOException {
    Path table =
        Files.write(
            folder.resolve("well.dat"),
            IntStream.rangeClosed(-40, 40).mapToObj(i -> i / 5.0 + " " + i * i / 25.0).toList());
    Outcome outcome =
        run("bench --table FILE --backend f2j --isolated --format csv --out OUT " + BRIEF, table)
            .expect(0);
    assertThat(outcome.column("benchmark")).containsExactly("total");
    assertThat(outcome.err()).contains("the rows total stand for their parts");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bench phases --matrix FILE | suite phases takes no --matrix; these do: eigensolvers, drivers, stages",
        "bench drivers --potential x^2 | suite drivers takes no --potential; these do: phases, solve",
        "bench --matrix FILE --sizes 40 | --sizes does not go with --matrix",
        "tune --matrix FILE --sizes 40 --out OUT | --sizes does not go with --matrix",
        "bench --potential x^2 --sizes 40 | --sizes does not go with a potential",
        "bench --potential x^2 --matrix FILE | not both",
        "bench solve --levels 10 | --levels needs --potential",
        "bench --domain 0:1 | --domain needs --potential",
        "bench --potential -x^2 | does not confine",
        "bench --matrix absent.mtx | absent.mtx",
        "bench drivers --backend best | suite drivers cannot run on best",
        "bench --library system | suite phases takes no --library",
        "bench large --library simd | takes further native libraries",
        "bench stages --isolated -- reduction | parts of one call"
      })
  void whatCannotBeTimedIsRefusedBeforeAnyFork(String line, String cause) throws IOException {
    assertThat(run(line, chain()).expect(2).err()).contains(cause);
  }
}
