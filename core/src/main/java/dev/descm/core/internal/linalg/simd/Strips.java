package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * Matrix products of strips. A strip is two vectors wide and stored row after row; a square is a
 * strip of {@link #SIDE} rows. Each is given as an array and the index at which it starts.
 *
 * <p>Four rows of the result stay in registers. Those eight sums keep two multiply-add units busy
 * and fit AVX2's 16 registers, and most loads are broadcasts, which no misalignment slows. The
 * kernels are written out because C2 allocates any vector that passes through a call.
 *
 * <p>Decoding instructions is what bounds the inner loops, and C2 spills registers if they are
 * unrolled. Their counters take the forms for which it emits the least index arithmetic.
 */
final class Strips {
  static final int SIDE = Math.max(2 * WIDTH, 4);
  static final int SQUARE = SIDE * SIDE;

  /** The rows and columns of a block of {@link StripMatrix}. */
  static final int BLOCK = Math.max(64, 8 * SIDE);

  /**
   * A row of a block's width, and a cache line more, so that a column spreads over the cache's
   * sets.
   */
  static final int SPACING = BLOCK + 8;

  private Strips() {}

  /** The zero rows in front that pad this order to whole squares. */
  static int padding(int order) {
    return Lanes.roundUp(order, SIDE) - order;
  }

  /** {@code C += A S}, for a square S and a multiple of four rows. */
  static void addProduct(double[] c, int cAt, double[] a, int aAt, double[] s, int sAt, int rows) {
    for (int i = 0; i < rows * SIDE; i += 4 * SIDE) {
      int at = cAt + i;
      int first = aAt + i;
      DoubleVector left0 = fromArray(SPECIES, c, at);
      DoubleVector right0 = fromArray(SPECIES, c, at + WIDTH);
      DoubleVector left1 = fromArray(SPECIES, c, at + 2 * WIDTH);
      DoubleVector right1 = fromArray(SPECIES, c, at + 3 * WIDTH);
      DoubleVector left2 = fromArray(SPECIES, c, at + 4 * WIDTH);
      DoubleVector right2 = fromArray(SPECIES, c, at + 5 * WIDTH);
      DoubleVector left3 = fromArray(SPECIES, c, at + 6 * WIDTH);
      DoubleVector right3 = fromArray(SPECIES, c, at + 7 * WIDTH);
      for (int k = SIDE - 1; k >= 0; k--) {
        DoubleVector left = fromArray(SPECIES, s, sAt + k * SIDE);
        DoubleVector right = fromArray(SPECIES, s, sAt + k * SIDE + WIDTH);
        DoubleVector entry = broadcast(SPECIES, a[first + k]);
        left0 = left.fma(entry, left0);
        right0 = right.fma(entry, right0);
        entry = broadcast(SPECIES, a[first + k + SIDE]);
        left1 = left.fma(entry, left1);
        right1 = right.fma(entry, right1);
        entry = broadcast(SPECIES, a[first + k + 2 * SIDE]);
        left2 = left.fma(entry, left2);
        right2 = right.fma(entry, right2);
        entry = broadcast(SPECIES, a[first + k + 3 * SIDE]);
        left3 = left.fma(entry, left3);
        right3 = right.fma(entry, right3);
      }
      left0.intoArray(c, at);
      right0.intoArray(c, at + WIDTH);
      left1.intoArray(c, at + 2 * WIDTH);
      right1.intoArray(c, at + 3 * WIDTH);
      left2.intoArray(c, at + 4 * WIDTH);
      right2.intoArray(c, at + 5 * WIDTH);
      left3.intoArray(c, at + 6 * WIDTH);
      right3.intoArray(c, at + 7 * WIDTH);
    }
  }

  /**
   * {@code C += L' R} for a strip C. L and R have {@code 2 SIDE} rows, {@link #SPACING} apart, and
   * those of R run backwards from {@code rAt}. C may have to come from main memory, so it is added
   * last, and no product waits for it.
   */
  static void addOuterProducts(double[] a, int cAt, int lAt, int rAt, int rows) {
    for (int row = 0; row < rows; row += 4) {
      int at = cAt + row * SIDE;
      int first = lAt + row;
      DoubleVector left0 = DoubleVector.zero(SPECIES);
      DoubleVector right0 = DoubleVector.zero(SPECIES);
      DoubleVector left1 = DoubleVector.zero(SPECIES);
      DoubleVector right1 = DoubleVector.zero(SPECIES);
      DoubleVector left2 = DoubleVector.zero(SPECIES);
      DoubleVector right2 = DoubleVector.zero(SPECIES);
      DoubleVector left3 = DoubleVector.zero(SPECIES);
      DoubleVector right3 = DoubleVector.zero(SPECIES);
      for (int k = 0; k < 2 * SIDE * SPACING; k += SPACING) {
        DoubleVector left = fromArray(SPECIES, a, rAt - k);
        DoubleVector right = fromArray(SPECIES, a, rAt - k + WIDTH);
        DoubleVector entry = broadcast(SPECIES, a[first + k]);
        left0 = left.fma(entry, left0);
        right0 = right.fma(entry, right0);
        entry = broadcast(SPECIES, a[first + k + 1]);
        left1 = left.fma(entry, left1);
        right1 = right.fma(entry, right1);
        entry = broadcast(SPECIES, a[first + k + 2]);
        left2 = left.fma(entry, left2);
        right2 = right.fma(entry, right2);
        entry = broadcast(SPECIES, a[first + k + 3]);
        left3 = left.fma(entry, left3);
        right3 = right.fma(entry, right3);
      }
      left0.add(fromArray(SPECIES, a, at)).intoArray(a, at);
      right0.add(fromArray(SPECIES, a, at + WIDTH)).intoArray(a, at + WIDTH);
      left1.add(fromArray(SPECIES, a, at + 2 * WIDTH)).intoArray(a, at + 2 * WIDTH);
      right1.add(fromArray(SPECIES, a, at + 3 * WIDTH)).intoArray(a, at + 3 * WIDTH);
      left2.add(fromArray(SPECIES, a, at + 4 * WIDTH)).intoArray(a, at + 4 * WIDTH);
      right2.add(fromArray(SPECIES, a, at + 5 * WIDTH)).intoArray(a, at + 5 * WIDTH);
      left3.add(fromArray(SPECIES, a, at + 6 * WIDTH)).intoArray(a, at + 6 * WIDTH);
      right3.add(fromArray(SPECIES, a, at + 7 * WIDTH)).intoArray(a, at + 7 * WIDTH);
    }
  }

  /** {@code S += A' B}, for a square S. */
  static void addInnerProduct(
      double[] s, int sAt, double[] a, int aAt, double[] b, int bAt, int rows) {
    for (int column = 0; column < SIDE; column += 4) {
      int at = sAt + column * SIDE;
      DoubleVector left0 = fromArray(SPECIES, s, at);
      DoubleVector right0 = fromArray(SPECIES, s, at + WIDTH);
      DoubleVector left1 = fromArray(SPECIES, s, at + 2 * WIDTH);
      DoubleVector right1 = fromArray(SPECIES, s, at + 3 * WIDTH);
      DoubleVector left2 = fromArray(SPECIES, s, at + 4 * WIDTH);
      DoubleVector right2 = fromArray(SPECIES, s, at + 5 * WIDTH);
      DoubleVector left3 = fromArray(SPECIES, s, at + 6 * WIDTH);
      DoubleVector right3 = fromArray(SPECIES, s, at + 7 * WIDTH);
      int first = aAt + column;
      int toB = bAt - first;
      for (int i = first; i < first + rows * SIDE; i += SIDE) {
        DoubleVector left = fromArray(SPECIES, b, toB + i);
        DoubleVector right = fromArray(SPECIES, b, toB + i + WIDTH);
        DoubleVector entry = broadcast(SPECIES, a[i]);
        left0 = left.fma(entry, left0);
        right0 = right.fma(entry, right0);
        entry = broadcast(SPECIES, a[i + 1]);
        left1 = left.fma(entry, left1);
        right1 = right.fma(entry, right1);
        entry = broadcast(SPECIES, a[i + 2]);
        left2 = left.fma(entry, left2);
        right2 = right.fma(entry, right2);
        entry = broadcast(SPECIES, a[i + 3]);
        left3 = left.fma(entry, left3);
        right3 = right.fma(entry, right3);
      }
      left0.intoArray(s, at);
      right0.intoArray(s, at + WIDTH);
      left1.intoArray(s, at + 2 * WIDTH);
      right1.intoArray(s, at + 3 * WIDTH);
      left2.intoArray(s, at + 4 * WIDTH);
      right2.intoArray(s, at + 5 * WIDTH);
      left3.intoArray(s, at + 6 * WIDTH);
      right3.intoArray(s, at + 7 * WIDTH);
    }
  }

  /** Makes a strip of neighbouring columns, which start {@code stride} apart. */
  static void fromColumns(double[] from, int fromAt, int stride, double[] to, int toAt, int rows) {
    for (int k = 0; k < SIDE; k += 4) {
      int column = fromAt + k * stride;
      for (int row = 0; row < rows; row++) {
        int at = toAt + k + row * SIDE;
        to[at] = from[column + row];
        to[at + 1] = from[column + stride + row];
        to[at + 2] = from[column + 2 * stride + row];
        to[at + 3] = from[column + 3 * stride + row];
      }
    }
  }

  /** The reverse of {@link #fromColumns}. */
  static void toColumns(double[] from, int fromAt, double[] to, int toAt, int stride, int rows) {
    for (int k = 0; k < SIDE; k += 4) {
      int column = toAt + k * stride;
      for (int row = 0; row < rows; row++) {
        int at = fromAt + k + row * SIDE;
        to[column + row] = from[at];
        to[column + stride + row] = from[at + 1];
        to[column + 2 * stride + row] = from[at + 2];
        to[column + 3 * stride + row] = from[at + 3];
      }
    }
  }
}
