package dev.descm.core.internal.linalg;

import static dev.descm.core.internal.linalg.RowKernels.BLOCK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.internal.linalg.RowKernels.Span;
import dev.descm.core.internal.linalg.backend.Backend;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small whole numbers keep every sum exact, in whatever order it is taken. */
class RowKernelsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(strings = {"f2j", "simd"})
  void aProductIsThatOfThreeLoops(String backend) {
    RowKernels kernels = Backend.named(backend, 1).newEigensolver().kernels();
    // Targets, terms and columns: empty, ragged, and past each size at which the blocking changes.
    int[][] shapes = {
      {3, 0, 9}, {1, 1, 1}, {5, 7, 13}, {34, 17, 20}, {5, 37, 790}, {26, 131, 203}, {33, 90, 197}
    };
    for (int[] shape : shapes) {
      Span which = new Span(1, 1 + shape[0]);
      Span terms = new Span(3, 3 + shape[1]);
      Span columns = new Span(BLOCK, BLOCK + shape[2]);
      double[][] targets = filled(which.to() + 1, columns.to());
      double[][] factors = filled(which.to(), terms.to());
      double[][] rows = filled(terms.to(), columns.to());
      double[][] expected = copy(targets, columns.to());
      for (int i = which.from(); i < which.to(); i++) {
        for (int k = terms.from(); k < terms.to(); k++) {
          for (int j = columns.from(); j < columns.to(); j++) {
            expected[i][j] -= factors[i][k] * rows[k][j];
          }
        }
      }
      kernels.subtractProduct(targets, factors, rows, which, terms, columns);
      assertThat(copy(targets, columns.to())).as(Arrays.toString(shape)).isDeepEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"f2j", "simd"})
  void substitutionIsThatOfThreeLoops(String backend) {
    RowKernels kernels = Backend.named(backend, 1).newEigensolver().kernels();
    Span which = new Span(2, 9);
    Span columns = new Span(BLOCK, 29);
    double[][] rows = filled(10, columns.to());
    double[][] factors = filled(10, 10);
    double[] scales = filled(1, 10)[0];
    double[][] expected = copy(rows, columns.to());
    for (int i = which.from(); i < which.to(); i++) {
      for (int j = columns.from(); j < columns.to(); j++) {
        for (int k = which.from(); k < i; k++) {
          expected[i][j] -= factors[i][k] * expected[k][j];
        }
        expected[i][j] *= scales[i];
      }
    }
    kernels.substitute(rows, factors, scales, which, columns);
    assertThat(copy(rows, columns.to())).isDeepEqualTo(copy(expected, columns.to()));
  }

  private double[][] filled(int count, int length) {
    double[][] rows = RowKernels.newRows(count, length);
    for (double[] row : rows) {
      Arrays.setAll(row, j -> random.nextInt(-4, 5));
    }
    return rows;
  }

  /** Without the padding, and without the sign of a zero. */
  private static double[][] copy(double[][] rows, int length) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row, 0, length).map(value -> value + 0.0).toArray())
        .toArray(double[][]::new);
  }
}
