package dev.descm.core.internal.eigen;

import dev.descm.core.error.BackendUnavailableException;
import java.lang.reflect.Constructor;
import java.util.function.Supplier;

/** The one door to the simd package, whose classes cannot load without the incubator module. */
public final class VectorApi {
  public static final String MODULE = "jdk.incubator.vector";

  private static final String SOLVER = "dev.descm.core.internal.simd.SimdEigensolver";

  private VectorApi() {}

  public static boolean isPresent() {
    try {
      Class.forName(MODULE + ".DoubleVector", false, VectorApi.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  /** The width of the vectors that the simd back end uses here. */
  public static int vectorBits() {
    try {
      return (int) Class.forName(SOLVER).getMethod("vectorBits").invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot ask the simd eigensolver for its width", e);
    }
  }

  public static Blocking defaultBlocking() {
    requirePresent();
    return Blocking.forVectorBits(vectorBits());
  }

  private static void requirePresent() {
    if (!isPresent()) {
      throw new BackendUnavailableException(
          Backend.SIMD, "start Java with --add-modules " + MODULE);
    }
  }

  static Supplier<Eigensolver> eigensolvers(Blocking blocking) {
    requirePresent();
    try {
      Constructor<? extends Eigensolver> constructor =
          Class.forName(SOLVER).asSubclass(Eigensolver.class).getConstructor(Blocking.class);
      return () -> {
        try {
          return constructor.newInstance(blocking);
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException("cannot create the simd eigensolver", e);
        }
      };
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new BackendUnavailableException(Backend.SIMD, "it does not load on this JDK: " + e);
    }
  }
}
