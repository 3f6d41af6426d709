package dev.descm.core.internal.linalg;

/**
 * How the simd back end reduces a matrix: what differs between CPUs, and so what tuning chooses.
 *
 * @param bandFromOrder from here on eigenvalues are found through a band, and below in one stage
 * @param vectorWeight each eigenvector that is wanted puts that order off by so much, since it
 *     costs several times as much from a band as from a tridiagonal
 * @param blockRows the rows of one task in the reduction to a band, which a thread takes whole
 */
public record Blocking(int bandFromOrder, double vectorWeight, int blockRows) {
  /** As a number of block rows: no band. */
  public static final int ONE_STAGE = 0;

  /** Shorter tasks pass more partial sums between cores, and longer ones are too few for many. */
  private static final int DEFAULT_ROWS = 256;

  /**
   * On Zen 3 the routes are level at about order 520. With all vectors they are level at 1400 on
   * one thread and 700 on two; the route must not depend on the threads, so the start lies between.
   */
  private static final Blocking AT_256_BITS = new Blocking(520, 0.4, DEFAULT_ROWS);

  /**
   * The band is twice as wide, so its chase and its vectors cost more. On Zen 4 the routes are
   * level from order 640 on one thread. With all vectors, the band wins on two from about 1400.
   */
  private static final Blocking AT_512_BITS = new Blocking(640, 0.55, DEFAULT_ROWS);

  /** For narrower vectors this is only a guess, which {@code descm tune} can replace. */
  private static final Blocking OTHERWISE = new Blocking(640, 0.4, DEFAULT_ROWS);

  public static Blocking forVectorBits(int bits) {
    return bits == 256 ? AT_256_BITS : bits > 256 ? AT_512_BITS : OTHERWISE;
  }

  /** The same at every order. */
  public static Blocking of(int blockRows) {
    return new Blocking(blockRows == ONE_STAGE ? Integer.MAX_VALUE : 1, 0, blockRows);
  }

  /** With a profile's choice from that order on. It was timed for eigenvalues alone. */
  public Blocking tuned(int rows, int fromOrder) {
    return rows == ONE_STAGE
        ? of(rows)
        : new Blocking(Math.min(bandFromOrder, fromOrder), vectorWeight, rows);
  }

  public static String describe(int blockRows) {
    return blockRows == ONE_STAGE ? "in one stage" : "in blocks of " + blockRows + " rows";
  }

  public boolean usesBand(int order, int vectors) {
    return order - (int) (vectorWeight * vectors) >= bandFromOrder;
  }

  public int blockRowsAt(int order) {
    return usesBand(order, 0) ? blockRows : ONE_STAGE;
  }
}
