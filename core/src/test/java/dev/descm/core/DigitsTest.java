package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.descm.core.Reference.Energy;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DigitsTest {
  private static final Solver SOLVER = Solver.create();

  private static List<PreciseLevel> digits(String formula, int levels, int digits) {
    return SOLVER.digits(Potential.parse(formula), levels, digits);
  }

  @ParameterizedTest
  @ValueSource(strings = {"openblas", "f2j", "simd"})
  void matchesThePapers102Decimals(String backend) {
    String printed =
        "1.392351641530291855657507876609934184600066711220834"
            + "088906349323877567431875646528590973563467791759121";
    PreciseLevel ground =
        SOLVER.withBackend(backend).digits(Potential.parse("x^2+x^4"), 1, 103).get(0);
    assertThat(ground.energy().toPlainString()).isEqualTo(printed);
  }

  @Test
  void matches38DigitsUpToLevel99() {
    assertMatches(Reference.energies().stream().filter(row -> row.level() <= 99).toList(), 38);
  }

  @Test
  @Tag("slow")
  void matchesEveryDigitOfEveryReference() {
    assertMatches(Reference.energies(), 40);
  }

  private static void assertMatches(List<Energy> rows, int digits) {
    assertThat(rows).isNotEmpty();
    rows.stream()
        .collect(Collectors.groupingBy(Energy::potential))
        .forEach(
            (formula, group) -> {
              int top = group.stream().mapToInt(Energy::level).max().orElseThrow();
              List<PreciseLevel> found = digits(formula, top + 1, digits);
              for (Energy row : group) {
                // The reference is itself rounded, by up to half a unit in its last place.
                BigDecimal slack =
                    row.value().signum() == 0 || row.value().precision() == digits
                        ? BigDecimal.ZERO
                        : row.value().ulp();
                BigDecimal energy = found.get(row.level()).energy();
                MathContext rounding = new MathContext(digits);
                assertThat(energy)
                    .as("%s", row)
                    .isBetween(
                        row.value().subtract(slack).round(rounding),
                        row.value().add(slack).round(rounding));
              }
            });
  }

  @Test
  void anEnergyOfExactlyZeroEndsWithAnAbsoluteError() {
    PreciseLevel ground = digits("x^6-3x^2", 1, 50).get(0);
    assertThat(ground.energy()).isZero();
    assertThat(ground.error()).isPositive().isLessThan(new BigDecimal("1e-450"));
  }

  @Test
  void aTinyEnergyIsNotMistakenForZero() {
    assertThat(digits("x^6-3x^2+1e-70/3", 1, 12).get(0).energy()).isEqualTo("3.33333333333E-71");
    assertThat(digits("(x^2-25)^2-2x", 1, 10).get(0).energy()).isEqualTo("5.465876588E-145");
  }

  @Test
  void coefficientsAndMassAreExact() {
    Solver solver = SOLVER.withMass("9/2").withHbar(0.1);
    assertThat(solver.digits(Potential.parse("x^2+0.1"), 1, 40).get(0).energy())
        .isEqualTo(new BigDecimal(2).divide(new BigDecimal(15), new MathContext(40)));
  }

  @Test
  void anEnergyHalfwayBetweenTwoRoundingsEnds() {
    PreciseLevel ground = digits("105/64*x^2-43/8*x^4+x^6-x^8+x^10", 1, 2).get(0);
    assertThat(ground.energy().toString()).isIn("0.37", "0.38");
    assertThat(ground.error()).isEqualByComparingTo("0.0051");
  }

  @Test
  void showsATunnellingSplittingBeyondTheDigitsAskedFor() {
    BigDecimal known =
        Reference.energy("-20*x^2+x^4", 1).subtract(Reference.energy("-20*x^2+x^4", 0));
    assertThat(
            digits("x^4-20x^2", 2, 15).get(1).splitting().orElseThrow().round(new MathContext(5)))
        .isEqualTo(known.round(new MathContext(5)));
    // The instanton formula for (x^2 - a^2)^2, which is good to 1% at a = 5.
    double instanton = 16 * Math.sqrt(2 / Math.PI) * Math.pow(5, 2.5) * Math.exp(-4.0 / 3 * 125);
    assertThat(digits("x^4-50x^2", 2, 50).get(1).splitting().orElseThrow().doubleValue())
        .isCloseTo(instanton, withinPercentage(1));
    assertThat(digits("x^2", 2, 20).get(1).splitting()).isEmpty();
  }

  /** With a tilt, two levels of one matrix lie closer than doubles can see: a two-level system. */
  @Test
  void refinesCloseLevelsOfOneMatrixTogether() {
    Spectrum symmetric = SOLVER.lowest(Potential.parse("x^4-20x^2"), 2);
    double tilt = 2e-17 * symmetric.wavefunction(0).matrixElement(1, symmetric.wavefunction(1));
    double tunnelling =
        Reference.energy("-20*x^2+x^4", 1)
            .subtract(Reference.energy("-20*x^2+x^4", 0))
            .doubleValue();
    BigDecimal splitting = digits("x^4-20x^2+1e-17x", 2, 40).get(1).splitting().orElseThrow();
    assertThat(splitting.doubleValue())
        .isCloseTo(Math.hypot(tilt, tunnelling), withinPercentage(1e-8));
  }
}
