package dev.descm.core.internal.mapped;

import dev.descm.core.internal.eigen.RowKernels;
import dev.descm.core.internal.eigen.RowKernels.Span;
import java.util.Arrays;
import java.util.Optional;

/**
 * {@code M = B (A - s B'B)^-1 B'} for a shift s below the ground state. Its largest eigenvalues are
 * {@code 1 / (E - s)}.
 *
 * <p>Near an end {@code dx/dt} is tiny, so the plain matrix {@code B^-1 A B^-1} is graded beyond
 * what an eigensolver can bear. The norm of M is that of its first eigenvalue.
 */
final class ShiftedInverse {
  private final Pencil pencil;
  private final Cholesky factor;
  private final RowKernels kernels;

  private ShiftedInverse(Pencil pencil, Cholesky factor, RowKernels kernels) {
    this.pencil = pencil;
    this.factor = factor;
    this.kernels = kernels;
  }

  /** Empty if the factorisation fails, which shows that the shift is not below every level. */
  static Optional<ShiftedInverse> of(Pencil pencil, double shift, RowKernels kernels) {
    return Cholesky.of(pencil.shifted(shift), kernels)
        .map(factor -> new ShiftedInverse(pencil, factor, kernels));
  }

  /** Writes the upper triangle of -M, whose lowest eigenvalues are the wanted ones. */
  void assembleNegated(double[] matrix) {
    int order = pencil.points;
    double[][] root = root();
    int height = order > 4 * Cholesky.PANEL ? Cholesky.PANEL : RowKernels.BLOCK;
    double[][] transposed = RowKernels.newRows(height, root.length);
    double[][] sums = RowKernels.newRows(height, order);
    for (int first = 0; first < order; first += height) {
      int end = Math.min(order, first + height);
      Span terms = new Span(first, root.length);
      Rows.transpose(root, terms, new Span(first, end), transposed, first);
      kernels.subtractProduct(
          sums, transposed, root, new Span(0, end - first), terms, new Span(0, end));
      for (int j = first; j < end; j++) {
        System.arraycopy(sums[j - first], 0, matrix, j * order, j + 1);
        Arrays.fill(sums[j - first], 0, end, 0);
      }
    }
  }

  /** {@code W = R'^-1 B'}, so that {@code M = W'W}. Its sinc part is triangular. */
  private double[][] root() {
    double[][] root = RowKernels.newRows(pencil.order(), pencil.points);
    for (int i = 0; i < pencil.points; i++) {
      root[i][i] = pencil.slope[i];
    }
    for (int a = 0; a < pencil.images.length; a++) {
      System.arraycopy(pencil.images[a], 0, root[pencil.points + a], 0, pencil.points);
    }
    factor.divideLower(root, pencil.points);
    return root;
  }

  /** {@code (A - s B'B)^-1 B'} times each: for an eigenvector of M, the pencil's unknowns. */
  double[][] unknowns(double[][] vectors) {
    double[][] unknowns = pencil.loads(vectors);
    factor.solve(unknowns);
    return unknowns;
  }
}
