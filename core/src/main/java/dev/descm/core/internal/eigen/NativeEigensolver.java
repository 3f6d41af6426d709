package dev.descm.core.internal.eigen;

import dev.descm.nativeconfig.NativeLapack;
import org.jspecify.annotations.Nullable;

/** Native {@code dsyevr} on a set number of BLAS threads. */
final class NativeEigensolver extends Eigensolver {
  private final NativeLapack library;
  private final int threads;
  private final DsyevrSolver dsyevr;

  NativeEigensolver(NativeLapack library, int threads) {
    this.library = library;
    this.threads = threads;
    this.dsyevr = new DsyevrSolver(library.routine(Dsyevr.class, lapack -> lapack::dsyevr));
  }

  @Override
  public RowKernels kernels() {
    return new PlainRowKernels(new NativeCholesky(library, threads));
  }

  @Override
  protected void solve(Request request, double[] values, double @Nullable [] vectors) {
    library.run(threads, () -> dsyevr.solve(request, values, vectors));
  }
}
