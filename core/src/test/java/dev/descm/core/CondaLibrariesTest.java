package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.descm.core.DebianLibrariesTest.Name;
import dev.descm.core.DebianLibrariesTest.Trial;
import dev.descm.core.internal.linalg.Eigensolver;
import dev.descm.core.internal.linalg.backend.Backend;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** MKL and BLIS, each in a JVM of its own. {@code .ci/conda-libraries} fetches them. */
@Isolated
class CondaLibrariesTest {
  private static final Path LIBRARIES = Path.of("../target/conda").toAbsolutePath();

  enum Library {
    MKL("mkl/lib/libmkl_rt.so"),
    BLIS("blis/lib/liblapack.so.3");

    private final String file;

    Library(String file) {
      this.file = file;
    }

    /** Runs a class on this library, with variables given as {@code A=1 B=2}. */
    String run(Class<?> main, String settings, String... flags) throws IOException {
      Map<String, String> variables = new HashMap<>(Map.of("LD_LIBRARY_PATH", ""));
      Arrays.stream(settings.split(" "))
          .filter(setting -> !setting.isEmpty())
          .map(setting -> setting.split("=", 2))
          .forEach(pair -> variables.put(pair[0], pair[1]));
      return FreshJvm.output(
          FreshJvm.start(main, LIBRARIES.resolve(file).toString(), variables, flags));
    }
  }

  /** Prints whether threads are controlled, and who works when one and two are asked for. */
  static final class ThreadUse {
    private static final int ORDER = 1200;

    /** Above the error of the process's clock, and below the fifth that BLIS hands to a helper. */
    private static final double HELPERS_SHARE = 0.1;

    private ThreadUse() {}

    public static void main(String[] args) {
      System.out.print(Backend.loadNative(args[0]).controlsThreads());
      for (int wanted : new int[] {1, 2}) {
        Eigensolver solver = Backend.named(args[0], wanted).newEigensolver();
        // A new thread starts from the environment, whatever was set on the one that loaded.
        CompletableFuture.runAsync(
                () -> System.out.print(helpersShare(solver) > HELPERS_SHARE ? " helped" : " alone"),
                job -> new Thread(job).start())
            .join();
      }
    }

    /** The CPU time of all other threads over that of the caller. */
    private static double helpersShare(Eigensolver solver) {
      double[] matrix = new double[ORDER * ORDER];
      for (int i = 0; i < matrix.length; i++) {
        matrix[i] = (double) ((long) i * i % 1_000_003) / 1_000_003 - 0.5;
      }
      double[] vectors = new double[matrix.length];
      long own = -ownNanos();
      long all = -processNanos();
      solver.vectors(matrix, ORDER, 0, ORDER, new double[ORDER], vectors);
      all += processNanos();
      own += ownNanos();
      return (double) (all - own) / own;
    }

    private static long ownNanos() {
      return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private static long processNanos() {
      return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }
  }

  @BeforeAll
  static void needsTheLibraries() {
    assumeTrue(Files.isDirectory(LIBRARIES));
  }

  @ParameterizedTest
  @EnumSource
  void loadsByItsPathAndIsRightOnClusters(Library library, @TempDir Path folder)
      throws IOException {
    assertThat(library.run(Trial.class, "")).isEqualTo("netlib 1 2");
    String blocked = "-Djava.io.tmpdir=" + Files.createFile(folder.resolve("not a folder"));
    assertThat(library.run(Trial.class, "", blocked)).endsWith("JNA 1 2");
  }

  @Test
  void mklWithWideIntegersIsRefused() throws IOException {
    assertThat(Library.MKL.run(Trial.class, "MKL_INTERFACE_LAYER=ILP64"))
        .contains("unset MKL_INTERFACE_LAYER");
  }

  @Test
  void mklHasAShortNameAndKeepsItsLongVersion() throws IOException {
    List<String> info = Library.MKL.run(Name.class, "").lines().toList();
    assertThat(info.get(0)).isEqualTo("MKL 2026.1");
    // MKL names a kernel only on Intel's CPUs.
    boolean intel = Files.readString(Path.of("/proc/cpuinfo")).contains("GenuineIntel");
    assertThat(info.get(1)).matches(intel ? "(AVX|SSE)\\S*" : "\\S*");
    assertThat(info.get(2))
        .startsWith("Intel(R) oneAPI Math Kernel Library Version 2026.1-Product Build")
        .endsWith("applications");
  }

  @Test
  void theReferenceLapackRunsOnAKernelOfBlis() throws IOException {
    List<String> info = Library.BLIS.run(Name.class, "").lines().toList();
    assertThat(info.get(2)).matches("LAPACK 3[.\\d]+");
    assertThat(info.get(0)).isEqualTo(info.get(2) + " on BLIS 2.0");
    assertThat(info.get(1)).isNotEmpty().isNotEqualTo("generic");
    assertThat(info.get(3)).contains("/blis/lib/libblis.so");
  }

  @ParameterizedTest
  @CsvSource({
    "MKL, '', true alone helped",
    "MKL, MKL_DOMAIN_NUM_THREADS=MKL_DOMAIN_ALL=2, true alone helped",
    "MKL, MKL_DOMAIN_NUM_THREADS=MKL_DOMAIN_BLAS=2, true alone helped",
    "MKL, MKL_DOMAIN_NUM_THREADS=MKL_DOMAIN_BLAS=1, true alone helped",
    "MKL, MKL_NUM_THREADS=2 MKL_DYNAMIC=false OMP_NUM_THREADS=2, true alone helped",
    "MKL, MKL_NUM_THREADS=1 MKL_DYNAMIC=true OMP_NUM_THREADS=1, true alone helped",
    "MKL, OMP_DYNAMIC=true OMP_MAX_ACTIVE_LEVELS=0, true alone helped",
    "MKL, MKL_THREADING_LAYER=GNU OMP_NUM_THREADS=2, true alone helped",
    // This TBB needs a newer libstdc++ than the one that the JVM may take from the system.
    "MKL, MKL_THREADING_LAYER=TBB LD_LIBRARY_PATH=../target/conda/mkl/lib, false alone alone",
    "MKL, MKL_THREADING_LAYER=SEQUENTIAL, false alone alone",
    "MKL, OMP_THREAD_LIMIT=1, false alone alone",
    "BLIS, '', true alone helped",
    "BLIS, BLIS_NUM_THREADS=2 OMP_NUM_THREADS=2, true alone helped",
    "BLIS, BLIS_JC_NT=2, true alone helped",
    "BLIS, BLIS_IC_NT=2 BLIS_JR_NT=2, true alone helped",
    "BLIS, BLIS_JC_NT=1 BLIS_IC_NT=1 BLIS_JR_NT=1, true alone helped",
    "BLIS, BLIS_THREAD_IMPL=single, true alone helped",
    "BLIS, BLIS_THREAD_IMPL=openmp, true alone helped"
  })
  void usesTheThreadsThatWeAskForOrSaysThatItCannot(
      Library library, String settings, String expected) throws IOException {
    // No compiler or collector then works beside the caller.
    assertThat(library.run(ThreadUse.class, settings, "-Xint", "-XX:+UseSerialGC", "-Xmn128m"))
        .isEqualTo(expected);
  }
}
