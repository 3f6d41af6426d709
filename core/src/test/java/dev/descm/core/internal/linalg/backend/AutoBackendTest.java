package dev.descm.core.internal.linalg.backend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.internal.linalg.Blocking;
import dev.descm.nativeconfig.Cpu;
import dev.descm.nativeconfig.Driver;
import dev.descm.nativeconfig.TuningProfile;
import dev.descm.nativeconfig.TuningProfile.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class AutoBackendTest {
  private static final String DEFAULTS =
      VectorApi.vectorBits() < 256 ? "auto: simd, from order 2000 openblas" : "auto: simd";
  private static final List<Range> RANGES =
      List.of(new Range(1, "f2j", 1), new Range(20, "simd", 1), new Range(500, "native", 2));

  @TempDir Path folder;

  private Backend auto(String cpu, String version, int threads) throws IOException {
    new TuningProfile(cpu, "openblas", version, RANGES).write(folder.resolve("profile"));
    return AutoBackend.fromProfile(folder.resolve("profile"), threads);
  }

  @Test
  void withoutAProfileUsesTheDefaultsSilently() {
    Backend auto = AutoBackend.fromProfile(folder.resolve("none"), Backend.TUNED_THREADS);
    assertThat(auto.description()).isEqualTo(DEFAULTS);
    assertThat(auto.notes()).isEmpty();
  }

  @Test
  void followsAProfileThatFits() throws IOException {
    assertThat(auto(Cpu.model(), "OpenBLAS 0.3.31", Backend.TUNED_THREADS).description())
        .isEqualTo("auto: f2j, from order 20 simd, from order 500 openblas on 2 threads");
    assertThat(auto(Cpu.model(), "OpenBLAS 0.3.31", 1).description()).endsWith("500 openblas");
  }

  @Test
  void byDefaultGivesRequestedThreadsToSimd() {
    assertThat(AutoBackend.fromProfile(folder.resolve("none"), 2).description())
        .isEqualTo("auto: simd on 2 threads");
  }

  @Test
  void followsAProfilesBlocksAndMatrices() throws IOException {
    List<Range> ranges =
        List.of(
            new Range(1, "simd", 1),
            new Range(70, "simd", 1, OptionalInt.of(32), 2, Driver.DEFAULT));
    Path file = folder.resolve("profile");
    new TuningProfile(Cpu.model(), "", "", ranges).write(file);
    Backend auto = AutoBackend.fromProfile(file, Backend.TUNED_THREADS);
    assertThat(auto.description())
        .isEqualTo("auto: simd, from order 70 simd in blocks of 32 rows with 2 matrices at once");
    assertThat(IntStream.of(69, 70).map(auto.sideBySide())).containsExactly(1, 2);
    assertThat(AutoBackend.fromProfile(file, 1).sideBySide().applyAsInt(70)).isEqualTo(1);
    TestMatrix matrix = TestMatrix.random(70, new Random(1));
    assertThat(values(auto, matrix))
        .isEqualTo(values(Backend.simd(Blocking.of(32), 1), matrix))
        .isNotEqualTo(values(Backend.named("simd", 1), matrix));
  }

  /** The two triangles round differently, so the last bits tell which one was read. */
  @Test
  void followsAProfilesDriver() throws IOException {
    Driver driver = Driver.parse("dsyevd lower");
    Path file = folder.resolve("profile");
    new TuningProfile(
            Cpu.model(),
            "openblas",
            "OpenBLAS 0.3.31",
            List.of(new Range(1, "native", 1, OptionalInt.empty(), 1, driver)))
        .write(file);
    Backend auto = AutoBackend.fromProfile(file, Backend.TUNED_THREADS);
    assertThat(auto.description()).isEqualTo("auto: openblas by dsyevd lower");
    TestMatrix matrix = TestMatrix.random(70, new Random(1));
    assertThat(values(auto, matrix))
        .isEqualTo(values(Backend.onNative(Backend.loadNative("openblas"), 1, driver), matrix))
        .isNotEqualTo(values(Backend.named("openblas", 1), matrix));
  }

  @Test
  void ignoresAProfileThatDoesNotFitWithOneNote() throws IOException {
    assertIgnored(auto("Z80", "OpenBLAS 0.3.31", 0), "another CPU");
    assertIgnored(auto(Cpu.model(), "OpenBLAS 0.1", 0), "another library");
    assertIgnored(
        AutoBackend.fromProfile(Files.writeString(folder.resolve("junk"), "format=1\n\\u12"), 0),
        "damaged");
  }

  private static void assertIgnored(Backend auto, String cause) {
    assertThat(auto.description()).isEqualTo(DEFAULTS);
    assertThat(auto.notes()).singleElement().asString().contains(cause);
  }

  /** Each back end rounds in its own way, so the last bits tell which one ran. */
  @Test
  void dispatchesByOrder() throws IOException {
    Backend auto = auto(Cpu.model(), "OpenBLAS 0.3.31", 1);
    Map.of(19, "f2j", 20, "simd", 499, "simd", 500, "openblas")
        .forEach(
            (order, expected) -> {
              TestMatrix matrix = TestMatrix.random(order, new Random(order));
              double[] found = values(auto, matrix);
              assertThat(
                      Stream.of("f2j", "simd", "openblas")
                          .filter(
                              name -> Arrays.equals(found, values(Backend.named(name, 1), matrix))))
                  .containsExactly(expected);
            });
  }

  private static double[] values(Backend backend, TestMatrix matrix) {
    double[] values = new double[matrix.order()];
    backend.newEigensolver().values(matrix.flat(), values.length, 0, values.length, values);
    return values;
  }
}
