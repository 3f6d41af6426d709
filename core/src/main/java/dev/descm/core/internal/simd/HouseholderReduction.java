package dev.descm.core.internal.simd;

import static dev.descm.core.internal.simd.FusedPass.TILE;
import static dev.descm.core.internal.simd.Lanes.SPECIES;
import static dev.descm.core.internal.simd.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.descm.core.internal.eigen.Eigensolver.Request;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * Householder's reduction to tridiagonal form (Golub and Van Loan, Matrix Computations, 8.3.1),
 * from the last column to the first. Each step's rank-2 update waits for the next step's product, so
 * that one {@link FusedPass} does both.
 */
final class HouseholderReduction {
  /** Below this order the block is stored whole. */
  private static final int SQUARE_ORDER = 6 * WIDTH;

  /** A column this much smaller than the matrix is left unreflected, lest its square underflow. */
  private static final double NEGLIGIBLE = 1e-60;

  /** A vector loaded at {@code TILE - k} has ones in its first k lanes, and zeros after. */
  private static final double[] FIRST_LANES = new double[3 * TILE];

  static {
    Arrays.fill(FIRST_LANES, 0, TILE, 1);
  }

  private final FusedPass pass;
  private final double[] scratch = new double[WIDTH];

  /** Reflector m is {@code I - factor[m] u u'}, and acts on the first m rows. */
  private final double[] factor;

  HouseholderReduction(int capacity) {
    pass = new FusedPass(capacity);
    factor = new double[capacity];
  }

  /** Reduces the matrix; with {@code keepReflectors}, leaves reflector m in its column m. */
  void reduce(Request request, Tridiagonal result, boolean keepReflectors) {
    int order = request.order();
    double negligibleSquare = Math.pow(NEGLIGIBLE * request.largestEntry(), 2);
    load(request.matrix(), order);
    result.order = order;
    for (int m = order - 1; m >= 0; m--) {
      result.diagonal[m] = Math.fma(2 * pass.v[m], pass.w[m], pass.a[pass.start(m) + m]);
      if (m == 0) {
        break;
      }
      double normSquared = takeColumn(m);
      double last = pass.u[m - 1];
      double length = Math.copySign(Math.sqrt(normSquared), last);
      factor[m] = normSquared > negligibleSquare ? 1 / Math.fma(last, length, normSquared) : 0;
      result.coupling[m] = -length;
      pass.u[m - 1] = last + length;
      if (keepReflectors) {
        System.arraycopy(pass.u, 0, request.matrix(), m * order, m);
      }
      if (m == SQUARE_ORDER) {
        mirror(0, m);
      }
      if (m <= SQUARE_ORDER) {
        pass.square(m);
      } else {
        pass.triangle(m);
      }
      prepareUpdate(m);
    }
  }

  private void load(double[] matrix, int order) {
    pass.reset(order);
    for (int column = 0; column < order; column++) {
      System.arraycopy(matrix, column * order, pass.a, pass.start(column), column + 1);
    }
    if (order <= SQUARE_ORDER) {
      mirror(0, order);
    } else {
      for (int tile = 0; tile < order; tile += TILE) {
        mirror(tile, Math.min(order, tile + TILE));
      }
    }
  }

  private void mirror(int from, int to) {
    double[] a = pass.a;
    for (int column = from; column < to; column++) {
      int start = pass.start(column);
      for (int row = column + 1; row < to; row++) {
        a[start + row] = a[pass.start(row) + column];
      }
    }
  }

  /** Sets u to column m above the diagonal, brought up to date, and returns its squared norm. */
  private double takeColumn(int m) {
    DoubleVector vm = broadcast(SPECIES, pass.v[m]);
    DoubleVector wm = broadcast(SPECIES, pass.w[m]);
    DoubleVector squares = DoubleVector.zero(SPECIES);
    int start = pass.start(m);
    // The rows that earlier steps used must be cleared as well.
    for (int i = 0; i <= m + 1 && i < pass.u.length; i += WIDTH) {
      DoubleVector entries = fromArray(SPECIES, pass.w, i).fma(vm, fromArray(SPECIES, pass.a, start + i));
      DoubleVector u = fromArray(SPECIES, pass.v, i).fma(wm, entries).mul(rowsBefore(m, i));
      u.intoArray(pass.u, i);
      squares = u.fma(u, squares);
    }
    squares.intoArray(scratch, 0);
    return Lanes.sum(scratch, 0);
  }

  /** From {@code p = A u}, finds the w for which {@code H A H = A + u w' + w u'}. */
  private void prepareUpdate(int m) {
    double[] u = pass.u;
    DoubleVector products = DoubleVector.zero(SPECIES);
    for (int i = 0; i < m; i += WIDTH) {
      products = fromArray(SPECIES, pass.p, i).fma(fromArray(SPECIES, u, i), products);
    }
    products.intoArray(scratch, 0);
    DoubleVector ofU = broadcast(SPECIES, factor[m] * Lanes.sum(scratch, 0) * (factor[m] / 2));
    DoubleVector ofP = broadcast(SPECIES, -factor[m]);
    for (int i = 0; i <= m; i += WIDTH) {
      DoubleVector fromP = fromArray(SPECIES, pass.p, i).mul(rowsBefore(m, i)).mul(ofP);
      fromArray(SPECIES, u, i).fma(ofU, fromP).intoArray(pass.w, i);
    }
    pass.u = pass.v;
    pass.v = u;
  }

  /** Ones in the lanes whose row, counted from {@code firstRow}, is before row m. */
  private static DoubleVector rowsBefore(int m, int firstRow) {
    return fromArray(SPECIES, FIRST_LANES, Math.max(0, TILE - (m - firstRow)));
  }

  /**
   * Turns eigenvectors of the tridiagonal matrix into those of the original, one to a lane: row i of
   * them all is the vector at {@code panel[i * WIDTH]}.
   */
  void backTransform(double[] reflectors, int order, double[] panel) {
    if (order < 2) {
      return;
    }
    DoubleVector dot = fromArray(SPECIES, panel, 0).mul(reflectors[order]);
    for (int m = 1; m < order; m++) {
      int current = m * order;
      // The last reflector has no successor; its own entries stand in, and the dot goes unused.
      int next = m + 1 < order ? current + order : current;
      DoubleVector step = dot.mul(-factor[m]);
      dot = fromArray(SPECIES, panel, m * WIDTH).mul(reflectors[next + m]);
      for (int i = 0; i < m; i++) {
        DoubleVector row = step.fma(broadcast(SPECIES, reflectors[current + i]), fromArray(SPECIES, panel, i * WIDTH));
        row.intoArray(panel, i * WIDTH);
        dot = row.fma(broadcast(SPECIES, reflectors[next + i]), dot);
      }
    }
  }
}
