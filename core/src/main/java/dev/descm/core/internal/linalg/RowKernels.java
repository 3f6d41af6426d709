package dev.descm.core.internal.linalg;

import java.util.Optional;

/**
 * The inner loops of factorisations and products, on matrices that are held as rows.
 *
 * <p>Every row must come from {@link #newRows}, and {@code from} must be a multiple of {@link
 * #BLOCK}. A kernel may run on from {@code to} to the next such multiple.
 */
public interface RowKernels {
  /** The doubles in the widest vector, of 512 bits. */
  int BLOCK = 8;

  /** Zeros, padded to whole blocks. */
  static double[][] newRows(int count, int length) {
    double[][] rows = new double[count][];
    for (int i = 0; i < count; i++) {
      rows[i] = new double[(length + BLOCK - 1) / BLOCK * BLOCK];
    }
    return rows;
  }

  /** The indices from {@code from} up to but excluding {@code to}. */
  record Span(int from, int to) {
    /** Not above zero if it is empty. */
    public int size() {
      return to - from;
    }
  }

  /** Cholesky's factorisation of a whole matrix. */
  public interface Factorisation {
    /** Replaces the upper triangle of {@code R'R} by R. False if it is not positive definite. */
    boolean factorise(double[][] upper);
  }

  /** Given if the back end has one that beats these kernels at large orders. */
  default Optional<Factorisation> nativeCholesky() {
    return Optional.empty();
  }

  /**
   * Subtracts {@code factors[i][k] rows[k][j]} from {@code targets[i][j]}, for each i of {@code
   * which}, k of {@code terms} and j of {@code columns}.
   */
  void subtractProduct(
      double[][] targets,
      double[][] factors,
      double[][] rows,
      Span which,
      Span terms,
      Span columns);

  /**
   * Forward substitution among a few rows: from each in turn, subtracts {@code factors[i][k]} times
   * each earlier one, and multiplies it by {@code scales[i]}.
   */
  void substitute(double[][] rows, double[][] factors, double[] scales, Span which, Span columns);
}
