package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Strips.SIDE;

import java.util.Arrays;

/** A symmetric matrix with {@link Strips#SIDE} diagonals on each side of the main one. */
final class BandMatrix {
  /** The distance between rows. */
  static final int STRIDE = SIDE + 1;

  /** Entry (i, i - d) is at {@code i * STRIDE + d}. Zero rows follow the last. */
  final double[] entries;

  int order;

  BandMatrix(int capacity) {
    entries = new double[(capacity + SIDE) * STRIDE];
  }

  void clear(int newOrder) {
    order = newOrder;
    Arrays.fill(entries, 0, (order + SIDE) * STRIDE, 0);
  }

  /** Sets an entry on or above the diagonal. Rows before the first are padding, and are dropped. */
  void set(int row, int column, double value) {
    if (row >= 0) {
      entries[column * STRIDE + column - row] = value;
    }
  }

  void scale(double factor) {
    for (int i = 0; i < order * STRIDE; i++) {
      entries[i] *= factor;
    }
  }
}
