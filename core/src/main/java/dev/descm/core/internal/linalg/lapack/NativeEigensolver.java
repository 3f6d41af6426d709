package dev.descm.core.internal.linalg.lapack;

import dev.descm.core.internal.linalg.Eigensolver;
import dev.descm.core.internal.linalg.PlainRowKernels;
import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.nativeconfig.Driver;
import dev.descm.nativeconfig.NativeLapack;
import org.jspecify.annotations.Nullable;

/**
 * Native LAPACK on a set number of BLAS threads. It calls {@code dsyevr}, unless tuning has found a
 * quicker driver for the job that it times: all eigenvalues, without vectors.
 */
public final class NativeEigensolver extends Eigensolver {
  private final NativeLapack library;
  private final int threads;
  private final Driver driver;
  private final DsyevrSolver dsyevr;
  private final @Nullable DriverCall tuned;

  public NativeEigensolver(NativeLapack library, int threads, Driver driver) {
    this.library = library;
    this.threads = threads;
    this.driver = driver;
    this.dsyevr = new DsyevrSolver(library.routine(Dsyevr.class, lapack -> lapack::dsyevr));
    this.tuned = driver.equals(Driver.DEFAULT) ? null : DriverCall.on(library, driver);
  }

  @Override
  public RowKernels kernels() {
    return new PlainRowKernels(new NativeCholesky(library, threads));
  }

  @Override
  protected void solve(Request request, double[] values, double @Nullable [] vectors) {
    library.run(
        threads,
        () -> {
          if (tuned != null && vectors == null && DsyevrSolver.findsAllValues(request)) {
            solveBy(tuned, request, values);
          } else {
            dsyevr.solve(request, values, vectors);
          }
        });
  }

  private void solveBy(DriverCall call, Request request, double[] values) {
    if (driver.triangle() == Driver.Triangle.LOWER) {
      Triangles.fillLower(request.matrix(), request.order());
    }
    double[] all = call.values(request.matrix(), request.order(), request.order());
    System.arraycopy(all, request.from(), values, 0, request.count());
  }
}
