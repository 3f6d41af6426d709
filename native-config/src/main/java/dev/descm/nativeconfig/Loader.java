package dev.descm.nativeconfig;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Maps a library into this process, after those that it needs but does not name. */
final class Loader {
  private static final String JNA_FOLDER = "jna.tmpdir";

  /** Linux's RTLD_NOW and RTLD_GLOBAL: a missing symbol fails here, and not in a solve. */
  private static final int RESOLVE_NOW = 0x102;

  private static boolean jnaStarted;

  /** A later try would only say that JNA's class is unusable. */
  private static @Nullable String jnaFailure;

  private Loader() {}

  /** The library, and then any that were loaded for it. */
  static List<NativeLibrary> load(String name, String location) throws LibraryUnavailableException {
    startJna();
    ExitGuard.armIfRequested();
    try {
      return name.equals(NativeLapack.EMBEDDED) ? embedded(location) : foreign(name, location);
    } catch (UnsatisfiedLinkError e) {
      throw new LibraryUnavailableException(LoadFailure.explain(name, location, e), e);
    }
  }

  /** JNA unpacks native code of its own, and gets one try at it in a JVM. */
  static synchronized void startJna() throws LibraryUnavailableException {
    if (jnaStarted) {
      return;
    }
    boolean ourChoice = System.getProperty(JNA_FOLDER) == null;
    if (ourChoice) {
      System.setProperty(JNA_FOLDER, folderForJna().toString());
    }
    try {
      jnaStarted = Native.POINTER_SIZE > 0;
    } catch (LinkageError e) {
      jnaFailure = Objects.requireNonNullElse(jnaFailure, String.valueOf(e.getMessage()));
      throw new LibraryUnavailableException(
          "JNA did not start ("
              + jnaFailure
              + "); "
              + (ourChoice ? CodeFolders.CURE : "leave out -D" + JNA_FOLDER),
          e);
    } finally {
      if (ourChoice) {
        System.clearProperty(JNA_FOLDER);
      }
    }
  }

  private static Path folderForJna() throws LibraryUnavailableException {
    List<String> obstacles = new ArrayList<>();
    for (Path folder : List.of(UserDirectories.cache(), CodeFolders.temporary())) {
      Optional<String> obstacle = CodeFolders.obstacle(folder);
      if (obstacle.isEmpty()) {
        return folder;
      }
      obstacles.add(obstacle.get());
    }
    throw new LibraryUnavailableException(
        String.join(", and ", obstacles) + "; " + CodeFolders.CURE);
  }

  /** Its libgfortran does not look beside itself for libquadmath, which few systems have. */
  private static List<NativeLibrary> embedded(String location) {
    Path quadmath = Path.of(location).resolveSibling("libquadmath.so.0");
    if (!Files.exists(quadmath)) {
      return List.of(NativeLibrary.getInstance(location));
    }
    NativeLibrary first = NativeLibrary.getInstance(quadmath.toString());
    return List.of(NativeLibrary.getInstance(location), first);
  }

  /** Some LAPACKs, libflame for one, leave the choice of a BLAS to the program. */
  private static List<NativeLibrary> foreign(String name, String location)
      throws LibraryUnavailableException {
    try {
      return List.of(resolved(location));
    } catch (UnsatisfiedLinkError e) {
      if (!LoadFailure.lacksSymbol(e)) {
        throw e;
      }
      // The name is the path as it was given, with its links.
      Path lapack = Path.of(NativeLapack.isPath(name) ? name : location);
      return onBlas(location, NearbyBlas.of(lapack).orElseThrow(() -> e).toString());
    }
  }

  private static List<NativeLibrary> onBlas(String location, String blasFile)
      throws LibraryUnavailableException {
    NativeLibrary blas;
    try {
      blas = resolved(blasFile);
    } catch (UnsatisfiedLinkError e) {
      throw new LibraryUnavailableException(LoadFailure.ofBlas(blasFile, e), e);
    }
    try {
      return List.of(resolved(location), blas);
    } catch (UnsatisfiedLinkError e) {
      // Its symbols would otherwise serve the next library.
      blas.close();
      throw new LibraryUnavailableException(LoadFailure.onBlas(location, blasFile, e), e);
    }
  }

  private static NativeLibrary resolved(String location) throws LibraryUnavailableException {
    TruncatedFiles.refuse(location);
    return NativeLibrary.getInstance(
        location, Platform.isLinux() ? Map.of(Library.OPTION_OPEN_FLAGS, RESOLVE_NOW) : Map.of());
  }
}
