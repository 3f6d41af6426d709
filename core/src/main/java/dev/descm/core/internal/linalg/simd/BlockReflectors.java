package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.StripMatrix.start;
import static dev.descm.core.internal.linalg.simd.Strips.BLOCK;
import static dev.descm.core.internal.linalg.simd.Strips.SIDE;
import static dev.descm.core.internal.linalg.simd.Strips.SQUARE;
import static dev.descm.core.internal.linalg.simd.Strips.addInnerProduct;
import static dev.descm.core.internal.linalg.simd.Strips.addProduct;

import java.util.Arrays;

/** The reflectors {@code I + U T U'} of a reduction, one for each strip but the first. */
final class BlockReflectors implements BackTransformation {
  private final StripMatrix u;
  private final double[] t;

  BlockReflectors(StripMatrix u, double[] t) {
    this.u = u;
    this.t = t;
  }

  @Override
  public void applyTo(double[][] strips, int count) {
    // For each strip Z, U' Z, and T times that.
    double[] dots = new double[count * SQUARE];
    double[] moves = new double[count * SQUARE];
    for (int left = 0; left < u.rows; left += SIDE) {
      Arrays.fill(moves, 0);
      for (int z = 0; z < count; z++) {
        addProduct(moves, z * SQUARE, t, left * SIDE, dots, z * SQUARE, SIDE);
      }
      Arrays.fill(dots, 0);
      for (int top = 0; top < left + SIDE; top += BLOCK) {
        for (int z = 0; z < count; z++) {
          reflectAndDot(left, top, strips[z], moves, dots, z * SQUARE);
        }
      }
    }
  }

  /** Applies a reflector to a block's rows, and takes the products that the next one needs. */
  private void reflectAndDot(
      int left, int top, double[] strip, double[] moves, double[] dots, int square) {
    int next = left + SIDE;
    addProduct(
        strip, top * SIDE, u.entries, start(top, left), moves, square, Math.min(BLOCK, left - top));
    if (next < u.rows) {
      addInnerProduct(
          dots,
          square,
          u.entries,
          start(top, next),
          strip,
          top * SIDE,
          Math.min(BLOCK, next - top));
    }
  }
}
