package dev.descm.core.internal.linalg.backend;

import dev.descm.core.error.BackendUnavailableException;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.linalg.Blocking;
import dev.descm.core.internal.linalg.Eigensolver;
import dev.descm.core.internal.linalg.lapack.DsyevrSolver;
import dev.descm.core.internal.linalg.lapack.NativeEigensolver;
import dev.descm.nativeconfig.Driver;
import dev.descm.nativeconfig.LibraryUnavailableException;
import dev.descm.nativeconfig.NativeLapack;
import dev.descm.nativeconfig.Netlib;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/**
 * A source of eigensolvers. One that is asked for by name is used or refused, never replaced.
 *
 * @param description the name, and for {@code auto} what it chose
 * @param notes what the user should be told once, such as a fallback to Java
 * @param sideBySide for an order, how many of a solve's matrices to work on at once
 */
public record Backend(
    String description,
    List<String> notes,
    Supplier<Eigensolver> factory,
    IntUnaryOperator sideBySide) {
  public static final String AUTO = "auto";
  public static final String F2J = "f2j";
  public static final String SIMD = "simd";

  /** As a thread count: whatever the tuning profile says, else one. */
  public static final int TUNED_THREADS = 0;

  public Backend(String description, List<String> notes, Supplier<Eigensolver> factory) {
    this(description, notes, factory, order -> 1);
  }

  public Backend withSideBySide(IntUnaryOperator matrices) {
    return new Backend(description, notes, factory, matrices);
  }

  public static Backend named(String name, int threads) {
    return switch (name) {
      case AUTO -> AutoBackend.fromUserProfile(threads);
      case F2J -> new Backend(name, List.of(), () -> new DsyevrSolver(Netlib.f2j()::dsyevr));
      case SIMD -> simd(VectorApi.defaultBlocking(), threads);
      default -> onNative(loadNative(name), threads, Driver.DEFAULT);
    };
  }

  public static Backend simd(Blocking blocking, int threads) {
    return new Backend(SIMD, List.of(), VectorApi.eigensolvers(blocking, threads));
  }

  public static boolean isNative(String name) {
    return name.equals(NativeLapack.EMBEDDED)
        || name.equals(NativeLapack.SYSTEM)
        || NativeLapack.isPath(name);
  }

  public static void requireKnown(String name) {
    if (!isNative(name) && !List.of(AUTO, F2J, SIMD).contains(name)) {
      throw new InvalidInputException(
          "unknown back end '"
              + name
              + "'; choose auto, openblas, system, f2j, simd or a library's path");
    }
  }

  /** Loads a native library, with errors in the terms of the public API. */
  public static NativeLapack loadNative(String name) {
    requireKnown(name);
    try {
      return NativeLapack.load(name);
    } catch (LibraryUnavailableException e) {
      BackendUnavailableException refusal =
          new BackendUnavailableException(name, String.valueOf(e.getMessage()));
      refusal.initCause(e);
      throw refusal;
    }
  }

  public static Backend onNative(NativeLapack library, int threads, Driver driver) {
    return new Backend(
        library.name(),
        List.of(),
        () -> new NativeEigensolver(library, Math.max(1, threads), driver));
  }

  public Eigensolver newEigensolver() {
    return factory.get();
  }
}
