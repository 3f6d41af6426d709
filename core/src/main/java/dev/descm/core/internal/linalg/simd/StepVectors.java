package dev.descm.core.internal.linalg.simd;

import java.util.Arrays;

/**
 * The vectors of one reduction step, which does {@code A += v w' + w v'} and then {@code p = A u}
 * in a single trip through A. They are zero past the active block, so no loop has a tail.
 */
final class StepVectors {
  /** Columns and vectors are padded to a multiple of this. */
  static final int TILE = Math.max(Lanes.WIDTH, 4);

  final double[] w;
  final double[] p;
  double[] v;
  double[] u;

  StepVectors(int capacity) {
    int padded = Lanes.roundUp(capacity, TILE);
    v = new double[padded];
    w = new double[padded];
    u = new double[padded];
    p = new double[padded];
  }

  void clear(int order) {
    int padded = Lanes.roundUp(order, TILE);
    Arrays.fill(v, 0, padded, 0);
    Arrays.fill(w, 0, padded, 0);
    Arrays.fill(u, 0, padded, 0);
  }
}
