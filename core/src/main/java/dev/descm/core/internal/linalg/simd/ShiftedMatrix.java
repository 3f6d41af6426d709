package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static dev.descm.core.internal.linalg.simd.Strips.SIDE;

/**
 * A narrow, normalised matrix less a different shift in each lane: its products, and solves by
 * {@code L D L'}. Lanes cannot pivot, so a solve may be inexact, and its user must check what comes
 * of it.
 *
 * <p>Row i of a panel is the vector at {@code MARGIN + i * WIDTH}, with a margin of zero rows on
 * both sides, after the order has been rounded up to a multiple of four.
 */
interface ShiftedMatrix {
  int MARGIN = SIDE * WIDTH;

  void factor(double[] shifts);

  /** Solves in place with the shifts last factored. */
  void solve(double[] panel);

  void multiply(double[] shifts, double[] panel, double[] product);
}
