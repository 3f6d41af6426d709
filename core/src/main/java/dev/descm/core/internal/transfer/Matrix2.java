package dev.descm.core.internal.transfer;

/**
 * The matrix {@code exp(growth) [a b; c d]}, of determinant 1, which acts on a value and a slope.
 */
record Matrix2(double a, double b, double c, double d, double growth) {
  /** This times the inverse of the other. */
  Matrix2 from(Matrix2 other) {
    return new Matrix2(
        a * other.d - b * other.c,
        b * other.a - a * other.b,
        c * other.d - d * other.c,
        d * other.a - c * other.b,
        growth + other.growth);
  }
}
