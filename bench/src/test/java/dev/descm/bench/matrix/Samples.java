package dev.descm.bench.matrix;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.descm.core.error.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** The files that SciPy and NumPy wrote, by way of write.py beside them. */
final class Samples {
  private Samples() {}

  /** The matrix in most of them. */
  static double[] entries() {
    return new double[] {4, -1, 0, -1, 5, 2, 0, 2, 6};
  }

  static Path path(String name) {
    return Path.of("src/test/resources/matrix", name);
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  static void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> MatrixFile.read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("cannot read " + file + ": ")
        .hasMessageContaining(cause)
        .hasMessageNotContaining("\n");
  }
}
