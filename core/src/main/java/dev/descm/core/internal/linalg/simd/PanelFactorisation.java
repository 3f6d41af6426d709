package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static dev.descm.core.internal.linalg.simd.Strips.SIDE;
import static dev.descm.core.internal.linalg.simd.Strips.SQUARE;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The QL factorisation of a strip, with Q in the compact form {@code I + U T U'} (Golub and Van
 * Loan, Matrix Computations, 5.1.7). U takes the strip's place.
 */
final class PanelFactorisation {
  /** L, which stands in the strip's last square. */
  final double[] triangle = new double[SQUARE];

  /** The dot products of the column in hand with every column. */
  private final double[] dots = new double[SIDE];

  /** The multiple of that column that its reflection adds to each. */
  private final double[] moves = new double[SIDE];

  /** Writes T to the square at {@code tAt}. */
  void factor(double[] strip, int at, int rows, double negligibleSquare, double[] t, int tAt) {
    Arrays.fill(t, tAt, tAt + SQUARE, 0);
    Arrays.fill(moves, 0);
    reflectAndDot(strip, at, rows, SIDE - 1, SIDE - 1);
    for (int column = SIDE - 1; column >= 0; column--) {
      int above = rows - SIDE + column;
      int pivotRow = at + above * SIDE;
      double normSquared = dots[column];
      double last = strip[pivotRow + column];
      double length = Math.copySign(Math.sqrt(normSquared), last);
      double factor = normSquared > negligibleSquare ? -1 / Math.fma(last, length, normSquared) : 0;
      for (int k = 0; k < SIDE; k++) {
        moves[k] = factor * Math.fma(length, strip[pivotRow + k], dots[k]);
      }
      extend(t, tAt, column, factor);
      Arrays.fill(moves, column, SIDE, 0);
      strip[pivotRow + column] = last + length;
      triangle[column * SIDE + column] = -length;
      for (int k = 0; k < column; k++) {
        triangle[column * SIDE + k] = Math.fma(last + length, moves[k], strip[pivotRow + k]);
        strip[pivotRow + k] = 0;
      }
      if (column > 0) {
        reflectAndDot(strip, at, above, column, column - 1);
      }
    }
  }

  /** The later columns are earlier reflectors, so their moves are what T's new column needs. */
  private void extend(double[] t, int tAt, int column, double factor) {
    t[tAt + column * SIDE + column] = factor;
    for (int row = column + 1; row < SIDE; row++) {
      double sum = 0;
      for (int k = column + 1; k <= row; k++) {
        sum += t[tAt + row * SIDE + k] * moves[k];
      }
      t[tAt + row * SIDE + column] = sum;
    }
  }

  /** One trip applies a column's reflection and takes the next column's dot products. */
  private void reflectAndDot(double[] strip, int at, int rows, int column, int next) {
    DoubleVector leftMove = fromArray(SPECIES, moves, 0);
    DoubleVector rightMove = fromArray(SPECIES, moves, WIDTH);
    DoubleVector nextMove = broadcast(SPECIES, moves[next]);
    DoubleVector leftDot = DoubleVector.zero(SPECIES);
    DoubleVector rightDot = leftDot;
    for (int row = at; row < at + rows * SIDE; row += SIDE) {
      DoubleVector u = broadcast(SPECIES, strip[row + column]);
      DoubleVector nextU = u.fma(nextMove, broadcast(SPECIES, strip[row + next]));
      DoubleVector left = u.fma(leftMove, fromArray(SPECIES, strip, row));
      DoubleVector right = u.fma(rightMove, fromArray(SPECIES, strip, row + WIDTH));
      left.intoArray(strip, row);
      right.intoArray(strip, row + WIDTH);
      leftDot = left.fma(nextU, leftDot);
      rightDot = right.fma(nextU, rightDot);
    }
    leftDot.intoArray(dots, 0);
    rightDot.intoArray(dots, WIDTH);
  }
}
