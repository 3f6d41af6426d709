package dev.descm.core.internal.eigen;

/**
 * How the simd back end reduces a matrix: what differs between CPUs, and so what tuning chooses.
 *
 * @param bandFromOrder smaller matrices go straight to tridiagonal form, and others through a band
 * @param blockRows the rows that the reduction to a band works on while they are in the cache
 */
public record Blocking(int bandFromOrder, int blockRows) {
  /** As a number of block rows: no band. */
  public static final int ONE_STAGE = 0;

  public static final int DEFAULT_ROWS = 128;

  /** With 32 registers the one-stage loop does not spill, and holds its own for longer. */
  public static Blocking forVectorBits(int bits) {
    return new Blocking(bits == 256 ? 200 : 640, DEFAULT_ROWS);
  }

  /** The same at every order. */
  public static Blocking of(int blockRows) {
    return new Blocking(blockRows == ONE_STAGE ? Integer.MAX_VALUE : 1, blockRows);
  }

  public int blockRowsAt(int order) {
    return order < bandFromOrder ? ONE_STAGE : blockRows;
  }
}
