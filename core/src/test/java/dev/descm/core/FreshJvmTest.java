package dev.descm.core;

import static dev.descm.core.FreshJvm.output;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only shows in a JVM that has just started, and that lacks the Vector API. */
class FreshJvmTest {
  private static final String RIGHT = "[1.39235164153]";

  @TempDir Path folder;

  /**
   * Solves on eight threads at once, and prints the back end, its notes and the distinct answers.
   */
  static final class ColdStart {
    private ColdStart() {}

    public static void main(String[] args) throws Exception {
      Solver solver = Solver.create().withBackend(args[0]);
      Potential quartic = Potential.parse("x^2+x^4");
      CyclicBarrier together = new CyclicBarrier(8);
      Callable<Double> job =
          () -> {
            together.await();
            return solver.collocate(quartic, 30, Mesh.lambert(), 30).energy(0);
          };
      ExecutorService threads = Executors.newFixedThreadPool(8);
      List<String> answers = new ArrayList<>();
      for (Future<Double> answer : threads.invokeAll(Collections.nCopies(8, job))) {
        answers.add(String.format(Locale.ROOT, "%.11f", answer.get()));
      }
      threads.shutdown();
      System.out.print(
          solver.backend() + " " + solver.notes() + " " + answers.stream().distinct().toList());
    }
  }

  private Process start(String backend, Path cache) throws IOException {
    return FreshJvm.start(ColdStart.class, backend, Map.of("DESCM_CACHE_DIR", cache.toString()));
  }

  @Test
  void f2jIsRightFromAColdStartOnManyThreads() throws IOException {
    for (int launch = 0; launch < Integer.getInteger("launches", 8); launch++) {
      assertThat(output(start("f2j", folder))).isEqualTo("f2j [] " + RIGHT);
    }
  }

  @Test
  void processesThatStartTogetherShareOneCacheAndPrintNothingElse() throws IOException {
    Path cache = folder.resolve("a cache");
    for (Process process :
        List.of(start("auto", cache), start("auto", cache), start("auto", cache))) {
      assertThat(output(process)).isEqualTo("auto: openblas [] " + RIGHT);
    }
  }

  @Test
  void withoutFusedMultiplyAddAutoAvoidsSimd() throws IOException {
    String[] flags = {"-XX:-UseFMA", "--add-modules=jdk.incubator.vector"};
    Map<String, String> cache = Map.of("DESCM_CACHE_DIR", folder.toString());
    assertThat(output(FreshJvm.start(ColdStart.class, "auto", cache, flags)))
        .endsWith("auto: openblas [] " + RIGHT);
    assertThat(output(FreshJvm.start(ColdStart.class, "simd", cache, flags)))
        .contains("needs fused multiply-add");
  }

  @Test
  void autoFallsBackToJavaWithOneNoteButANamedBackEndIsRefused() throws IOException {
    Path blocked = Files.createFile(folder.resolve("not a folder"));
    assertThat(output(start("auto", blocked)))
        .startsWith("auto: f2j [using pure Java")
        .endsWith(RIGHT)
        .hasLineCount(1);
    assertThat(output(start("openblas", blocked)))
        .contains("back end openblas is not available", "DESCM_CACHE_DIR", "Caused by");
    assertThat(output(start("simd", folder))).contains("--add-modules jdk.incubator.vector");
  }

  /** Solves on eight threads, each of which needs most of a heap of 40 MB. */
  static final class Crowd {
    private Crowd() {}

    public static void main(String[] args) throws Exception {
      Solver solver = Solver.create().withBackend(args[0]);
      Callable<Double> job =
          () -> solver.collocate(Potential.parse("x^2+2x"), 550, Mesh.lambert(), 2).energy(1);
      ExecutorService threads = Executors.newFixedThreadPool(8);
      for (Future<Double> answer : threads.invokeAll(Collections.nCopies(8, job))) {
        System.out.printf(Locale.ROOT, "%.6f ", answer.get());
      }
      threads.shutdown();
    }
  }

  @Test
  void solvesThatDoNotFitTheHeapTogetherTakeTurns() throws IOException {
    assertThat(
            output(
                FreshJvm.start(
                    Crowd.class, "openblas", Map.of(), "-Xmx40m", "-XX:+ExitOnOutOfMemoryError")))
        .isEqualTo("2.000000 ".repeat(8));
  }
}
