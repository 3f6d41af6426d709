package dev.descm.core.internal.linalg.lapack;

import org.netlib.util.intW;

/** LAPACK's routine of this name, whichever binding calls it. */
@FunctionalInterface
public interface Dsyevr {
  void call(
      String job,
      String range,
      String triangle,
      int n,
      double[] a,
      int lda,
      double vl,
      double vu,
      int il,
      int iu,
      double tolerance,
      intW found,
      double[] w,
      double[] z,
      int ldz,
      int[] support,
      double[] work,
      int lwork,
      int[] iwork,
      int liwork,
      intW info);
}
