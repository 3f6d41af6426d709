package dev.descm.nativeconfig;

import dev.ludovic.netlib.lapack.NativeLAPACK;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** The one native LAPACK of this JVM. It runs on one thread except inside {@link #run}. */
public final class NativeLapack {
  public static final String EMBEDDED = "openblas";
  public static final String SYSTEM = "system";

  private static @Nullable NativeLapack loaded;

  private final String name;
  private final String location;
  private final SharedLibrary library;
  private final NativeLAPACK routines;
  private final ReentrantReadWriteLock threadCountLock = new ReentrantReadWriteLock();

  private NativeLapack(String name, String location) throws LibraryUnavailableException {
    this.name = name;
    this.location = location;
    // Netlib binds only once, so a library is vetted before netlib sees it.
    this.library = open(name, location);
    this.routines = Netlib.bind(location);
    library.setThreads(1);
  }

  /** Loads {@code openblas}, {@code system} or a library's path; never another in its place. */
  public static synchronized NativeLapack load(String name) throws LibraryUnavailableException {
    if (loaded != null && loaded.name.equals(name)) {
      return loaded;
    }
    String location = locate(name);
    if (loaded == null) {
      loaded = new NativeLapack(name, location);
    } else if (!loaded.location.equals(location)) {
      throw new LibraryUnavailableException(
          "this JVM has loaded "
              + loaded.name
              + ", and netlib allows one native library in a JVM; use a separate process");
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
    } catch (IOException | InvalidPathException e) {
      throw new LibraryUnavailableException(
          "there is no file " + name + "; give the path of a LAPACK shared library", e);
    }
  }

  private static SharedLibrary open(String name, String location)
      throws LibraryUnavailableException {
    try {
      return SharedLibrary.open(location);
    } catch (LibraryUnavailableException e) {
      String cure =
          switch (name) {
            case SYSTEM -> "install one: apt install liblapack3, or dnf install lapack";
            case EMBEDDED -> "set DESCM_CACHE_DIR to an empty folder that allows executables";
            default -> "name a LAPACK shared library built for this machine";
          };
      throw new LibraryUnavailableException(e.getMessage() + "; " + cure, e);
    }
  }

  public String name() {
    return name;
  }

  public NativeLAPACK routines() {
    return routines;
  }

  public LibraryInfo info() {
    return library.describe(location);
  }

  /** Whether the library lets its thread count be set. */
  public boolean controlsThreads() {
    return library.controlsThreads();
  }

  /** The thread count that the library reports at this moment. */
  public int threads() {
    return library.threads();
  }

  /**
   * Runs LAPACK calls on up to {@code threads} BLAS threads. The count is global, and a threaded
   * BLAS crawls under several callers, so only a caller that is alone gets more than one.
   */
  public void run(int threads, Runnable calls) {
    if (threads > 1 && threadCountLock.writeLock().tryLock()) {
      try {
        library.setThreads(threads);
        calls.run();
      } finally {
        library.setThreads(1);
        threadCountLock.writeLock().unlock();
      }
      return;
    }
    threadCountLock.readLock().lock();
    try {
      calls.run();
    } finally {
      threadCountLock.readLock().unlock();
    }
  }
}
