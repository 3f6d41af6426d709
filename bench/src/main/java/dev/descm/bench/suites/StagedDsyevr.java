package dev.descm.bench.suites;

import dev.descm.bench.peers.Contender;
import dev.descm.core.internal.timing.SolvePhase;
import java.util.Arrays;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/**
 * The routines that {@code dsyevr} calls for a whole spectrum, called one by one so that each can
 * be timed. With vectors it hands the tridiagonal matrix to {@code dstemr}, whose two halves are
 * {@code dlarre} and {@code dlarrv}.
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
    solveTridiagonal();
    SolvePhase.BACK_TRANSFORMATION.begin();
    lapack.dormtr().call("L", "U", "N", n, n, a, n, factors, z, n, work, work.length, info);
    require("dormtr");
  }

  private void solveTridiagonal() {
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
            diagonal,
            offDiagonal,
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
    require("dlarre");
    SolvePhase.EIGENVECTORS.begin();
    lapack
        .dlarrv()
        .call(
            n,
            low.val,
            high.val,
            diagonal,
            offDiagonal,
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
    require("dlarrv");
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
