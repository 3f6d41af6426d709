package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.core.internal.linalg.RowKernels.Span;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.linalg.dense.Cholesky;
import dev.descm.core.internal.linalg.dense.RowOperations;
import dev.descm.core.internal.sinc.plan.Rounding;
import java.util.Arrays;
import java.util.Optional;

/**
 * {@code M = B (A - s B'B)^-1 B'} for a shift s below the ground state. Its largest eigenvalues are
 * {@code 1 / (E - s)}.
 *
 * <p>Near an end {@code dx/dt} is tiny, so the plain matrix {@code B^-1 A B^-1} is graded beyond
 * what an eigensolver can bear. The norm of M is that of its first eigenvalue.
 */
final class ShiftedInverse implements StandardForm {
  private final Pencil pencil;
  private final double shift;
  private final Cholesky factor;
  private final RowKernels kernels;

  private ShiftedInverse(Pencil pencil, double shift, Cholesky factor, RowKernels kernels) {
    this.pencil = pencil;
    this.shift = shift;
    this.factor = factor;
    this.kernels = kernels;
  }

  /** Empty if the factorisation fails, which shows that the shift is not below every level. */
  static Optional<ShiftedInverse> of(Pencil pencil, double shift, RowKernels kernels) {
    SolvePhase.ASSEMBLE.begin();
    double[][] shifted = pencil.shifted(shift);
    SolvePhase.beginEigensolve(shifted.length);
    return Cholesky.of(shifted, kernels)
        .map(factor -> new ShiftedInverse(pencil, shift, factor, kernels));
  }

  Optional<ShiftedInverse> movedTo(double other) {
    return of(pencil, other, kernels);
  }

  int order() {
    return pencil.points;
  }

  double shift() {
    return shift;
  }

  /** The level that belongs to an eigenvalue of -M. */
  double energyOf(double eigenvalue) {
    return eigenvalue < 0 ? shift - 1 / eigenvalue : Double.POSITIVE_INFINITY;
  }

  @Override
  public double rounding(double level, double lowest) {
    double height = level - shift;
    return Rounding.ofEigensolver(pencil.points, height) * (height / (lowest - shift));
  }

  /** The lowest levels, from the whole of M. */
  Modes lowest(int count, Workspace workspace) {
    Workspace.Eigenpairs pairs = workspace.lowestPairs(order(), this::assembleNegated, count);
    double[] energies = new double[count];
    Arrays.setAll(energies, i -> energyOf(pairs.values()[i]));
    return new Modes(this, count, energies, RowOperations.split(pairs.vectors(), count));
  }

  double[] lowestValues(int count, Workspace workspace) {
    double[] values = workspace.lowestValues(order(), this::assembleNegated, count);
    Arrays.setAll(values, i -> energyOf(values[i]));
    return values;
  }

  /** -M times each vector. */
  double[][] timesNegated(double[][] vectors) {
    double[][] unknowns = unknowns(vectors);
    double[][] products = RowKernels.newRows(vectors.length, order());
    for (int v = 0; v < vectors.length; v++) {
      pencil.weigh(unknowns[v], products[v]);
      RowOperations.scale(products[v], -1);
    }
    return products;
  }

  /**
   * Whether no more levels lie below an energy than there are vectors here. A term of rank one
   * lifts each of their levels above it. Such a term can remove only one negative eigenvalue of
   * {@code A - energy B'B}, whatever its vector, so if none is left there were no more.
   */
  boolean hasNoOthersBelow(double energy, double[][] vectors) {
    double[][] rows = pencil.shifted(energy);
    double[][] loads = pencil.loads(vectors);
    double[][] lifts = RowKernels.newRows(rows.length, loads.length);
    Span terms = new Span(0, loads.length);
    RowOperations.transpose(loads, terms, new Span(0, rows.length), lifts, 0);
    for (double[] lift : lifts) {
      RowOperations.scale(lift, -2 * (energy - shift));
    }
    for (int first = 0; first < rows.length; first += Cholesky.PANEL) {
      Span panel = new Span(first, Math.min(rows.length, first + Cholesky.PANEL));
      kernels.subtractProduct(rows, lifts, loads, panel, terms, new Span(first, rows.length));
    }
    return Cholesky.of(rows, kernels).isPresent();
  }

  /** Writes the upper triangle of -M, whose lowest eigenvalues are the wanted ones. */
  private void assembleNegated(double[] matrix) {
    int order = pencil.points;
    double[][] root = root();
    int height = order > 4 * Cholesky.PANEL ? Cholesky.PANEL : RowKernels.BLOCK;
    double[][] transposed = RowKernels.newRows(height, root.length);
    double[][] sums = RowKernels.newRows(height, order);
    for (int first = 0; first < order; first += height) {
      int end = Math.min(order, first + height);
      Span terms = new Span(first, root.length);
      RowOperations.transpose(root, terms, new Span(first, end), transposed, first);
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
  @Override
  public double[][] unknowns(double[][] vectors) {
    double[][] unknowns = pencil.loads(vectors);
    factor.solve(unknowns);
    return unknowns;
  }
}
