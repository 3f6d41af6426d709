package dev.descm.core.internal.problem.potential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.internal.numbers.Notation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FractionFormatTest {
  @ParameterizedTest
  @CsvSource({
    "0, 1, 0",
    "300, 1, 300",
    "-1, 4, -0.25",
    "1, 3, 1/3",
    "7, 125, 0.056",
    "1, 127, 1/127",
    "1, 30, 1/30",
    "1, 1048576, 1/1048576",
    "1, 1000000000000, 1e-12",
    "1000000000000, 1, 1e12"
  })
  void writesTheShorterExactForm(long numerator, long denominator, String text) {
    assertThat(Notation.format(BigFraction.of(numerator, denominator))).isEqualTo(text);
  }

  @Test
  void recoversLongDecimalsFromLowestTerms() {
    Random random = new Random(1);
    for (int scale = 1; scale < 1500; scale++) {
      BigInteger digits = new BigInteger(1 + random.nextInt(2 * scale), random).add(BigInteger.ONE);
      String text = Notation.format(BigFraction.of(digits, BigInteger.TEN.pow(scale)));
      assertThat(new BigDecimal(text)).isEqualByComparingTo(new BigDecimal(digits, scale));
    }
  }
}
