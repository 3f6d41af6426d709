package dev.descm.bench.suites;

import dev.descm.bench.peers.Contender;
import dev.descm.core.internal.SolvePhase;
import java.util.Arrays;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/**
 * The routines that {@code dsyevr} calls for a whole spectrum, called one by one so that each can
 * be timed. With vectors it hands the tridiagonal matrix to {@code dstemr}, whose two halves are
 * {@code dlarre} and {@code dlarrv}. Where those fail, as they can on repeated eigenvalues, it
 * starts again by bisection and inverse iteration.
 */
final class StagedDsyevr implements Contender {
  /** The tolerances that dstemr passes on. */
  private static final double EPSILON = Math.ulp(1.0);

  private static final double COARSE = Math.sqrt(EPSILON);
  private static final double FINE = 5e-3 * COARSE;
  private static final double LEAST_RELATIVE_GAP = 1e-3;

  private final Drivers lapack;
  private final double[] matrix;
  private final int n;
  private final double[] a;
  private final double[] z;
  private final double[] values;
  private final double[] diagonal;
  private final double[] offDiagonal;
  private final double[] pivots;
  private final double[] multipliers;
  private final double[] squares;
  private final double[] factors;
  private final double[] errors;
  private final double[] gaps;
  private final double[] discs;
  private final double[] work;
  private final int[] splits;
  private final int[] blocks;
  private final int[] indices;
  private final int[] support;
  private final int[] integerWork;
  private final intW info = new intW(0);

  StagedDsyevr(Drivers lapack, double[] matrix, int n, boolean withVectors) {
    this.lapack = lapack;
    this.matrix = matrix;
    this.n = n;
    a = new double[n * n];
    z = new double[withVectors ? n * n : 0];
    diagonal = new double[n];
    values = withVectors ? new double[n] : diagonal;
    offDiagonal = new double[n];
    pivots = new double[n];
    multipliers = new double[n];
    squares = new double[n];
    factors = new double[n];
    errors = new double[n];
    gaps = new double[n];
    discs = new double[2 * n];
    // Room for blocking in dsytrd and dormtr.
    work = new double[128 * n + 8192];
    splits = new int[n];
    blocks = new int[n];
    indices = new int[n];
    support = new int[2 * n];
    integerWork = new int[7 * n];
  }

  @Override
  public void solve(int count) {
    SolvePhase.REDUCTION.begin();
    System.arraycopy(matrix, 0, a, 0, a.length);
    lapack.dsytrd().call("U", n, a, n, diagonal, offDiagonal, factors, work, work.length, info);
    require("dsytrd");
    SolvePhase.EIGENVALUES.begin();
    if (z.length == 0) {
      lapack.dsterf().call(n, diagonal, offDiagonal, info);
      require("dsterf");
      return;
    }
    if (!solveByMrrr()) {
      solveByInverseIteration();
    }
    SolvePhase.BACK_TRANSFORMATION.begin();
    lapack.dormtr().call("L", "U", "N", n, n, a, n, factors, z, n, work, work.length, info);
    require("dormtr");
  }

  /** It works on copies, which leaves the matrix for the other method. */
  private boolean solveByMrrr() {
    System.arraycopy(diagonal, 0, pivots, 0, n);
    System.arraycopy(offDiagonal, 0, multipliers, 0, n);
    Arrays.setAll(squares, i -> offDiagonal[i] * offDiagonal[i]);
    doubleW low = new doubleW(0);
    doubleW high = new doubleW(0);
    doubleW leastPivot = new doubleW(0);
    intW found = new intW(0);
    // A negative threshold splits the matrix where an entry is small beside the norm.
    lapack
        .dlarre()
        .call(
            "A",
            n,
            low,
            high,
            1,
            n,
            pivots,
            multipliers,
            squares,
            COARSE,
            FINE,
            -EPSILON,
            new intW(0),
            splits,
            found,
            values,
            errors,
            gaps,
            blocks,
            indices,
            discs,
            leastPivot,
            work,
            integerWork,
            info);
    if (info.val != 0) {
      return false;
    }
    SolvePhase.EIGENVECTORS.begin();
    lapack
        .dlarrv()
        .call(
            n,
            low.val,
            high.val,
            pivots,
            multipliers,
            leastPivot.val,
            splits,
            found.val,
            1,
            found.val,
            LEAST_RELATIVE_GAP,
            new doubleW(COARSE),
            new doubleW(FINE),
            values,
            errors,
            gaps,
            blocks,
            indices,
            discs,
            z,
            n,
            support,
            work,
            integerWork,
            info);
    return info.val == 0;
  }

  private void solveByInverseIteration() {
    SolvePhase.EIGENVALUES.begin();
    intW found = new intW(0);
    lapack
        .dstebz()
        .call(
            "A",
            "B",
            n,
            0,
            0,
            1,
            n,
            0,
            diagonal,
            offDiagonal,
            found,
            new intW(0),
            values,
            blocks,
            splits,
            work,
            integerWork,
            info);
    require("dstebz");
    SolvePhase.EIGENVECTORS.begin();
    lapack
        .dstein()
        .call(
            n,
            diagonal,
            offDiagonal,
            found.val,
            values,
            blocks,
            splits,
            z,
            n,
            work,
            integerWork,
            indices,
            info);
    require("dstein");
  }

  private void require(String routine) {
    if (info.val != 0) {
      throw new IllegalStateException(routine + " failed with info = " + info.val);
    }
  }

  @Override
  public double[] values() {
    return values.clone();
  }

  @Override
  public double[] vector(int index) {
    return Arrays.copyOfRange(z, index * n, (index + 1) * n);
  }
}
