package dev.descm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as spectroscopists bring them. Each was made from a known curve. */
class TableCasesTest {
  private static final String TABLES = "src/test/resources/tables/";
  private static final String UNITS = " --length-unit angstrom --energy-unit cm-1";

  @TempDir Path folder;

  private static Outcome solve(String arguments) {
    return Outcome.ofLine("solve --format csv --table " + TABLES + arguments);
  }

  /** The last levels, each known to within {@code rounding}. */
  private static void assertTop(
      Outcome outcome, double rounding, double mostError, double... exact) {
    double[] energies = outcome.expect(0).numbers("energy");
    double[] errors = outcome.numbers("error");
    for (int i = 0, level = energies.length - exact.length; i < exact.length; i++, level++) {
      assertThat(energies[level]).isCloseTo(exact[i], within(errors[level] + rounding));
      assertThat(errors[level]).isLessThan(mostError);
    }
  }

  @Test
  void turningPointsGiveTheirFranckCondonFactors() {
    Outcome outcome =
        Outcome.ofLine(
                "transitions 16000(1-exp(-2(r-2.3)))^2 --mass 40amu --to-levels 31 --to-table "
                    + TABLES
                    + "turning-points.dat"
                    + UNITS)
            .expect(0);
    Map.of(20, 0.0026462, 30, 0.0072762)
        .forEach(
            (level, factor) -> {
              double element = Math.abs(outcome.numbers("element")[level]);
              double error = outcome.numbers("error")[level];
              assertThat(element * element)
                  .isCloseTo(factor, withinPercentage(0.1))
                  .isCloseTo(factor, within(2 * element * error + 5e-8));
              assertThat(error).isLessThan(0.01 * element);
            });
    assertThat(outcome.err()).contains("rise exponentially below x = 2.358", "approach 4000");
  }

  @Test
  void aCoarseWallIsRefused() {
    assertThat(solve("coarse-wall.dat").expect(2).err()).contains("too coarse");
  }

  @Test
  void aWeakLastLevelIsFound() {
    Outcome outcome = solve("weak-last-level.dat --levels all");
    assertThat(outcome.column("level")).hasSize(3);
    assertTop(outcome, 0, 1e-7, -4.2025, -1.1025, -0.0025);
  }

  @Test
  void aSparseTailKeepsItsGoodDigits() {
    Outcome outcome = solve("sparse-tail.dat --levels all --mass 1amu" + UNITS);
    assertThat(outcome.column("level")).hasSize(15);
    assertTop(outcome, 0.005, 0.5, -393.20, -134.97, -11.60);
  }

  @ParameterizedTest
  @CsvSource({"step-even-grid.dat,3e-3", "step-twin-points.dat,1e-4"})
  void aStepIsAJump(String file, double mostError) {
    Outcome outcome = solve(file + " --levels all --mass 0.07me --length-unit nm --energy-unit eV");
    assertTop(outcome, 0, mostError, 0.0440319, 0.1641709);
    assertThat(outcome.numbers("energy"))
        .containsExactly(new double[] {0.0440319, 0.1641709}, within(1e-7));
    assertThat(outcome.err()).contains("jump at x = -4");
  }

  @Test
  void aGivenTailIsUsedAndNamed() {
    String curve = "turning-points.dat --levels 32 --mass 40amu" + UNITS;
    assertThat(solve(curve + " --limit 4100 --tail-power 6").expect(0).err())
        .contains("approach 4100 as 1/x^6");
    assertThat(solve(curve + " --limit 0").expect(2).err()).contains("same zero as V");
    assertThat(Outcome.ofLine("solve x^2 --limit 3").expect(2).err())
        .contains("--limit needs --table");
  }

  @Test
  void itsWavefunctionsComeWithTheirUncertainty() {
    assertThat(
            solve(
                    "step-even-grid.dat --mass 0.07me --length-unit nm --energy-unit eV --wavefunctions "
                        + folder.resolve("states.csv"))
                .expect(0)
                .err())
        .containsPattern("wavefunctions uncertain by up to [0-9.]+e-0[23] of their peaks");
  }

  /** The release that wrote the fixture found 22 and 31 levels, where there are now more. */
  @Test
  void aSweepFromASplineResumesAndKeepsItsRows() throws IOException {
    String sweep =
        "sweep --table ../examples/hcl.dat --param m=1,2,2.1 --levels all --resume --mass m*amu"
            + UNITS
            + " --out";
    Path file =
        Files.copy(
            Path.of("src/test/resources/formats/sweep-1-spline.csv"), folder.resolve("old.csv"));
    List<String> whole =
        Files.readAllLines(file).stream().filter(line -> !line.startsWith("2.1,")).toList();
    assertThat(Outcome.ofLine(sweep, file).expect(0).err())
        .contains("resuming after row 2", "interpolated otherwise");
    assertThat(Files.readAllLines(file))
        .startsWith(whole.toArray(String[]::new))
        .hasSize(whole.size() + 36);
  }

  @Test
  void aSweepOfThisReleaseResumesWithoutThatNote() throws IOException {
    String sweep =
        "sweep --table ../examples/hcl.dat --param m=1,2 --resume --mass m*amu" + UNITS + " --out";
    Path file = folder.resolve("new.csv");
    Outcome.ofLine(sweep, file).expect(0);
    Files.write(file, Files.readAllLines(file).subList(0, 2));
    assertThat(Outcome.ofLine(sweep, file).expect(0).err())
        .contains("resuming after row 1")
        .doesNotContain("otherwise");
  }

  @Test
  void levelsBehindABarrierNeedWalls() {
    String rotating = "solve --table ../examples/hcl.dat --mass 0.9796amu --l 65" + UNITS;
    assertThat(Outcome.ofLine(rotating).expect(2).err()).contains("behind a barrier");
    assertThat(
            Outcome.ofLine(rotating + " --domain 0.7:4 --format csv")
                .expect(0)
                .numbers("energy")[0])
        .isGreaterThan(37_255);
  }
}
