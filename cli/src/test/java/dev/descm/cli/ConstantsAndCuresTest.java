package dev.descm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Constants read alike in every option, and a cure is spelled as options. */
class ConstantsAndCuresTest {
  @TempDir Path folder;

  /**
   * The ground state of {@code k x^2} is {@code hbar sqrt(k/2m)}, and that of hydrogen {@code
   * -1/4(l+1)^2}.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          solve x^2 --mass pi^2/2                          ¦ 0.3183098861837907
          solve x^2 --hbar sqrt(2)                         ¦ 1.4142135623730951
          solve x^2 --param omega0=2 --mass omega_0        ¦ 0.5
          solve ω₀*x^2 --param omega0=2 --mass \\omega_0   ¦ 0.7071067811865476
          solve x^2 --param a=2 --param b=4 --mass ab      ¦ 0.25
          solve -1/x --l sqrt(2)-1 --tol 10^-12            ¦ -0.125
          solve 0 --param L=1 --domain 0:max(L,pi)         ¦ 1
          solve y^4+Ay^2 --param A=1                       ¦ 1.3923516415302919
          sweep g*x^2 --param g=1/9                        ¦ 0.3333333333333333
          sweep x^2 --param omega0=2 --mass omega_0        ¦ 0.5
          sweep 0 --param L=pi --domain 0:L                ¦ 1
          """)
  void aConstantReadsAlikeWhereverItStands(String line, double ground) {
    assertThat(Outcome.ofLine(line + " --format csv").expect(0).numbers("energy")[0])
        .isCloseTo(ground, within(2e-12));
  }

  @Test
  void anIrrationalConstantHasAllTheDigitsAskedFor() {
    assertThat(Outcome.ofLine("solve x^2 --mass pi^2/2 --digits 40 --format csv").column("energy"))
        .containsExactly("0.3183098861837906715377675267450287240689");
    assertThat(
            Outcome.ofLine("sweep g*x^2 --param g=1/9 --digits 30 --format csv").column("energy"))
        .containsExactly("0." + "3".repeat(30));
  }

  @Test
  void aRangeTakesConstantsAndParameters() throws IOException {
    Path file = folder.resolve("psi.csv");
    Outcome.ofLine("solve x^2 --param L=1/2 --range -L:pi --points 2 --wavefunctions", file)
        .expect(0);
    assertThat(Files.readAllLines(file).stream().map(line -> line.split(",", -1)[0]))
        .containsExactly("x", "-0.5", Double.toString(Math.PI));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          solve -1/x                  ¦ as with --domain 0:inf
          solve cos(x)                ¦ as with --domain A:B --boundary periodic
          solve (x-X)^2               ¦ as with --param X=1
          solve abs(x) -N 10          ¦ without -N or converge
          sweep g/x --param g=-1      ¦ as with --domain 0:inf
          """)
  void aCureIsSpelledAsOptions(String line, String cure) {
    assertThat(Outcome.ofLine(line).expect(2).err()).contains(cure);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFailedWriteNamesItsFile() {
    assertThat(Outcome.ofLine("solve x^2 --wavefunctions /dev/full").expect(1).err())
        .contains("cannot write /dev/full");
  }
}
