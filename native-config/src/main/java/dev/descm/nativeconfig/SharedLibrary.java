package dev.descm.nativeconfig;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The calls that netlib lacks: a library's identity and its thread count. */
final class SharedLibrary {
  private static final Object[] NO_ARGUMENTS = {};
  private static final List<String> WIDE_DSYEVR =
      List.of("dsyevr_64_", "dsyevr64_", "scipy_dsyevr_64_");
  private static final Pattern MKL_RELEASE =
      Pattern.compile("Math Kernel Library Version ([\\d.]+)");
  private static final Pattern MKL_KERNEL = Pattern.compile("\\(Intel\\(R\\) ([^()]+)\\)");

  /** The library, and any that were loaded for it. JNA closes one that is no longer referred to. */
  private final List<NativeLibrary> parts;

  private final ThreadControl threadControl;

  private SharedLibrary(List<NativeLibrary> parts) {
    this.parts = parts;
    this.threadControl = ThreadControl.of(this::function);
    setThreads(1);
  }

  /** Opens a library and makes sure that it is a LAPACK that we can call. */
  static SharedLibrary open(String name, String location) throws LibraryUnavailableException {
    List<NativeLibrary> parts = Loader.load(name, location);
    SharedLibrary opened = new SharedLibrary(parts);
    Function dsyevr = opened.function("dsyevr_");
    String fault;
    if (dsyevr == null
        ? WIDE_DSYEVR.stream().anyMatch(symbol -> opened.function(symbol) != null)
        : takesWideIntegers(dsyevr)) {
      fault =
          System.getenv("MKL_INTERFACE_LAYER") != null && opened.function("MKL_Get_Version") != null
              ? "takes 64-bit integers; unset MKL_INTERFACE_LAYER"
              : "takes 64-bit integers; use its 32-bit (LP64) build";
    } else if (dsyevr != null && opened.blasTakesWideIntegers()) {
      fault =
          "takes 32-bit integers, but its BLAS "
              + opened.fileOf("idamax_", "library")
              + " takes 64-bit ones; use the 32-bit (LP64) build of that BLAS";
    } else if (dsyevr != null && opened.threads() > 1) {
      fault =
          "keeps "
              + opened.threads()
              + " threads when it is asked for one; unset MKL_THREADING_LAYER, or use a build"
              + " that is serial or runs on OpenMP";
    } else if (dsyevr != null) {
      return opened;
    } else if (opened.function("dgemm_") != null) {
      fault = "is a BLAS with no dsyevr; name the LAPACK that goes with it";
    } else {
      fault = "has no dsyevr, so it is not a LAPACK; name one, such as liblapack.so.3";
    }
    // Its symbols would otherwise serve the next library.
    parts.forEach(NativeLibrary::close);
    throw new LibraryUnavailableException(location + " " + fault);
  }

  /**
   * Asks for the workspace at order 1, with every integer in eight bytes. On a little-endian CPU
   * either kind of library reads them rightly, and only a 64-bit one clears all of INFO.
   */
  private static boolean takesWideIntegers(Function dsyevr) {
    long[] one = {1};
    long[] query = {-1};
    long[] info = {-1};
    dsyevr.invokeVoid(
        new Object[] {
          "N",
          "A",
          "U",
          one,
          new double[1],
          one,
          new double[1],
          new double[1],
          one,
          one,
          new double[1],
          new long[1],
          new double[1],
          new double[1],
          one,
          new long[2],
          new double[1],
          query,
          new long[1],
          query,
          info,
          1L,
          1L,
          1L
        });
    return info[0] == 0;
  }

  /**
   * Passes a length that is 2 in its low four bytes and negative in all eight. A 64-bit BLAS then
   * reads nothing, and answers 0.
   */
  private boolean blasTakesWideIntegers() {
    Function idamax = function("idamax_");
    long[] length = {Long.MIN_VALUE + 2};
    return idamax != null
        && idamax.invokeInt(new Object[] {length, new double[] {1, 2}, new long[] {1}}) == 0;
  }

  LibraryInfo describe(String location) {
    String path = fileOf("dsyevr_", location);
    String blasPath = fileOf("dgemm_", path);
    String version = vendor().orElseGet(this::lapackVersion);
    String name =
        blasPath.equals(path) ? brief(version) : lapackVersion() + " on " + blasName(blasPath);
    return new LibraryInfo(path, version, kernel(), name, blasPath);
  }

  /** MKL gives its version in a whole sentence. */
  private static String brief(String version) {
    Matcher mkl = MKL_RELEASE.matcher(version);
    return mkl.find() ? "MKL " + mkl.group(1) : version;
  }

  private String kernel() {
    String openBlas = text("openblas_get_corename");
    if (!openBlas.isEmpty()) {
      return openBlas;
    }
    Function mkl = function("MKL_Get_Version");
    if (mkl != null) {
      return mklKernel(mkl);
    }
    Function id = function("bli_arch_query_id");
    Function blis = function("bli_arch_string");
    return id == null || blis == null
        ? ""
        : blis.invokeString(new Object[] {id.invokeInt(NO_ARGUMENTS)}, false);
  }

  /** The first instruction set in MKL's sentence on the CPU. It names none for its generic code. */
  private static String mklKernel(Function getVersion) {
    try (Memory version = new Memory(256)) {
      version.clear();
      getVersion.invokeVoid(new Object[] {version});
      // MKLVersion has three or four ints, which pad alike, and then the status, build and CPU.
      Pointer cpu = version.getPointer(4L * Integer.BYTES + 2L * Native.POINTER_SIZE);
      Matcher kernel = MKL_KERNEL.matcher(cpu == null ? "" : cpu.getString(0));
      return kernel.find() ? kernel.group(1) : "";
    }
  }

  /** BLIS under the name libblas.so hides its own functions, and only its folder tells. */
  private String blasName(String file) {
    String blis = text("bli_info_get_version_str");
    boolean isBlis = !blis.isEmpty() || file.matches(".*/(lib)?blis[^/]*(/[^/]*)?");
    return vendor()
        .map(SharedLibrary::brief)
        .orElse(isBlis ? ("BLIS " + blis).strip() : String.valueOf(Path.of(file).getFileName()));
  }

  /** The file that a symbol comes from, where the system tells. */
  String fileOf(String symbol, String otherwise) {
    Function function = function(symbol);
    return function == null
        ? otherwise
        : ProcessMaps.fileAt(Function.nativeValue(function)).orElse(otherwise);
  }

  boolean controlsThreads() {
    return threadControl.isComplete();
  }

  void setThreads(int count) {
    threadControl.set(count);
  }

  int threads() {
    return threadControl.getter().getAsInt();
  }

  private Optional<String> vendor() {
    String[] openBlas = text("openblas_get_config").split(" +", 3);
    if (openBlas.length >= 2) {
      return Optional.of(openBlas[0] + " " + openBlas[1]);
    }
    Function mkl = function("MKL_Get_Version_String");
    if (mkl != null) {
      byte[] buffer = new byte[256];
      mkl.invokeVoid(new Object[] {buffer, buffer.length});
      return Optional.of(new String(buffer, US_ASCII).trim());
    }
    return Optional.empty();
  }

  private String lapackVersion() {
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

  @Nullable Function function(String symbol) {
    return parts.stream()
        .map(part -> lookUp(part, symbol))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  static @Nullable Function lookUp(NativeLibrary library, String symbol) {
    try {
      return library.getFunction(symbol);
    } catch (UnsatisfiedLinkError absent) {
      return null;
    }
  }
}
