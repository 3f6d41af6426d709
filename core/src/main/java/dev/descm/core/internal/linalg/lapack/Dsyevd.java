package dev.descm.core.internal.linalg.lapack;

import org.netlib.util.intW;

/** LAPACK's routine of this name, whichever binding calls it. */
@FunctionalInterface
public interface Dsyevd {
  void call(
      String job,
      String triangle,
      int n,
      double[] a,
      int lda,
      double[] w,
      double[] work,
      int lwork,
      int[] iwork,
      int liwork,
      intW info);
}
