package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static dev.descm.core.internal.linalg.simd.Strips.SIDE;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * One sweep of {@link BulgeChase}, a step at a time. Both triangles of the band are kept, so that
 * every product is a sum of columns.
 */
final class Bulge {
  /** Entry (i, j) is at {@code j * STRIDE + i}: room for a band and its bulges on both sides. */
  static final int STRIDE = 4 * SIDE;

  /** A vector loaded from here has a one in its first lane. */
  private static final double[] FIRST_LANE = new double[WIDTH];

  static {
    FIRST_LANE[0] = 1;
  }

  /** Where the short vectors of a step stand in {@link #work}; one array needs one range check. */
  private static final int V = 0;

  private static final int X = SIDE;
  private static final int W = 2 * SIDE;
  private static final int Y = 3 * SIDE;
  private static final int Z = 4 * SIDE;
  private static final int DOTS = 5 * SIDE;

  private final double[] entries;
  private final double[] work = new double[7 * SIDE];
  private final double negligibleSquare;

  /** The reflector in hand is {@code I + factor v v'}. */
  private double factor;

  Bulge(double[] entries, double negligibleSquare) {
    this.entries = entries;
    this.negligibleSquare = negligibleSquare;
  }

  /** Starts a sweep with the reflector that makes a column tridiagonal. */
  void clear(int column, Tridiagonal result) {
    int corner = column * (STRIDE + 1);
    double normSquared = 0;
    for (int i = 0; i < SIDE; i++) {
      work[V + i] = entries[corner + 1 + i];
      normSquared += work[V + i] * work[V + i];
    }
    double length = Math.copySign(Math.sqrt(normSquared), work[V]);
    factor = factor(work[V], length, normSquared);
    work[V] += length;
    result.diagonal[column] = entries[corner];
    result.coupling[column + 1] = -length;
  }

  private double factor(double first, double length, double normSquared) {
    return normSquared > negligibleSquare ? -1 / Math.fma(first, length, normSquared) : 0;
  }

  /**
   * Applies {@code I + factor v v'} to both sides of the diagonal square D, and to the right of the
   * square E below it. The reflector along x, which clears the first column of E, acts on its left
   * and then takes the place of v. Together, {@code D += v w' + w v'} and {@code E += y v' + x z'}.
   *
   * @param first the first row of D
   */
  void step(int first) {
    int corner = first * (STRIDE + 1);
    int below = corner + SIDE;
    int beside = corner + SIDE * STRIDE;
    multiplyByV(corner, factor);
    double normSquared = Lanes.sum(work, DOTS);
    double length = Math.copySign(Math.sqrt(normSquared), work[X]);
    double nextFactor = factor(work[X], length, normSquared);
    reflectDiagonalSquare(corner, factor / 2 * Lanes.sum(work, DOTS + WIDTH));
    multiplyByX(
        beside, length, nextFactor, Math.fma(length, work[Y], Lanes.sum(work, DOTS + SIDE)));
    addOuterProducts(below, Y, V, X, Z);
    addOuterProducts(beside, V, Y, Z, X);
    DoubleVector kept = fromArray(SPECIES, FIRST_LANE, 0).mul(-length);
    kept.intoArray(entries, below);
    DoubleVector.zero(SPECIES).intoArray(entries, below + WIDTH);
    entries[beside] = -length;
    for (int j = 1; j < SIDE; j++) {
      entries[beside + j * STRIDE] = 0;
    }
    fromArray(SPECIES, work, X).intoArray(work, V);
    fromArray(SPECIES, work, X + WIDTH).intoArray(work, V + WIDTH);
    factor = nextFactor;
  }

