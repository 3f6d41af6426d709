package dev.descm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parameters, units, tables and digits on the command line. */
class ProblemsAsWrittenTest {
  private static final String UNITS = " --length-unit angstrom --energy-unit cm-1";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.5*m*ω^2*x^2 --param m=3 --param omega=2 --mass m      | 1
      -V0/cosh(z)^2 --param V0=6                              | -4
      0 --domain 0:L --param L=pi/3                           | 9
      -1/r --param l=2                                        | -0.027777777777777778
      x^2 --domain 0:1                                        | 10.151164030453566
      sqrt(2)*x^2                                             | 1.189207115002721
      pi*x^2                                                  | 1.772453850905516
      """)
  void solves(String problem, double ground) {
    Outcome outcome = Outcome.ofLine("solve " + problem + " --format csv").expect(0);
    assertThat(outcome.numbers("energy")).containsExactly(new double[] {ground}, within(1e-11));
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void anIrrationalFactorIsTaken() {
    assertThat(
            Outcome.of("solve", "3^(3/2)/2 (-x^2 + x^6)", "--format", "csv")
                .expect(0)
                .numbers("energy"))
        .containsExactly(
            Outcome.of("solve", "2.598076211353316 (-x^2 + x^6)", "--format", "csv")
                .numbers("energy"),
            within(1e-11));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      solve x^2 --mass 100amu                                          | --mass 100amu needs --length-unit
      solve x^2 --mass 1amu --energy-unit eV                           | add --length-unit
      solve x^2 --mass 1 --length-unit nm --energy-unit eV             | --mass: the mass needs one of the units
      solve x^2 --mass 1me --length-unit nm --energy-unit erg          | --energy-unit:
      solve x^2 --mass 1me --hbar 1 --length-unit nm --energy-unit eV  | --hbar does not go
      solve x^2 --hbar y                                               | --hbar:
      solve -k*u^2+u^4                                                 | 'k', 'u'
      solve g*x^2 --param g=1,2                                        | descm sweep
      solve                                                            | --table
      sweep g*x^2 --param g=1 --mass 100amu                            | --mass 100amu needs
      sweep g*x^2 --param g=1 --domain 0:L                             | --param L=
      """)
  void anErrorNamesItsOption(String line, String cause) {
    assertThat(Outcome.ofLine(line).expect(2).err()).contains(cause).hasLineCount(1);
  }

  @Test
  void aMassThatOnlyThePotentialHasGetsANote() {
    assertThat(Outcome.ofLine("solve 0.5*m*x^2 --param m=1").expect(0).err()).contains("--mass m");
  }

  @Test
  void theHeadingIsAsUnderstoodAndShort() {
    assertThat(Outcome.ofLine("solve x^2 --mass 9.1093837e-31 --hbar 1.054571817e-34").out())
        .startsWith("H = -(about 6.104e-39) d^2/dx^2 + x^2");
    assertThat(Outcome.of("solve", "-5e^{-r^2}").out()).startsWith("H = -d^2/dr^2 - 5*exp(-r^2) ");
    assertThat(Outcome.of("solve", "(x-0.123)^40").out())
        .startsWith("H = -d^2/dx^2 + (x - 0.123)^40 ");
  }

  @Test
  void hydrogenInElectronvoltsHasItsLymanLine() {
    Outcome outcome =
        Outcome.ofLine(
                "solve -14.399645/r --l 0 --mass 1me --length-unit angstrom --energy-unit eV --levels 2 --format csv")
            .expect(0);
    assertThat(outcome.numbers("energy")[0]).isCloseTo(-13.6057, within(5e-5));
    assertThat(Double.parseDouble(outcome.column("spacing").get(1)))
        .isCloseTo(10.2043, within(5e-5));
    assertThat(outcome.err()).contains("CODATA 2022");
  }

  /** The same in reduced units, with hbar^2/2m = 16.85762917 / 100. */
  @Test
  void ringPuckeringIsInWavenumbers() {
    String ring = "1.019e6x^4-1.946e4x^2 --levels 4 --format csv";
    assertThat(
            Outcome.ofLine("solve " + ring + " --mass 100amu" + UNITS).expect(0).numbers("energy"))
        .containsExactly(
            Outcome.ofLine("solve " + ring + " --mass 50/16.85762917").numbers("energy"),
            within(1e-6));
  }

  @Test
  void adviceOnAPairCanBeFollowed() {
    assertThat(
            Outcome.ofLine("solve (x^2-1)^2 --hbar 1/50000 --levels 2 --digits 30").expect(0).err())
        .contains("about 29000 digits", "take the two as equal");
    String advice = Outcome.ofLine("solve (x^2-49)^2 --levels 2 --digits 10").err().strip();
    Outcome followed =
        Outcome.ofLine(
            "solve (x^2-49)^2 --levels 2 --format csv --digits "
                + advice.replaceFirst(".*ask for (\\d+) digits", "$1"));
    assertThat(followed.expect(0).column("status")).containsExactly("ok", "ok");
  }

  @Test
  void aPlotNumbersItsStatesAndNamesItsUnits() throws IOException {
    Path file = folder.resolve("states.svg");
    Outcome.ofLine("solve 1e7(x^2-0.04)^2 --levels 12 --mass 30amu" + UNITS + " --plot", file)
        .expect(0);
    assertThat(Files.readString(file))
        .contains(">0, 1<", ">10, 11<", "stroke-dasharray", "mass 30amu", "energies in cm-1");
  }

  @Test
  void aSweepVariesMassAngularMomentumAndEnds() throws IOException {
    assertThat(
            Outcome.ofLine("sweep -1/r --param l=0,1 --param mass=1,2 --format csv")
                .expect(0)
                .numbers("energy"))
        .containsExactly(new double[] {-0.5, -1, -0.125, -0.25}, within(1e-11));
    Path input = Files.writeString(folder.resolve("input.csv"), "L,c\n1,0\n2,5\n");
    assertThat(
            Outcome.ofLine("sweep c+0*z --domain 0:L*pi --format csv --input", input)
                .expect(0)
                .numbers("energy"))
        .containsExactly(new double[] {1, 5.25}, within(1e-11));
  }

  @Test
  void columnsAreFoundByAnySpellingButNotByTheVariables() throws IOException {
    Path input = Files.writeString(folder.resolve("input.csv"), "R,λ,mass\n2,5,1\n");
    Outcome outcome =
        Outcome.of("sweep", "lambda+0*r", "--domain", "0:R*pi", "--format", "csv", "--input", input)
            .expect(0);
    assertThat(outcome.numbers("energy")).containsExactly(new double[] {5.25}, within(1e-11));
    assertThat(outcome.err()).contains("add --mass mass");
  }

  @Test
  void oneColumnCannotServeTwoParameters() throws IOException {
    Path input = Files.writeString(folder.resolve("input.csv"), "AB,note\n2,first\n");
    assertThat(Outcome.ofLine("sweep ab*x^2+Ab --input", input).expect(2).err())
        .contains("a column each");
  }

  @Test
  void aSweepGivesFortyDigitsAndResumes() throws IOException {
    String sweep = "sweep x^2+g*x^4 --param g=0,1 --digits 40";
    Outcome outcome = Outcome.ofLine(sweep + " --format csv").expect(0);
    assertThat(outcome.column("energy"))
        .containsExactly("1." + "0".repeat(39), "1.392351641530291855657507876609934184600");
    Path file =
        Files.writeString(
            folder.resolve("digits.csv"), outcome.out().substring(0, outcome.out().length() - 30));
    Outcome.ofLine(sweep + " --resume --out", file).expect(0);
    assertThat(file).hasContent(outcome.out());
    Outcome.ofLine(sweep + "1 --resume --out", file).expect(2);
  }

  /** Rows of x^2/4 in this format, with a title. */
  private Outcome fromTable(
      String head, String rowFormat, Locale locale, String tail, String options)
      throws IOException {
    String rows =
        IntStream.rangeClosed(-40, 40)
            .mapToObj(i -> String.format(locale, rowFormat, -i / 4.0, i * i / 64.0, i + 41))
            .collect(Collectors.joining("\n", "", "\n"));
    Path file =
        Files.writeString(
            folder.resolve("curve.txt"),
            head.translateEscapes()
                + rows.replace('E', rowFormat.contains("E") ? 'D' : 'E')
                + tail.translateEscapes());
    return Outcome.ofLine("solve --format csv --levels 2" + options + " --table", file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      ''                               ¦ %8.3f %12.6f        ¦ en ¦ ''
      'Curve 1 of 2\\n81 points\\n'    ¦ '\t%.3f\t %.6f'     ¦ en ¦ 'END\\n'
      '# x, V\\n! made 2026 12\\n'     ¦ %.9E  %.9E          ¦ en ¦ ''
      'V (eV),r\\n'                   ¦ '%2$.6f,%1$.2f'     ¦ en ¦ ''
      'r;V\\n'                         ¦ %.2f;%.6f           ¦ de ¦ ''
      ''                               ¦ %.2f %.6f           ¦ de ¦ ''
      'name,r,V\\n'                    ¦ 'a,"%.2f","%.6f"'   ¦ de ¦ ''
      '| r | V |\\n|---|---|\\n'       ¦ '| %.2f | %.6f |'   ¦ en ¦ ''
      'x,V\\n'                         ¦ '%.2f,%.6f # ok'    ¦ en ¦ '10.00,25.000000\\n'
      """)
  void readsATableAsItWasSaved(String head, String row, String language, String tail)
      throws IOException {
    Outcome outcome = fromTable(head, row, Locale.forLanguageTag(language), tail, "").expect(0);
    assertThat(outcome.numbers("energy")).containsExactly(new double[] {0.5, 1.5}, within(1e-7));
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void aTableInDoubtIsRefusedWithItsLine() throws IOException {
    assertThat(fromTable("", "%.2f %.6f", Locale.ROOT, "1.00 0.3", "").expect(2).err())
        .contains("line 82 repeats the x of line 37");
    assertThat(fromTable("x,V\nNaN,26.2\n", "%.2f,%.6f", Locale.ROOT, "", "").expect(2).err())
        .contains("line 2");
    assertThat(fromTable("", "%.2f %.6f 1.5", Locale.ROOT, "11 1.5", "").expect(2).err())
        .contains("line 82 has 2 of the 3");
    assertThat(fromTable("81 2\n", "%.2f %.6f", Locale.ROOT, "", "").expect(0).err())
        .contains("count the points");
    assertThat(fromTable("10.25 NaN\n", "%.2f %.6f", Locale.ROOT, "", "").expect(2).err())
        .contains("line 1");
    assertThat(fromTable("", "%.2f %.6f", Locale.ROOT, "state 2\n11 30\n", "").expect(2).err())
        .contains("line 82");
    assertThat(fromTable("", "%3$d %1$.2f %2$.6f", Locale.ROOT, "", "").expect(2).err())
        .contains("--columns 2,3");
    assertThat(
            fromTable("", "%3$d %1$.2f %2$.6f", Locale.ROOT, "", " --columns 2,3")
                .expect(0)
                .numbers("energy")[0])
        .isCloseTo(0.5, within(1e-7));
  }

  @Test
  void aTableIsPlottedWithItsPointsAndSweptOverMasses() throws IOException {
    fromTable("", "%.2f %.6f", Locale.ROOT, "", " --plot " + folder.resolve("curve.svg")).expect(0);
    assertThat(Files.readString(folder.resolve("curve.svg"))).contains(">table<");
    assertThat(
            Outcome.ofLine(
                    "sweep --param mass=0.5,2 --format csv --table", folder.resolve("curve.txt"))
                .expect(0)
                .numbers("energy"))
        .containsExactly(new double[] {0.5, 0.25}, within(1e-7));
  }
}
