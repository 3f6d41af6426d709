package dev.descm.core.internal.linalg.simd;

/**
 * Finds eigenvectors of a reduced and normalised matrix, a panel at a time. It serves one thread.
 */
interface PanelFinder {
  /**
   * Stores at most {@link Lanes#WIDTH} unit vectors as columns, from number {@code first} on. Each
   * is orthogonal to the earlier ones {@link GramSchmidt#isTight tight} against it.
   *
   * @return false if one does not settle; another method must then find them all
   */
  boolean find(double[] values, int first, int lanes, double[] vectors);
}