  /** Sets y, the column x that is to be cleared, w but for its part along v, and their dots. */
  private void multiplyByV(int corner, double factor) {
    double[] a = entries;
    double[] t = work;
    DoubleVector w0 = DoubleVector.zero(SPECIES);
    DoubleVector w1 = w0;
    DoubleVector y0 = w0;
    DoubleVector y1 = w0;
    for (int j = 0; j < SIDE; j++) {
      int at = corner + j * STRIDE;
      DoubleVector vj = broadcast(SPECIES, t[V + j]);
      w0 = fromArray(SPECIES, a, at).fma(vj, w0);
      w1 = fromArray(SPECIES, a, at + WIDTH).fma(vj, w1);
      y0 = fromArray(SPECIES, a, at + SIDE).fma(vj, y0);
      y1 = fromArray(SPECIES, a, at + SIDE + WIDTH).fma(vj, y1);
    }
    DoubleVector factors = broadcast(SPECIES, factor);
    DoubleVector firstOfV = broadcast(SPECIES, factor * t[V]);
    DoubleVector x0 = y0.fma(firstOfV, fromArray(SPECIES, a, corner + SIDE));
    DoubleVector x1 = y1.fma(firstOfV, fromArray(SPECIES, a, corner + SIDE + WIDTH));
    x1.fma(x1, x0.mul(x0)).intoArray(t, DOTS);
    x0.intoArray(t, X);
    x1.intoArray(t, X + WIDTH);
    w0 = w0.mul(factors);
    w1 = w1.mul(factors);
    y0 = y0.mul(factors);
    y1 = y1.mul(factors);
    w1.fma(fromArray(SPECIES, t, V + WIDTH), w0.mul(fromArray(SPECIES, t, V)))
        .intoArray(t, DOTS + WIDTH);
    y1.fma(x1, y0.mul(x0)).intoArray(t, DOTS + SIDE);
    w0.intoArray(t, W);
    w1.intoArray(t, W + WIDTH);
    y0.intoArray(t, Y);
    y1.intoArray(t, Y + WIDTH);
  }

  private void reflectDiagonalSquare(int corner, double alongV) {
    DoubleVector along = broadcast(SPECIES, alongV);
    for (int i = 0; i < SIDE; i += WIDTH) {
      fromArray(SPECIES, work, V + i)
          .fma(along, fromArray(SPECIES, work, W + i))
          .intoArray(work, W + i);
    }
    addOuterProducts(corner, V, W, W, V);
  }

  /**
   * Sets z, and turns the column x into its reflector; the product need not wait for its length.
   */
  private void multiplyByX(int beside, double length, double factor, double alongV) {
    double[] a = entries;
    double[] t = work;
    DoubleVector z0 = DoubleVector.zero(SPECIES);
    DoubleVector z1 = z0;
    DoubleVector odd0 = z0;
    DoubleVector odd1 = z0;
    for (int j = 0; j < SIDE; j += 2) {
      int at = beside + j * STRIDE;
      DoubleVector even = broadcast(SPECIES, t[X + j]);
      DoubleVector odd = broadcast(SPECIES, t[X + j + 1]);
      z0 = fromArray(SPECIES, a, at).fma(even, z0);
      z1 = fromArray(SPECIES, a, at + WIDTH).fma(even, z1);
      odd0 = fromArray(SPECIES, a, at + STRIDE).fma(odd, odd0);
      odd1 = fromArray(SPECIES, a, at + STRIDE + WIDTH).fma(odd, odd1);
    }
    DoubleVector lengths = broadcast(SPECIES, length);
    DoubleVector along = broadcast(SPECIES, alongV);
    DoubleVector factors = broadcast(SPECIES, factor);
    z0 = fromArray(SPECIES, a, beside).fma(lengths, z0.add(odd0));
    z1 = fromArray(SPECIES, a, beside + WIDTH).fma(lengths, z1.add(odd1));
    fromArray(SPECIES, t, V).fma(along, z0).mul(factors).intoArray(t, Z);
    fromArray(SPECIES, t, V + WIDTH).fma(along, z1).mul(factors).intoArray(t, Z + WIDTH);
    fromArray(SPECIES, FIRST_LANE, 0).fma(lengths, fromArray(SPECIES, t, X)).intoArray(t, X);
  }

  /** Adds {@code p q' + r s'} to a square, for the vectors at those places in the work array. */
  private void addOuterProducts(int corner, int p, int q, int r, int s) {
    double[] a = entries;
    double[] t = work;
    DoubleVector p0 = fromArray(SPECIES, t, p);
    DoubleVector p1 = fromArray(SPECIES, t, p + WIDTH);
    DoubleVector r0 = fromArray(SPECIES, t, r);
    DoubleVector r1 = fromArray(SPECIES, t, r + WIDTH);
    for (int j = 0; j < SIDE; j++) {
      int at = corner + j * STRIDE;
      DoubleVector qj = broadcast(SPECIES, t[q + j]);
      DoubleVector sj = broadcast(SPECIES, t[s + j]);
      DoubleVector top = r0.fma(sj, p0.fma(qj, fromArray(SPECIES, a, at)));
      DoubleVector bottom = r1.fma(sj, p1.fma(qj, fromArray(SPECIES, a, at + WIDTH)));
      top.intoArray(a, at);
      bottom.intoArray(a, at + WIDTH);
    }
  }
}
