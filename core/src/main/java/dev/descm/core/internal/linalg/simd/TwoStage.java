package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Strips.SIDE;

import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.Eigensolver.Request;
import dev.descm.core.internal.linalg.Team;
import org.jspecify.annotations.Nullable;

/**
 * Solves by reducing to a band and then to tridiagonal form, so that nearly all the work is matrix
 * products (Bischof, Lang and Sun, ACM Trans. Math. Softw. 26 (2000) 581-601).
 */
final class TwoStage {
  final int capacity;
  private final BandMatrix band;
  private final BandReduction reduction;

  private final Tridiagonal tridiagonal;
  private final LaguerreSearch search;

  TwoStage(int capacity, int blockRows) {
    this.capacity = capacity;
    band = new BandMatrix(capacity);
    reduction = new BandReduction(capacity, blockRows);

    tridiagonal = new Tridiagonal(capacity);
    search = new LaguerreSearch(capacity);
  }

  /** Returns the power of two by which the values must still be scaled. */
  int solve(Request request, double[] values, double @Nullable [] vectors, Team team) {
    SolvePhase.REDUCTION.begin();
    reduction.reduce(request, band, team);
    BulgeChase.reduce(band, HouseholderReduction.negligibleSquare(request), tridiagonal, team);
    SolvePhase.EIGENVALUES.begin();
    int exponent = tridiagonal.normalise();
    search.find(tridiagonal, request.from(), request.count(), values, team);
    if (vectors != null) {
      SolvePhase.EIGENVECTORS.begin();
      band.scale(Math.scalb(1.0, -exponent));
      if (new BandEigenvectors(band).find(values, request.count(), vectors)) {
        SolvePhase.BACK_TRANSFORMATION.begin();
        turnBack(reduction.reflectors(), vectors, request.order(), request.count());
      } else {
        // The values stay, so that they are the same with vectors and without.
        new OneStage(request.order()).solve(request, new double[request.count()], vectors, team);
      }
    }
    return exponent;
  }

  private static void turnBack(BackTransformation back, double[] vectors, int order, int count) {
    int padding = Lanes.roundUp(order, SIDE) - order;
    double[][] group = new double[4][(padding + order) * SIDE];
    for (int first = 0; first < count; first += group.length * SIDE) {
      int width = Math.min(group.length * SIDE, count - first);
      for (int k = 0; k < width; k++) {
        for (int row = 0; row < order; row++) {
          group[k / SIDE][(padding + row) * SIDE + k % SIDE] = vectors[(first + k) * order + row];
        }
      }
      back.applyTo(group, (width + SIDE - 1) / SIDE);
      for (int k = 0; k < width; k++) {
        for (int row = 0; row < order; row++) {
          vectors[(first + k) * order + row] = group[k / SIDE][(padding + row) * SIDE + k % SIDE];
        }
      }
    }
  }
}
