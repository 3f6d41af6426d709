package dev.descm.core.internal.sinc.mapped;

import java.util.Arrays;

/**
 * The lowest levels of a pencil before they are polished.
 *
 * @param count how many entries are levels; the energy of a further one only bounds the rest
 * @param vectors the orthonormal eigenvectors of the standard form that belong to them
 */
record Modes(StandardForm form, int count, double[] energies, double[][] vectors) {
  double[][] unknowns(int from, int to) {
    return form.unknowns(Arrays.copyOfRange(vectors, from, to));
  }
}
