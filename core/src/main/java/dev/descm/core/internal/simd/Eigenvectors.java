package dev.descm.core.internal.simd;

import static dev.descm.core.internal.simd.Lanes.WIDTH;

import dev.descm.core.internal.eigen.Eigensolver.Request;

/**
 * Eigenvectors for known eigenvalues. Inverse iteration finds them a panel at a time, and
 * Gram-Schmidt separates near neighbours. If a cluster is too tight for that, QR finds them all.
 */
final class Eigenvectors {
  /** Two vectors overlap by {@code eps / gap}: beyond this over n, less than {@code n eps}. */
  private static final double WINDOW = 1;

  /** A vector that loses more of its length to its neighbours would carry magnified errors. */
  private static final double LEAST_LENGTH = 0.7;

  private final TwistedFactorisation twisted;
  private final double[] panel;
  private final double[] scratch = new double[WIDTH];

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
      reflectors.applyTo(panel);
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
      reflectors.applyTo(panel);
      for (int lane = 0; lane < count; lane++) {
        copyLane(lane, 1 / twisted.norms[lane], vectors, first + lane, order);
        if (!orthogonalise(values, vectors, first + lane, order)) {
          return false;
        }
      }
    }
    return true;
  }

  private void copyLane(int lane, double scale, double[] vectors, int column, int order) {
    for (int row = 0; row < order; row++) {
      vectors[column * order + row] = scale * panel[row * WIDTH + lane];
    }
  }

  private boolean orthogonalise(double[] values, double[] vectors, int column, int order) {
    int start = column * order;
    double removed = 0;
    for (int other = column - 1;
        other >= 0 && values[column] - values[other] < WINDOW / order;
        other--) {
      double overlap = Lanes.dot(vectors, start, other * order, order, scratch);
      if (Math.abs(overlap) > Tridiagonal.EPSILON) {
        Lanes.addMultiple(vectors, start, -overlap, other * order, order);
        removed += overlap * overlap;
      }
    }
    if (removed < Tridiagonal.EPSILON) {
      return true;
    }
    double length = Math.sqrt(Lanes.dot(vectors, start, start, order, scratch));
    for (int row = 0; row < order; row++) {
      vectors[start + row] /= length;
    }
    return length >= LEAST_LENGTH;
  }
}
