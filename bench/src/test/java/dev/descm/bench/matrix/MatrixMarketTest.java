package dev.descm.bench.matrix;

import static dev.descm.bench.matrix.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixMarketTest {
  @TempDir Path folder;

  /** A slash ends a line. */
  private Path file(String text) throws IOException {
    return Files.writeString(
        folder.resolve("a.mtx"), "%%MatrixMarket matrix " + text.replace("/", "\r\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "array.mtx",
        "array-general.mtx",
        "coordinate.mtx",
        "coordinate.mtx.gz",
        "integer.mtx"
      })
  void readsWhatScipyWrites(String name) throws IOException {
    MatrixFile file = MatrixFile.read(Samples.path(name));
    assertThat(file.matrix().entries()).containsExactly(Samples.entries());
    assertThat(file.notes()).isEmpty();
  }

  @Test
  void readsPatternsAndUnsignedIntegers() throws IOException {
    assertThat(MatrixFile.read(Samples.path("pattern.mtx")).matrix().entries())
        .containsExactly(1, 1, 0, 1, 1, 1, 0, 1, 1);
    assertThat(MatrixFile.read(Samples.path("unsigned.mtx")).matrix().entries())
        .containsExactly(4, 1, 0, 1, 5, 2, 0, 2, 6);
  }

  @Test
  void sumsRepeatsAndSaysSo() throws IOException {
    MatrixFile file = MatrixFile.read(Samples.path("repeats.mtx"));
    assertThat(file.matrix().entries()).containsExactly(Samples.entries());
    assertThat(file.notes()).singleElement().asString().contains("summed", "(1, 1)");
  }

  @Test
  void averagesRoundingAndSaysSo() throws IOException {
    MatrixFile file =
        MatrixFile.read(file("coordinate real general/3 3 2/1 2 1/2 1 1.0000000000000004"));
    double mean = 1.0000000000000002;
    assertThat(file.matrix().entries()).containsExactly(0, mean, 0, mean, 0, 0, 0, 0, 0);
    assertThat(file.notes()).singleElement().asString().contains("4.4e-16", "averaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          coordinate complex hermitian | line 1: the matrix is complex
          array real skew-symmetric | line 1: the matrix is skew-symmetric
          array pattern general | a pattern must be in coordinate format
          array real | expected a header such as %%MatrixMarket
          dense real general | expected coordinate or array, not 'dense'
          array float general | expected real, integer or pattern, not 'float'
          array real upper | expected symmetric or general, not 'upper'
          array real general/% comment | it ends before the line that gives the matrix's size
          array real general/3 3 9 | line 2: expected the numbers of rows and columns
          array real general/3 4 | line 2: the matrix is not square: it has 3 rows and 4 columns
          array real general/2 2 | the order is 2, and must be from 3 to 10,001
          array real general/10002 10002 | the order is 10,002
          array real general/4294967299 4294967299 | the order is 4,294,967,299
          array real general/-3 -3 | '-3' cannot be a size
          array real symmetric/3 3/1 2 3 4 5 | it ends after 5 of the 6 entries
          array real symmetric/3 3/1 2 3/2 4 5/3 5 6 | line 5: there are more entries than the 6
          array real symmetric/3 3/1/2 4/3 5 6 | lists that triangle column by column
          array real general/3 3/1 2 0 3 1 0 0 0 1 | entry (2, 1) is 2.0 but entry (1, 2) is 3.0
          array real general/3 3/1 1e-13 0 0 1 0 0 0 1 | not symmetric
          array integer general/3 3/1e15 1 0 2 1 0 0 0 1 | not symmetric
          coordinate real general/3 3 1/2 1 5 | one triangle is empty
          coordinate real general/3 3 2/1 1 5 | it ends after 1 of the 2 entries
          coordinate real general/3 3 1/1 1 5//2 2 5 | line 5: there are more entries than the 1
          coordinate real general/3 3 1/0 1 5 | line 3: index 0 is out of range
          coordinate real general/3 3 1/1 4 5 | rows and columns count from 1 to 3
          coordinate real general/3 3 1/1.5 1 5 | '1.5' cannot be a size or an index
          coordinate real general/3 3 1/1 1 | expected a row, a column and a value, not '1 1'
          coordinate real general/3 3 1/1 1 5 0 | expected a row, a column and a value
          coordinate pattern general/3 3 1/1 1 5 | expected a row and a column
          coordinate integer general/3 3 1/1 1 2.5 | says integer, but entry (1, 1) is 2.5
          coordinate real symmetric/3 3 2/2 1 5/1 2 5 | line 4: both (1, 2) and (2, 1) are listed
          coordinate real general/3 3 2/1 1 1e308/1 1 1e308 | entry (1, 1) is Infinity
          coordinate real general/3 3 0 | every entry is zero
          coordinate real general/3 3 1/2 2 -2e70 | entry (2, 2) is -2.0E70; scale the matrix
          coordinate real general/3 3 1/2 2 9e-71 | must be from 1e-70 to 1e+70
          """)
  void refuses(String text, String cause) throws IOException {
    assertRefused(file(text), cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,5", "1f", "1d", "0x1p3", "1-2", "1.5-2", "1e", ".", "3*1.0", "1_000"})
  void refusesWhatIsNoNumber(String word) throws IOException {
    assertRefused(
        file("array real general/3 3/1 " + word),
        "line 3: entry (2, 1): '" + word + "' is not a number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "-nan(ind)", "inf", "-Infinity", "1.#INF", "1e999", "1.0+999"})
  void refusesWhatIsNotFinite(String word) throws IOException {
    assertRefused(
        file("array real general/3 3/1 " + word),
        "line 3: entry (2, 1): '" + word + "' is not finite");
  }

  @Test
  void statesItsLimits() throws IOException {
    assertRefused(
        file("array real general/" + "1".repeat(1_000_001)),
        "line 2: it is longer than the limit of 1,000,000 characters");
    assertRefused(file("array real general" + "/%".repeat(100_000)), "limit of 100,000 lines");
  }
}
