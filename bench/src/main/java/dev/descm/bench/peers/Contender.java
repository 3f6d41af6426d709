package dev.descm.bench.peers;

import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.linalg.lapack.DriverCall;
import dev.descm.nativeconfig.Driver;
import dev.descm.nativeconfig.NativeLapack;
import java.util.concurrent.Executor;

/**
 * An eigensolver set up for one matrix. It holds the matrix in its own form, and keeps its
 * workspace between calls. A timed call includes the copy that protects the matrix, and nothing
 * that only converts or sorts results.
 */
public interface Contender {

  /** Finds at least the lowest {@code count} eigenvalues. */
  void solve(int count);

  /** The same, with a result that keeps the call from being optimised away. */
  default Contender solved(int count) {
    solve(count);
    return this;
  }

  /** The eigenvalues last found, in the solver's own order. */
  double[] values();

  /** The eigenvector of {@code values()[index]}. */
  double[] vector(int index);

  /**
   * Sets up a back end or a peer.
   *
   * @param matrix flat, with both triangles filled
   */
  static Contender of(String name, int threads, double[] matrix, int order, boolean vectors) {
    return Peer.named(name)
        .map(peer -> peer.setUp(matrix, order, vectors))
        .orElseGet(() -> of(Backend.named(name, threads), matrix, order, vectors));
  }

  /** Sets up a bare call of a driver, in a native library or in f2j. */
  static Contender of(String name, Driver driver, double[] matrix, int order, boolean vectors) {
    return of(name, driver, 1, matrix, order, vectors);
  }

  /** The same on so many threads, if the library lets them be set. */
  static Contender of(
      String name, Driver driver, int threads, double[] matrix, int order, boolean vectors) {
    if (name.equals(Backend.F2J)) {
      return new DriverContender(DriverCall.inJava(driver), Runnable::run, matrix, order, vectors);
    }
    NativeLapack library = Backend.loadNative(name);
    // Some libraries keep a thread count for each calling thread.
    library.run(1, () -> {});
    Executor caller = threads > 1 ? call -> library.run(threads, call) : Runnable::run;
    return new DriverContender(DriverCall.on(library, driver), caller, matrix, order, vectors);
  }

  /** Sets up a row's back end, which is called bare if the row names a driver. */
  static Contender ofRow(
      String name, String driver, int threads, double[] matrix, int order, boolean vectors) {
    return driver.isEmpty()
        ? of(name, threads, matrix, order, vectors)
        : of(name, Driver.parse(driver), threads, matrix, order, vectors);
  }

  static Contender of(Backend backend, double[] matrix, int order, boolean vectors) {
    return new BackendContender(backend.newEigensolver(), matrix, order, vectors);
  }
}
