package dev.descm.core.internal.problem.potential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.internal.formula.evaluate.PolynomialReading;
import dev.descm.core.internal.numbers.Polynomial;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class PolynomialTest {
  private final Random random = new Random(1);

  private Polynomial sample(int degree) {
    BigDecimal[] coefficients = new BigDecimal[degree + 1];
    Arrays.setAll(
        coefficients, i -> BigDecimal.valueOf(random.nextInt(9) - 4, random.nextInt(7) - 3));
    return Polynomial.of(coefficients);
  }

  @Test
  void aPowerIsARepeatedProduct() {
    for (int trial = 0; trial < 50; trial++) {
      Polynomial base = sample(random.nextInt(7));
      Polynomial product = Polynomial.constant(BigFraction.ONE);
      for (int exponent = 0; exponent < 9; exponent++) {
        assertThat(base.pow(exponent)).isEqualTo(product);
        product = product.times(base);
      }
    }
  }

  @Test
  void chebyshevPolynomialsOfALineKeepTheirRecurrence() {
    for (int trial = 0; trial < 20; trial++) {
      Polynomial line = sample(1);
      assertThat(line.chebyshev(1)).isEqualTo(line);
      for (int order = 1; order < 9; order++) {
        assertThat(line.chebyshev(order + 1).plus(line.chebyshev(order - 1)))
            .isEqualTo(line.plus(line).times(line.chebyshev(order)));
      }
    }
  }

  @Test
  void knowsAnAxisOfSymmetry() {
    Polynomial even = PolynomialReading.of("(x+2/7)^8 - 3(x+2/7)^2");
    BigFraction axis = BigFraction.of(2, -7);
    assertThat(even.mayBeEvenAbout(axis)).isTrue();
    assertThat(even.mayBeEvenAbout(axis.negate())).isFalse();
    assertThat(even.plus(PolynomialReading.of("1e-90x")).mayBeEvenAbout(axis)).isFalse();
  }

  @Test
  void aShortenedValueKeepsItsBound() {
    for (int trial = 0; trial < 200; trial++) {
      Polynomial polynomial = sample(1 + random.nextInt(40));
      double x = trial == 0 ? 0 : Math.scalb(random.nextGaussian(), random.nextInt(9) - 4);
      int error = random.nextInt(200) - 150;
      BigFraction exact = BigFraction.ZERO;
      for (int power = polynomial.degree(); power > 0; power--) {
        exact = exact.add(polynomial.coefficient(power)).multiply(BigFraction.from(x));
      }
      Polynomial.Ratio found = polynomial.riseAt(x, BigFraction.ONE, error);
      BigFraction difference =
          BigFraction.of(found.numerator(), found.denominator()).subtract(exact.add(1));
      assertThat(Math.abs(difference.doubleValue())).isLessThanOrEqualTo(Math.scalb(1.0, error));
    }
  }
}
