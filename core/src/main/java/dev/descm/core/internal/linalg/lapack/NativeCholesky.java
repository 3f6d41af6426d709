package dev.descm.core.internal.linalg.lapack;

import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.nativeconfig.NativeLapack;
import org.netlib.util.intW;

/** LAPACK's Cholesky factorisation, for a matrix that is held as rows. */
final class NativeCholesky implements RowKernels.Factorisation {
  private final NativeLapack library;
  private final int threads;

  NativeCholesky(NativeLapack library, int threads) {
    this.library = library;
    this.threads = threads;
  }

  @Override
  public boolean factorise(double[][] upper) {
    int order = upper.length;
    // A row of the upper triangle is a column of the lower one.
    double[] lower = new double[order * order];
    for (int i = 0; i < order; i++) {
      System.arraycopy(upper[i], i, lower, i * order + i, order - i);
    }
    Dpotrf dpotrf = library.routine(Dpotrf.class, lapack -> lapack::dpotrf);
    intW info = new intW(0);
    library.run(threads, () -> dpotrf.call("L", order, lower, order, info));
    boolean isDefinite = info.val == 0;
    for (int i = 0; i < order && isDefinite; i++) {
      System.arraycopy(lower, i * order + i, upper[i], i, order - i);
      // Some libraries let a NaN through.
      isDefinite = upper[i][i] > 0;
    }
    return isDefinite;
  }
}
