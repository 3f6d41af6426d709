package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.descm.core.error.BackendUnavailableException;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.linalg.backend.ClusteredRanges;
import dev.descm.nativeconfig.LibraryInfo;
import dev.descm.nativeconfig.NativeLapack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real builds of LAPACK, each in a JVM of its own. {@code .ci/libraries} fetches them. */
class DebianLibrariesTest {
  private static final Path LIBRARIES = Path.of("../target/debian/lib").toAbsolutePath();

  @TempDir Path folder;

  /** Checks a library's answers, and prints its binding and the threads that a worker gets. */
  static final class Trial {
    private Trial() {}

    public static void main(String[] args) {
      NativeLapack library;
      try {
        library = Backend.loadNative(args[0]);
      } catch (BackendUnavailableException e) {
        System.out.print(e.getMessage());
        return;
      }
      ClusteredRanges.check(Backend.named(args[0], 1).newEigensolver());
      System.out.print(library.binding());
      for (int wanted : new int[] {1, 2}) {
        CompletableFuture.runAsync(
                () -> library.run(wanted, () -> System.out.print(" " + library.threads())),
                job -> new Thread(job).start())
            .join();
      }
    }
  }

  /** Prints what a record would call a library, and then its kernel, version and BLAS. */
  static final class Name {
    private Name() {}

    public static void main(String[] args) {
      LibraryInfo info = Backend.loadNative(args[0]).info();
      System.out.print(
          String.join("\n", info.name(), info.kernel(), info.version(), info.blasPath()));
    }
  }

  @BeforeAll
  static void needsTheLibraries() {
    assumeTrue(Files.isDirectory(LIBRARIES) || System.getenv("CI") != null);
  }

  private static String trial(Path library, String searchPath, String... flags) throws IOException {
    Map<String, String> variables =
        Map.of("LD_LIBRARY_PATH", LIBRARIES.resolve(searchPath).toString(), "OMP_NUM_THREADS", "3");
    return FreshJvm.output(FreshJvm.start(Trial.class, library.toString(), variables, flags));
  }

  @ParameterizedTest
  @CsvSource({
    "lapack/liblapack.so.3, blas, netlib 1 1",
    "openblas-openmp/libopenblas.so.0, none, netlib 1 2",
    "openblas-serial/libopenblas.so.0, none, netlib 1 1"
  })
  void isRightOnClustersAndKeepsOurThreadCount(String library, String searchPath, String expected)
      throws IOException {
    assertThat(trial(LIBRARIES.resolve(library), searchPath)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "lapack64/liblapack64.so.3, blas64, takes 64-bit integers",
    "lapack64/liblapack64.so.3, none, it needs libblas64.so.3; add that file's folder",
    "openblas64-serial/libopenblas64.so.0, none, takes 64-bit integers",
    "blas/libblas.so.3, none, is a BLAS with no dsyevr"
  })
  void isRefusedWithItsCause(String library, String searchPath, String cause) throws IOException {
    assertThat(trial(LIBRARIES.resolve(library), searchPath)).contains(cause);
  }

  @Test
  void libflameTakesTheBlasBesideIt() throws IOException {
    Path flame = Files.copy(LIBRARIES.resolve("libflame.so.1"), folder.resolve("libflame.so"));
    assertThat(trial(flame, "none")).contains("it brings no BLAS; put libblis.so");
    Files.copy(LIBRARIES.resolve("blis-pthread/libblis.so.4"), folder.resolve("libblis.so"));
    assertThat(trial(flame, "none")).isEqualTo("netlib 1 2");
    assertThat(FreshJvm.output(FreshJvm.start(Name.class, flame.toString(), Map.of())))
        .containsPattern(" on BLIS \\d");
  }

  @Test
  void jnaCallsALibraryWhereNetlibCannotUnpackItsStub() throws IOException {
    String blocked = "-Djava.io.tmpdir=" + Files.createFile(folder.resolve("not a folder"));
    assertThat(trial(LIBRARIES.resolve("openblas-openmp/libopenblas.so.0"), "none", blocked))
        .endsWith("JNA 1 2");
  }
}
