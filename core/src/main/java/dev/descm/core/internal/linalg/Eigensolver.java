package dev.descm.core.internal.linalg;

import dev.descm.nativeconfig.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Eigenvalues of a real symmetric matrix, given as the upper triangle of a flat column-major array
 * whose leading dimension is its order. A call destroys the matrix.
 *
 * <p>An instance keeps its workspace between calls, so it serves one thread at a time. Arguments
 * are checked here, once for every back end: LAPACK turns a NaN into a plausible answer, and netlib
 * lets a short array through to native code.
 */
public abstract class Eigensolver {
  /**
   * A checked request for the eigenvalues numbered {@code from} up to but excluding {@code to}.
   *
   * @param largestEntry the largest magnitude in the matrix
   */
  public record Request(double[] matrix, int order, int from, int to, double largestEntry) {
    public int count() {
      return to - from;
    }
  }

  protected Eigensolver() {}

  /** Stores eigenvalues {@code from} to {@code to - 1}, rising, at the start of {@code values}. */
  public final void values(double[] matrix, int order, int from, int to, double[] values) {
    solve(check(matrix, order, from, to, values), values, null);
  }

  /** As {@link #values}, with orthonormal eigenvectors as the columns of {@code vectors}. */
  public final void vectors(
      double[] matrix, int order, int from, int to, double[] values, double[] vectors) {
    Request request = check(matrix, order, from, to, values);
    requireLength("vectors", vectors, (long) order * request.count());
    solve(request, values, vectors);
  }

  /** The kernels that suit this back end, for the work on a matrix before and after it. */
  public RowKernels kernels() {
    return PlainRowKernels.INSTANCE;
  }

  protected abstract void solve(Request request, double[] values, double @Nullable [] vectors);

  /** Passes a request on to another solver, without checking it again. */
  protected static void handOver(
      Eigensolver other, Request request, double[] values, double @Nullable [] vectors) {
    other.solve(request, values, vectors);
  }

  /** Leaves the search for the largest entry to another solver, which may be quicker at it. */
  protected static double largestMagnitudeBy(Eigensolver other, double[] matrix, int order) {
    return other.largestMagnitude(matrix, order);
  }

  private Request check(double[] matrix, int order, int from, int to, double[] values) {
    Interruption.check();
    if (from < 0 || from >= to || to > order) {
      throw new IllegalArgumentException(
          "a matrix of order " + order + " has no eigenvalue range [" + from + ", " + to + ")");
    }
    requireLength("matrix", matrix, (long) order * order);
    requireLength("values", values, to - from);
    double largest = largestMagnitude(matrix, order);
    if (!Double.isFinite(largest)) {
      throw new IllegalArgumentException("the matrix has an entry that is not finite");
    }
    return new Request(matrix, order, from, to, largest);
  }

  /** Of the upper triangle, and NaN if there is one. */
  protected double largestMagnitude(double[] matrix, int order) {
    // The branch is rarely taken, so no entry waits for the one before.
    double largest = 0;
    for (int column = 0; column < order; column++) {
      for (int i = column * order; i <= column * order + column; i++) {
        if (!(Math.abs(matrix[i]) <= largest)) {
          largest = Math.abs(matrix[i]);
          if (Double.isNaN(largest)) {
            return largest;
          }
        }
      }
    }
    return largest;
  }

  private static void requireLength(String name, double[] array, long needed) {
    if (array.length < needed) {
      throw new IllegalArgumentException(
          name + " holds " + array.length + " entries of the " + needed + " needed");
    }
  }
}
