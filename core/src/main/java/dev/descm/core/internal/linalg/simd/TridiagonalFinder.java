package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static dev.descm.core.internal.numbers.DoubleRange.EPSILON;

import org.jspecify.annotations.Nullable;

/**
 * One twisted factorisation finds most vectors. A cluster too tight for it takes inverse iteration.
 */
final class TridiagonalFinder implements PanelFinder {
  private final Tridiagonal matrix;
  private final TwistedFactorisation twisted;
  private final GramSchmidt gramSchmidt = new GramSchmidt();
  private @Nullable InverseIteration iteration;

  TridiagonalFinder(Tridiagonal matrix, TwistedFactorisation twisted) {
    this.matrix = matrix;
    this.twisted = twisted;
  }

  @Override
  public boolean find(double[] values, int first, int lanes, double[] vectors) {
    if (findByTwists(values, first, lanes, vectors)) {
      return true;
    }
    if (iteration == null) {
      iteration = new InverseIteration(new ShiftedTridiagonal(matrix), matrix.order);
    }
    return iteration.find(values, first, lanes, vectors);
  }

  private boolean findByTwists(double[] values, int first, int lanes, double[] vectors) {
    int order = matrix.order;
    for (int k = Math.max(1, first); k < first + lanes; k++) {
      if (values[k] - values[k - 1] < EPSILON) {
        // Equal shifts would give the same vector.
        return false;
      }
    }
    if (!twisted.solve(matrix, values, first, lanes)) {
      return false;
    }
    for (int lane = 0; lane < lanes; lane++) {
      double scale = 1 / twisted.norms[lane];
      int start = (first + lane) * order;
      for (int row = 0; row < order; row++) {
        vectors[start + row] = scale * twisted.panel[row * WIDTH + lane];
      }
      if (!(gramSchmidt.orthogonalise(values, vectors, first + lane, order)
          >= GramSchmidt.LEAST_LENGTH)) {
        return false;
      }
    }
    return true;
  }
}
