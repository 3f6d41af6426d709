package dev.descm.nativeconfig;

import dev.ludovic.netlib.lapack.LAPACK;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one native LAPACK of this JVM. It runs on one thread except inside {@link #run}. */
public final class NativeLapack {
  public static final String EMBEDDED = "openblas";
  public static final String SYSTEM = "system";
  public static final String NETLIB = "netlib";

  private static @Nullable NativeLapack loaded;

  /** Why each library that was tried did not load. It is still the cause once another has. */
  private static final Map<String, String> FAILURES = new HashMap<>();

  private final String name;
  private final String location;
  private final SharedLibrary library;
  private final ThreadCount threadCount;
  private final @Nullable LAPACK netlib;
  private final String whyNotNetlib;

  private NativeLapack(String name, String location) throws LibraryUnavailableException {
    this.name = name;
    this.location = location;
    // Netlib binds only once, so a library is vetted before netlib sees it.
    this.library = SharedLibrary.open(name, location);
    LAPACK bound = null;
    String obstacle = "";
    try {
      bound = Netlib.bind(location);
    } catch (LibraryUnavailableException e) {
      obstacle = String.valueOf(e.getMessage());
    }
    this.netlib = bound;
    this.whyNotNetlib = obstacle;
    this.threadCount = new ThreadCount(library::setThreads);
    threadCount.run(1, () -> {});
  }

  /** Loads {@code openblas}, {@code system} or a library's path; never another in its place. */
  public static synchronized NativeLapack load(String name) throws LibraryUnavailableException {
    if (loaded != null && loaded.name.equals(name)) {
      return loaded;
    }
    String location = locate(name);
    if (loaded == null) {
      try {
        loaded = new NativeLapack(name, location);
      } catch (LibraryUnavailableException e) {
        FAILURES.put(location, String.valueOf(e.getMessage()));
        throw e;
      }
    } else if (!loaded.location.equals(location)) {
      throw new LibraryUnavailableException(
          FAILURES.getOrDefault(
              location,
              "this JVM has loaded "
                  + loaded.name
                  + ", and netlib allows one native library in a JVM; use a separate process"));
    }
    return loaded;
  }

  public static synchronized Optional<NativeLapack> alreadyLoaded() {
    return Optional.ofNullable(loaded);
  }

  /** Whether a back end's name is meant as a library's path. */
  public static boolean isPath(String name) {
    return name.contains("/")
        || name.contains("\\")
        || name.contains(".so")
        || name.endsWith(".dylib")
        || name.endsWith(".dll");
  }

  private static String locate(String name) throws LibraryUnavailableException {
    if (name.equals(EMBEDDED)) {
      return EmbeddedOpenBlas.unpack(UserDirectories.cache()).toString();
    }
    if (name.equals(SYSTEM)) {
      String os = System.getProperty("os.name");
      if (os.startsWith("Mac")) {
        return "/System/Library/Frameworks/Accelerate.framework/Accelerate";
      }
      return os.startsWith("Windows") ? "liblapack.dll" : "liblapack.so.3";
    }
    try {
      // macOS keeps its frameworks in the loader's cache, with no file behind the path.
      if (name.startsWith("/System/Library/")) {
        return name;
      }
      Path file = Path.of(name).toRealPath();
      if (Files.isDirectory(file)) {
        throw new LibraryUnavailableException(name + " is a folder; name the library's file");
      }
      return file.toString();
    } catch (AccessDeniedException e) {
      throw new LibraryUnavailableException(
          name + " lies in a folder that cannot be read; ask its owner for permission", e);
    } catch (IOException | InvalidPathException e) {
      throw new LibraryUnavailableException(
          "there is no file " + name + "; give the path of a LAPACK shared library", e);
    }
  }

  public String name() {
    return name;
  }

  /**
   * One routine, through netlib if it has loaded and through JNA if not.
   *
   * @param signature an interface that is named after the routine, with netlib's parameters
   */
  public <T> T routine(Class<T> signature, Function<LAPACK, T> inNetlib) {
    return netlib != null ? inNetlib.apply(netlib) : JnaBinding.of(signature, library);
  }

  /** Whether it has the two-stage drivers. */
  public boolean hasTwoStage() {
    return Driver.ALL.stream()
        .filter(each -> each.routine().isTwoStage())
        .allMatch(each -> library.function(symbolOf(each)) != null);
  }

  public TwoStageDriver twoStage(Driver driver) {
    var function = library.function(symbolOf(driver));
    if (function == null) {
      throw new IllegalStateException("the native library has no " + driver.routine().id());
    }
    return new TwoStageDriver(function, driver);
  }

  private static String symbolOf(Driver driver) {
    return driver.routine().id() + "_";
  }

  /** The file of the BLAS that this LAPACK runs on. */
  public String blasFile() {
    return library.fileOf("dgemm_", location);
  }

  /** {@link #NETLIB}, or {@code JNA} where netlib's native stub cannot load. */
  public String binding() {
    return netlib != null ? NETLIB : "JNA";
  }

  /** Why netlib is not the binding, with the cure if there is one; else empty. */
  public String bindingReason() {
    return whyNotNetlib;
  }

  public LibraryInfo info() {
    return library.describe(location);
  }

  /** Whether the library lets its thread count be set. */
  public boolean controlsThreads() {
    return library.controlsThreads();
  }

  /** The thread count that the library reports to this thread, at this moment. */
  public int threads() {
    return library.threads();
  }

  /** Runs LAPACK calls on {@code threads} BLAS threads, or on one while others call too. */
  public void run(int threads, Runnable calls) {
    threadCount.run(threads, calls);
  }
}
