package dev.descm.nativeconfig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Small libraries from gcc, each loaded in a JVM of its own since a fault may crash it. */
@EnabledOnOs(OS.LINUX)
class BuiltLibrariesTest {
  private static final String LAPACK =
      "void dgemm_(void); void dsyevr_(char *job) { if (!job) dgemm_(); }";
  private static final String BLAS =
      "void dgemm_(void) {} INT idamax_(INT *n) { return *n < 1 ? 0 : *n; } char filler[99999] = {1};";

  @TempDir Path folder;

  /** Prints the file of the BLAS, or the cause of the refusal. */
  static final class Trial {
    private Trial() {}

    public static void main(String[] args) {
      try {
        System.out.print("runs on " + NativeLapack.load(args[0]).blasFile());
      } catch (LibraryUnavailableException e) {
        System.out.print(e.getMessage());
      }
    }
  }

  @BeforeAll
  static void needsGcc() {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/gcc")) || System.getenv("CI") != null);
  }

  private String run(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("LD_LIBRARY_PATH", folder.resolve("searched").toString());
    return new String(
        builder.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8);
  }

  private Path build(String name, String source, String... options) throws IOException {
    Files.writeString(folder.resolve("source.c"), source);
    Path library = folder.resolve(name);
    Folders.createFor(library);
    List<String> command =
        new ArrayList<>(List.of("gcc", "-shared", "-fPIC", "-o", name, "source.c"));
    command.addAll(List.of(options));
    assertThat(run(command)).isEmpty();
    return library;
  }

  private String trial(Object backend) throws IOException {
    return run(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--enable-native-access=ALL-UNNAMED",
            "-XX:-CreateCoredumpOnCrash",
            "-cp",
            System.getProperty("java.class.path"),
            Trial.class.getName(),
            backend.toString()));
  }

  private static void cutShort(Path library) throws IOException {
    Files.write(library, Arrays.copyOf(Files.readAllBytes(library), 5000));
  }

  @Test
  void aTruncatedLapackIsRefused() throws IOException {
    Path lapack = build("searched/liblapack.so.3", LAPACK + BLAS, "-DINT=int");
    cutShort(lapack);
    assertThat(trial(lapack)).contains("liblapack.so.3 is cut short");
    assertThat(trial("system")).contains("liblapack.so.3 is cut short");
  }

  @Test
  void soIsATruncatedLibraryThatItNeeds() throws IOException {
    Path searched = build("searched/libone.so", BLAS, "-DINT=int");
    Path own = build("own/libtwo.so", BLAS, "-DINT=int");
    Path beside = build("beside/libblas.so", BLAS, "-DINT=int");
    Path first = build("libfirst.so", LAPACK, "-Lsearched", "-lone");
    Path second = build("libsecond.so", LAPACK, "-Lown", "-ltwo", "-Wl,-rpath,$ORIGIN/own");
    Path third = build("beside/libthird.so", LAPACK);
    for (Path blas : List.of(searched, own, beside)) {
      cutShort(blas);
    }
    assertThat(trial(first)).contains("libone.so is cut short");
    assertThat(trial(second)).contains("libtwo.so is cut short");
    assertThat(trial(third)).contains("libblas.so is cut short");
    // A damaged copy that the loader would not reach does no harm.
    build("searched/libtwo.so", BLAS, "-DINT=int");
    Path fourth =
        build(
            "libfourth.so",
            LAPACK,
            "-Lsearched",
            "-ltwo",
            "-Wl,--enable-new-dtags,-rpath,$ORIGIN/own");
    assertThat(trial(fourth)).startsWith("runs on").endsWith("searched/libtwo.so");
  }

  @Test
  void aBlasWithWideIntegersIsRefused() throws IOException {
    Path lapack = build("libflame.so", LAPACK);
    build("libblas.so", BLAS, "-DINT=long");
    assertThat(trial(lapack)).contains("libblas.so takes 64-bit ones");
    build("searched/libwide.so", BLAS, "-DINT=long");
    assertThat(trial(build("liblinked.so", LAPACK, "-Lsearched", "-lwide")))
        .contains("libwide.so takes 64-bit ones");
  }

  @Test
  void aLibraryThatKeepsItsThreadsIsRefused() throws IOException {
    String deaf = "void MKL_Set_Num_Threads(int n) {} int MKL_Get_Max_Threads(void) { return 8; }";
    assertThat(trial(build("libdeaf.so", LAPACK + BLAS + deaf, "-DINT=int")))
        .contains("keeps 8 threads when it is asked for one; unset MKL_THREADING_LAYER");
  }

  @Test
  void findsTheBlasBesideALinkAndBehindALinkerScript() throws IOException {
    Path lapack = build("real/libflame.so", LAPACK);
    build("mine/libblis.so.4", BLAS, "-DINT=int");
    Path link = Files.createSymbolicLink(folder.resolve("mine/libflame.so"), lapack);
    assertThat(trial(link)).startsWith("runs on").endsWith("mine/libblis.so.4");
    Files.writeString(folder.resolve("real/libblis.so"), "INPUT(libblis.so.4)\n");
    build("real/libblis.so.4", BLAS, "-DINT=int");
    assertThat(trial(link)).startsWith("runs on").endsWith("real/libblis.so.4");
  }

  @Test
  void onlyAMissingBlasIsCalledThat() throws IOException {
    Path lapack = build("libflame.so", LAPACK);
    assertThat(trial(lapack)).contains("it brings no BLAS");
    String threaded = "void GOMP_barrier(void); void wait_(void) { GOMP_barrier(); }";
    assertThat(trial(build("libother.so", threaded)))
        .contains("GOMP_barrier", "none of the libraries that it names");
    build("libblas.so", "void daxpy_(void) {}");
    assertThat(trial(lapack)).contains("dgemm_", "libblas.so lacks that routine");
    build("libblas.so", threaded);
    assertThat(trial(lapack)).contains("the BLAS beside it is at fault", "GOMP_barrier");
  }
}
