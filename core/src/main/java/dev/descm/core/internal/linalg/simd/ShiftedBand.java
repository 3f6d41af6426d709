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

  private final double[] band;
  private final int order;

  /** Column j, after {@code SIDE} zero ones: its reciprocal pivot, then its negated multipliers. */
  private final double[] factors;

  ShiftedBand(BandMatrix matrix) {
    band = matrix.entries;
    order = matrix.order;
    factors = new double[(order + 2 * SIDE) * COLUMN];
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
    for (int row = 0; row < order; row++) {
      multiplyRow(row, shifts, panel, product);
    }
  }

  private void multiplyRow(int row, double[] shifts, double[] panel, double[] product) {
    int at = MARGIN + row * WIDTH;
    int diagonal = row * STRIDE;
    DoubleVector left =
        broadcast(SPECIES, band[diagonal])
            .sub(fromArray(SPECIES, shifts, 0))
            .mul(fromArray(SPECIES, panel, at));
    DoubleVector right = DoubleVector.zero(SPECIES);
    for (int d = 1; d <= SIDE; d++) {
      left =
          broadcast(SPECIES, band[diagonal + d])
              .fma(fromArray(SPECIES, panel, at - d * WIDTH), left);
      right =
          broadcast(SPECIES, band[diagonal + d * (STRIDE + 1)])
              .fma(fromArray(SPECIES, panel, at + d * WIDTH), right);
    }
    left.add(right).intoArray(product, at);
  }
}
