package dev.descm.nativeconfig;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds why a library did not load, and what would cure it. */
final class LoadFailure {
  private static final Pattern NEWER_GLIBC = Pattern.compile("GLIBC_[0-9.]+");
  private static final Pattern MISSING_FILE =
      Pattern.compile("^([^/:]+): cannot open shared object file");
  private static final Pattern MISSING_SYMBOL = Pattern.compile("undefined symbol: ([^\\s,]+)");
  private static final Pattern BLAS_SYMBOL =
      Pattern.compile(
          "(cblas|bli)_.*|(lsame|xerbla(_array)?|[sd]cabs1|i[sdcz]amax"
              + "|[sdcz]{1,3}(rotm?g?|swap|scal|copy|axpb?y|dot[uc]?|nrm2|asum)"
              + "|[sdcz](g[eb]|h[ebp]|s[ybp]|t[rbp])(mv|sv|mmt?|sm|r2?k?|r[uc]))_?");
  private static final String SITE_LIBRARY =
      "choose the back end system, which is this system's LAPACK, or a library's path";

  private static final byte[] ELF_MAGIC = {0x7f, 'E', 'L', 'F'};
  private static final int ELF_CLASS = 4;
  private static final int ELF_MACHINE = 18;
  private static final int ELF_HEAD = 20;

  private LoadFailure() {}

  static boolean lacksSymbol(UnsatisfiedLinkError error) {
    return complaint(error).contains("undefined symbol");
  }

  private static boolean lacksBlasSymbol(UnsatisfiedLinkError error) {
    Matcher symbol = MISSING_SYMBOL.matcher(complaint(error));
    return symbol.find() && BLAS_SYMBOL.matcher(symbol.group(1)).matches();
  }

  static boolean needsNewerGlibc(Throwable error) {
    return NEWER_GLIBC.matcher(String.valueOf(error.getMessage())).find();
  }

  static String explain(String name, String location, UnsatisfiedLinkError error) {
    String complaint = complaint(error);
    if (name.equals(NativeLapack.EMBEDDED)) {
      return ofEmbedded(Path.of(location).resolveSibling(".").normalize(), error);
    }
    Matcher missing = MISSING_FILE.matcher(complaint);
    String cause;
    if (needsNewerGlibc(error)) {
      cause = "it was built for a newer glibc; use a library built for this system";
    } else if (lacksBlasSymbol(error)) {
      cause = "it brings no BLAS; put libblis.so or libblas.so, or a link to one, in its folder";
    } else if (lacksSymbol(error)) {
      cause =
          "none of the libraries that it names has that symbol; put the versions that it was built"
              + " with on LD_LIBRARY_PATH, or link it to the library that has";
    } else if (missing.find() && !missing.group(1).equals(location)) {
      cause = "it needs " + missing.group(1) + "; add that file's folder to LD_LIBRARY_PATH";
    } else if (name.equals(NativeLapack.SYSTEM)) {
      cause = "install one: apt install liblapack3, or dnf install lapack";
    } else if (complaint.contains("failed to map segment")) {
      cause = "its folder does not allow executables; copy it to one that does";
    } else {
      // The loader says "no such file" of a library for another CPU.
      Optional<String> fault = faultOfFile(Path.of(location));
      if (fault.isPresent()) {
        return location + " " + fault.get();
      }
      cause = "name a LAPACK shared library built for this machine";
    }
    return "cannot load " + location + " (" + complaint + "): " + cause;
  }

  /** The BLAS beside a LAPACK did not load. */
  static String ofBlas(String blas, UnsatisfiedLinkError error) {
    return "the BLAS beside it is at fault: " + onBlas(blas, blas, error);
  }

  /** A library did not load, though it had this BLAS. */
  static String onBlas(String location, String blas, UnsatisfiedLinkError error) {
    return lacksBlasSymbol(error)
        ? "cannot load "
            + location
            + " ("
            + complaint(error)
            + "): "
            + blas
            + " lacks that routine; put a whole BLAS in its place"
        : explain(location, location, error);
  }

  private static String ofEmbedded(Path folder, UnsatisfiedLinkError error) {
    if (needsNewerGlibc(error)) {
      return "the embedded OpenBLAS needs glibc 2.34, and this system's is older; " + SITE_LIBRARY;
    }
    String complaint = complaint(error);
    if (complaint.contains("failed to map segment")) {
      return folder + " does not allow executables; " + CodeFolders.CURE;
    }
    return "cannot load the embedded OpenBLAS ("
        + complaint
        + "); delete "
        + folder
        + " in case it is damaged, or "
        + SITE_LIBRARY;
  }

  private static Optional<String> faultOfFile(Path file) {
    Path self = Path.of("/proc/self/exe");
    if (!Files.isReadable(file)) {
      return Optional.of("cannot be read; ask its owner for permission");
    }
    try {
      byte[] own = head(self);
      byte[] head = head(file);
      if (!Arrays.equals(head, 0, ELF_MAGIC.length, ELF_MAGIC, 0, ELF_MAGIC.length)) {
        return Optional.of(
            "is not a Linux shared library; name one, such as liblapack.so.3, not an archive or a script");
      }
      return head[ELF_CLASS] == own[ELF_CLASS] && head[ELF_MACHINE] == own[ELF_MACHINE]
          ? Optional.empty()
          : Optional.of(
              "is for another kind of CPU; name one built for " + System.getProperty("os.arch"));
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }

  private static byte[] head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.copyOf(in.readNBytes(ELF_HEAD), ELF_HEAD);
    }
  }

  /** JNA lists every place it tried; the loader's own complaint is on the second line. */
  private static String complaint(LinkageError error) {
    List<String> lines = String.valueOf(error.getMessage()).lines().toList();
    return lines.isEmpty() ? error.toString() : lines.get(Math.min(1, lines.size() - 1));
  }
}
