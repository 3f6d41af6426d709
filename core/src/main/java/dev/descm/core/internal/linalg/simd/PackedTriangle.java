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
   * Each column has a record of what a step needs of it: its dot product with u, still spread over
   * the lanes, and then its entries of v, w and u. The records lead the array of entries, so that
   * the inner loop needs few enough registers for C2 to keep them all.
   */
  private static final int RECORD = Math.max(SIDE, 8);

  private static final int DOT = Lanes.ALIGNMENT;
  private static final int V = DOT + WIDTH;
  private static final int W = V + 1;
  private static final int U = V + 2;

  final double[] entries;

  /** Where column 0 of each shelf would stand, if the shelf reached so far. */
  private final int[] origin;

  /** Where the shelves begin. */
  private final int firstShelf;

  PackedTriangle(int capacity) {
    int padded = Lanes.roundUp(capacity, SIDE);
    int shelves = padded / SIDE;
    origin = new int[shelves];
    firstShelf = DOT + padded * RECORD;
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
    for (int j = 0; j < order; j++) {
      DoubleVector.zero(SPECIES).intoArray(entries, DOT + j * RECORD);
      entries[V + j * RECORD] = step.v[j];
      entries[W + j * RECORD] = step.w[j];
      entries[U + j * RECORD] = step.u[j];
    }
    for (int top = 0; top < order; top += SIDE) {
      // The diagonal square has no mirror image, and reaches p through the dot products alone.
      for (int j = 0; j < SIDE; j++) {
        entries[U + (top + j) * RECORD] = 0;
      }
      updateAndMultiplyShelf(top, order, step);
    }
    for (int j = 0; j < order; j++) {
      step.p[j] += Lanes.sum(entries, DOT + j * RECORD);
    }
  }

  /** An entry stands for its mirror image too, and so feeds p twice. */
  private void updateAndMultiplyShelf(int top, int order, StepVectors step) {
    double[] a = entries;
    DoubleVector v0 = fromArray(SPECIES, step.v, top);
    DoubleVector v1 = fromArray(SPECIES, step.v, top + WIDTH);
    DoubleVector w0 = fromArray(SPECIES, step.w, top);
    DoubleVector w1 = fromArray(SPECIES, step.w, top + WIDTH);
    DoubleVector u0 = fromArray(SPECIES, step.u, top);
    DoubleVector u1 = fromArray(SPECIES, step.u, top + WIDTH);
    DoubleVector p0 = DoubleVector.zero(SPECIES);
    DoubleVector p1 = p0;
    int start = origin[top / SIDE];
    for (int i = top * SIDE; i < order * SIDE; i += SIDE) {
      int record = i * (RECORD / SIDE);
      DoubleVector vj = broadcast(SPECIES, a[V + record]);
      DoubleVector wj = broadcast(SPECIES, a[W + record]);
      DoubleVector uj = broadcast(SPECIES, a[U + record]);
      DoubleVector dot = fromArray(SPECIES, a, DOT + record);
      DoubleVector a0 = v0.fma(wj, w0.fma(vj, fromArray(SPECIES, a, start + i)));
      DoubleVector a1 = v1.fma(wj, w1.fma(vj, fromArray(SPECIES, a, start + i + WIDTH)));
      a0.intoArray(a, start + i);
      a1.intoArray(a, start + i + WIDTH);
      p0 = a0.fma(uj, p0);
      p1 = a1.fma(uj, p1);
      a1.fma(u1, a0.fma(u0, dot)).intoArray(a, DOT + record);
    }
    p0.intoArray(step.p, top);
    p1.intoArray(step.p, top + WIDTH);
  }
}
