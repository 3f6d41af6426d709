package dev.descm.core;

import static dev.descm.core.Reference.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.error.Suggestion;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas whose terms overflow, cancel or jump, against energies from elsewhere. */
class HardSpellingsTest {
  private static final Solver SOLVER = Solver.create();

  /** The values are closed forms, or come from an independent solver, good to their last digit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          10exp(-x)cosh(x)-20exp(-x^2)-50exp(-(x-800)^2) ¦ -inf:inf ¦ 0 ¦ -38.30578920989
          9*(exp(2(x+1000))-2exp(x+1000))     ¦ -inf:inf ¦ 1 ¦ -2.250000000000
          9*(exp(-2(x-1e6))-2exp(1e6-x))      ¦ -inf:inf ¦ 0 ¦ -6.250000000000
          10*x^4/(1+x^4)                      ¦ -inf:inf ¦ 0 ¦ 1.90019982378337
          10*sinh(x)^2/cosh(x)^2              ¦ -inf:inf ¦ 0 ¦ 2.70156211871642
          10*(sinh(x)/cosh(x))^2              ¦ -inf:inf ¦ 0 ¦ 2.70156211871642
          3*sinh(x)/cosh(x)-20/cosh(x)^2      ¦ -inf:inf ¦ 0 ¦ -16.140625000000
          cosh(2x)+0.5sinh(2x)                ¦ -inf:inf ¦ 0 ¦ 2.40012529939681
          -6(cosh(x)^2-sinh(x)^2)/cosh(x)^2   ¦ -inf:inf ¦ 1 ¦ -1.000000000000
          x^2+5(abs(x)+x>0)+5(abs(x)+x<0)     ¦ -inf:inf ¦ 0 ¦ 2.09305
          x**2 if np.sign(x)+1 else 1.5*x**2  ¦ -inf:inf ¦ 0 ¦ 1.10275
          x^2+5\\cos 2x\\,e^{-x^2}            ¦ -inf:inf ¦ 0 ¦ 2.29725
          \\left|2\\left|x\\right|-1\\right|  ¦ 0:3      ¦ 0 ¦ 2.79768
          floor(abs(x))                       ¦ -inf:inf ¦ 0 ¦ 0.599015031118
          floor(abs(x))                       ¦ -inf:inf ¦ 1 ¦ 1.833049066026
          -5exp(-x^2)                         ¦ -1e8:1e8 ¦ 0 ¦ -3.140333969383
          x -> x.^2 .+ 3                      ¦ -inf:inf ¦ 0 ¦ 4.000000000000
          """)
  void hasTheKnownLevel(String formula, String ends, int index, BigDecimal energy) {
    Level level = SOLVER.lowest(on(formula, ends), index + 1).level(index);
    assertThat(level.energy())
        .isCloseTo(energy.doubleValue(), within(level.error() + energy.ulp().doubleValue()));
  }

  /** The second spelling has no terms that overflow or cancel, and no floor. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          10*(x^2-1)^2/(x^2+1)^2          ¦ 10*(1-2/(x^2+1))^2         ¦ -inf:inf
          x^8/(1+x^6)                     ¦ x^2*(1-1/(1+x^6))          ¦ -inf:inf
          10*(1-exp(x))^2/(1+exp(x))^2    ¦ 10*tanh(x/2)^2             ¦ -inf:inf
          10*x^12/(1+x^12)                ¦ 10-10/(1+x^12)             ¦ -inf:inf
          log(cosh(x))                    ¦ abs(x)+log((1+exp(-2abs(x)))/2) ¦ -inf:inf
          9*sqrt(1+x^6)/(1+x^2)           ¦ 9*sqrt(x^2-2+3/(1+x^2))    ¦ -inf:inf
          9*mod(x, 1)                     ¦ 9*(x-(x>1)-(x>2))          ¦ 0:2.5
          9*ceil(x^2)                     ¦ 9+9(x>1)+9(x^2>2)          ¦ 0:1.7
          """)
  void hasTheLevelsOfAPlainSpelling(String formula, String plain, String ends) {
    assertSameLevels(on(formula, ends), on(plain, ends));
  }

  private static void assertSameLevels(Potential potential, Potential plain) {
    List<Level> expected = SOLVER.lowest(plain, 2).levels();
    Promise.assertAgree(SOLVER.lowest(potential, 2).levels(), expected, potential);
  }

  @Test
  void aTriangleWaveHasOnlyKinks() {
    Domain ring = Domain.between("0", "2pi").periodic();
    assertSameLevels(
        Potential.parse("10*asin(sin(x))", ring),
        Potential.parse("10*(abs(abs(x-pi/2)-pi)-pi/2)", ring));
  }

  /**
   * Tang and Toennies' damping is the tail of the exponential's series, which has no cancellation.
   */
  @ParameterizedTest
  @CsvSource({"6,1,1", "10,2.4,50000"})
  void termsMayCancelAtASingularEnd(int order, double rate, double strength) {
    String sum =
        IntStream.rangeClosed(0, order)
            .mapToObj(
                k ->
                    "("
                        + rate
                        + "x)^"
                        + k
                        + "/"
                        + LongStream.rangeClosed(1, k).reduce(1, (a, b) -> a * b))
            .collect(Collectors.joining("+"));
    Potential damped =
        on("x^2-" + strength + "*(1-exp(-" + rate + "x)*(" + sum + "))/x^" + order, "0:inf");
    DoubleUnaryOperator bySeries =
        x -> {
          double term = Math.exp(-rate * x) * Math.pow(rate, order);
          double tail = 0;
          for (int k = 1; k < 300; k++) {
            term *= (k <= order ? 1 : rate * x) / k;
            tail += k > order ? term : 0;
          }
          return x * x - strength * tail;
        };
    assertSameLevels(damped, Potential.of(bySeries).on(Domain.between(0, 15)));
  }

