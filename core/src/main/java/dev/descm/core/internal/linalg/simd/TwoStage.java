package dev.descm.core.internal.linalg.simd;

import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.Eigensolver.Request;
import org.jspecify.annotations.Nullable;

/**
 * Solves by reducing to a band and then to tridiagonal form, so that nearly all the work is matrix
 * products (Bischof, Lang and Sun, ACM Trans. Math. Softw. 26 (2000) 581-601).
 */
final class TwoStage {
  final int capacity;
  private final BandMatrix band;
  private final BandReduction reduction;
  private final BulgeChase chase;
  private final Tridiagonal tridiagonal;
  private final LaguerreSearch search;

  TwoStage(int capacity, int blockRows) {
    this.capacity = capacity;
    band = new BandMatrix(capacity);
    reduction = new BandReduction(capacity, blockRows);
    chase = new BulgeChase(capacity);
    tridiagonal = new Tridiagonal(capacity);
    search = new LaguerreSearch(capacity);
  }

  /** Returns the power of two by which the values must still be scaled. */
  int solve(Request request, double[] values, double @Nullable [] vectors) {
    SolvePhase.REDUCTION.begin();
    reduction.reduce(request, band);
    chase.reduce(band, HouseholderReduction.negligibleSquare(request), tridiagonal);
    SolvePhase.EIGENVALUES.begin();
    int exponent = tridiagonal.normalise();
    search.find(tridiagonal, request.from(), request.count(), values);
    if (vectors != null) {
      SolvePhase.EIGENVECTORS.begin();
      band.scale(Math.scalb(1.0, -exponent));
      if (new BandEigenvectors(band).find(values, request.count(), vectors)) {
        SolvePhase.BACK_TRANSFORMATION.begin();
        reduction.reflectors().applyTo(vectors, request.count());
      } else {
        // The values stay, so that they are the same with vectors and without.
        new OneStage(request.order()).solve(request, new double[request.count()], vectors);
      }
    }
    return exponent;
  }
}
