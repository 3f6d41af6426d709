package dev.descm.bench.matrix;

import static dev.descm.bench.matrix.Samples.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumpyTest {
  @TempDir Path folder;

  private static MatrixFile read(String name) throws IOException {
    return MatrixFile.read(Samples.path(name + ".npy"));
  }

  private Path edited(String from, String to) throws IOException {
    String bytes = Files.readString(Samples.path("f8.npy"), ISO_8859_1);
    return Files.writeString(folder.resolve("a.npy"), bytes.replace(from, to), ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"f8", "f4", "i8", "i4", "i2", "i1", "big-endian", "version2", "version3"})
  void readsWhatNumpyWrites(String name) throws IOException {
    MatrixFile file = read(name);
    assertThat(file.matrix().entries()).containsExactly(Samples.entries());
    assertThat(file.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"u1, 255", "u2, 65535", "u4, 4294967295", "u8, 18446744073709551615"})
  void readsUnsignedIntegers(String name, double largest) throws IOException {
    assertThat(read(name).matrix().entries()).containsExactly(1, 0, 0, 0, 2, 0, 0, 0, largest);
  }

  @Test
  void readsBooleans() throws IOException {
    assertThat(read("bool").matrix().entries()).containsExactly(1, 1, 0, 1, 1, 1, 0, 1, 1);
  }

  @ParameterizedTest
  @CsvSource({"rounded-f8, 1e-13", "rounded-f4, 1e-5"})
  void averagesTheRoundingOfAProduct(String name, double error) throws IOException {
    MatrixFile file = read(name);
    double[] a = file.matrix().entries();
    double squares = 0;
    for (int k = 0; k < a.length; k++) {
      assertThat(a[k]).isEqualTo(a[k % 6 * 6 + k / 6]);
      squares += a[k] * a[k];
    }
    // Its eigenvalues are 1 to 6, whose squares sum to 91.
    assertThat(squares / 91).isCloseTo(1, within(error));
    assertThat(file.notes()).singleElement().asString().contains("averaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c16 | the matrix is complex
          O | it holds Python objects
          structured | it holds a structured array
          f2 | its type is 'f2', not float64
          vector | its shape is '(3,)', and must be 2-D
          oblong | not square: it has 2 rows and 3 columns
          nan | entry [0, 2] is NaN, which is not finite
          asymmetric | not symmetric: entry [2, 0] is 0.0 but entry [0, 2] is 7.0
          asymmetric-fortran | not symmetric: entry [2, 0] is 0.0 but entry [0, 2] is 7.0
          """)
  void refuses(String name, String cause) {
    assertRefused(Samples.path(name + ".npy"), cause);
  }

  @Test
  void refusesABadHeader() throws IOException {
    assertRefused(edited("NUMPY\1", "NUMPY\4"), "version is 4");
    assertRefused(edited("NUMPY\1", "NUMPY\2"), "longer than the limit of 10,000 bytes");
    assertRefused(edited("False", "Maybe"), "no valid 'fortran_order'");
  }

  @Test
  void refusesAnyOtherLength() throws IOException {
    byte[] whole = Files.readAllBytes(Samples.path("f8.npy"));
    Path file = folder.resolve("a.npy");
    for (int length = 6; length < whole.length; length++) {
      assertRefused(Files.write(file, Arrays.copyOf(whole, length)), "it is cut short");
    }
    assertRefused(Files.write(file, Arrays.copyOf(whole, whole.length + 1)), "more data follows");
  }
}
