package dev.descm.core.internal.linalg.simd;

import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.Eigensolver.Request;
import dev.descm.core.internal.linalg.Team;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Solves by reducing to a band and then to tridiagonal form, so that nearly all the work is matrix
 * products (Bischof, Lang and Sun, ACM Trans. Math. Softw. 26 (2000) 581-601).
 */
final class TwoStage {
  final int capacity;
  private final BandMatrix band;
  private final BandReduction reduction;
  private final double[] chased;
  private final Tridiagonal tridiagonal;
  private final LaguerreSearch search;
  private final Eigenvectors eigenvectors = new Eigenvectors();

  TwoStage(int capacity, int blockRows) {
    this.capacity = capacity;
    band = new BandMatrix(capacity);
    reduction = new BandReduction(capacity, blockRows);
    chased = new double[BulgeChase.workspaceLength(capacity)];
    tridiagonal = new Tridiagonal(capacity);
    search = new LaguerreSearch(capacity);
  }

  /** Returns the power of two by which the values must still be scaled. */
  int solve(Request request, double[] values, double @Nullable [] vectors, Team team) {
    SolvePhase.REDUCTION.begin();
    reduction.reduce(request, band, team);
    BulgeChase.reduce(
        band, chased, HouseholderReduction.negligibleSquare(request), tridiagonal, team);
    SolvePhase.EIGENVALUES.begin();
    int exponent = tridiagonal.normalise();
    search.find(tridiagonal, request.from(), request.count(), values, team);
    if (vectors != null) {
      SolvePhase.EIGENVECTORS.begin();
      band.scale(Math.scalb(1.0, -exponent));
      IntFunction<PanelFinder> finder =
          member -> new InverseIteration(new ShiftedBand(band), band.order);
      if (Eigenvectors.find(finder, values, request.count(), vectors, team)) {
        SolvePhase.BACK_TRANSFORMATION.begin();
        eigenvectors.finish(request, reduction.reflectors(), values, vectors, team);
      } else {
        // The values stay, since the exponent that is returned is theirs.
        new OneStage(request.order()).solve(request, new double[request.count()], vectors, team);
      }
    }
    return exponent;
  }
}
