package dev.descm.core.internal.digits.formula;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.Problems;
import dev.descm.core.internal.problem.PotentialEnergy;
import dev.descm.core.internal.sinc.ParityBlock;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A route counts the levels below an energy, right up to each level that is known exactly. */
class PreciseRouteTest {
  private static final BigDecimal ERROR = new BigDecimal("1e-20");

  /** The level is the given one of its parity class, and a ring's may be double. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x^2;             -20:20;   dirichlet;         ODD;  1;     7;     1; 2
      -6/cosh(x)^2;    -inf:inf; dirichlet;         EVEN; -4;    -4;    0; 1
      0;               0:pi;     neumann:dirichlet; EVEN; 0.25;  6.25;  2; 3
      0;               0:inf;    3,1:dirichlet;     EVEN; -9;    -9;    0; 1
      0;               0:2pi;    periodic;          FULL; 0;     4;     3; 5
      -2/x;            0:inf;    dirichlet;         EVEN; -1;    -0.25; 1; 2
      x^2-1/(4x^2);    0:inf;    dirichlet;         EVEN; 2;     6;     1; 2
      x^2+2/x^2;       -inf:0;   dirichlet;         EVEN; 5;     5;     0; 1
      """)
  void theCountStepsUpAtALevel(
      String formula,
      String ends,
      String boundary,
      ParityBlock parity,
      double ground,
      BigDecimal level,
      int below,
      int upTo) {
    PotentialEnergy potential = Problems.of(formula, ends, boundary);
    PreciseRoute.Equation problem =
        new PreciseRoute.Equation(
            potential.shape().tape(),
            potential.extent(),
            potential.isMirrored() && parity != ParityBlock.FULL,
            ground,
            ground,
            level.doubleValue() + 0.1);
    PreciseRoute route = new PreciseRoute(problem, 24, 15, false, () -> {});
    assertThat(route.shoot(level.subtract(ERROR), parity).below()).isEqualTo(below);
    assertThat(route.shoot(level.add(ERROR), parity).below()).isEqualTo(upTo);
  }
}
