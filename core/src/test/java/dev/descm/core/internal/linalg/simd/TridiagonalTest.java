package dev.descm.core.internal.linalg.simd;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TridiagonalTest {
  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void refusesAnEntryOnWhichTheSearchWouldNeverEnd(double entry) {
    for (boolean onDiagonal : new boolean[] {true, false}) {
      Tridiagonal matrix = new Tridiagonal(3);
      matrix.order = 3;
      (onDiagonal ? matrix.diagonal : matrix.coupling)[2] = entry;

      assertThatThrownBy(matrix::normalise).hasMessageContaining("not finite");
    }
  }
}
