package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static dev.descm.core.internal.linalg.simd.Strips.SIDE;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The reflectors of a reduction, kept in the columns of the matrix that it destroyed. Reflector m
 * is {@code I - factor[m] u u'} and acts on the first m rows.
 */
final class Reflectors implements BackTransformation {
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

  @Override
  public void applyTo(double[][] strips, int count) {
    for (int z = 0; z < count; z++) {
      applyTo(strips[z], (Lanes.roundUp(order, SIDE) - order) * SIDE);
    }
  }

  /** Each trip applies two reflectors and takes the dot products for the next two. */
  private void applyTo(double[] strip, int top) {
    // The dot products of the even reflector with each column, and then those of the odd one.
    double[] dots = new double[2 * SIDE];
    for (int k = 0; k < SIDE; k++) {
      dots[SIDE + k] = strip[top + k] * columns[start(1)];
    }
    for (int m = 0; m < order; m += 2) {
      reflectAndDot(m, strip, top, dots);
    }
  }

  private void reflectAndDot(int m, double[] strip, int top, double[] dots) {
    double[] u = columns;
    DoubleVector evenLeft = fromArray(SPECIES, dots, 0).mul(-factor[m]);
    DoubleVector evenRight = fromArray(SPECIES, dots, WIDTH).mul(-factor[m]);
    DoubleVector oddLeft =
        evenLeft.mul(overlap[m]).add(fromArray(SPECIES, dots, SIDE)).mul(-factor[m + 1]);
    DoubleVector oddRight =
        evenRight.mul(overlap[m]).add(fromArray(SPECIES, dots, SIDE + WIDTH)).mul(-factor[m + 1]);
    int even = start(m);
    int odd = start(m + 1);
    int nextEven = start(m + 2);
    int nextOdd = start(m + 3);
    DoubleVector evenLeftDot = DoubleVector.zero(SPECIES);
    DoubleVector evenRightDot = evenLeftDot;
    DoubleVector oddLeftDot = evenLeftDot;
    DoubleVector oddRightDot = evenLeftDot;
    int rows = Math.min(order, m + 3);
    for (int i = 0; i < rows; i++) {
      int at = top + i * SIDE;
      DoubleVector entry = broadcast(SPECIES, u[even + i]);
      DoubleVector left = evenLeft.fma(entry, fromArray(SPECIES, strip, at));
      DoubleVector right = evenRight.fma(entry, fromArray(SPECIES, strip, at + WIDTH));
      entry = broadcast(SPECIES, u[odd + i]);
      left = oddLeft.fma(entry, left);
      right = oddRight.fma(entry, right);
      left.intoArray(strip, at);
      right.intoArray(strip, at + WIDTH);
      entry = broadcast(SPECIES, u[nextEven + i]);
      evenLeftDot = left.fma(entry, evenLeftDot);
      evenRightDot = right.fma(entry, evenRightDot);
      entry = broadcast(SPECIES, u[nextOdd + i]);
      oddLeftDot = left.fma(entry, oddLeftDot);
      oddRightDot = right.fma(entry, oddRightDot);
    }
    evenLeftDot.intoArray(dots, 0);
    evenRightDot.intoArray(dots, WIDTH);
    oddLeftDot.intoArray(dots, SIDE);
    oddRightDot.intoArray(dots, SIDE + WIDTH);
  }
}
