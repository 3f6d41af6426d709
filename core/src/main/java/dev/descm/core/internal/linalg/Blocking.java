package dev.descm.core.internal.linalg;

/**
 * How the simd back end reduces a matrix: what differs between CPUs, and so what tuning chooses.
 *
 * @param bandFromOrder from here on eigenvalues are found through a band, and below in one stage
 * @param blockRows the rows of one task in the reduction to a band, which a thread takes whole
 */
public record Blocking(int bandFromOrder, int blockRows) {
  /** As a number of block rows: no band. */
  public static final int ONE_STAGE = 0;

  /** Shorter tasks pass more partial sums between cores, and longer ones are too few for many. */
  private static final int DEFAULT_ROWS = 256;

  /** On Zen 3 the two routes take the same time at about this order. */
  private static final int BAND_FROM_AT_256_BITS = 520;

  /** Wider vectors gain more from products; {@code descm tune} can replace this. */
  private static final int BAND_FROM_AT_512_BITS = 450;

  /** For narrower vectors this is only a guess, which {@code descm tune} can replace. */
  private static final int BAND_FROM_OTHERWISE = 640;

  public static Blocking forVectorBits(int bits) {
    int order =
        bits == 256
            ? BAND_FROM_AT_256_BITS
            : bits > 256 ? BAND_FROM_AT_512_BITS : BAND_FROM_OTHERWISE;
    return new Blocking(order, DEFAULT_ROWS);
  }

  /** The same at every order. */
  public static Blocking of(int blockRows) {
    return new Blocking(blockRows == ONE_STAGE ? Integer.MAX_VALUE : 1, blockRows);
  }

  /** With a profile's choice from that order on. It was timed for eigenvalues alone. */
  public Blocking tuned(int rows, int fromOrder) {
    return rows == ONE_STAGE ? of(rows) : new Blocking(Math.min(bandFromOrder, fromOrder), rows);
  }

  public static String describe(int blockRows) {
    return blockRows == ONE_STAGE ? "in one stage" : "in blocks of " + blockRows + " rows";
  }

  /**
   * A band's eigenvectors cost about six times as much as a tridiagonal's, which a larger order
   * must repay. For all of them, on Zen 3, that takes order 1400 on one thread and 700 on two; the
   * route must not depend on the threads, so the weight lies between.
   */
  public boolean usesBand(int order, int vectors) {
    return order - 2 * vectors / 5 >= bandFromOrder;
  }

  public int blockRowsAt(int order) {
    return usesBand(order, 0) ? blockRows : ONE_STAGE;
  }
}
