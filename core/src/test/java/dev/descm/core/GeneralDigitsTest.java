package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.descm.core.Reference.General;
import dev.descm.core.internal.problem.domain.Constant;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Many digits of potentials that are no polynomials on the line. */
class GeneralDigitsTest {
  private static final Solver SOLVER = Solver.create();
  private static final Set<String> SLOW = Set.of("Yukawa", "Cornell", "logarithm", "Bessel 0.1");

  /** The last column is exact. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      400*(1-exp(-x))^2 | -inf:inf | dirichlet | 19 | 50  | 399.75
      -12/cosh(x)^2     | -inf:inf | dirichlet | 2  | 50  | -1
      -1/x              | 0:inf    | dirichlet | 2  | 50  | -1/36
      2/x^2-1/x         | 0:inf    | dirichlet | 0  | 100 | -1/16
      0                 | 0:pi     | dirichlet | 9  | 50  | 100
      pi^2*x^2          | -inf:inf | dirichlet | 1  | 100 | 3pi
      0                 | 0:e      | neumann   | 2  | 100 | (2pi/e)^2
      0                 | 0:inf    | sqrt(3),1 | 0  | 100 | -3
      sqrt(2)           | 1:2      | periodic  | 4  | 100 | sqrt(2)+16pi^2
      -0.25/x^2+x^2     | 0:inf    | dirichlet | 1  | 30  | 6
      """)
  void closedFormsMatchToTheLastDigit(
      String formula, String ends, String boundary, int level, int digits, String exact) {
    List<PreciseLevel> found =
        SOLVER.digits(
            Potential.parse(formula, Reference.domain(ends, boundary)), level + 1, digits);
    BigDecimal truth = Constant.parse(exact, "the truth").place().digits().apply(digits + 20);
    assertThat(found.get(level).energy())
        .isEqualByComparingTo(truth.round(new MathContext(digits)));
  }

  @Test
  void theReferenceAgreesToItsOwnDigits() {
    check(row -> row.level() < 3 && !SLOW.contains(row.name()));
  }

  @Test
  @Tag("slow")
  void allOfItDoes() {
    check(row -> true);
    IntStream.range(0, 140).forEach(seed -> ClosedForm.of(seed).checkDigits(SOLVER, 30));
  }

  private static void check(Predicate<General> chosen) {
    for (General row : Reference.general().stream().filter(chosen).toList()) {
      BigDecimal found =
          SOLVER.digits(row.potential(), row.level() + 1, 22).get(row.level()).energy();
      assertThat(found).as("%s", row).isCloseTo(row.value(), withinPercentage(1e-17));
    }
  }

  /** Written so that its symmetry goes unseen, against the polynomial's own method. */
  @Test
  void aTunnellingPairIsSplitWithoutParity() {
    List<PreciseLevel> known = SOLVER.digits(Potential.parse("(x^2-16)^2"), 2, 60);
    List<PreciseLevel> found = SOLVER.digits(Potential.parse("((x-pi)^2-16)^2"), 2, 60);
    assertThat(found)
        .extracting(PreciseLevel::energy)
        .containsExactly(known.get(0).energy(), known.get(1).energy());
    assertThat(found.get(1).splitting()).isPresent();
  }

  /** Its steps are long enough for some series to diverge. */
  @Test
  void everyFunctionHasItsSeries() {
    Potential potential =
        Potential.parse(
            "asin(x)+atan(x)+asinh(x)+erf(x)+tanh(x)+max(x,0.3)^1.5", Domain.between(-0.99, 0.99));
    Level rough = SOLVER.lowest(potential, 1).level(0);
    assertThat(SOLVER.digits(potential, 1, 16).get(0).energy().doubleValue())
        .isCloseTo(rough.energy(), within(rough.error()));
  }

  @Test
  void aFiniteWellEndsEarlyAndValuesAloneAreRefused() {
    List<PreciseLevel> found = SOLVER.digits(Potential.parse("10(abs(x)>1)"), 9, 20);
    assertThat(found).hasSize(3);
    assertThat(found.get(2).notes()).singleElement().asString().startsWith("3 bound states");
    assertThatThrownBy(() -> SOLVER.digits(Potential.of(x -> x * x), 1, 20))
        .hasMessageContaining("need a formula");
  }
}
