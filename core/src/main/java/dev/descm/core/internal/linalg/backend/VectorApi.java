package dev.descm.core.internal.linalg.backend;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.descm.core.error.BackendUnavailableException;
import dev.descm.core.internal.linalg.Blocking;
import dev.descm.core.internal.linalg.Eigensolver;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Constructor;
import java.util.function.Supplier;

/** The one door to the simd package, whose classes cannot load without the incubator module. */
public final class VectorApi {
  public static final String MODULE = "jdk.incubator.vector";

  private static final String SOLVER = "dev.descm.core.internal.linalg.simd.SimdEigensolver";

  private VectorApi() {}

  /** Whether the simd back end can run here. */
  public static boolean isUsable() {
    return isPresent() && hasFusedMultiplyAdd();
  }

  /** Without it the JDK works out each such product in BigDecimal, thousands of times slower. */
  public static boolean hasFusedMultiplyAdd() {
    try {
      HotSpotDiagnosticMXBean hotSpot =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return hotSpot == null || Boolean.parseBoolean(hotSpot.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException | LinkageError cannotAsk) {
      return true;
    }
  }

  private static boolean isPresent() {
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
    requireUsable();
    return Blocking.forVectorBits(vectorBits());
  }

  private static void requireUsable() {
    if (!isPresent()) {
      throw new BackendUnavailableException(
          Backend.SIMD, "start Java with --add-modules " + MODULE);
    }
    if (!hasFusedMultiplyAdd()) {
      throw new BackendUnavailableException(
          Backend.SIMD,
          "it needs fused multiply-add, which this CPU or JVM lacks, so auto avoids it; in a virtual machine, pass the host's CPU type through");
    }
  }

  static Supplier<Eigensolver> eigensolvers(Blocking blocking, int threads) {
    requireUsable();
    try {
      Constructor<? extends Eigensolver> constructor =
          Class.forName(SOLVER)
              .asSubclass(Eigensolver.class)
              .getConstructor(Blocking.class, int.class);
      return () -> {
        try {
          return constructor.newInstance(blocking, threads);
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException("cannot create the simd eigensolver", e);
        }
      };
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new BackendUnavailableException(Backend.SIMD, "it does not load on this JDK: " + e);
    }
  }
}
