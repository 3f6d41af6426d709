package dev.descm.core.internal.linalg.simd;

/** The reflections of a reduction, in reverse. Threads may share them. */
interface BackTransformation {
  /**
   * Turns eigenvectors of the reduced matrix into those of the original. They are in {@link
   * Strips}, with zero rows in front that pad the order to whole squares.
   */
  void applyTo(double[][] strips, int count);
}
