package dev.descm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --expect}, {@code transitions}, and the unit and zero of printed energies. */
class MatrixElementsTest {
  private static final String HYDROGEN =
      "-1/r --l 0 --mass 1me --length-unit bohr --energy-unit hartree --levels 2 --format csv";

  @TempDir Path folder;

  @Test
  void anExpectationMayHaveAParameterOfItsOwn() {
    Outcome outcome =
        Outcome.ofLine("solve x^2 --levels 2 --param c=3 --expect c*x^2 --expect x --format csv")
            .expect(0);
    assertThat(outcome.out())
        .startsWith(
            "level,energy,error,parity,status,expect1,expect1_error,expect2,expect2_error,verified\n");
    assertThat(outcome.numbers("expect1")).containsExactly(new double[] {1.5, 4.5}, within(1e-12));
    assertThat(outcome.numbers("expect2")).containsExactly(new double[] {0, 0}, within(1e-12));
  }

  @Test
  void aSweepGivesExpectationsAndResumes() throws IOException {
    String sweep = "sweep -1/r --mass 1 --param l=0:2:3 --levels 2 --expect (l+1/2)/r^2";
    Outcome outcome = Outcome.ofLine(sweep + " --format csv").expect(0);
    assertThat(outcome.numbers("expect1"))
        .containsExactly(
            new double[] {1, 1 / 8.0, 1 / 8.0, 1 / 27.0, 1 / 27.0, 1 / 64.0}, within(1e-10));
    Path file =
        Files.writeString(
            folder.resolve("means.csv"), outcome.out().substring(0, outcome.out().length() - 30));
    assertThat(Outcome.ofLine(sweep + " --resume --out", file).expect(0).err())
        .contains("resuming after row 2");
    assertThat(file).hasContent(outcome.out());
    assertThat(Outcome.ofLine(sweep + "+1 --resume --out", file).expect(2).err())
        .contains("different sweep");
    assertThat(Outcome.ofLine(sweep + " --format json").out()).contains("\"expect1_error\": ");
  }

  /** For displaced oscillators the factors are Poisson's, here with the mean 2. */
  @Test
  void twoPotentialsShareTheirParametersAndDrawSticks() throws IOException {
    Path plot = folder.resolve("sticks.svg");
    Outcome outcome =
        Outcome.ofLine("transitions x^2 --to (x-d)^2+10 --param d=2 --to-levels 4 --plot", plot)
            .expect(0);
    assertThat(outcome.out()).startsWith("from,to,gap,element,error\n");
    assertThat(outcome.numbers("gap"))
        .containsExactly(new double[] {10, 12, 14, 16}, within(1e-10));
    assertThat(
            Arrays.stream(outcome.numbers("element"))
                .map(element -> element * element * Math.exp(2))
                .toArray())
        .containsExactly(new double[] {1, 2, 2, 4.0 / 3}, within(1e-10));
    assertThat(Files.readString(plot)).contains("Overlaps", ">gap<");
  }

  @Test
  void hydrogensLymanLineIsInTheUnitAskedFor() {
    Outcome outcome =
        Outcome.ofLine(
                "transitions " + HYDROGEN + " --to-l 1 --to-levels 1 --operator r --output-unit eV")
            .expect(0);
    assertThat(outcome.numbers("gap"))
        .containsExactly(new double[] {0.375 * 27.211386245981, 0}, within(1e-9));
    assertThat(outcome.numbers("element")[0]).isCloseTo(128 * Math.sqrt(6) / 243, within(1e-10));
    for (String command : List.of("solve ", "sweep --param Z=1 --expect Z ")) {
      assertThat(
              Outcome.ofLine(command + HYDROGEN + " --output-unit eV --from-ground")
                  .expect(0)
                  .numbers("energy"))
          .containsExactly(new double[] {0, 0.375 * 27.211386245981}, within(1e-9));
    }
  }

  @Test
  void aDipoleCurveMayStandBesideThePotential() throws IOException {
    Path file =
        Files.write(
            folder.resolve("curves.csv"),
            IntStream.rangeClosed(-32, 32)
                .mapToObj(i -> i / 4.0 + "," + i * i / 16.0 + "," + (1 + i / 2.0))
                .toList());
    Outcome outcome =
        Outcome.ofLine(
                "transitions --to-levels 2 --columns 1,2 --operator-columns 1,3 --table "
                    + file
                    + " --operator-table",
                file)
            .expect(0);
    assertThat(outcome.numbers("element"))
        .containsExactly(new double[] {1, Math.sqrt(2)}, within(1e-10));
    assertThat(
            Outcome.ofLine("solve (x-1)^2 --format csv --expect-block 2 --expect-table", file)
                .expect(0)
                .numbers("expect1")[0])
        .isCloseTo(3, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      solve x^2 --expect B                              | --expect: B has no value
      solve x^2 --expect x+                             | --expect:
      solve x^2 --expect x --digits 20                  | do not go with -N or --digits
      solve x^2 --output-unit eV                        | needs --energy-unit
      solve -1/r --l 0 --expect 1/r^3                   | does not converge
      sweep g*x^2 --param g=1,2 --expect B              | --expect: B has no value
      sweep expect1*x^2 --param expect1=1 --expect x    | a column of the output
      transitions x^2 --to-levels 0                     | --to-levels must be at least 1
      transitions x^2 --to-block 2                      | --to-block needs --to-table
      transitions x^2 --to x^4 --param unused=1         | does not use the parameter
      """)
  void aSlipIsRefusedWithItsCause(String line, String cause) {
    assertThat(Outcome.ofLine(line).expect(2).err()).contains(cause);
  }

  @Test
  void samplesThatMissAStateGetANote() {
    String solve =
        "solve x^2 --levels 30 --range -9:9 --wavefunctions "
            + folder.resolve("states.csv")
            + " --points ";
    assertThat(Outcome.ofLine(solve + 50).expect(0).err())
        .contains("too far apart to show level 1");
    assertThat(Outcome.ofLine(solve + 200).expect(0).err()).isEmpty();
  }
}
