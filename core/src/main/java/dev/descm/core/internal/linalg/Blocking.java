package dev.descm.core.internal.linalg;

/**
 * How the simd back end reduces a matrix: what differs between CPUs, and so what tuning chooses.
 *
 * @param bandFromOrder smaller matrices go straight to tridiagonal form, and others through a band
 * @param blockRows the rows that the reduction to a band works on while they are in the cache
 */
public record Blocking(int bandFromOrder, int blockRows) {
  /** As a number of block rows: no band. */
  public static final int ONE_STAGE = 0;

  private static final int DEFAULT_ROWS = 128;

  /** The two routes take the same time at these orders, on Zen 3 (256 bits) and Zen 5 (512). */
  public static Blocking forVectorBits(int bits) {
    return new Blocking(bits == 256 ? 350 : bits > 256 ? 450 : 640, DEFAULT_ROWS);
  }

  /** The same at every order. */
  public static Blocking of(int blockRows) {
    return new Blocking(blockRows == ONE_STAGE ? Integer.MAX_VALUE : 1, blockRows);
  }

  public static String describe(int blockRows) {
    return blockRows == ONE_STAGE ? "in one stage" : "in blocks of " + blockRows + " rows";
  }

  public int blockRowsAt(int order) {
    return order < bandFromOrder ? ONE_STAGE : blockRows;
  }
}
