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
 */
final class Strips {
  static final int SIDE = Math.max(2 * WIDTH, 4);
  static final int SQUARE = SIDE * SIDE;

  private Strips() {}

  /** {@code C += A S}, for a square S and a multiple of four rows. */
  static void addProduct(double[] c, int cAt, double[] a, int aAt, double[] s, int sAt, int rows) {
    for (int i = 0; i < rows * SIDE; i += 4 * SIDE) {
      int at = cAt + i;
      DoubleVector left0 = fromArray(SPECIES, c, at);
      DoubleVector right0 = fromArray(SPECIES, c, at + WIDTH);
      DoubleVector left1 = fromArray(SPECIES, c, at + 2 * WIDTH);
      DoubleVector right1 = fromArray(SPECIES, c, at + 3 * WIDTH);
      DoubleVector left2 = fromArray(SPECIES, c, at + 4 * WIDTH);
      DoubleVector right2 = fromArray(SPECIES, c, at + 5 * WIDTH);
      DoubleVector left3 = fromArray(SPECIES, c, at + 6 * WIDTH);
      DoubleVector right3 = fromArray(SPECIES, c, at + 7 * WIDTH);
      for (int k = 0; k < SIDE; k++) {
        DoubleVector left = fromArray(SPECIES, s, sAt + k * SIDE);
        DoubleVector right = fromArray(SPECIES, s, sAt + k * SIDE + WIDTH);
        DoubleVector entry = broadcast(SPECIES, a[aAt + i + k]);
        left0 = left.fma(entry, left0);
        right0 = right.fma(entry, right0);
        entry = broadcast(SPECIES, a[aAt + i + k + SIDE]);
        left1 = left.fma(entry, left1);
        right1 = right.fma(entry, right1);
        entry = broadcast(SPECIES, a[aAt + i + k + 2 * SIDE]);
        left2 = left.fma(entry, left2);
        right2 = right.fma(entry, right2);
        entry = broadcast(SPECIES, a[aAt + i + k + 3 * SIDE]);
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

  /** {@code C += A S}, where A is two strips wide and S two squares high. */
  static void addWideProduct(
      double[] c, int cAt, double[] a, int aAt, double[] s, int sAt, int rows) {
    for (int i = 0; i < rows * SIDE; i += 4 * SIDE) {
      int at = cAt + i;
      int row = aAt + 2 * i;
      DoubleVector left0 = fromArray(SPECIES, c, at);
      DoubleVector right0 = fromArray(SPECIES, c, at + WIDTH);
      DoubleVector left1 = fromArray(SPECIES, c, at + 2 * WIDTH);
      DoubleVector right1 = fromArray(SPECIES, c, at + 3 * WIDTH);
      DoubleVector left2 = fromArray(SPECIES, c, at + 4 * WIDTH);
      DoubleVector right2 = fromArray(SPECIES, c, at + 5 * WIDTH);
      DoubleVector left3 = fromArray(SPECIES, c, at + 6 * WIDTH);
      DoubleVector right3 = fromArray(SPECIES, c, at + 7 * WIDTH);
      for (int k = 0; k < 2 * SIDE; k++) {
        DoubleVector left = fromArray(SPECIES, s, sAt + k * SIDE);
        DoubleVector right = fromArray(SPECIES, s, sAt + k * SIDE + WIDTH);
        DoubleVector entry = broadcast(SPECIES, a[row + k]);
        left0 = left.fma(entry, left0);
        right0 = right.fma(entry, right0);
        entry = broadcast(SPECIES, a[row + k + 2 * SIDE]);
        left1 = left.fma(entry, left1);
        right1 = right.fma(entry, right1);
        entry = broadcast(SPECIES, a[row + k + 4 * SIDE]);
        left2 = left.fma(entry, left2);
        right2 = right.fma(entry, right2);
        entry = broadcast(SPECIES, a[row + k + 6 * SIDE]);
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
      for (int i = 0; i < rows * SIDE; i += SIDE) {
        DoubleVector left = fromArray(SPECIES, b, bAt + i);
        DoubleVector right = fromArray(SPECIES, b, bAt + i + WIDTH);
        DoubleVector entry = broadcast(SPECIES, a[aAt + column + i]);
        left0 = left.fma(entry, left0);
        right0 = right.fma(entry, right0);
        entry = broadcast(SPECIES, a[aAt + column + i + 1]);
        left1 = left.fma(entry, left1);
        right1 = right.fma(entry, right1);
        entry = broadcast(SPECIES, a[aAt + column + i + 2]);
        left2 = left.fma(entry, left2);
        right2 = right.fma(entry, right2);
        entry = broadcast(SPECIES, a[aAt + column + i + 3]);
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
}
