package dev.descm.core.internal.formula.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.apache.commons.numbers.fraction.BigFraction;

class ResiduesTest {
  private static final BigInteger PRIME = BigInteger.TWO.pow(61).subtract(BigInteger.ONE);

  @Property(tries = 500, seed = "1")
  void agreesWithBigInteger(
      @ForAll @LongRange(min = 0, max = Residues.PRIME - 1) long a,
      @ForAll @LongRange(min = 1, max = Residues.PRIME - 1) long b) {
    BigInteger first = BigInteger.valueOf(a);
    BigInteger second = BigInteger.valueOf(b);
    assertThat(Residues.add(a, b)).isEqualTo(reduced(first.add(second)));
    assertThat(Residues.subtract(a, b)).isEqualTo(reduced(first.subtract(second)));
    assertThat(Residues.multiply(a, b)).isEqualTo(reduced(first.multiply(second)));
    assertThat(Residues.power(a, b)).isEqualTo(reduced(first.modPow(second, PRIME)));
    assertThat(Residues.of(BigFraction.of(first.pow(3).negate(), second)))
        .isEqualTo(reduced(first.pow(3).negate().multiply(second.modInverse(PRIME))));
  }

  private static long reduced(BigInteger value) {
    return value.mod(PRIME).longValueExact();
  }
}
