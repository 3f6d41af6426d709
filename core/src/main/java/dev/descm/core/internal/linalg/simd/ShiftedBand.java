package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.BandMatrix.STRIDE;
import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static dev.descm.core.internal.linalg.simd.Strips.SIDE;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/** The shifted form of a {@link BandMatrix}. */
final class ShiftedBand implements ShiftedMatrix {
  private static final int COLUMN = STRIDE * WIDTH;

  /** Four rows together have entries in so many columns. */
  private static final int REACH = 2 * SIDE + 4;

  private final double[] band;

  /** For every four rows, those columns one after another, with zeros in place of the diagonal. */
  private final double[] besideDiagonal;

  private final int order;

  /** Column j, after {@code SIDE} zero ones: its reciprocal pivot, then its negated multipliers. */
  private final double[] factors;

  ShiftedBand(BandMatrix matrix) {
    band = matrix.entries;
    order = matrix.order;
    factors = new double[(order + 2 * SIDE) * COLUMN];
    besideDiagonal = new double[Lanes.roundUp(order, 4) * REACH];
    for (int row = 0; row < order; row++) {
      int diagonal = row / 4 * 4 * REACH + 4 * (SIDE + row % 4) + row % 4;
      for (int d = 1; d <= SIDE; d++) {
        besideDiagonal[diagonal - 4 * d] = band[row * STRIDE + d];
        besideDiagonal[diagonal + 4 * d] = band[(row + d) * STRIDE + d];
      }
    }
  }

  @Override
  public void factor(double[] shifts) {
    for (int column = 0; column < SIDE; column++) {
      load(column, shifts);
    }
    for (int column = 0; column < order; column++) {
      load(column + SIDE, shifts);
      eliminate((column + SIDE) * COLUMN);
    }
  }

  private void load(int column, double[] shifts) {
    int at = (column + SIDE) * COLUMN;
    if (column >= order) {
      Arrays.fill(factors, at, at + COLUMN, 0);
      return;
    }
    broadcast(SPECIES, band[column * STRIDE])
        .sub(fromArray(SPECIES, shifts, 0))
        .intoArray(factors, at);
    for (int d = 1; d <= SIDE; d++) {
      broadcast(SPECIES, band[(column + d) * STRIDE + d]).intoArray(factors, at + d * WIDTH);
    }
  }

  private void eliminate(int at) {
    double[] f = factors;
    DoubleVector smallest = broadcast(SPECIES, Tridiagonal.SMALLEST_PIVOT);
    DoubleVector pivot = fromArray(SPECIES, f, at);
    DoubleVector negated =
        broadcast(SPECIES, -1).div(pivot.blend(smallest, pivot.abs().lt(smallest)));
    negated.neg().intoArray(f, at);
    // Two columns at a time, since the loops are short and each has a price.
    for (int d = 1; d < SIDE; d += 2) {
      int source = at + d * WIDTH;
      int target = at + d * COLUMN;
      DoubleVector entry = fromArray(SPECIES, f, source);
      DoubleVector first = entry.mul(negated);
      DoubleVector second = fromArray(SPECIES, f, source + WIDTH).mul(negated);
      entry.fma(first, fromArray(SPECIES, f, target)).intoArray(f, target);
      for (int k = WIDTH; k <= (SIDE - d) * WIDTH; k += WIDTH) {
        DoubleVector below = fromArray(SPECIES, f, source + k);
        int beside = target + COLUMN - WIDTH + k;
        below.fma(first, fromArray(SPECIES, f, target + k)).intoArray(f, target + k);
        below.fma(second, fromArray(SPECIES, f, beside)).intoArray(f, beside);
      }
      first.intoArray(f, source);
      second.intoArray(f, source + WIDTH);
    }
  }

  @Override
  public void solve(double[] panel) {
    for (int row = 0; row < order; row++) {
      substituteDownwards(panel, MARGIN + row * WIDTH, (row + SIDE) * COLUMN);
    }
    for (int row = order - 1; row >= 0; row--) {
      substituteUpwards(panel, MARGIN + row * WIDTH, (row + SIDE) * COLUMN);
    }
  }

  /** The nearest row comes last, since it is the one to wait for. */
  private void substituteDownwards(double[] panel, int at, int column) {
    DoubleVector sum = fromArray(SPECIES, panel, at);
    for (int d = SIDE; d > 0; d--) {
      DoubleVector multiplier = fromArray(SPECIES, factors, column - d * (COLUMN - WIDTH));
      sum = multiplier.fma(fromArray(SPECIES, panel, at - d * WIDTH), sum);
    }
    sum.intoArray(panel, at);
  }

  private void substituteUpwards(double[] panel, int at, int column) {
    DoubleVector sum = fromArray(SPECIES, panel, at).mul(fromArray(SPECIES, factors, column));
    for (int d = SIDE; d > 0; d--) {
      DoubleVector multiplier = fromArray(SPECIES, factors, column + d * WIDTH);
      sum = multiplier.fma(fromArray(SPECIES, panel, at + d * WIDTH), sum);
    }
    sum.intoArray(panel, at);
  }

  @Override
  public void multiply(double[] shifts, double[] panel, double[] product) {
    for (int row = 0; row < order; row += 4) {
      multiplyFourRows(row, shifts, panel, product);
    }
  }

  private void multiplyFourRows(int row, double[] shifts, double[] panel, double[] product) {
    int at = MARGIN + row * WIDTH;
    int diagonal = row * STRIDE;
    DoubleVector shift = fromArray(SPECIES, shifts, 0);
    DoubleVector sum0 =
        broadcast(SPECIES, band[diagonal]).sub(shift).mul(fromArray(SPECIES, panel, at));
    DoubleVector sum1 =
        broadcast(SPECIES, band[diagonal + STRIDE])
            .sub(shift)
            .mul(fromArray(SPECIES, panel, at + WIDTH));
    DoubleVector sum2 =
        broadcast(SPECIES, band[diagonal + 2 * STRIDE])
            .sub(shift)
            .mul(fromArray(SPECIES, panel, at + 2 * WIDTH));
    DoubleVector sum3 =
        broadcast(SPECIES, band[diagonal + 3 * STRIDE])
            .sub(shift)
            .mul(fromArray(SPECIES, panel, at + 3 * WIDTH));

    int first = row * REACH;
    for (int k = 0; k < REACH; k++) {
      DoubleVector entry = fromArray(SPECIES, panel, (row + k) * WIDTH);
      sum0 = broadcast(SPECIES, besideDiagonal[first + 4 * k]).fma(entry, sum0);
      sum1 = broadcast(SPECIES, besideDiagonal[first + 4 * k + 1]).fma(entry, sum1);
      sum2 = broadcast(SPECIES, besideDiagonal[first + 4 * k + 2]).fma(entry, sum2);
      sum3 = broadcast(SPECIES, besideDiagonal[first + 4 * k + 3]).fma(entry, sum3);
    }
    sum0.intoArray(product, at);
    sum1.intoArray(product, at + WIDTH);
    sum2.intoArray(product, at + 2 * WIDTH);
    sum3.intoArray(product, at + 3 * WIDTH);
  }
}
