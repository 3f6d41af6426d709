package dev.descm.core.internal.linalg.simd;

/**
 * Keeps the reflectors of a one-stage reduction. Reflector m is {@code I - factor u u'} and acts on
 * the first m rows.
 */
interface Reflectors {
  /** They arrive from the last to the first. */
  void put(int m, double[] u, double factor);

  /** To be called once, when all have arrived. */
  BackTransformation finished();
}
