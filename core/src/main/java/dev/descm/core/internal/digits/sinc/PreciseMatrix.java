package dev.descm.core.internal.digits.sinc;

import dev.descm.core.internal.numbers.FixedPoint;
import dev.descm.core.internal.numbers.Polynomial.Ratio;
import dev.descm.core.internal.sinc.Grid;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.uniform.wells.Frame;
import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One block of {@code h^2 K} on a uniform grid, in fixed point.
 *
 * <p>A parity block's vectors hold their values on the right half of the grid, and its inner
 * product counts the mirrored points twice. That avoids the square roots of the folded matrix.
 */
final class PreciseMatrix {
  private final FixedPoint arithmetic;
  private final ParityBlock block;
  private final int points;
  private final int firstPoint;
  private final KineticProduct kinetic;
  private final BigInteger[] potential;

  /** A vector and its product with the matrix, which every linear operation keeps in step. */
  record Imaged(BigInteger[] vector, BigInteger[] image) {}

  PreciseMatrix(Frame frame, Grid grid, ParityBlock block, FixedPoint arithmetic) {
    this.arithmetic = arithmetic;
    this.block = block;
    this.points = (int) grid.size();
    this.firstPoint = points - (int) block.order(points);
    this.kinetic = new KineticProduct(points, arithmetic);
    BigFraction squaredStep = BigFraction.from(grid.step()).pow(2);
    potential = new BigInteger[order()];
    for (int i = 0; i < potential.length; i++) {
      Ratio height =
          frame
              .shape()
              .exact()
              .riseAt(grid.position(grid.first() + firstPoint + i), BigFraction.from(frame.lift()));
      potential[i] =
          arithmetic.divide(
              height.numerator().multiply(squaredStep.getNumerator()),
              height.denominator().multiply(squaredStep.getDenominator()));
    }
  }

  FixedPoint arithmetic() {
    return arithmetic;
  }

  int order() {
    return points - firstPoint;
  }

  /** How many grid points a row stands for. */
  int multiplicity(int row) {
    return block == ParityBlock.FULL || (block == ParityBlock.EVEN && row == 0) ? 1 : 2;
  }

  BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int row = 0; row < a.length; row++) {
      sum = sum.add(a[row].multiply(b[row]).shiftLeft(multiplicity(row) - 1));
    }
    return sum.shiftRight(arithmetic.bits());
  }

  /** Rounds {@code values * 2^exponent} to a short vector, and multiplies that exactly. */
  Imaged imageOf(double[] values, int exponent) {
    double largest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    int scale = KineticProduct.VECTOR_BITS - 1 - Math.getExponent(largest);
    int shift = scale - exponent;
    long[] whole = new long[points];
    for (int row = 0; row < values.length; row++) {
      long rounded = (long) Math.scalb(values[row], scale);
      if (block != ParityBlock.FULL) {
        whole[points - 1 - firstPoint - row] = block.mirrorSign() * rounded;
      }
      whole[firstPoint + row] = rounded;
    }
    BigInteger[] image = kinetic.times(whole, shift, firstPoint);
    BigInteger[] vector = new BigInteger[image.length];
    for (int row = 0; row < vector.length; row++) {
      BigInteger entry = BigInteger.valueOf(whole[firstPoint + row]);
      vector[row] = entry.shiftLeft(arithmetic.bits() - shift);
      image[row] = image[row].add(entry.multiply(potential[row]).shiftRight(shift));
    }
    return new Imaged(vector, image);
  }
}
