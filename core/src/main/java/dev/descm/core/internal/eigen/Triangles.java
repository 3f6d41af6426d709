package dev.descm.core.internal.eigen;

/** Keeps a symmetric matrix in the lower triangle of its own array, while LAPACK uses the upper. */
final class Triangles {
  private Triangles() {}

  static void keepBelow(double[] matrix, int order, double[] diagonal) {
    for (int column = 0; column < order; column++) {
      diagonal[column] = matrix[column * order + column];
    }
    fillLower(matrix, order);
  }

  static void fillLower(double[] matrix, int order) {
    for (int column = 0; column < order; column++) {
      for (int row = 0; row < column; row++) {
        matrix[row * order + column] = matrix[column * order + row];
      }
    }
  }

  static void restore(double[] matrix, int order, double[] diagonal) {
    for (int column = 0; column < order; column++) {
      matrix[column * order + column] = diagonal[column];
      for (int row = 0; row < column; row++) {
        matrix[column * order + row] = matrix[row * order + column];
      }
    }
  }
}
