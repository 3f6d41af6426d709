package dev.descm.core;

import static dev.descm.core.Reference.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.error.Reason;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rounding must not choose the side of a jump on which an argument stays, or to which it tends. */
class JumpsTest {
  private static final Solver SOLVER = Solver.create();

  /** The oscillator's ground state is 1, so the constant is the rest. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          floor(sqrt(9))         ¦ 3
          floor(log10(1000))     ¦ 3
          ceil(log2(8))          ¦ 3
          floor(8^(1/3))         ¦ 2
          floor(-pi)             ¦ -4
          floor(3-exp(-150))     ¦ 2
          mod(3pi, pi)           ¦ 0
          (sqrt(2)^2 >= 2)       ¦ 1
          (sin(pi) > 0)          ¦ 0
          (exp(-1000) > 0)       ¦ 1
          """)
  void aConstantOnAJumpHasItsExactSide(String constant, int value) {
    Level ground = SOLVER.lowest(Potential.parse("x^2+" + constant), 1).level(0);
    assertThat(ground.energy()).isCloseTo(1 + value, within(ground.error()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          10*mod(floor(x),3)       ¦ 10((1<x<2)+(4<x<5))+20((2<x<3)+(x>5)) ¦ 0:6
          10*(mod(floor(x),3)<1)   ¦ 10((x<1)+(3<x<4))                     ¦ 0:6
          5*(floor(x)/3>=1)        ¦ 5(x>3)                                ¦ 0:6
          floor(floor(3x)/3)       ¦ (x>1)+(x>2)                           ¦ 0:3
          floor(max(x,0))          ¦ (x>1)+(x>2)                           ¦ -2:3
          5*(-1)^floor(x)          ¦ 5-10((1<x<2)+(x>3))                   ¦ 0:4
          (-2)^ceil(x)             ¦ -2+6(x>1)-12(x>2)                     ¦ 0:3
          x^2+5*(mod(x,2)<1)       ¦ x^2+5(sin(pi*x)>0)                    ¦ -inf:inf
          """)
  void hasTheLevelsOfASpellingByComparisons(String formula, String plain, String ends) {
    Promise.assertAgree(
        SOLVER.lowest(on(formula, ends), 1).levels(),
        SOLVER.lowest(on(plain, ends), 1).levels(),
        formula);
  }

  @Property(seed = "24", tries = 30)
  void aSquareWaveHasTheLevelsOfItsBarriers(
      @ForAll @IntRange(min = 2, max = 8) int halvesInPeriod,
      @ForAll @IntRange(min = 1, max = 3) int quartersHigh,
      @ForAll @IntRange(min = 0, max = 3) int thirdsShifted,
      @ForAll boolean byFloor) {
    double period = halvesInPeriod / 2.0;
    double width = period * quartersHigh / 4;
    String u = "x-" + thirdsShifted + "/3";
    String barriers =
        IntStream.rangeClosed(-10, 10)
            .mapToObj(k -> "(%s<%s<%s)".formatted(k * period, u, k * period + width))
            .collect(Collectors.joining("+"));
    String wave =
        byFloor
            ? "mod(floor(4(%s)/%s),4)<%s".formatted(u, period, quartersHigh)
            : "mod(%s,%s)<%s".formatted(u, period, width);
    hasTheLevelsOfASpellingByComparisons(
        "x^2+5(" + wave + ")", "x^2+5(" + barriers + ")", "-inf:inf");
  }

  @ParameterizedTest
  @CsvSource({"floor(10*x^2/(1+x^2)), 9", "-ceil(10*exp(-x^2)), -1", "floor(9.5*tanh(x)^2), 9"})
  void aThresholdIsOnTheSideFromWhichTheArgumentComes(String formula, double threshold) {
    assertThat(SOLVER.lowest(Potential.parse(formula), 1).threshold()).hasValue(threshold);
  }

  @Test
  void endlessJumpsAtAnEndAreNoPole() {
    assertThatThrownBy(() -> SOLVER.lowest(on("floor(1/x)", "0:1"), 1))
        .isInstanceOf(AccuracyNotReachedException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "floor(10*tanh(x)^2), -inf:inf",
    "floor(10*(tanh(x)^2-1)), -inf:inf",
    "10*floor(sqrt(floor(x))), 0:12",
    "floor(10*tanh(x)^2)-5/cosh(x)^2, -inf:inf"
  })
  void aSideThatNoDigitsShowIsUndecided(String formula, String ends) {
    assertThatThrownBy(() -> SOLVER.lowest(on(formula, ends), 1))
        .isInstanceOfSatisfying(
            AccuracyNotReachedException.class,
            refusal -> assertThat(refusal.reason()).isEqualTo(Reason.UNDECIDED));
  }
}
