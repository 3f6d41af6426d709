package dev.descm.bench.matrix;

import static dev.descm.bench.matrix.Samples.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixFileTest {
  @TempDir Path folder;

  @Test
  void namesTheFileAndHashesItAsSha256sumDoes() throws IOException {
    MatrixFile file = MatrixFile.read(Samples.path("coordinate.mtx.gz"));
    assertThat(file.name()).isEqualTo("coordinate.mtx.gz");
    assertThat(file.sha256())
        .isEqualTo("b992ef34fcd9278ea090c93dae6fe1f1666415e2f235949b1d3a45576afcf7d8");
  }

  @ParameterizedTest
  @CsvSource({
    "collection.tar.gz, it is a tar archive; unpack it",
    "sparse.npz, it is a zip or .npz archive; unzip it",
    "matlab.mat, it is a MATLAB .mat file; save the matrix with mmwrite",
    "., it is a folder"
  })
  void saysWhatToDoWithOtherFormats(String name, String cause) {
    assertRefused(Samples.path(name), cause);
  }

  @ParameterizedTest
  @CsvSource({"'', it is empty", "BZh91AY, bzip2", "1 0 0, has no %%MatrixMarket line at the top"})
  void saysWhatToDoWithOtherContent(String text, String cause) throws IOException {
    assertRefused(Files.writeString(folder.resolve("a.mtx"), text), cause);
  }

  @Test
  void refusesGzipThatIsCutAnywhereOrDamaged() throws IOException {
    for (String name : new String[] {"array.mtx", "f8.npy"}) {
      byte[] whole = Samples.gzip(Files.readAllBytes(Samples.path(name)));
      Path file = folder.resolve("a.gz");
      for (int length = 2; length < whole.length; length++) {
        assertRefused(Files.write(file, Arrays.copyOf(whole, length)), "gzip data is cut short");
      }
      assertRefused(Files.write(file, Samples.gzip(whole)), "gzipped twice");
      whole[whole.length - 5] ^= 1;
      assertRefused(Files.write(file, whole), "or damaged");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void readsGzipOfSeveralMembersFromAPipe() throws IOException {
    byte[] text = Files.readAllBytes(Samples.path("array.mtx"));
    Process child = child("/dev/stdin");
    try (OutputStream pipe = child.getOutputStream()) {
      pipe.write(Samples.gzip(Arrays.copyOf(text, 100)));
      pipe.write(Samples.gzip(Arrays.copyOfRange(text, 100, text.length)));
    }
    assertThat(output(child)).contains(Arrays.toString(Samples.entries()));
  }

  @Test
  void saysHowToGetMoreHeap() throws IOException {
    Path file = folder.resolve("large.mtx");
    Files.writeString(file, "%%MatrixMarket matrix array real general\n10001 10001\n");
    assertThat(output(child(file.toString())))
        .contains("order 10,001 takes 800 MB", "DESCM_OPTS=-Xmx");
  }

  private static Process child(String file) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    return new ProcessBuilder(java, "-Xmx32m", "-cp", classes, Child.class.getName(), file)
        .redirectErrorStream(true)
        .start();
  }

  private static String output(Process child) throws IOException {
    return new String(child.getInputStream().readAllBytes(), UTF_8);
  }

  static final class Child {
    private Child() {}

    public static void main(String[] arguments) throws IOException {
      double[] entries = MatrixFile.read(Path.of(arguments[0])).matrix().entries();
      System.out.println(Arrays.toString(entries));
    }
  }
}
