package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static dev.descm.core.internal.linalg.simd.StripMatrix.start;
import static dev.descm.core.internal.linalg.simd.Strips.BLOCK;
import static dev.descm.core.internal.linalg.simd.Strips.SIDE;
import static dev.descm.core.internal.linalg.simd.Strips.SQUARE;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/** Gathers the reflectors into {@link BlockReflectors}, which are good until the next clearing. */
final class GatheredReflectors implements Reflectors {
  /**
   * It has one strip more than the matrix, since a strip holds only rows above its diagonal square.
   */
  private final StripMatrix strips;

  private final double[] t;
  private final double[] overlaps = new double[SQUARE];

  GatheredReflectors(int capacity) {
    strips = new StripMatrix(Lanes.roundUp(capacity, SIDE) + SIDE, 0);
    t = new double[(capacity + 2 * SIDE) * SIDE];
  }

  void clear(int order) {
    strips.padding = Strips.padding(order);
    strips.rows = strips.padding + order + SIDE;
    Arrays.fill(t, 0, strips.rows * SIDE, 0);
    for (int left = SIDE; left < strips.rows; left += SIDE) {
      for (int top = 0; top < left; top += BLOCK) {
        int at = start(top, left);
        Arrays.fill(strips.entries, at, at + Math.min(BLOCK, left - top) * SIDE, 0);
      }
    }
  }

  @Override
  public void put(int m, double[] u, double factor) {
    int padding = strips.padding;
    int left = Lanes.roundUp(padding + m, SIDE);
    int column = (padding + m - 1) % SIDE;
    for (int top = 0; top < padding + m; top += BLOCK) {
      int at = start(top, left) + (padding - top) * SIDE + column;
      for (int row = Math.max(0, top - padding); row < Math.min(m, top + BLOCK - padding); row++) {
        strips.entries[at + row * SIDE] = u[row];
      }
    }
    t[(left + column) * SIDE + column] = -factor;
  }

  @Override
  public BackTransformation finished() {
    for (int left = SIDE; left < strips.rows; left += SIDE) {
      Arrays.fill(overlaps, 0);
      for (int top = 0; top < left; top += BLOCK) {
        int at = start(top, left);
        Strips.addInnerProduct(
            overlaps, 0, strips.entries, at, strips.entries, at, Math.min(BLOCK, left - top));
      }
      fillBelowDiagonal(left * SIDE);
    }
    return new BlockReflectors(strips, t);
  }

  /** Each reflector also acts on what the earlier ones of its strip have added. */
  private void fillBelowDiagonal(int at) {
    for (int row = 1; row < SIDE; row++) {
      int target = at + row * SIDE;
      double factor = t[target + row];
      DoubleVector left = fromArray(SPECIES, t, target);
      DoubleVector right = fromArray(SPECIES, t, target + WIDTH);
      for (int k = 0; k < row; k++) {
        DoubleVector share = broadcast(SPECIES, factor * overlaps[row * SIDE + k]);
        left = fromArray(SPECIES, t, at + k * SIDE).fma(share, left);
        right = fromArray(SPECIES, t, at + k * SIDE + WIDTH).fma(share, right);
      }
      left.intoArray(t, target);
      right.intoArray(t, target + WIDTH);
    }
  }
}
