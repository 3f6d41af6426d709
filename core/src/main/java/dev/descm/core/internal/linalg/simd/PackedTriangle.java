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
 * A symmetric matrix in shelves of {@link Strips#SIDE} rows. A shelf holds its columns one after
 * another, from the start of its diagonal square on, so a step reads and writes one unbroken
 * stream.
 */
final class PackedTriangle {
  /**
   * For each column, the dot product of u with its part above the square, spread over the lanes.
   * They lead the array of entries, since C2 has no register left for an array of their own.
   */
  private static final int DOTS = Lanes.ALIGNMENT;

  final double[] entries;

  /** Where column 0 of each shelf would stand, if the shelf reached so far. */
  private final int[] origin;

  /** Where the shelves begin. */
  private final int firstShelf;

  PackedTriangle(int capacity) {
    int padded = Lanes.roundUp(capacity, SIDE);
    int shelves = padded / SIDE;
    origin = new int[shelves];
    firstShelf = DOTS + padded * WIDTH;
    entries = new double[firstShelf + shelves * (shelves + 1) / 2 * SQUARE];
  }

  int index(int row, int column) {
    return origin[row / SIDE] + column * SIDE + row % SIDE;
  }

  /** Takes the upper triangle of a flat column-major matrix. */
  void load(double[] matrix, int order) {
    int start = firstShelf;
    for (int top = 0; top < order; top += SIDE) {
      origin[top / SIDE] = start - top * SIDE;
      int end = Math.min(order, top + SIDE);
      Arrays.fill(entries, start, start + SQUARE, 0);
      for (int column = top; column < end; column++) {
        for (int row = top; row <= column; row++) {
          entries[start + (column - top) * SIDE + row - top] = matrix[column * order + row];
          entries[start + (row - top) * SIDE + column - top] = matrix[column * order + row];
        }
      }
      for (int column = end; column < order; column++) {
        int at = start + (column - top) * SIDE;
        fromArray(SPECIES, matrix, column * order + top).intoArray(entries, at);
        fromArray(SPECIES, matrix, column * order + top + WIDTH).intoArray(entries, at + WIDTH);
      }
      start += (order - top) * SIDE;
    }
  }

  void copyTo(SquareBlock square) {
    for (int column = 0; column < SquareBlock.ORDER; column++) {
      for (int row = 0; row <= column; row += WIDTH) {
        fromArray(SPECIES, entries, index(row, column))
            .intoArray(square.entries, column * SquareBlock.ORDER + row);
      }
    }
    square.mirror(SquareBlock.ORDER);
  }

  /**
   * Does a step's {@code A += v w' + w v'} and {@code p = A u} on the leading block of this order.
   */
  void updateAndMultiply(int order, StepVectors step) {
    // JDK 17.0.15 can compile away a loop that only stores zero vectors, so this must be a fill.
    Arrays.fill(entries, DOTS, DOTS + Lanes.roundUp(order, SIDE) * WIDTH, 0);
    for (int top = 0; top < order; top += SIDE) {
      for (int j = 0; j < SIDE; j++) {
        step.p[top + j] = Lanes.sum(entries, DOTS + (top + j) * WIDTH);
      }
      updateAndMultiplyShelf(top, order, step);
    }
  }

  /**
   * An entry beside the diagonal square stands for its mirror image too, and so feeds p twice. The
   * square goes through the same loop, and what it adds to the dots is thrown away.
   */
  private void updateAndMultiplyShelf(int top, int order, StepVectors step) {
    double[] a = entries;

    double[] v = step.v;
    double[] w = step.w;
    double[] u = step.u;
    DoubleVector v0 = fromArray(SPECIES, v, top);
    DoubleVector v1 = fromArray(SPECIES, v, top + WIDTH);
    DoubleVector w0 = fromArray(SPECIES, w, top);
    DoubleVector w1 = fromArray(SPECIES, w, top + WIDTH);
    DoubleVector u0 = fromArray(SPECIES, u, top);
    DoubleVector u1 = fromArray(SPECIES, u, top + WIDTH);
    DoubleVector p0 = DoubleVector.zero(SPECIES);
    DoubleVector p1 = p0;
    int start = origin[top / SIDE];
    for (int j = top; j < order; j++) {
      int at = start + j * SIDE;
      DoubleVector vj = broadcast(SPECIES, v[j]);
      DoubleVector wj = broadcast(SPECIES, w[j]);
      DoubleVector a0 = v0.fma(wj, w0.fma(vj, fromArray(SPECIES, a, at)));
      DoubleVector a1 = v1.fma(wj, w1.fma(vj, fromArray(SPECIES, a, at + WIDTH)));
      a0.intoArray(a, at);
      a1.intoArray(a, at + WIDTH);
      DoubleVector uj = broadcast(SPECIES, u[j]);
      p0 = a0.fma(uj, p0);
      p1 = a1.fma(uj, p1);
      a1.fma(u1, a0.fma(u0, fromArray(SPECIES, a, DOTS + j * WIDTH)))
          .intoArray(a, DOTS + j * WIDTH);
    }
    double[] p = step.p;
    p0.add(fromArray(SPECIES, p, top)).intoArray(p, top);
    p1.add(fromArray(SPECIES, p, top + WIDTH)).intoArray(p, top + WIDTH);
  }
}
