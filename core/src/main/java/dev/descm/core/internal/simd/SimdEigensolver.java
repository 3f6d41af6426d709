package dev.descm.core.internal.simd;

import dev.descm.core.internal.eigen.Eigensolver;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A symmetric eigensolver in pure Java, at any vector width. Like LAPACK's, its eigenvalues and
 * residuals are within a small multiple of {@code n eps} times the norm, and its vectors are
 * orthogonal to a small multiple of {@code n eps}.
 */
public final class SimdEigensolver extends Eigensolver {
  /** Within this many powers of two of 1, no square or reciprocal of one can overflow. */
  private static final int SAFE_EXPONENT = 64;

  private Workspace workspace = new Workspace(Lanes.WIDTH);

  public SimdEigensolver() {}

  public static int vectorBits() {
    return Lanes.WIDTH * Double.SIZE;
  }

  private static final class Workspace {
    final int capacity;
    final Tridiagonal tridiagonal;
    final HouseholderReduction reduction;
    final LaguerreSearch search;
    final Eigenvectors eigenvectors;

    Workspace(int capacity) {
      this.capacity = capacity;
      tridiagonal = new Tridiagonal(capacity);
      reduction = new HouseholderReduction(capacity);
      search = new LaguerreSearch(capacity);
      eigenvectors = new Eigenvectors(capacity);
    }
  }

  @Override
  protected void solve(Request request, double[] values, double @Nullable [] vectors) {
    if (request.largestEntry() == 0) {
      solveZero(request, values, vectors);
      return;
    }
    if (workspace.capacity < request.order()) {
      // Let go of the old workspace first: both together may not fit.
      workspace = new Workspace(1);
      workspace = new Workspace(request.order());
    }
    int exponent = Math.getExponent(request.largestEntry());
    exponent = Math.abs(exponent) > SAFE_EXPONENT ? exponent : 0;
    Request scaled = exponent == 0 ? request : scale(request, -exponent);
    Tridiagonal tridiagonal = workspace.tridiagonal;
    workspace.reduction.load(scaled);
    Reflectors reflectors =
        vectors == null ? null : new Reflectors(scaled.matrix(), scaled.order());
    workspace.reduction.reduce(tridiagonal, reflectors);
    exponent += tridiagonal.normalise();
    workspace.search.find(tridiagonal, request.from(), request.count(), values);
    if (vectors != null && reflectors != null) {
      workspace.eigenvectors.find(scaled, tridiagonal, reflectors, values, vectors);
    }
    for (int k = 0; k < request.count(); k++) {
      values[k] = Math.scalb(values[k], exponent);
    }
  }

  private static Request scale(Request request, int exponent) {
    int order = request.order();
    double[] matrix = request.matrix();
    for (int column = 0; column < order; column++) {
      for (int i = column * order; i <= column * order + column; i++) {
        matrix[i] = Math.scalb(matrix[i], exponent);
      }
    }
    return new Request(
        matrix, order, request.from(), request.to(), Math.scalb(request.largestEntry(), exponent));
  }

  private static void solveZero(Request request, double[] values, double @Nullable [] vectors) {
    Arrays.fill(values, 0, request.count(), 0);
    if (vectors != null) {
      Arrays.fill(vectors, 0, request.count() * request.order(), 0);
      for (int k = 0; k < request.count(); k++) {
        vectors[k * request.order() + request.from() + k] = 1;
      }
    }
  }
}
