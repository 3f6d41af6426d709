package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;

import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.Eigensolver.Request;

/**
 * Eigenvectors for known eigenvalues. Inverse iteration finds them a panel at a time, and
 * Gram-Schmidt separates near neighbours. If a cluster is too tight for that, QR finds them all.
 */
final class Eigenvectors {
  private final TwistedFactorisation twisted;
  private final double[] panel;
  private final GramSchmidt gramSchmidt = new GramSchmidt();

  Eigenvectors(int capacity) {
    this.twisted = new TwistedFactorisation(capacity);
    this.panel = new double[capacity * WIDTH];
  }

  void find(
      Request request,
      Tridiagonal matrix,
      Reflectors reflectors,
      double[] values,
      double[] vectors) {
    if (findByInverseIteration(request, matrix, reflectors, values, vectors)) {
      return;
    }
    ImplicitQr qr = new ImplicitQr(matrix);
    for (int first = 0; first < request.count(); first += WIDTH) {
      int count = Math.min(WIDTH, request.count() - first);
      qr.copyTo(panel, request.from() + first, count);
      turnBack(reflectors);
      for (int lane = 0; lane < count; lane++) {
        copyLane(lane, 1, vectors, first + lane, request.order());
      }
    }
  }

  private boolean findByInverseIteration(
      Request request,
      Tridiagonal matrix,
      Reflectors reflectors,
      double[] values,
      double[] vectors) {
    int order = request.order();
    for (int first = 0; first < request.count(); first += WIDTH) {
      int count = Math.min(WIDTH, request.count() - first);
      if (!twisted.solve(matrix, values, first, count, panel)) {
        return false;
      }
      turnBack(reflectors);
      for (int lane = 0; lane < count; lane++) {
        copyLane(lane, 1 / twisted.norms[lane], vectors, first + lane, order);
        double length = gramSchmidt.orthogonalise(values, vectors, first + lane, order);
        if (!(length >= GramSchmidt.LEAST_LENGTH)) {
          return false;
        }
      }
    }
    return true;
  }

  private void turnBack(Reflectors reflectors) {
    SolvePhase.BACK_TRANSFORMATION.begin();
    reflectors.applyTo(panel);
    SolvePhase.EIGENVECTORS.begin();
  }

  private void copyLane(int lane, double scale, double[] vectors, int column, int order) {
    for (int row = 0; row < order; row++) {
      vectors[column * order + row] = scale * panel[row * WIDTH + lane];
    }
  }
}
