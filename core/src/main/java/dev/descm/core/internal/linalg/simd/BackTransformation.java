package dev.descm.core.internal.linalg.simd;

/** Turns eigenvectors of a reduced matrix into those of the original. Threads may share one. */
interface BackTransformation {
  /**
   * Works in place on {@link Strips} of vectors, which have zero rows in front up to a multiple of
   * {@code SIDE}.
   */
  void applyTo(double[][] strips, int count);
}
