package dev.descm.core.internal.linalg.dense;

import static dev.descm.core.internal.linalg.RowKernels.BLOCK;

import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.core.internal.linalg.RowKernels.Span;
import java.util.Optional;

/**
 * The factor R of a positive definite {@code A = R'R}. Its rows hold R on and above the diagonal
 * and R' below, so that both substitutions run along rows.
 */
public final class Cholesky {
  /** So many rows take their earlier terms together, and so read those from memory once. */
  public static final int PANEL = 8 * BLOCK;

  /** Below this, the copies for a native call cost as much as it saves. */
  private static final int LEAST_NATIVE_ORDER = 64;

  private final double[][] rows;
  private final double[] reciprocals;
  private final RowKernels kernels;

  private Cholesky(double[][] rows, RowKernels kernels) {
    this.rows = rows;
    this.reciprocals = new double[rows.length];
    this.kernels = kernels;
  }

  /** Overwrites the upper triangle of A. Empty if A is not positive definite. */
  public static Optional<Cholesky> of(double[][] upper, RowKernels kernels) {
    Cholesky factor = new Cholesky(upper, kernels);
    Optional<RowKernels.Factorisation> library =
        upper.length < LEAST_NATIVE_ORDER ? Optional.empty() : kernels.nativeCholesky();
    boolean isDefinite =
        library.isPresent() ? factor.factoriseOn(library.get()) : factor.factorise();
    return isDefinite ? Optional.of(factor) : Optional.empty();
  }

  private boolean factoriseOn(RowKernels.Factorisation library) {
    if (!library.factorise(rows)) {
      return false;
    }
    for (int first = 0; first < rows.length; first += BLOCK) {
      Span block = blockAt(first);
      RowOperations.transpose(rows, new Span(0, first), block, rows, 0);
      for (int i = first; i < block.to(); i++) {
        reciprocals[i] = 1 / rows[i][i];
        for (int k = first; k < i; k++) {
          rows[i][k] = rows[k][i];
        }
      }
    }
    return true;
  }

  private boolean factorise() {
    int order = rows.length;
    for (int panel = 0; panel < order; panel += PANEL) {
      int end = Math.min(order, panel + PANEL);
      eliminate(new Span(panel, end), new Span(0, panel));
      for (int first = panel; first < end; first += BLOCK) {
        Span block = blockAt(first);
        eliminate(block, new Span(panel, first));
        if (!factoriseDiagonal(first, block.to())) {
          return false;
        }
        kernels.substitute(rows, rows, reciprocals, block, new Span(first + BLOCK, order));
      }
    }
    return true;
  }

  private Span blockAt(int first) {
    return new Span(first, Math.min(rows.length, first + BLOCK));
  }

  private void eliminate(Span which, Span terms) {
    RowOperations.transpose(rows, terms, which, rows, 0);
    kernels.subtractProduct(rows, rows, rows, which, terms, new Span(which.from(), rows.length));
  }

  private boolean factoriseDiagonal(int first, int end) {
    for (int i = first; i < end; i++) {
      double[] row = rows[i];
      if (!(row[i] > 0)) {
        return false;
      }
      row[i] = Math.sqrt(row[i]);
      reciprocals[i] = 1 / row[i];
      for (int j = end - 1; j > i; j--) {
        double[] later = rows[j];
        double entry = row[j] * reciprocals[i];
        row[j] = entry;
        later[i] = entry;
        for (int k = j; k < end; k++) {
          later[k] -= entry * row[k];
        }
      }
    }
    return true;
  }

  /** Replaces each vector b by the solution of {@code A y = b}. */
  public void solve(double[][] vectors) {
    int order = rows.length;
    Span all = new Span(0, vectors.length);
    for (int panel = 0; panel < order; panel += PANEL) {
      int end = Math.min(order, panel + PANEL);
      for (int first = panel; first < end; first += BLOCK) {
        Span block = blockAt(first);
        kernels.subtractProduct(vectors, vectors, rows, all, new Span(panel, first), block);
        substituteDown(vectors, first, block.to());
      }
      kernels.subtractProduct(
          vectors, vectors, rows, all, new Span(panel, end), new Span(panel + PANEL, order));
    }
    for (int panel = (order - 1) / PANEL * PANEL; panel >= 0; panel -= PANEL) {
      int end = Math.min(order, panel + PANEL);
      for (int first = (end - 1) / BLOCK * BLOCK; first >= panel; first -= BLOCK) {
        Span block = blockAt(first);
        kernels.subtractProduct(vectors, vectors, rows, all, new Span(block.to(), end), block);
        substituteUp(vectors, first, block.to());
      }
      kernels.subtractProduct(
          vectors, vectors, rows, all, new Span(panel, end), new Span(0, panel));
    }
  }

  private void substituteDown(double[][] vectors, int first, int end) {
    for (int i = first; i < end; i++) {
      double[] row = rows[i];
      for (double[] vector : vectors) {
        double sum = vector[i];
        for (int k = first; k < i; k++) {
          sum -= row[k] * vector[k];
        }
        vector[i] = sum * reciprocals[i];
      }
    }
  }

  private void substituteUp(double[][] vectors, int first, int end) {
    for (int i = end - 1; i >= first; i--) {
      double[] row = rows[i];
      for (double[] vector : vectors) {
        double sum = vector[i];
        for (int k = i + 1; k < end; k++) {
          sum -= row[k] * vector[k];
        }
        vector[i] = sum * reciprocals[i];
      }
    }
  }

  /** Replaces a lower trapezoidal matrix of so many columns by {@code R'^-1} times it. */
  public void divideLower(double[][] lower, int columns) {
    for (int panel = 0; panel < rows.length; panel += PANEL) {
      Span whole = new Span(panel, Math.min(rows.length, panel + PANEL));
      for (int k = 0; k < panel; k += PANEL) {
        subtractLower(lower, whole, new Span(k, k + PANEL), columns);
      }
      for (int first = panel; first < whole.to(); first += BLOCK) {
        Span block = blockAt(first);
        for (int k = panel; k < first; k += 2 * BLOCK) {
          subtractLower(lower, block, new Span(k, Math.min(first, k + 2 * BLOCK)), columns);
        }
        kernels.substitute(
            lower, rows, reciprocals, block, new Span(0, Math.min(columns, block.to())));
      }
    }
  }

  private void subtractLower(double[][] lower, Span which, Span terms, int columns) {
    kernels.subtractProduct(
        lower, rows, lower, which, terms, new Span(0, Math.min(columns, terms.to())));
  }
}
