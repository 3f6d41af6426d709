package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static dev.descm.core.internal.linalg.simd.Strips.SIDE;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.descm.core.internal.linalg.Eigensolver.Request;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.jspecify.annotations.Nullable;

/**
 * Householder's reduction to tridiagonal form (Golub and Van Loan, Matrix Computations, 8.3.1),
 * from the last column to the first. Each step's rank-2 update waits for the next step's product,
 * so that one trip through the matrix does both.
 */
final class HouseholderReduction {
  /** A column this much smaller than the matrix is left unreflected, lest its square underflow. */
  private static final double NEGLIGIBLE = 1e-60;

  /** A vector loaded at {@code SIDE - k} has ones in its first k lanes, and zeros after. */
  private static final double[] FIRST_LANES = new double[3 * SIDE];

  static {
    Arrays.fill(FIRST_LANES, 0, SIDE, 1);
  }

  private final StepVectors step;
  private final PackedTriangle triangle;
  private final SquareBlock square = new SquareBlock();
  private final double[] scratch = new double[WIDTH];
  private int order;
  private double negligibleSquare;

  HouseholderReduction(int capacity) {
    step = new StepVectors(capacity);
    triangle = new PackedTriangle(capacity);
  }

  static double negligibleSquare(Request request) {
    return NEGLIGIBLE * NEGLIGIBLE * request.largestEntry() * request.largestEntry();
  }

  /** Takes a copy of the matrix, which leaves its array free for the reflectors. */
  void load(Request request) {
    order = request.order();
    negligibleSquare = negligibleSquare(request);
    double[] matrix = request.matrix();
    step.clear(order);
    if (order > SquareBlock.ORDER) {
      triangle.load(matrix, order);
      return;
    }
    for (int column = 0; column < order; column++) {
      for (int row = 0; row <= column; row++) {
        square.entries[column * SquareBlock.ORDER + row] = matrix[column * order + row];
        square.entries[row * SquareBlock.ORDER + column] = matrix[column * order + row];
      }
    }
  }

  void reduce(Tridiagonal result, @Nullable Reflectors reflectors) {
    result.order = order;
    for (int m = order - 1; m >= 0; m--) {
      boolean packed = m >= SquareBlock.ORDER;
      double corner =
          packed
              ? triangle.entries[triangle.index(m, m)]
              : square.entries[m * SquareBlock.ORDER + m];
      result.diagonal[m] = Math.fma(2 * step.v[m], step.w[m], corner);
      if (m == 0) {
        break;
      }
      double normSquared = takeColumn(m);
      double last = step.u[m - 1];
      double length = Math.copySign(Math.sqrt(normSquared), last);
      double factor = normSquared > negligibleSquare ? 1 / Math.fma(last, length, normSquared) : 0;
      result.coupling[m] = -length;
      step.u[m - 1] = last + length;
      if (reflectors != null) {
        reflectors.put(m, step.u, factor);
      }
      if (m == SquareBlock.ORDER) {
        triangle.copyTo(square);
      }
      if (m <= SquareBlock.ORDER) {
        square.updateAndMultiply(m, step);
      } else {
        triangle.updateAndMultiply(m, step);
      }
      prepareUpdate(m, factor);
    }
  }

  /** Sets u to column m above the diagonal, brought up to date, and returns its squared norm. */
  private double takeColumn(int m) {
    boolean packed = m >= SquareBlock.ORDER;
    double[] entries = packed ? triangle.entries : square.entries;
    DoubleVector vm = broadcast(SPECIES, step.v[m]);
    DoubleVector wm = broadcast(SPECIES, step.w[m]);
    DoubleVector squares = DoubleVector.zero(SPECIES);
    // To the end of the shelf, to clear the rows that earlier steps used.
    int rows = Lanes.roundUp(m + 1, SIDE);
    for (int i = 0; i < rows; i += WIDTH) {
      int at = packed ? triangle.index(i, m) : m * SquareBlock.ORDER + i;
      DoubleVector column = fromArray(SPECIES, step.w, i).fma(vm, fromArray(SPECIES, entries, at));
      DoubleVector u =
          fromArray(SPECIES, step.v, i)
              .fma(wm, column)
              .mul(fromArray(SPECIES, FIRST_LANES, rowsBefore(m, i)));
      u.intoArray(step.u, i);
      squares = u.fma(u, squares);
    }
    squares.intoArray(scratch, 0);
    return Lanes.sum(scratch, 0);
  }

  /**
   * From {@code p = A u}, finds the w with {@code H A H = A + u w' + w u'}, where H is the
   * reflector.
   */
  private void prepareUpdate(int m, double factor) {
    double[] u = step.u;
    DoubleVector products = DoubleVector.zero(SPECIES);
    for (int i = 0; i < m; i += WIDTH) {
      products = fromArray(SPECIES, step.p, i).fma(fromArray(SPECIES, u, i), products);
    }
    products.intoArray(scratch, 0);
    DoubleVector ofU = broadcast(SPECIES, factor * Lanes.sum(scratch, 0) * (factor / 2));
    DoubleVector ofP = broadcast(SPECIES, -factor);
    for (int i = 0; i <= m; i += WIDTH) {
      DoubleVector fromP =
          fromArray(SPECIES, step.p, i)
              .mul(fromArray(SPECIES, FIRST_LANES, rowsBefore(m, i)))
              .mul(ofP);
      fromArray(SPECIES, u, i).fma(ofU, fromP).intoArray(step.w, i);
    }
    step.u = step.v;
    step.v = u;
  }

  /**
   * Where to load ones in the lanes whose row, counted from {@code firstRow}, is before row m. It
   * returns an index, since a vector returned by a method that C2 does not inline is allocated.
   */
  private static int rowsBefore(int m, int firstRow) {
    return Math.max(0, SIDE - (m - firstRow));
  }
}
