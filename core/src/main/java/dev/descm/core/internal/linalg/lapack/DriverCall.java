package dev.descm.core.internal.linalg.lapack;

import dev.descm.nativeconfig.Driver;
import dev.descm.nativeconfig.NativeLapack;
import dev.descm.nativeconfig.Netlib;
import dev.descm.nativeconfig.TwoStageDriver;
import dev.ludovic.netlib.lapack.LAPACK;
import org.jspecify.annotations.Nullable;
import org.netlib.util.intW;

/**
 * A bare call of one of LAPACK's drivers, with the workspace that it asks for. Nothing is checked
 * first. An instance serves one thread at a time.
 */
public final class DriverCall {
  static final int WORKSPACE_QUERY = -1;

  /** The queries leave out some of what the drivers keep for themselves, and pass to dormtr. */
  private static final int SPARE_PER_ROW = 64;

  /** What dormtr wants on top, for a triangular factor of order 64. */
  static final int BLOCK_REFLECTOR_WORK = 65 * 64;

  private final Driver driver;
  private final Dsyevr dsyevr;
  private final Dsyevd dsyevd;
  private final Dspevd dspevd;
  private final @Nullable TwoStageDriver twoStage;
  private final intW found = new intW(0);
  private final intW info = new intW(0);
  private double[] values = {};
  private double[] vectors = {};
  private double[] packed = {};
  private double[] work = new double[1];
  private int[] integerWork = new int[1];
  private int[] support = {};
  private String reservedJob = "";

  private DriverCall(
      Driver driver,
      Dsyevr dsyevr,
      Dsyevd dsyevd,
      Dspevd dspevd,
      @Nullable TwoStageDriver twoStage) {
    this.driver = driver;
    this.dsyevr = dsyevr;
    this.dsyevd = dsyevd;
    this.dspevd = dspevd;
    this.twoStage = twoStage;
  }

  public static DriverCall on(NativeLapack library, Driver driver) {
    return new DriverCall(
        driver,
        library.routine(Dsyevr.class, lapack -> lapack::dsyevr),
        library.routine(Dsyevd.class, lapack -> lapack::dsyevd),
        library.routine(Dspevd.class, lapack -> lapack::dspevd),
        driver.routine().isTwoStage() ? library.twoStage(driver) : null);
  }

  public static DriverCall inJava(Driver driver) {
    if (driver.routine().isTwoStage()) {
      throw new IllegalArgumentException("f2j has no " + driver.routine().id());
    }
    LAPACK f2j = Netlib.f2j();
    return new DriverCall(driver, f2j::dsyevr, f2j::dsyevd, f2j::dspevd, null);
  }

  /** False if a call works on a copy of its own. */
  public boolean destroysMatrix() {
    return twoStage == null && !driver.routine().isPacked();
  }

  /**
   * At least the lowest {@code count} eigenvalues, rising, in an array that the next call reuses.
   */
  public double[] values(double[] matrix, int order, int count) {
    solve("N", matrix, order, count);
    return values;
  }

  /** All eigenvalues, with their vectors in {@link #vectors}. */
  public double[] valuesWithVectors(double[] matrix, int order) {
    if (twoStage != null) {
      throw new IllegalArgumentException(driver.routine().id() + " finds no eigenvectors");
    }
    solve("V", matrix, order, order);
    return values;
  }

  /** Those of the latest call on this matrix, as columns. */
  public double[] vectors(double[] matrix) {
    return overwritesWithVectors() ? matrix : vectors;
  }

  private boolean overwritesWithVectors() {
    return driver.routine() == Driver.Routine.DSYEVD;
  }

  private void solve(String job, double[] matrix, int order, int count) {
    if (values.length != order || !job.equals(reservedJob)) {
      reserve(job, matrix, order);
    }
    int computed =
        twoStage != null
            ? twoStage.solve(matrix, order, count, values)
            : call(job, matrix, order, count, work.length, integerWork.length);
    if (computed < count) {
      throw new IllegalStateException(
          driver.routine().id() + " found " + computed + " eigenvalues at order " + order);
    }
  }

  private void reserve(String job, double[] matrix, int order) {
    values = new double[order];
    reservedJob = job;
    if (twoStage == null) {
      vectors = new double[job.equals("V") && !overwritesWithVectors() ? order * order : 0];
      packed = new double[driver.routine().isPacked() ? order * (order + 1) / 2 : 0];
      support = new int[2 * order];
      call(job, matrix, order, order, WORKSPACE_QUERY, WORKSPACE_QUERY);
      work = new double[(int) work[0] + SPARE_PER_ROW * order + BLOCK_REFLECTOR_WORK];
      integerWork = new int[integerWork[0] + SPARE_PER_ROW * order];
    }
  }

  private int call(String job, double[] a, int n, int count, int lwork, int liwork) {
    String triangle = driver.triangle().letter();
    found.val = n;
    // Netlib checks the length of z just when LAPACK does not use it.
    double[] z = vectors.length > 0 ? vectors : a;
    if (driver.routine().isPacked()) {
      Triangles.pack(a, n, driver.triangle(), packed);
      dspevd.call(job, triangle, n, packed, values, z, n, work, lwork, integerWork, liwork, info);
    } else if (driver.routine().takesRange()) {
      String range = count < n ? "I" : "A";
      dsyevr.call(
          job,
          range,
          triangle,
          n,
          a,
          n,
          0,
          0,
          1,
          count,
          0,
          found,
          values,
          z,
          n,
          support,
          work,
          lwork,
          integerWork,
          liwork,
          info);
    } else {
      dsyevd.call(job, triangle, n, a, n, values, work, lwork, integerWork, liwork, info);
    }
    if (info.val != 0) {
      throw new IllegalStateException(
          driver.routine().id() + " failed with info = " + info.val + " at order " + n);
    }
    return found.val;
  }
}
