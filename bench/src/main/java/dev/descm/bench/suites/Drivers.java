package dev.descm.bench.suites;

import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.nativeconfig.NativeLapack;
import dev.descm.nativeconfig.Netlib;
import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.NativeBLAS;
import dev.ludovic.netlib.lapack.LAPACK;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/** The routines that only the harness calls, from one back end. */
record Drivers(
    Dsyev dsyev,
    Dsyevx dsyevx,
    Dsytrd dsytrd,
    Dsterf dsterf,
    Dlarre dlarre,
    Dlarrv dlarrv,
    Dstebz dstebz,
    Dstein dstein,
    Dormtr dormtr,
    Dsymv dsymv,
    Dgemm dgemm) {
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

  interface Dlarre {
    void call(
        String range,
        int n,
        doubleW vl,
        doubleW vu,
        int il,
        int iu,
        double[] d,
        double[] e,
        double[] e2,
        double rtol1,
        double rtol2,
        double spltol,
        intW nsplit,
        int[] isplit,
        intW m,
        double[] w,
        double[] werr,
        double[] wgap,
        int[] iblock,
        int[] indexw,
        double[] gers,
        doubleW pivmin,
        double[] work,
        int[] iwork,
        intW info);
  }

  interface Dlarrv {
    void call(
        int n,
        double vl,
        double vu,
        double[] d,
        double[] l,
        double pivmin,
        int[] isplit,
        int m,
        int dol,
        int dou,
        double minrgp,
        doubleW rtol1,
        doubleW rtol2,
        double[] w,
        double[] werr,
        double[] wgap,
        int[] iblock,
        int[] indexw,
        double[] gers,
        double[] z,
        int ldz,
        int[] isuppz,
        double[] work,
        int[] iwork,
        intW info);
  }

  interface Dstebz {
    void call(
        String range,
        String order,
        int n,
        double vl,
        double vu,
        int il,
        int iu,
        double tolerance,
        double[] d,
        double[] e,
        intW m,
        intW nsplit,
        double[] w,
        int[] iblock,
        int[] isplit,
        double[] work,
        int[] iwork,
        intW info);
  }

  interface Dstein {
    void call(
        int n,
        double[] d,
        double[] e,
        int m,
        double[] w,
        int[] iblock,
        int[] isplit,
        double[] z,
        int ldz,
        double[] work,
        int[] iwork,
        int[] failed,
        intW info);
  }

  interface Dormtr {
    void call(
        String side,
        String triangle,
        String form,
        int m,
        int n,
        double[] a,
        int lda,
        double[] tau,
        double[] c,
        int ldc,
        double[] work,
        int lwork,
        intW info);
  }

  interface Dsymv {
    void call(
        String triangle,
        int n,
        double alpha,
        double[] a,
        int lda,
        double[] x,
        int incx,
        double beta,
        double[] y,
        int incy);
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
        lapack::dsytrd,
        lapack::dsterf,
        lapack::dlarre,
        lapack::dlarrv,
        lapack::dstebz,
        lapack::dstein,
        lapack::dormtr,
        // Asking netlib for its Java BLAS would also bind its native one, to the system's library.
        (triangle, n, alpha, a, lda, x, incx, beta, y, incy) ->
            org.netlib.blas.Dsymv.dsymv(
                triangle, n, alpha, a, 0, lda, x, 0, incx, beta, y, 0, incy),
        (formA, formB, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc) ->
            org.netlib.blas.Dgemm.dgemm(
                formA, formB, m, n, k, alpha, a, 0, lda, b, 0, ldb, beta, c, 0, ldc));
  }

  private static Drivers of(NativeLapack library) {
    return new Drivers(
        library.routine(Dsyev.class, lapack -> lapack::dsyev),
        library.routine(Dsyevx.class, lapack -> lapack::dsyevx),
        library.routine(Dsytrd.class, lapack -> lapack::dsytrd),
        library.routine(Dsterf.class, lapack -> lapack::dsterf),
        library.routine(Dlarre.class, lapack -> lapack::dlarre),
        library.routine(Dlarrv.class, lapack -> lapack::dlarrv),
        library.routine(Dstebz.class, lapack -> lapack::dstebz),
        library.routine(Dstein.class, lapack -> lapack::dstein),
        library.routine(Dormtr.class, lapack -> lapack::dormtr),
        library.routine(Dsymv.class, lapack -> blasUnder(library)::dsymv),
        library.routine(Dgemm.class, lapack -> blasUnder(library)::dgemm));
  }

  private static BLAS blasUnder(NativeLapack library) {
    System.setProperty("dev.ludovic.netlib.blas.nativeLibPath", library.blasFile());
    return NativeBLAS.getInstance();
  }
}
