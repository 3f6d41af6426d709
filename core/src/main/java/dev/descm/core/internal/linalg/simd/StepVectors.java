package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Strips.SIDE;

import java.util.Arrays;

/**
 * The vectors of one reduction step, which does {@code A += v w' + w v'} and then {@code p = A u}
 * in a single trip through A. They are zero past the active block, so no loop has a tail.
 */
final class StepVectors {
  final double[] w;
  final double[] p;
  double[] v;
  double[] u;

  StepVectors(int capacity) {
    int padded = Lanes.roundUp(capacity, SIDE);
    v = new double[padded];
    w = new double[padded];
    u = new double[padded];
    p = new double[padded];
  }

  void clear(int order) {
    int padded = Lanes.roundUp(order, SIDE);
    Arrays.fill(v, 0, padded, 0);
    Arrays.fill(w, 0, padded, 0);
    Arrays.fill(u, 0, padded, 0);
  }
}
