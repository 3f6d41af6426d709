package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static dev.descm.core.internal.linalg.simd.Strips.SIDE;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * Keeps the reflectors in the columns of the matrix that the reduction destroyed, and applies them
 * two at a time. Unlike blocks of them, that costs nothing to set up.
 */
final class PairedReflectors implements Reflectors, BackTransformation {
  private final double[] columns;
  private final int order;

  /** Zero at 0 and past the end, so that the reflectors always come in pairs. */
  private final double[] factor;

  /** For even m, the dot product of u(m) and u(m + 1). */
  private final double[] overlap;

  private final double[] scratch = new double[WIDTH];

  PairedReflectors(double[] columns, int order) {
    this.columns = columns;
    this.order = order;
    this.factor = new double[order + 1];
    this.overlap = new double[order + 1];
    Arrays.fill(columns, 0, order, 0);
  }

  @Override
  public void put(int m, double[] u, double itsFactor) {
    System.arraycopy(u, 0, columns, m * order, m);
    Arrays.fill(columns, m * order + m, (m + 1) * order, 0);
    factor[m] = itsFactor;
    if (m % 2 == 0) {
      overlap[m] = Lanes.dot(columns, start(m), start(m + 1), m, scratch);
    }
  }

  @Override
  public BackTransformation finished() {
    return this;
  }

  /** Past the end it is column 0, which holds zeros. */
  private int start(int m) {
    return m < order ? m * order : 0;
  }

  @Override
  public void applyTo(double[][] strips, int count) {
    int top = Strips.padding(order) * SIDE;
    double[] dots = new double[2 * SIDE];
    for (int z = 0; z < count; z++) {
      for (int k = 0; k < SIDE; k++) {
        dots[k] = 0;
        dots[SIDE + k] = columns[start(1)] * strips[z][top + k];
      }
      for (int m = 0; m < order; m += 2) {
        reflectAndDot(m, strips[z], top, dots);
      }
    }
  }

  /** Applies reflectors m and m + 1, and replaces their dot products by those of the next two. */
  private void reflectAndDot(int m, double[] strip, int top, double[] dots) {
    DoubleVector evenFactor = broadcast(SPECIES, -factor[m]);
    DoubleVector oddFactor = broadcast(SPECIES, -factor[m + 1]);
    DoubleVector between = broadcast(SPECIES, overlap[m]);
    DoubleVector even0 = fromArray(SPECIES, dots, 0).mul(evenFactor);
    DoubleVector even1 = fromArray(SPECIES, dots, WIDTH).mul(evenFactor);
    DoubleVector odd0 = even0.fma(between, fromArray(SPECIES, dots, SIDE)).mul(oddFactor);
    DoubleVector odd1 = even1.fma(between, fromArray(SPECIES, dots, SIDE + WIDTH)).mul(oddFactor);
    DoubleVector evenDot0 = DoubleVector.zero(SPECIES);
    DoubleVector evenDot1 = evenDot0;
    DoubleVector oddDot0 = evenDot0;
    DoubleVector oddDot1 = evenDot0;
    double[] u = columns;
    int even = start(m);
    int odd = start(m + 1);
    int nextEven = start(m + 2);
    int nextOdd = start(m + 3);
    int rows = Math.min(order, m + 3);
    for (int i = 0; i < rows; i++) {
      int at = top + i * SIDE;
      DoubleVector entry = broadcast(SPECIES, u[even + i]);
      DoubleVector left = even0.fma(entry, fromArray(SPECIES, strip, at));
      DoubleVector right = even1.fma(entry, fromArray(SPECIES, strip, at + WIDTH));
      entry = broadcast(SPECIES, u[odd + i]);
      left = odd0.fma(entry, left);
      right = odd1.fma(entry, right);
      left.intoArray(strip, at);
      right.intoArray(strip, at + WIDTH);
      entry = broadcast(SPECIES, u[nextEven + i]);
      evenDot0 = left.fma(entry, evenDot0);
      evenDot1 = right.fma(entry, evenDot1);
      entry = broadcast(SPECIES, u[nextOdd + i]);
      oddDot0 = left.fma(entry, oddDot0);
      oddDot1 = right.fma(entry, oddDot1);
    }
    evenDot0.intoArray(dots, 0);
    evenDot1.intoArray(dots, WIDTH);
    oddDot0.intoArray(dots, SIDE);
    oddDot1.intoArray(dots, SIDE + WIDTH);
  }
}
