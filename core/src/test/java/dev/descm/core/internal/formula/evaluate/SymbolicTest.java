package dev.descm.core.internal.formula.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.internal.formula.parse.Formula;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SymbolicTest {
  private static Symbolic of(String formula) {
    return new Symbolic(TapeCompiler.compile(Formula.parse(formula, List.of()), List.of()));
  }

  private static double at(Symbolic function, double x) {
    return new RoundedArithmetic(function.tape()).at(x, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^3/(1+x)",
        "sqrt(x)exp(-x^2)",
        "sin(x)cos(2x)+2",
        "cosh(x)^2+sinh(x)tanh(x)",
        "atan(x)+asin(x)+asinh(x)+erf(x)",
        "ln(1+x)^1.5",
        "abs(x-2)max(x,1/2)",
        "x^x+mod(3x,1)",
        "((x-2)(x-3))^(1/3)",
        "((x-2)^2)^0.75"
      })
  void derivativesAreThoseOfDifferences(String formula) {
    Symbolic function = of(formula);
    Random random = new Random(formula.hashCode());
    for (int trial = 0; trial < 20; trial++) {
      double x = 0.05 + 0.9 * random.nextDouble();
      double slope = (at(function, x + 1e-6) - at(function, x - 1e-6)) / 2e-6;
      assertThat(at(function.derivative(), x)).isCloseTo(slope, within(1e-7));
      assertThat(at(function.logDerivative(), x) * at(function, x)).isCloseTo(slope, within(1e-7));
      assertThat(at(function.logarithm(), x)).isCloseTo(Math.log(at(function, x)), within(1e-13));
      assertThat(at(function.over(of("x")), x) * x).isCloseTo(at(function, x), within(1e-13));
    }
  }

  @Test
  void commonFactorsCancelBeforeTheyUnderflow() {
    assertThat(at(of("x^1.5exp(-x)").over(of("sqrt(x)exp(-x)")), 1e4)).isEqualTo(1e4);
    assertThat(at(of("exp(-x^2)").logarithm(), 100)).isEqualTo(-1e4);
  }

  /** Each expected value is the leading term of the series at that point. */
  @ParameterizedTest
  @CsvSource({
    "1-x^2, 1, -1e-30, 2e-30",
    "sin(x), 3.141592653589793, -1e-40, 1e-40",
    "1-cos(x), 0, 1e-20, 5e-41",
    "1/(exp(x)-1), 0, 1e-25, 1e25",
    "ln(x/3), 3, 3e-20, 1e-20",
    "sqrt(4-x^2), 2, -1e-60, 2e-30"
  })
  void anOffsetKeepsItsDigits(String formula, double point, double offset, double expected) {
    OffsetArithmetic arithmetic = new OffsetArithmetic(of(formula).tape(), point);
    assertThat(arithmetic.at(offset)).isCloseTo(expected, within(1e-15 * expected));
    assertThat(arithmetic.error()).isBetween(1e-17 * expected, 1e-14 * expected);
  }
}
