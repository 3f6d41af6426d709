package dev.descm.core.internal.linalg.lapack;

import dev.descm.nativeconfig.Driver;

/** Copies between the triangles of a symmetric matrix, of which LAPACK reads and destroys one. */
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

  static void pack(double[] matrix, int order, Driver.Triangle triangle, double[] packed) {
    boolean upper = triangle == Driver.Triangle.UPPER;
    for (int column = 0, at = 0; column < order; column++) {
      int rows = upper ? column + 1 : order - column;
      System.arraycopy(matrix, column * order + (upper ? 0 : column), packed, at, rows);
      at += rows;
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
