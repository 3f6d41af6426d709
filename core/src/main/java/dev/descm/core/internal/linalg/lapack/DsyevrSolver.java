package dev.descm.core.internal.linalg.lapack;

import dev.descm.core.internal.linalg.Eigensolver;
import dev.descm.core.internal.numbers.DoubleRange;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netlib.util.intW;

/** LAPACK's {@code dsyevr}, native or translated to Java, with a workspace that only grows. */
public final class DsyevrSolver extends Eigensolver {
  /**
   * LAPACK finds part of a spectrum by bisection, and the whole by far quicker methods. Above these
   * shares of the order, computing everything and dropping the rest is faster.
   */
  private static final double PARTIAL_VALUES_SHARE = 0.06;

  private static final double PARTIAL_VECTORS_SHARE = 0.25;

  /** Zero asks for LAPACK's default: machine precision times the norm. */
  private static final double DEFAULT_TOLERANCE = 0;

  /** Vectors whose values are farther apart, relative to the largest entry, cannot mix much. */
  private static final double CLUSTER_GAP = 1e-6;

  /** Orthogonal vectors overlap by about {@code n eps}. This margin is far below a repeated one. */
  private static final int OVERLAP_MARGIN = 4;

  private final Dsyevr dsyevr;
  private final intW found = new intW(0);
  private final intW info = new intW(0);
  private int workPerRow;
  private double[] allValues = {};
  private double[] allVectors = {};
  private double[] diagonal = {};
  private int[] support = {};
  private double[] work = {};
  private int[] integerWork = {};

  public DsyevrSolver(Dsyevr dsyevr) {
    this.dsyevr = dsyevr;
  }

  @Override
  protected void solve(Request request, double[] values, double @Nullable [] vectors) {
    reserve(request);
    boolean whole =
        vectors == null
            ? findsAllValues(request)
            : request.to() > PARTIAL_VECTORS_SHARE * request.order();
    if (whole || vectors == null || request.to() == 1) {
      deliver(request, compute(request, whole, vectors), whole, values, vectors);
      return;
    }
    Triangles.keepBelow(request.matrix(), request.order(), diagonal);
    double[] z = compute(request, false, vectors);
    // Within a cluster, the inverse iteration for a part of the spectrum can fail to converge.
    boolean redo = info.val > 0 || !clustersAreOrthogonal(request, Objects.requireNonNull(z));
    if (redo) {
      Triangles.restore(request.matrix(), request.order(), diagonal);
      z = compute(request, true, vectors);
    }
    deliver(request, z, redo, values, vectors);
  }

  /** Whether a request without vectors is best met by finding every eigenvalue. */
  static boolean findsAllValues(Request request) {
    return request.to() > PARTIAL_VALUES_SHARE * request.order();
  }

  /** In F2j and libflame, inverse iteration can find one vector twice. */
  private boolean clustersAreOrthogonal(Request request, double[] z) {
    int order = request.order();
    double close = CLUSTER_GAP * request.largestEntry();
    for (int k = 1; k < request.to(); k++) {
      for (int j = k - 1; j >= 0 && allValues[k] - allValues[j] <= close; j--) {
        double overlap = 0;
        for (int i = 0; i < order; i++) {
          overlap += z[j * order + i] * z[k * order + i];
        }
        if (!(Math.abs(overlap) <= OVERLAP_MARGIN * order * DoubleRange.EPSILON)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the vectors from the lowest up, if any are wanted. */
  private double @Nullable [] compute(Request request, boolean whole, double @Nullable [] vectors) {
    int length = (whole ? request.order() : request.to()) * request.order();
    double[] z = vectors;
    if (vectors != null && vectors.length < length) {
      if (allVectors.length < length) {
        allVectors = new double[length];
      }
      z = allVectors;
    }
    call(request, whole, z, workLength(request.order()));
    return z;
  }

  private void deliver(
      Request request,
      double @Nullable [] z,
      boolean whole,
      double[] values,
      double @Nullable [] vectors) {
    int order = request.order();
    if (info.val != 0) {
      throw new IllegalStateException(
          "dsyevr failed with info = " + info.val + " at order " + order);
    }
    if (found.val != (whole ? order : request.to())) {
      throw new IllegalStateException(
          "dsyevr found " + found.val + " eigenvalues at order " + order);
    }
    System.arraycopy(allValues, request.from(), values, 0, request.count());
    if (vectors != null && z != null) {
      System.arraycopy(z, request.from() * order, vectors, 0, request.count() * order);
    }
  }

  private void reserve(Request request) {
    int order = request.order();
    if (allValues.length >= order) {
      return;
    }
    allValues = new double[order];
    diagonal = new double[order];
    support = new int[2 * order];
    // These two lengths are the least that LAPACK documents.
    integerWork = new int[10 * order];
    if (workPerRow == 0) {
      work = new double[26 * order];
      call(request, true, null, DriverCall.WORKSPACE_QUERY);
      // dsyevr keeps 5n of the workspace for itself, which its query does not add.
      workPerRow = (int) Math.ceil(work[0] / order) + 5;
    }
    work = new double[workLength(order)];
  }

  /** Depends on the order alone: LAPACK's block size, and so its rounding, follows this length. */
  private int workLength(int order) {
    return workPerRow * order + DriverCall.BLOCK_REFLECTOR_WORK;
  }

  private void call(Request request, boolean whole, double @Nullable [] z, int workLength) {
    int order = request.order();
    dsyevr.call(
        z == null ? "N" : "V",
        whole ? "A" : "I",
        "U",
        order,
        request.matrix(),
        order,
        0,
        0,
        // From inside a cluster, dstebz fails and writes out of bounds: Reference-LAPACK issue 466.
        1,
        request.to(),
        DEFAULT_TOLERANCE,
        found,
        allValues,
        // Netlib checks the length of z just when LAPACK does not use it.
        z == null ? request.matrix() : z,
        order,
        support,
        work,
        workLength,
        integerWork,
        integerWork.length,
        info);
  }
}
