package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.descm.core.internal.linalg.Blocking;
import dev.descm.core.internal.linalg.Eigensolver;
import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.core.internal.linalg.Team;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import org.jspecify.annotations.Nullable;

/**
 * A symmetric eigensolver in pure Java, at any vector width. Like LAPACK's, its eigenvalues and
 * residuals are within a small multiple of {@code n eps} times the norm, and its vectors are
 * orthogonal to a small multiple of {@code n eps}.
 */
public final class SimdEigensolver extends Eigensolver {
  /** Within this many powers of two of 1, no square or reciprocal of one can overflow. */
  private static final int SAFE_EXPONENT = 64;

  private final Blocking blocking;
  private final int threads;
  private @Nullable OneStage oneStage;
  private @Nullable TwoStage twoStage;

  public SimdEigensolver(Blocking blocking, int threads) {
    this.blocking = blocking;
    this.threads = threads;
  }

  public static int vectorBits() {
    return Lanes.WIDTH * Double.SIZE;
  }

  @Override
  public RowKernels kernels() {
    return SimdRowKernels.INSTANCE;
  }

  /** Magnitudes rise with their bits, and those of NaN are the highest. */
  @Override
  protected double largestMagnitude(double[] matrix, int order) {
    if (order < 8 * WIDTH) {
      return super.largestMagnitude(matrix, order);
    }
    LongVector largest = DoubleVector.zero(SPECIES).reinterpretAsLongs();
    for (int column = WIDTH; column < order; column++) {
      int last = column * order + column + 1 - WIDTH;
      LongVector ofColumn =
          fromArray(SPECIES, matrix, last).reinterpretAsLongs().and(Long.MAX_VALUE);
      for (int i = column * order; i < last; i += WIDTH) {
        ofColumn =
            ofColumn.max(fromArray(SPECIES, matrix, i).reinterpretAsLongs().and(Long.MAX_VALUE));
      }
      largest = largest.max(ofColumn);
    }
    double found = Double.longBitsToDouble(largest.reduceLanes(VectorOperators.MAX));
    for (int column = 0; column < WIDTH; column++) {
      for (int row = 0; row <= column; row++) {
        found = Math.max(found, Math.abs(matrix[column * order + row]));
      }
    }
    return found;
  }

  @Override
  protected void solve(Request request, double[] values, double @Nullable [] vectors) {
    if (request.largestEntry() == 0) {
      solveZero(request, values, vectors);
      return;
    }
    int exponent = Math.getExponent(request.largestEntry());
    exponent = Math.abs(exponent) > SAFE_EXPONENT ? exponent : 0;
    Request scaled = exponent == 0 ? request : scale(request, -exponent);
    int order = request.order();
    try (Team team = Team.of(threads, order)) {
      exponent +=
          blocking.usesBand(order, vectors == null ? 0 : request.count())
              ? twoStage(order).solve(scaled, values, vectors, team)
              : oneStage(order).solve(scaled, values, vectors, team);
    }
    // In two factors, as one alone could overflow; scalb on every value is slow on JDK 17.
    double half = Math.scalb(1.0, exponent / 2);
    double rest = Math.scalb(1.0, exponent - exponent / 2);
    for (int k = 0; k < request.count(); k++) {
      values[k] = values[k] * half * rest;
    }
  }

  private OneStage oneStage(int order) {
    if (oneStage == null || oneStage.capacity < order) {
      // Let go of the old workspace first: both together may not fit.
      oneStage = null;
      oneStage = new OneStage(order);
    }
    return oneStage;
  }

  private TwoStage twoStage(int order) {
    if (twoStage == null || twoStage.capacity < order) {
      twoStage = null;
      twoStage = new TwoStage(order, blocking.blockRows());
    }
    return twoStage;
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