  @Test
  void aSymmetryModuloThePrimeIsNone() {
    assertThat(Potential.parse("x^2+5(abs(x)+x>0)+5(abs(x)+x<0)").isEven()).isFalse();
    assertThat(Potential.parse("x^2+2305843009213693951e-18*sin(x)").isEven()).isFalse();
    Domain ring = Domain.between("0", "2pi").periodic();
    assertSameLevels(
        Potential.parse("cos(x)+2305843009213693951e-18*x", ring),
        Potential.parse("cos(x)+2305843009213693950e-18*x", ring));
  }

  @ParameterizedTest
  @CsvSource({
    "x^2+5(abs(x)+x>0)+5(abs(x)+x<0), 0, 2.09305",
    "floor(abs(x)), 1, 1.83304906603",
    "10*sinh(x)^2/cosh(x)^2, 0, 2.7015621187164243432"
  })
  void hasTheKnownDigits(String formula, int index, BigDecimal energy) {
    assertThat(
            SOLVER
                .digits(Potential.parse(formula), index + 1, energy.precision())
                .get(index)
                .energy())
        .isEqualTo(energy);
  }

  /** Poschl and Teller's levels are {@code -(s-n)^2}, where {@code s(s+1)} is the depth. */
  @ParameterizedTest
  @CsvSource({"-6.001*sech(x)^2, 0", "6.001*sinh(x)^2/cosh(x)^2, 6.001"})
  void aBarelyBoundLevelHasItsDigits(String formula, BigDecimal threshold) {
    BigDecimal s =
        new BigDecimal("6.251").sqrt(new MathContext(40)).subtract(new BigDecimal("0.5"));
    assertThat(SOLVER.digits(Potential.parse(formula), 3, 15))
        .hasSize(3)
        .allSatisfy(
            level ->
                assertThat(level.energy())
                    .isEqualTo(
                        threshold.subtract(
                            s.subtract(BigDecimal.valueOf(level.index())).pow(2),
                            new MathContext(15))));
  }

  @ParameterizedTest
  @CsvSource({
    "10*exp(-x)*cosh(x)-20*exp(-x^2), -inf:inf, EXACT, 2",
    "10*(sinh(x)/cosh(x))^2, -inf:inf, EXACT, 3",
    "-2.000001/cosh(x)^2, -inf:inf, IN_DOUBT, 1"
  })
  void everyBoundStateIsCounted(String formula, String ends, BoundStates.Kind kind, int count) {
    assertThat(SOLVER.all(on(formula, ends)).boundStates())
        .returns(kind, BoundStates::kind)
        .returns(count, BoundStates::count);
  }

  @Test
  void aTailThatRipplesIsNotTakenToBindWithoutEnd() {
    Spectrum spectrum = SOLVER.all(on("0.1*sin(2x)/(1+x)-5*exp(-x)", "0:inf"));
    assertThat(spectrum.boundStates().kind()).isEqualTo(BoundStates.Kind.IN_DOUBT);
    assertThat(spectrum.levels())
        .singleElement()
        .satisfies(level -> assertThat(level.energy()).isCloseTo(-0.5383835312353, within(2e-11)));
  }

  @ParameterizedTest
  @CsvSource({"x^2, INFINITE", "abs(x), INFINITE", "-9exp(-x^2), NOT_COUNTED"})
  void aSolveThatHasItsLevelsCountsNoFurther(String formula, BoundStates.Kind kind) {
    assertThat(SOLVER.lowest(Potential.parse(formula), 1).boundStates())
        .returns(kind, BoundStates::kind)
        .returns(Optional.empty(), BoundStates::note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          10exp(-x)cosh(x)-20exp(-x^2)-x/1000 ¦ -inf:inf ¦ UNBOUNDED_BELOW              ¦ A:B
          -0.26/x^2                           ¦ 1:inf    ¦ INFINITELY_MANY_BOUND_STATES ¦ A:B
          exp(-x^2)                           ¦ -inf:inf ¦ NO_BOUND_STATE               ¦ A:B
          -mod(x, 1)                          ¦ -inf:inf ¦ NO_LIMIT                     ¦ A:B
          sin(pi*x)                           ¦ -inf:inf ¦ NO_LIMIT                     ¦ A:B
          x^2+1/(x-1e6)                       ¦ -inf:inf ¦ POLE                         ¦ 1e6:inf
          log(x)                              ¦ -inf:inf ¦ UNDEFINED                    ¦ 0:B
          k*x^2                               ¦ -inf:inf ¦ UNREADABLE_FORMULA           ¦ k
          """)
  void aRefusalHasItsReasonAndNamesNoOption(
      String formula, String ends, Reason reason, String suggested) {
    assertThatThrownBy(() -> SOLVER.lowest(on(formula, ends), 1))
        .hasMessageNotContaining("--")
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            refusal -> {
              assertThat(refusal.reason()).isEqualTo(reason);
              assertThat(refusal.suggestion().map(Suggestion::value)).hasValue(suggested);
            });
  }

  @Test
  void whatCannotBeBoundedIsUndecided() {
    assertThatThrownBy(() -> SOLVER.lowest(Potential.parse("x^2+cosh(x)-sinh(x)"), 1))
        .isInstanceOfSatisfying(
            AccuracyNotReachedException.class,
            refusal -> assertThat(refusal.reason()).isEqualTo(Reason.UNDECIDED));
  }
}
