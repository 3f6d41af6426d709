package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The reflectors of a reduction, kept in the columns of the matrix that it destroyed. Reflector m
 * is {@code I - factor[m] u u'} and acts on the first m rows.
 */
final class Reflectors {
  private final double[] columns;
  private final int order;

  /** Zero at 0 and past the end, so that the reflectors always come in pairs. */
  private final double[] factor;

  /** For even m, the dot product of u(m) and u(m + 1). */
  private final double[] overlap;

  private final double[] scratch = new double[WIDTH];

  Reflectors(double[] columns, int order) {
    this.columns = columns;
    this.order = order;
    this.factor = new double[order + 1];
    this.overlap = new double[order + 1];
    Arrays.fill(columns, 0, order, 0);
  }

  /** Stores reflector m; they arrive from the last to the first. */
  void put(int m, double[] u, double itsFactor) {
    System.arraycopy(u, 0, columns, m * order, m);
    Arrays.fill(columns, m * order + m, (m + 1) * order, 0);
    factor[m] = itsFactor;
    if (m % 2 == 0) {
      overlap[m] = Lanes.dot(columns, start(m), start(m + 1), m, scratch);
    }
  }

  private int start(int m) {
    return m < order ? m * order : 0;
  }

  /**
   * Turns eigenvectors of the tridiagonal matrix into those of the original, one to a lane: row i
   * of them all is the vector at {@code panel[i * WIDTH]}. Each trip applies two reflectors and
   * takes the dot products for the next two.
   */
  void applyTo(double[] panel) {
    DoubleVector evenDot = DoubleVector.zero(SPECIES);
    DoubleVector oddDot = fromArray(SPECIES, panel, 0).mul(columns[start(1)]);
    for (int m = 0; m < order; m += 2) {
      DoubleVector evenMove = evenDot.mul(-factor[m]);
      DoubleVector oddMove = evenMove.mul(overlap[m]).add(oddDot).mul(-factor[m + 1]);
      int even = start(m);
      int odd = start(m + 1);
      int nextEven = start(m + 2);
      int nextOdd = start(m + 3);
      evenDot = DoubleVector.zero(SPECIES);
      oddDot = evenDot;
      int rows = Math.min(order, m + 3);
      for (int i = 0; i < rows; i++) {
        DoubleVector row =
            evenMove.fma(
                broadcast(SPECIES, columns[even + i]), fromArray(SPECIES, panel, i * WIDTH));
        row = oddMove.fma(broadcast(SPECIES, columns[odd + i]), row);
        row.intoArray(panel, i * WIDTH);
        evenDot = row.fma(broadcast(SPECIES, columns[nextEven + i]), evenDot);
        oddDot = row.fma(broadcast(SPECIES, columns[nextOdd + i]), oddDot);
      }
    }
  }
}
