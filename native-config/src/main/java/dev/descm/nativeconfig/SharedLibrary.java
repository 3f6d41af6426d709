package dev.descm.nativeconfig;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.ptr.IntByReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls that netlib lacks: a library's identity and its thread count. */
final class SharedLibrary {
  private static final Object[] NO_ARGUMENTS = {};
  private static final List<String> THREAD_SETTERS =
      List.of("openblas_set_num_threads", "MKL_Set_Num_Threads", "bli_thread_set_num_threads");
  private static final List<String> THREAD_GETTERS =
      List.of("openblas_get_num_threads", "MKL_Get_Max_Threads", "bli_thread_get_num_threads");

  private final NativeLibrary library;
  private final @Nullable Function threadSetter;

  private SharedLibrary(NativeLibrary library) {
    this.library = library;
    this.threadSetter = firstOf(THREAD_SETTERS);
  }

  /** Opens a library and makes sure that netlib can call it. */
  static SharedLibrary open(String location) throws LibraryUnavailableException {
    SharedLibrary opened;
    try {
      opened = new SharedLibrary(NativeLibrary.getInstance(location));
    } catch (LinkageError e) {
      throw new LibraryUnavailableException("cannot load " + location + ": " + reason(e), e);
    }
    if (opened.function("dsyevr_") == null) {
      throw new LibraryUnavailableException(location + " has no dsyevr, so it is not a LAPACK");
    }
    if (opened.text("openblas_get_config").contains("USE64BITINT")) {
      throw new LibraryUnavailableException(
          location + " takes 64-bit integers; use its 32-bit (LP64) build");
    }
    return opened;
  }

  /** JNA lists every place it tried; the loader's own complaint is on the second line. */
  private static String reason(LinkageError error) {
    List<String> lines = String.valueOf(error.getMessage()).lines().toList();
    return lines.isEmpty() ? error.toString() : lines.get(Math.min(1, lines.size() - 1));
  }

  LibraryInfo describe(String location) {
    Function dsyevr = library.getFunction("dsyevr_");
    String path = ProcessMaps.fileAt(Function.nativeValue(dsyevr)).orElse(location);
    return new LibraryInfo(path, version(), text("openblas_get_corename"));
  }

  boolean controlsThreads() {
    return threadSetter != null;
  }

  void setThreads(int count) {
    if (threadSetter != null) {
      // A long serves both the int of OpenBLAS and MKL and the 64-bit dim_t of BLIS.
      threadSetter.invokeVoid(new Object[] {(long) count});
    }
  }

  int threads() {
    Function getter = firstOf(THREAD_GETTERS);
    return getter == null ? 1 : getter.invokeInt(NO_ARGUMENTS);
  }

  private String version() {
    String[] openBlas = text("openblas_get_config").split(" +", 3);
    if (openBlas.length >= 2) {
      return openBlas[0] + " " + openBlas[1];
    }
    Function mkl = function("MKL_Get_Version_String");
    if (mkl != null) {
      byte[] buffer = new byte[256];
      mkl.invokeVoid(new Object[] {buffer, buffer.length});
      return new String(buffer, US_ASCII).trim();
    }
    Function ilaver = function("ilaver_");
    if (ilaver == null) {
      return "LAPACK of unknown version";
    }
    IntByReference major = new IntByReference();
    IntByReference minor = new IntByReference();
    IntByReference patch = new IntByReference();
    ilaver.invokeVoid(new Object[] {major, minor, patch});
    return "LAPACK " + major.getValue() + "." + minor.getValue() + "." + patch.getValue();
  }

  private String text(String symbol) {
    Function function = function(symbol);
    return function == null ? "" : function.invokeString(NO_ARGUMENTS, false);
  }

  private @Nullable Function firstOf(List<String> symbols) {
    for (String symbol : symbols) {
      Function function = function(symbol);
      if (function != null) {
        return function;
      }
    }
    return null;
  }

  private @Nullable Function function(String symbol) {
    try {
      return library.getFunction(symbol);
    } catch (UnsatisfiedLinkError absent) {
      return null;
    }
  }
}
