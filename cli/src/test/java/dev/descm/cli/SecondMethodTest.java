package dev.descm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.paper.ReferenceData;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Ranges of levels, phases, Sturm-Liouville problems and verification, as they are typed. */
class SecondMethodTest {
  @TempDir Path folder;

  static Stream<List<String>> rows() {
    return ReferenceData.rows("more-energies.csv").stream();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void aReferenceEnergyIsWithinItsErrorAndTheTolerance(List<String> row) {
    int level = Integer.parseInt(row.get(2));
    Outcome csv =
        Outcome.ofLine("solve " + row.get(1) + " --levels " + level + ":" + level + " --format csv")
            .expect(0);
    assertThat(csv.column("level")).containsExactly(row.get(2));
    assertThat(new BigDecimal(csv.numbers("energy")[0]))
        .isCloseTo(new BigDecimal(row.get(3)), within(new BigDecimal(csv.numbers("error")[0])));
    boolean canBeChecked = level < 150 && !row.get(1).contains("--phase");
    assertThat(csv.column("verified")).containsExactly("" + canBeChecked);
    assertThat(csv.err().contains("not verified")).isNotEqualTo(canBeChecked);
  }

  @Test
  void onlyASingleSolveVerifiesUnasked() {
    assertThat(Outcome.ofLine("solve x^2 --no-verify --format csv").expect(0).column("verified"))
        .containsExactly("false");
    assertThat(Outcome.ofLine("sweep g*x^2 --param g=1 --format csv").expect(0).out())
        .doesNotContain("verified");
    assertThat(
            Outcome.ofLine("sweep g*x^2 --param g=1,2 --verify --format csv")
                .expect(0)
                .column("verified"))
        .containsExactly("true", "true");
    assertThat(Outcome.ofLine("sweep g*x^2 --param g=1 --verify --format json").expect(0).out())
        .contains("\"verified\": true");
  }

  @Test
  void aSweepOfARangeInAMediumResumes() throws IOException {
    Path file = folder.resolve("levels.csv");
    String line =
        "sweep 0 --stiffness g*(1-x^2) --domain -1:1 --param g=1,2,3 --levels 2:3 --verify --expect x^2 --out "
            + file;
    Outcome.ofLine(line).expect(0);
    String whole = Files.readString(file);
    assertThat(
            whole.lines().skip(1).map(row -> Math.round(Double.parseDouble(row.split(",", -1)[2]))))
        .containsExactly(6L, 12L, 12L, 24L, 18L, 36L);
    Files.writeString(file, whole.substring(0, whole.length() * 2 / 3));
    assertThat(Outcome.ofLine(line + " --resume").expect(0).err()).contains("resuming after row");
    assertThat(Files.readString(file)).isEqualTo(whole);
    Outcome.ofLine(line.replace("(1-x^2)", "(2-x^2)") + " --resume").expect(2);
  }

  @Test
  void aSweepOverThePhaseGivesBands() {
    double[] energies =
        Outcome.ofLine("sweep 0 --domain 0:1 --phase k --param k=0,1,2 --format csv")
            .expect(0)
            .numbers("energy");
    assertThat(energies).containsExactly(new double[] {0, 1, 4}, within(1e-12));
  }

  @Test
  void filesAndTransitionsNameTheLevelsOfARange() throws IOException {
    Path file = folder.resolve("states.csv");
    Outcome.ofLine(
            "solve x^2 --levels 200:201 --wavefunctions "
                + file
                + " --plot "
                + folder.resolve("states.svg"))
        .expect(0);
    assertThat(Files.readString(file)).startsWith("x,V,psi200,psi201\n");
    Outcome lines =
        Outcome.ofLine("transitions x^2 --operator x --levels 199:199 --to-levels 200:201")
            .expect(0);
    assertThat(lines.column("to")).containsExactly("200", "201");
    assertThat(lines.numbers("element")).containsExactly(new double[] {10, 0}, within(1e-9));
    assertThat(
            Outcome.ofLine("solve x^2 --levels 2:3 --digits 20 --format csv")
                .expect(0)
                .numbers("energy"))
        .containsExactly(5, 7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve x^2 --levels 5:3                            | lowest and the highest
          solve x^2 --levels 0:3000000000                   | up to 2000000000
          solve x^2 --levels 3000000                        | for a range of them
          solve x^2 --levels 1:2 -N 9                       | needs a number
          solve x^2 --verify --no-verify                    | not both
          solve x^2 --verify --digits 20                    | does not go with
          solve x^2 --stiffness 2 --mass 1                  | takes the place
          solve x^2 --mass 1+z^2                            | use one name
          solve -1/x --l 1 --mass 1+x                       | constant mass
          solve 0 --phase 1                                 | two finite ends
          solve 0 --domain 0:1 --phase 1 --boundary neumann | needs --boundary periodic
          solve 0 --domain 0:1 --phase 1 --digits 20        | many digits need
          """)
  void badInputNamesItsCause(String line, String cause) {
    assertThat(Outcome.ofLine(line).expect(2).err()).contains(cause);
  }
}
