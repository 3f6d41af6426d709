package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;

import dev.descm.core.internal.numbers.DoubleRange;
import java.util.Arrays;
import java.util.Comparator;
import jdk.incubator.vector.DoubleVector;

/**
 * All eigenvectors of a normalised tridiagonal matrix by implicit QR with Wilkinson's shift (Golub
 * and Van Loan, Matrix Computations, 8.3.5). It takes O(n^3), but no cluster is too tight for it.
 */
final class ImplicitQr {
  /** The norm is at least 1/2, so dropping such a coupling does no more than rounding. */
  private static final double NEGLIGIBLE = DoubleRange.EPSILON / 4;

  /** The cap of LAPACK's dsteqr. A row usually takes about two. */
  private static final int MOST_SWEEPS_PER_ROW = 30;

  private final int order;
  private final int stride;
  private final double[] diagonal;
  private final double[] coupling;
  private final double[] vectors;
  private final Integer[] rising;

  ImplicitQr(Tridiagonal matrix) {
    order = matrix.order;
    stride = Lanes.roundUp(order, WIDTH);
    diagonal = Arrays.copyOf(matrix.diagonal, order);
    coupling = Arrays.copyOf(matrix.coupling, order + 1);
    vectors = new double[stride * order];
    for (int k = 0; k < order; k++) {
      vectors[k * stride + k] = 1;
    }
    int sweeps = 0;
    for (int last = order - 1; last > 0; ) {
      int first = last;
      while (Math.abs(coupling[first]) > NEGLIGIBLE) {
        first--;
      }
      if (first == last) {
        last--;
      } else if (++sweeps > MOST_SWEEPS_PER_ROW * order) {
        throw new IllegalStateException("the QR iteration did not converge at order " + order);
      } else {
        sweep(first, last);
      }
    }
    rising = new Integer[order];
    Arrays.setAll(rising, k -> k);
    Arrays.sort(rising, Comparator.comparingDouble(k -> diagonal[k]));
  }

  /** Chases one bulge down the unreduced block from row {@code first} to row {@code last}. */
  private void sweep(int first, int last) {
    double half = (diagonal[last - 1] - diagonal[last]) / 2;
    double corner = coupling[last];
    double shift =
        diagonal[last] - corner * corner / (half + Math.copySign(Math.hypot(half, corner), half));
    double kept = diagonal[first] - shift;
    double bulge = coupling[first + 1];
    for (int k = first; k < last; k++) {
      double length = Math.hypot(kept, bulge);
      double cos = length == 0 ? 1 : kept / length;
      double sin = length == 0 ? 0 : bulge / length;
      if (k > first) {
        coupling[k] = length;
      }
      double mixed = (diagonal[k + 1] - diagonal[k]) * sin + 2 * cos * coupling[k + 1];
      diagonal[k] += sin * mixed;
      diagonal[k + 1] -= sin * mixed;
      coupling[k + 1] = cos * mixed - coupling[k + 1];
      kept = coupling[k + 1];
      if (k + 1 < last) {
        bulge = sin * coupling[k + 2];
        coupling[k + 2] *= cos;
      }
      rotateColumns(k, cos, sin);
    }
  }

  private void rotateColumns(int k, double cos, double sin) {
    for (int at = k * stride; at < (k + 1) * stride; at += WIDTH) {
      DoubleVector left = DoubleVector.fromArray(SPECIES, vectors, at);
      DoubleVector right = DoubleVector.fromArray(SPECIES, vectors, at + stride);
      left.mul(cos).add(right.mul(sin)).intoArray(vectors, at);
      right.mul(cos).sub(left.mul(sin)).intoArray(vectors, at + stride);
    }
  }

  /** Stores {@code count} vectors as columns, from that of eigenvalue number {@code first} on. */
  void copyTo(double[] columns, int first, int count) {
    for (int k = 0; k < count; k++) {
      System.arraycopy(vectors, rising[first + k] * stride, columns, k * order, order);
    }
  }
}
