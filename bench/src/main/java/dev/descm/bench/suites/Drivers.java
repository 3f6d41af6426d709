package dev.descm.bench.suites;

import dev.descm.core.internal.eigen.Backend;
import dev.descm.nativeconfig.NativeLapack;
import dev.descm.nativeconfig.Netlib;
import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.JavaBLAS;
import dev.ludovic.netlib.blas.NativeBLAS;
import dev.ludovic.netlib.lapack.LAPACK;
import org.netlib.util.intW;

/** The routines that only the harness calls, from one back end. */
record Drivers(
    Dsyev dsyev, Dsyevx dsyevx, Dspevd dspevd, Dsytrd dsytrd, Dsterf dsterf, Dgemm dgemm) {
  interface Dsyev {
    void call(
        String job,
        String triangle,
        int n,
        double[] a,
        int lda,
        double[] w,
        double[] work,
        int lwork,
        intW info);
  }

  interface Dsyevx {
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
        double[] work,
        int lwork,
        int[] iwork,
        int[] failed,
        intW info);
  }

  interface Dspevd {
    void call(
        String job,
        String triangle,
        int n,
        double[] packed,
        double[] w,
        double[] z,
        int ldz,
        double[] work,
        int lwork,
        int[] iwork,
        int liwork,
        intW info);
  }

  interface Dsytrd {
    void call(
        String triangle,
        int n,
        double[] a,
        int lda,
        double[] d,
        double[] e,
        double[] tau,
        double[] work,
        int lwork,
        intW info);
  }

  interface Dsterf {
    void call(int n, double[] d, double[] e, intW info);
  }

  interface Dgemm {
    void call(
        String formA,
        String formB,
        int m,
        int n,
        int k,
        double alpha,
        double[] a,
        int lda,
        double[] b,
        int ldb,
        double beta,
        double[] c,
        int ldc);
  }

  /** From a native library, or from f2j. */
  static Drivers of(String backend) {
    if (backend.equals(Backend.F2J)) {
      return inJava();
    }
    NativeLapack library = Backend.loadNative(backend);
    // The calls are bare, and some libraries keep a count for each calling thread.
    library.run(1, () -> {});
    return of(library);
  }

  private static Drivers inJava() {
    LAPACK lapack = Netlib.f2j();
    return new Drivers(
        lapack::dsyev,
        lapack::dsyevx,
        lapack::dspevd,
        lapack::dsytrd,
        lapack::dsterf,
        JavaBLAS.getInstance()::dgemm);
  }

  private static Drivers of(NativeLapack library) {
    return new Drivers(
        library.routine(Dsyev.class, lapack -> lapack::dsyev),
        library.routine(Dsyevx.class, lapack -> lapack::dsyevx),
        library.routine(Dspevd.class, lapack -> lapack::dspevd),
        library.routine(Dsytrd.class, lapack -> lapack::dsytrd),
        library.routine(Dsterf.class, lapack -> lapack::dsterf),
        library.routine(Dgemm.class, lapack -> blasUnder(library)::dgemm));
  }

  private static BLAS blasUnder(NativeLapack library) {
    System.setProperty("dev.ludovic.netlib.blas.nativeLibPath", library.blasFile());
    return NativeBLAS.getInstance();
  }
}
