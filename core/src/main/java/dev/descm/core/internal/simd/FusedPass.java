package dev.descm.core.internal.simd;

import static dev.descm.core.internal.simd.Lanes.SPECIES;
import static dev.descm.core.internal.simd.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The inner loop of the reduction: {@code A += v w' + w v'} and then {@code p = A u}, in one trip
 * through the leading block of A. All vectors are zero past the block, so no loop has a tail.
 */
final class FusedPass {
  /** Columns handled together by {@link #triangle}. */
  static final int COLUMNS = 4;

  /** The order of the diagonal tiles, which a triangle stores whole. */
  static final int TILE = Math.max(WIDTH, COLUMNS);

  /** Puts columns on cache lines when the array starts a heap region, as large ones do. */
  private static final int ALIGNMENT = 6;

  /** The matrix, with padded columns. */
  final double[] a;

  final double[] w;
  final double[] p;
  double[] v;
  double[] u;
  private final double[] dots;
  private int stride;

  FusedPass(int capacity) {
    int padded = Lanes.roundUp(capacity, TILE);
    a = new double[ALIGNMENT + (padded + TILE) * padded];
    v = new double[padded];
    w = new double[padded];
    u = new double[padded];
    p = new double[padded];
    dots = new double[padded * WIDTH];
  }

  /** Lays the matrix out for this order, with no update pending. */
  void reset(int order) {
    int padded = Lanes.roundUp(order, TILE);
    // An odd number of tiles keeps neighbouring columns out of each other's cache sets.
    stride = ((padded / TILE) | 1) * TILE;
    Arrays.fill(v, 0, padded, 0);
    Arrays.fill(w, 0, padded, 0);
    Arrays.fill(u, 0, padded, 0);
  }

  /** The index in {@link #a} of a column's first row. */
  int start(int column) {
    return ALIGNMENT + column * stride;
  }

  /** For a block stored whole. It does twice the updates, but never sums across lanes. */
  void square(int order) {
    int row = 0;
    for (; row + WIDTH < order; row += 2 * WIDTH) {
      twoRowBands(order, row);
    }
    if (row < order) {
      oneRowBand(row, 0, order);
    }
  }

  private void twoRowBands(int order, int row) {
    DoubleVector v0 = fromArray(SPECIES, v, row);
    DoubleVector v1 = fromArray(SPECIES, v, row + WIDTH);
    DoubleVector w0 = fromArray(SPECIES, w, row);
    DoubleVector w1 = fromArray(SPECIES, w, row + WIDTH);
    DoubleVector p0 = DoubleVector.zero(SPECIES);
    DoubleVector p1 = p0;
    for (int j = 0, at = start(0) + row; j < order; j++, at += stride) {
      DoubleVector vj = broadcast(SPECIES, v[j]);
      DoubleVector wj = broadcast(SPECIES, w[j]);
      DoubleVector uj = broadcast(SPECIES, u[j]);
      DoubleVector a0 = v0.fma(wj, w0.fma(vj, fromArray(SPECIES, a, at)));
      DoubleVector a1 = v1.fma(wj, w1.fma(vj, fromArray(SPECIES, a, at + WIDTH)));
      a0.intoArray(a, at);
      a1.intoArray(a, at + WIDTH);
      p0 = a0.fma(uj, p0);
      p1 = a1.fma(uj, p1);
    }
    p0.intoArray(p, row);
    p1.intoArray(p, row + WIDTH);
  }

  private void oneRowBand(int row, int fromColumn, int toColumn) {
    DoubleVector v0 = fromArray(SPECIES, v, row);
    DoubleVector w0 = fromArray(SPECIES, w, row);
    DoubleVector p0 = DoubleVector.zero(SPECIES);
    for (int j = fromColumn, at = start(j) + row; j < toColumn; j++, at += stride) {
      DoubleVector a0 = v0.fma(broadcast(SPECIES, w[j]), w0.fma(broadcast(SPECIES, v[j]), fromArray(SPECIES, a, at)));
      a0.intoArray(a, at);
      p0 = a0.fma(broadcast(SPECIES, u[j]), p0);
    }
    p0.intoArray(p, row);
  }

  /** For a block stored as its upper triangle and whole diagonal tiles. */
  void triangle(int order) {
    for (int row = 0; row < order; row += WIDTH) {
      int tile = row / TILE * TILE;
      oneRowBand(row, tile, tile + TILE);
    }
    for (int column = TILE; column < order; column += COLUMNS) {
      aboveTile(column);
    }
    for (int column = TILE; column < order; column++) {
      p[column] += Lanes.sum(dots, column * WIDTH);
    }
  }

  /** Four columns, down to their diagonal tile. Each entry serves its row and its column of p. */
  private void aboveTile(int j) {
    DoubleVector v0 = broadcast(SPECIES, v[j]);
    DoubleVector v1 = broadcast(SPECIES, v[j + 1]);
    DoubleVector v2 = broadcast(SPECIES, v[j + 2]);
    DoubleVector v3 = broadcast(SPECIES, v[j + 3]);
    DoubleVector w0 = broadcast(SPECIES, w[j]);
    DoubleVector w1 = broadcast(SPECIES, w[j + 1]);
    DoubleVector w2 = broadcast(SPECIES, w[j + 2]);
    DoubleVector w3 = broadcast(SPECIES, w[j + 3]);
    DoubleVector u0 = broadcast(SPECIES, u[j]);
    DoubleVector u1 = broadcast(SPECIES, u[j + 1]);
    DoubleVector u2 = broadcast(SPECIES, u[j + 2]);
    DoubleVector u3 = broadcast(SPECIES, u[j + 3]);
    DoubleVector dot0 = DoubleVector.zero(SPECIES);
    DoubleVector dot1 = dot0;
    DoubleVector dot2 = dot0;
    DoubleVector dot3 = dot0;
    int at = start(j);
    int rows = j / TILE * TILE;
    for (int i = 0; i < rows; i += WIDTH) {
      DoubleVector vi = fromArray(SPECIES, v, i);
      DoubleVector wi = fromArray(SPECIES, w, i);
      DoubleVector ui = fromArray(SPECIES, u, i);
      DoubleVector a0 = vi.fma(w0, wi.fma(v0, fromArray(SPECIES, a, at + i)));
      DoubleVector a1 = vi.fma(w1, wi.fma(v1, fromArray(SPECIES, a, at + stride + i)));
      DoubleVector a2 = vi.fma(w2, wi.fma(v2, fromArray(SPECIES, a, at + 2 * stride + i)));
      DoubleVector a3 = vi.fma(w3, wi.fma(v3, fromArray(SPECIES, a, at + 3 * stride + i)));
      a3.fma(u3, a2.fma(u2, a1.fma(u1, a0.fma(u0, fromArray(SPECIES, p, i))))).intoArray(p, i);
      a0.intoArray(a, at + i);
      a1.intoArray(a, at + stride + i);
      a2.intoArray(a, at + 2 * stride + i);
      a3.intoArray(a, at + 3 * stride + i);
      dot0 = a0.fma(ui, dot0);
      dot1 = a1.fma(ui, dot1);
      dot2 = a2.fma(ui, dot2);
      dot3 = a3.fma(ui, dot3);
    }
    dot0.intoArray(dots, j * WIDTH);
    dot1.intoArray(dots, (j + 1) * WIDTH);
    dot2.intoArray(dots, (j + 2) * WIDTH);
    dot3.intoArray(dots, (j + 3) * WIDTH);
  }
}
