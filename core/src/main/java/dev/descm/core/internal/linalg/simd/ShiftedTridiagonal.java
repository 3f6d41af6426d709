package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** The shifted form of a {@link Tridiagonal}. */
final class ShiftedTridiagonal implements ShiftedMatrix {
  private final double[] diagonal;
  private final double[] coupling;
  private final double[] squaredCoupling;
  private final int order;

  /** The reciprocal pivots, as a panel. */
  private final double[] inverses;

  ShiftedTridiagonal(Tridiagonal matrix) {
    diagonal = matrix.diagonal;
    coupling = matrix.coupling;
    squaredCoupling = matrix.squaredCoupling;
    order = matrix.order;
    inverses = new double[order * WIDTH + 2 * MARGIN];
  }

  @Override
  public void factor(double[] shifts) {
    DoubleVector shift = fromArray(SPECIES, shifts, 0);
    DoubleVector one = broadcast(SPECIES, 1);
    DoubleVector smallest = broadcast(SPECIES, Tridiagonal.SMALLEST_PIVOT);
    DoubleVector inverse = DoubleVector.zero(SPECIES);
    for (int k = 0; k < order; k++) {
      DoubleVector pivot =
          inverse.fma(
              broadcast(SPECIES, -squaredCoupling[k]), broadcast(SPECIES, diagonal[k]).sub(shift));
      inverse = one.div(pivot.blend(smallest, pivot.abs().lt(smallest)));
      inverse.intoArray(inverses, MARGIN + k * WIDTH);
    }
  }

  @Override
  public void solve(double[] panel) {
    DoubleVector last = DoubleVector.zero(SPECIES);
    for (int k = 0; k < order; k++) {
      int at = MARGIN + k * WIDTH;
      last =
          fromArray(SPECIES, inverses, at - WIDTH)
              .mul(-coupling[k])
              .fma(last, fromArray(SPECIES, panel, at));
      last.intoArray(panel, at);
    }
    for (int k = order - 1; k >= 0; k--) {
      int at = MARGIN + k * WIDTH;
      DoubleVector inverse = fromArray(SPECIES, inverses, at);
      last = inverse.mul(-coupling[k + 1]).fma(last, inverse.mul(fromArray(SPECIES, panel, at)));
      last.intoArray(panel, at);
    }
  }

  @Override
  public void multiply(double[] shifts, double[] panel, double[] product) {
    DoubleVector shift = fromArray(SPECIES, shifts, 0);
    for (int k = 0; k < order; k++) {
      int at = MARGIN + k * WIDTH;
      DoubleVector sum =
          broadcast(SPECIES, diagonal[k]).sub(shift).mul(fromArray(SPECIES, panel, at));
      sum = broadcast(SPECIES, coupling[k]).fma(fromArray(SPECIES, panel, at - WIDTH), sum);
      broadcast(SPECIES, coupling[k + 1])
          .fma(fromArray(SPECIES, panel, at + WIDTH), sum)
          .intoArray(product, at);
    }
  }
}
