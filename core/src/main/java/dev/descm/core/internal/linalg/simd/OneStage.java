package dev.descm.core.internal.linalg.simd;

import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.Eigensolver.Request;
import dev.descm.core.internal.linalg.Team;
import org.jspecify.annotations.Nullable;

/** Solves by reducing straight to tridiagonal form, which is fastest while the matrix is cached. */
final class OneStage {
  /** From this many vectors, blocks of reflectors repay their set-up. Measured on Zen 4. */
  private static final int BLOCKS_FROM = 12 * Strips.SIDE;

  final int capacity;
  private final Tridiagonal tridiagonal;
  private final HouseholderReduction reduction;
  private final LaguerreSearch search;
  private final TwistedFactorisation twisted;
  private final Eigenvectors eigenvectors = new Eigenvectors();
  private @Nullable GatheredReflectors gathered;

  OneStage(int capacity) {
    this.capacity = capacity;
    tridiagonal = new Tridiagonal(capacity);
    reduction = new HouseholderReduction(capacity);
    search = new LaguerreSearch(capacity);
    twisted = new TwistedFactorisation(capacity);
  }

  /** Returns the power of two by which the values must still be scaled. */
  int solve(Request request, double[] values, double @Nullable [] vectors, Team team) {
    SolvePhase.REDUCTION.begin();
    reduction.load(request);
    Reflectors kept = vectors == null ? null : reflectorsFor(request);
    reduction.reduce(tridiagonal, kept);
    SolvePhase.EIGENVALUES.begin();
    int exponent = tridiagonal.normalise();
    search.find(tridiagonal, request.from(), request.count(), values, team);
    if (vectors != null && kept != null) {
      SolvePhase.EIGENVECTORS.begin();
      if (!Eigenvectors.find(this::finderFor, values, request.count(), vectors, team)) {
        new ImplicitQr(tridiagonal).copyTo(vectors, request.from(), request.count());
      }
      SolvePhase.BACK_TRANSFORMATION.begin();
      eigenvectors.finish(request, kept.finished(), values, vectors, team);
    }
    return exponent;
  }

  /** A small solve has no helpers, and is short enough to notice a fresh workspace. */
  private PanelFinder finderFor(int member) {
    return new TridiagonalFinder(
        tridiagonal, member == 0 ? twisted : new TwistedFactorisation(tridiagonal.order));
  }

  private Reflectors reflectorsFor(Request request) {
    if (request.count() < BLOCKS_FROM) {
      return new PairedReflectors(request.matrix(), request.order());
    }
    if (gathered == null) {
      gathered = new GatheredReflectors(capacity);
    }
    gathered.clear(request.order());
    return gathered;
  }
}
