package dev.descm.core.internal.formula.evaluate;

import dev.descm.core.error.InvalidInputException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Writes the operations that jump, so that rounding cannot choose the side. That is at stake where
 * an argument stays on a jump, as in {@code floor(sqrt(9))} or {@code mod(floor(x), 3)}.
 */
final class Jumps {
  /** A constant is found in so many digits, and again in twice as many. */
  private static final int DIGITS = 120;

  /** Doubles could not see a margin of half a smaller spacing. */
  private static final int MOST_DENOMINATOR_BITS = 40;

  private final TapeBuilder tape;

  /** For each node, a D such that its values are multiples of 1/D; 0 if none is known. */
  private final List<BigInteger> denominators = new ArrayList<>();

  Jumps(TapeBuilder tape) {
    this.tape = tape;
  }

  int step(int a) {
    if (isIrrationalConstant(a)) {
      return tape.whole(side(a) > 0 ? 1 : 0);
    }
    return tape.apply(Op.STEP, offTheJumps(a, -1));
  }

  int floor(int a) {
    if (!isIrrationalConstant(a)) {
      return tape.apply(Op.FLOOR, offTheJumps(a, 1));
    }
    BigDecimal value = valueOf(a, 2 * DIGITS);
    if (value.precision() - value.scale() > DIGITS / 2) {
      throw new InvalidInputException(
          "a constant that is to be rounded exceeds the limit of 1e" + DIGITS / 2);
    }
    BigFraction nearest = BigFraction.of(value.setScale(0, RoundingMode.HALF_EVEN).toBigInteger());
    boolean isBelow = side(tape.subtract(a, tape.rational(nearest))) < 0;
    return tape.rational(isBelow ? nearest.subtract(1) : nearest);
  }

  int fractionalPart(int a) {
    return tape.varies(a) && denominator(a).signum() == 0
        ? tape.apply(Op.FRACTIONAL_PART, a)
        : tape.subtract(a, floor(a));
  }

  /**
   * A negative constant has real powers where the exponent is whole, as in {@code (-1)^floor(x)}.
   */
  int raise(int base, int exponent) {
    if (!tape.varies(exponent)
        || !denominator(exponent).equals(BigInteger.ONE)
        || tape.varies(base)
        || side(base) >= 0) {
      return tape.raise(base, exponent);
    }
    int halfIfOdd = fractionalPart(tape.divide(exponent, tape.whole(2)));
    int sign = tape.add(tape.whole(1), tape.multiply(tape.whole(-4), halfIfOdd));
    return tape.multiply(sign, tape.raise(tape.negate(base), exponent));
  }

  private boolean isIrrationalConstant(int a) {
    return !tape.varies(a) && tape.node(a).op() != Op.RATIONAL;
  }

  /** Multiples of 1/D stay on their side of a jump when they move by half of that. */
  private int offTheJumps(int a, int direction) {
    BigInteger denominator = denominator(a);
    return denominator.signum() == 0
        ? a
        : tape.add(
            a,
            tape.rational(BigFraction.of(BigInteger.valueOf(direction), denominator.shiftLeft(1))));
  }

  /** The sign of a constant. What changes with the number of digits is only a zero's rounding. */
  private int side(int constant) {
    BigDecimal rough = valueOf(constant, DIGITS);
    BigDecimal fine = valueOf(constant, 2 * DIGITS);
    return rough.subtract(fine, MathContext.DECIMAL32).abs().compareTo(fine.abs()) < 0
            && rough.signum() == fine.signum()
        ? fine.signum()
        : 0;
  }

  private BigDecimal valueOf(int constant, int digits) {
    return tape.buildAlone(constant).constant(digits);
  }

  private BigInteger denominator(int wanted) {
    while (denominators.size() <= wanted) {
      BigInteger found = denominatorOf(tape.node(denominators.size()));
      denominators.add(found.bitLength() > MOST_DENOMINATOR_BITS ? BigInteger.ZERO : found);
    }
    return denominators.get(wanted);
  }

  private BigInteger denominatorOf(Node node) {
    return switch (node.op()) {
      case RATIONAL -> node.rational().getDenominator().abs();
      case FLOOR, STEP -> BigInteger.ONE;
      case ABS -> denominators.get(node.a());
      case ADD, MAX -> leastMultiple(denominators.get(node.a()), denominators.get(node.b()));
      case MULTIPLY -> denominators.get(node.a()).multiply(denominators.get(node.b()));
      case WHOLE_POWER -> denominators.get(node.a()).pow(Math.min(node.b(), MOST_DENOMINATOR_BITS));
      default -> BigInteger.ZERO;
    };
  }

  private static BigInteger leastMultiple(BigInteger a, BigInteger b) {
    return a.signum() == 0 ? a : a.divide(a.gcd(b)).multiply(b);
  }
}
