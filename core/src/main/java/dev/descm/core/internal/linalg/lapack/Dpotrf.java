package dev.descm.core.internal.linalg.lapack;

import org.netlib.util.intW;

/** LAPACK's routine of this name, whichever binding calls it. */
@FunctionalInterface
public interface Dpotrf {
  void call(String triangle, int n, double[] a, int lda, intW info);
}
