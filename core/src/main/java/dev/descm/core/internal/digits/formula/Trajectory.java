package dev.descm.core.internal.digits.formula;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/**
 * A solution at one energy, as it is carried from step to step, with the nodes that it has passed.
 */
final class Trajectory {
  /** Two nodes are at least pi of phase apart, so samples this close miss none. */
  private static final double SAMPLE_PHASE = 3;

  /** A power loses as many digits as its exponent has, and a long has at most 19. */
  private static final long POWER_GUARD_DIGITS = 20;

  private final BigDecimal energy;
  private BigInteger value;

  /** The derivative in s, whose unit is {@link #length} of x. */
  private BigInteger slope;

  private BigDecimal length;

  /** Both are to be multiplied by 2 to this power. */
  private long exponent;

  private int sign = 1;
  private int nodes;

  /** It starts with a value that is not negative. */
  Trajectory(BigDecimal energy, BigDecimal value, BigDecimal derivative) {
    this.energy = energy;
    int scale = Math.max(0, Math.max(value.scale(), derivative.scale()));
    this.value = value.movePointRight(scale).toBigInteger();
    this.slope = derivative.movePointRight(scale).toBigInteger();
    this.length = BigDecimal.ONE;
  }

  void advance(Step step) {
    rescale(step);
    BigInteger[] rise = step.riseAbove(energy);
    BigInteger[] terms = step.series(rise, value, slope);
    int halvings =
        Integer.SIZE - Integer.numberOfLeadingZeros((int) (step.phase(rise) / SAMPLE_PHASE));
    for (int point = 1; point < 1 << halvings; point++) {
      BigInteger sum = BigInteger.ZERO;
      for (int k = terms.length - 1; k >= 0; k--) {
        sum = sum.multiply(BigInteger.valueOf(point)).shiftRight(halvings).add(terms[k]);
      }
      pass(sum);
    }
    value = BigInteger.ZERO;
    slope = BigInteger.ZERO;
    for (int k = terms.length - 1; k >= 0; k--) {
      slope = slope.add(value);
      value = value.add(terms[k]);
    }
    pass(value);
  }

  private void pass(BigInteger sample) {
    if (sample.signum() == -sign) {
      sign = -sign;
      nodes++;
    }
  }

  private void rescale(Step step) {
    int scale = Math.max(length.scale(), step.entry().scale());
    BigInteger divisor = length.setScale(scale).unscaledValue();
    BigInteger stretched = slope.multiply(step.entry().setScale(scale).unscaledValue());
    int shift =
        step.bits()
            - Math.max(
                value.bitLength(),
                stretched.signum() == 0 ? 0 : stretched.bitLength() - divisor.bitLength());
    value = value.shiftLeft(shift);
    slope = stretched.shiftLeft(shift).divide(divisor);
    exponent -= shift;
    length = step.exit();
  }

  int nodes() {
    return nodes;
  }

  /** The sign that the solution last had. */
  int sign() {
    return sign;
  }

  /** {@code a psi + b psi'}, as a multiple of what it started with. */
  Apfloat combination(BigDecimal a, BigDecimal b, int digits) {
    MathContext context = new MathContext(digits);
    BigDecimal sum =
        a.multiply(new BigDecimal(value))
            .add(b.multiply(new BigDecimal(slope)).divide(length, context), context);
    return new Apfloat(sum, digits)
        .multiply(ApfloatMath.pow(new Apfloat(2, digits + POWER_GUARD_DIGITS), exponent));
  }
}
