package dev.descm.core.internal.linalg.simd;

import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.Eigensolver.Request;
import dev.descm.core.internal.linalg.Team;
import org.jspecify.annotations.Nullable;

/** Solves by reducing straight to tridiagonal form, which is fastest while the matrix is cached. */
final class OneStage {
  final int capacity;
  private final Tridiagonal tridiagonal;
  private final HouseholderReduction reduction;
  private final LaguerreSearch search;
  private final Eigenvectors eigenvectors = new Eigenvectors();
  private @Nullable Reflectors reflectors;

  OneStage(int capacity) {
    this.capacity = capacity;
    tridiagonal = new Tridiagonal(capacity);
    reduction = new HouseholderReduction(capacity);
    search = new LaguerreSearch(capacity);
  }

  /** Returns the power of two by which the values must still be scaled. */
  int solve(Request request, double[] values, double @Nullable [] vectors, Team team) {
    SolvePhase.REDUCTION.begin();
    reduction.load(request);
    Reflectors kept = vectors == null ? null : clearedReflectors(request.order());
    reduction.reduce(tridiagonal, kept);
    SolvePhase.EIGENVALUES.begin();
    int exponent = tridiagonal.normalise();
    search.find(tridiagonal, request.from(), request.count(), values, team);
    if (vectors != null && kept != null) {
      SolvePhase.EIGENVECTORS.begin();
      if (!Eigenvectors.find(
          () -> new TridiagonalFinder(tridiagonal), values, request.count(), vectors, team)) {
        new ImplicitQr(tridiagonal).copyTo(vectors, request.from(), request.count());
      }
      SolvePhase.BACK_TRANSFORMATION.begin();
      eigenvectors.finish(request, kept.inBlocks(), values, vectors, team);
    }
    return exponent;
  }

  private Reflectors clearedReflectors(int order) {
    if (reflectors == null) {
      reflectors = new Reflectors(capacity);
    }
    reflectors.clear(order);
    return reflectors;
  }
}
