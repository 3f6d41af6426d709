package dev.descm.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Torsion scans, and files that hold several curves. */
class ScansAndBlocksTest {
  private static final Path TABLES = Path.of("src/test/resources/tables");
  private static final String ROTOR =
      "solve --angle-unit degree --rotational-constant 5 --levels 3 --format csv --table";

  /** Those of {@code -5 psi'' + 200 (1 - cos 3phi) psi}, from Mathieu's equation. */
  private static final double[] METHYL = {64.128608, 64.135380, 64.135380};

  @TempDir Path folder;

  private static void assertWithinErrors(Outcome outcome, double mostError, double... exact) {
    double[] energies = outcome.expect(0).numbers("energy");
    double[] errors = outcome.numbers("error");
    assertThat(energies).hasSameSizeAs(exact);
    for (int i = 0; i < exact.length; i++) {
      assertThat(energies[i]).isCloseTo(exact[i], within(errors[i] + 1e-6));
      assertThat(errors[i]).isLessThan(mostError);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"scan-open.dat", "scan-closed.dat"})
  void aScanInDegreesIsOneTurn(String file) {
    Outcome outcome = Outcome.ofLine(ROTOR, TABLES.resolve(file));
    assertWithinErrors(outcome, 0.004, METHYL);
    assertThat(outcome.column("status")).containsExactly("ok", "unresolved", "unresolved");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void endsThatDifferALittleAreJoinedWithANote() {
    Outcome outcome = Outcome.ofLine(ROTOR, TABLES.resolve("scan-ends-differ.dat"));
    assertWithinErrors(outcome, 1.5, METHYL);
    assertThat(outcome.err()).contains("V differs by 0.8");
  }

  @ParameterizedTest
  @CsvSource({"200(1-cos(3phi)),radian,false", "200(1-cos(phi*pi/60)),degree,true"})
  void aFormulaIsOneTurnToo(String formula, String unit, boolean isCautioned) {
    Outcome outcome =
        Outcome.ofLine(
            "solve --rotational-constant B --param B=5 --levels 3 --format csv --angle-unit",
            unit,
            formula);
    assertWithinErrors(outcome, 1e-9, METHYL);
    assertThat(outcome.err().contains("take radians")).isEqualTo(isCautioned);
  }

  /** A free rotor has the levels {@code B m^2}. */
  @Test
  void aSweepVariesTheConstantAndTellsOneRotorFromAnother() {
    String free = "sweep 0 --param B=2,3 --levels 4 --format csv --rotational-constant";
    Outcome outcome = Outcome.ofLine(free, "B");
    assertWithinErrors(outcome, 1e-9, 0, 2, 2, 8, 0, 3, 3, 12);
    assertThat(Outcome.ofLine(free, "2B").column("sweep"))
        .isNotEmpty()
        .doesNotContainAnyElementsOf(outcome.column("sweep"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scan-open.dat --domain 0:2pi --boundary periodic | leaves out most of the table",
        "scan-closed.dat --rotational-constant 5 | leaves out most of the table",
        "scan-closed.dat --rotational-constant -5 | --rotational-constant: it must be positive",
        "scan-closed.dat --rotational-constant 5 --mass 1 | takes the place of --mass",
        "scan-closed.dat --angle-unit degree | needs --rotational-constant",
        "scan-closed.dat --rotational-constant 5 --angle-unit gon | takes degree or radian",
        "scan-closed.dat --block 2 | it has one curve",
        "two-blocks.inp | as if the file held 2 curves, so choose one",
        "two-blocks.inp --block 3 | it has 2 curves",
        "two-blocks.inp --block 0 | a number from 1 up"
      })
  void aSlipIsRefusedWithItsCause(String arguments, String cause) {
    assertThat(Outcome.ofLine("solve --table " + TABLES + "/" + arguments).expect(2).err())
        .contains(cause);
  }

  /** The curves are x^2 and 4x^2. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aFileOfTwoCurvesReadsTheSameHoweverItIsSaved(int block) throws IOException {
    String text = Files.readString(TABLES.resolve("two-blocks.inp"));
    String points = text.replaceAll("(?m)^[a-z].*\n", "");
    String command = "solve --format csv --block " + block + " --table";
    Outcome plain = Outcome.ofLine(command, TABLES.resolve("two-blocks.inp"));
    assertWithinErrors(plain, 1e-3, block);

    List<byte[]> variants = new ArrayList<>(List.of(text.getBytes(UTF_16)));
    Stream.of(
            text.replace(' ', '\t'),
            text.replace(' ', ','),
            text.replace(' ', ';').replace('.', ','),
            text.replace("\n", "\r\r\n"),
            text.replace("curve one", "Curve 1 (41 points)\nx V")
                .replace("curve two", "Curve 2 (41 points)\nx V"),
            points,
            points.replace("\n-5.00", "\n\n\n-5.00"),
            points.replace("\n-5.00", "\n# state 2\n-5.00"))
        .forEach(variant -> variants.add(variant.getBytes(UTF_8)));
    for (byte[] variant : variants) {
      Path file = Files.write(folder.resolve("curves.txt"), variant);
      assertThat(Outcome.ofLine(command, file))
          .as("%s", new String(variant, UTF_8))
          .isEqualTo(plain);
    }
  }

  @Test
  void curvesMayStandSideBySide() throws IOException {
    Path file =
        Files.write(
            folder.resolve("curves.csv"),
            IntStream.rangeClosed(-20, 20)
                .mapToObj(i -> i / 4.0 + "," + i * i / 16.0 + "," + i * i / 4.0)
                .toList());
    assertWithinErrors(Outcome.ofLine("solve --format csv --block 2 --table", file), 1e-3, 2);
  }

  @Test
  void twoPassesOverOneCurveStayOneCurveWithANote() throws IOException {
    Path file =
        Files.write(
            folder.resolve("passes.dat"),
            Stream.of(0, 1)
                .flatMap(
                    odd ->
                        Stream.concat(
                            Stream.of("# pass"),
                            IntStream.rangeClosed(-10, 10)
                                .mapToDouble(i -> i / 2.0 + odd / 4.0)
                                .mapToObj(x -> x + " " + x * x)))
                .toList());
    Outcome outcome = Outcome.ofLine("solve --format csv --table", file);
    assertWithinErrors(outcome, 1e-3, 1);
    assertThat(outcome.err()).contains("taken as one curve");
  }

  @Test
  void anOperatorIsCautionedOnDegreesToo() {
    assertThat(
            Outcome.ofLine(ROTOR, TABLES.resolve("scan-open.dat"), "--expect", "cos(x)")
                .expect(0)
                .err())
        .contains("take radians");
  }

  /** Half of the difference is over a quarter of this rotor's zero-point energy, of about 1.3. */
  @Test
  void aHeavyRotorIsNotCalledTooCoarseForItsEnds() throws IOException {
    Path file =
        Files.write(
            folder.resolve("drift.dat"),
            IntStream.rangeClosed(0, 360)
                .mapToObj(
                    angle ->
                        angle
                            + " "
                            + (200 * (1 - Math.cos(Math.toRadians(3 * angle))) + angle / 360.0))
                .toList());
    Outcome outcome =
        Outcome.ofLine(
            "solve --angle-unit degree --rotational-constant 0.002 --format csv --table", file);
    assertWithinErrors(outcome, 1, Math.sqrt(900 * 0.002));
    assertThat(outcome.err()).contains("V differs by 1");
  }
}
