package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * A small symmetric matrix stored whole. A step does twice the updates, but no sums across lanes.
 */
final class SquareBlock {
  /**
   * The largest order, and the distance between columns. On AVX2 this layout was measured to win
   * for as long as it fits the first-level cache.
   */
  static final int ORDER = WIDTH == 4 ? 56 : Math.max(16, 4 * WIDTH);

  final double[] entries = new double[ORDER * ORDER];

  /** Copies the part above the diagonal to below it. */
  void mirror(int order) {
    for (int column = 1; column < order; column++) {
      for (int row = 0; row < column; row++) {
        entries[row * ORDER + column] = entries[column * ORDER + row];
      }
    }
  }

  void updateAndMultiply(int order, StepVectors step) {
    int row = 0;
    for (; row + WIDTH < order; row += 2 * WIDTH) {
      twoRowBands(order, row, step);
    }
    if (row < order) {
      oneRowBand(order, row, step);
    }
  }

  private void twoRowBands(int order, int row, StepVectors step) {
    DoubleVector v0 = fromArray(SPECIES, step.v, row);
    DoubleVector v1 = fromArray(SPECIES, step.v, row + WIDTH);
    DoubleVector w0 = fromArray(SPECIES, step.w, row);
    DoubleVector w1 = fromArray(SPECIES, step.w, row + WIDTH);
    DoubleVector p0 = DoubleVector.zero(SPECIES);
    DoubleVector p1 = p0;
    for (int j = 0; j < order; j++) {
      int at = j * ORDER + row;
      DoubleVector vj = broadcast(SPECIES, step.v[j]);
      DoubleVector wj = broadcast(SPECIES, step.w[j]);
      DoubleVector uj = broadcast(SPECIES, step.u[j]);
      DoubleVector a0 = v0.fma(wj, w0.fma(vj, fromArray(SPECIES, entries, at)));
      DoubleVector a1 = v1.fma(wj, w1.fma(vj, fromArray(SPECIES, entries, at + WIDTH)));
      a0.intoArray(entries, at);
      a1.intoArray(entries, at + WIDTH);
      p0 = a0.fma(uj, p0);
      p1 = a1.fma(uj, p1);
    }
    p0.intoArray(step.p, row);
    p1.intoArray(step.p, row + WIDTH);
  }

  private void oneRowBand(int order, int row, StepVectors step) {
    DoubleVector v0 = fromArray(SPECIES, step.v, row);
    DoubleVector w0 = fromArray(SPECIES, step.w, row);
    DoubleVector p0 = DoubleVector.zero(SPECIES);
    for (int j = 0; j < order; j++) {
      int at = j * ORDER + row;
      DoubleVector a0 = w0.fma(broadcast(SPECIES, step.v[j]), fromArray(SPECIES, entries, at));
      a0 = v0.fma(broadcast(SPECIES, step.w[j]), a0);
      a0.intoArray(entries, at);
      p0 = a0.fma(broadcast(SPECIES, step.u[j]), p0);
    }
    p0.intoArray(step.p, row);
  }
}
