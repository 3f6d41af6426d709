package dev.descm.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;

/** A seeded random polynomial of one of several kinds, with exact decimal coefficients. */
final class RandomPotential {
  private static final MathContext FEW_DIGITS = new MathContext(4);

  final BigDecimal[] coefficients;

  private RandomPotential(BigDecimal[] coefficients) {
    this.coefficients = coefficients;
  }

  Potential potential() {
    return Potential.of(coefficients);
  }

  @Override
  public String toString() {
    return potential().toString();
  }

  static RandomPotential anyKind(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> gentle(random);
      case 1 -> dense(random, 2 + 2 * random.nextInt(6), 2);
      case 2 -> dense(random, 2 + 2 * random.nextInt(4), 12);
      case 3 -> sparse(random);
      case 4 -> wells(random);
      default -> rippled(random);
    };
  }

  /** Low degree, and coefficients near 1. */
  static RandomPotential gentle(Random random) {
    return dense(random, 2 + 2 * random.nextInt(4), 0.3);
  }

  private static RandomPotential dense(Random random, int degree, double decades) {
    boolean even = random.nextBoolean();
    BigDecimal[] c = zeros(degree);
    for (int power = 0; power <= degree; power += even ? 2 : 1) {
      c[power] = signed(random, decades);
    }
    c[degree] = c[degree].abs();
    return new RandomPotential(c);
  }

  /** A steep wall of degree up to 50, around a few low powers. */
  private static RandomPotential sparse(Random random) {
    int degree = 6 + 2 * random.nextInt(23);
    BigDecimal[] c = zeros(degree);
    for (int term = random.nextInt(4); term > 0; term--) {
      c[random.nextInt(degree / 2 + 1)] = signed(random, 2);
    }
    c[degree] = signed(random, 6).abs();
    return new RandomPotential(c);
  }

  /** Wells of equal depth and unequal shape at random places, sometimes tilted by a hair. */
  static RandomPotential wells(Random random) {
    BigDecimal[] c = {signed(random, 2).abs()};
    boolean mirrored = random.nextBoolean();
    for (int well = 1 + random.nextInt(3); well > 0; well--) {
      BigDecimal place = signed(random, 0.7);
      for (int power = random.nextInt(4) == 0 ? 4 : 2; power > 0; power--) {
        c = timesLinear(c, place);
        c = mirrored ? timesLinear(c, place.negate()) : c;
      }
    }
    if (random.nextBoolean()) {
      c[1] = c[1].add(signed(random, 8).movePointLeft(7));
    }
    return new RandomPotential(c);
  }

  /** A multiple of a Chebyshev polynomial, in a bowl. */
  static RandomPotential rippled(Random random) {
    int degree = 4 + 2 * random.nextInt(14);
    long[] previous = new long[degree + 2];
    long[] current = new long[degree + 2];
    previous[1] = 1;
    current[0] = 1;
    for (int order = 0; order < degree; order++) {
      long[] next = new long[degree + 2];
      for (int power = 0; power <= degree; power++) {
        next[power] = (power > 0 ? 2 * current[power - 1] : 0) - previous[power];
      }
      previous = current;
      current = next;
    }
    BigDecimal depth = signed(random, 2.5).abs().movePointRight(2);
    BigDecimal[] c = zeros(degree);
    for (int power = 0; power <= degree; power++) {
      c[power] = depth.multiply(BigDecimal.valueOf(current[power]));
    }
    int extra = 1 + random.nextInt(2);
    c[extra] = c[extra].add(signed(random, 3));
    return new RandomPotential(c);
  }

  private static BigDecimal[] timesLinear(BigDecimal[] c, BigDecimal root) {
    BigDecimal[] product = zeros(c.length);
    for (int power = 0; power < c.length; power++) {
      product[power + 1] = c[power];
      product[power] = product[power].subtract(c[power].multiply(root));
    }
    return product;
  }

  private static BigDecimal signed(Random random, double decades) {
    double size = Math.pow(10, decades * (2 * random.nextDouble() - 1));
    return BigDecimal.valueOf(random.nextBoolean() ? size : -size).round(FEW_DIGITS);
  }

  private static BigDecimal[] zeros(int degree) {
    BigDecimal[] zeros = new BigDecimal[degree + 1];
    Arrays.fill(zeros, BigDecimal.ZERO);
    return zeros;
  }
}
