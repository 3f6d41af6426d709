package dev.descm.core.internal.linalg.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The machine's vector width, and the small kernels that several stages share.
 *
 * <p>After a loop, this package writes {@code lanewise(SQRT)} for {@code sqrt()}. That method runs
 * too seldom there to have a profile when the loop is compiled, and C2 would box its vector.
 */
final class Lanes {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int WIDTH = SPECIES.length();

  /** Puts vectors on cache lines when the array starts a heap region, as large ones do. */
  static final int ALIGNMENT = 6;

  private Lanes() {}

  static int roundUp(int count, int multiple) {
    return (count + multiple - 1) / multiple * multiple;
  }

  /**
   * Adds the lanes of a stored vector. The order of {@code reduceLanes} is unspecified and changes
   * when a method is compiled, which would make results differ from one call to the next.
   */
  static double sum(double[] stored, int at) {
    double even = stored[at];
    double odd = 0;
    for (int lane = 1; lane < WIDTH; lane += 2) {
      odd += stored[at + lane];
      even += lane + 1 < WIDTH ? stored[at + lane + 1] : 0;
    }
    return even + odd;
  }

  /** The dot product of two runs of one array. */
  static double dot(double[] data, int first, int second, int length, double[] scratch) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    int i = 0;
    for (; i <= length - WIDTH; i += WIDTH) {
      sum =
          DoubleVector.fromArray(SPECIES, data, first + i)
              .fma(DoubleVector.fromArray(SPECIES, data, second + i), sum);
    }
    sum.intoArray(scratch, 0);
    double total = sum(scratch, 0);
    for (; i < length; i++) {
      total += data[first + i] * data[second + i];
    }
    return total;
  }

  /** Adds a multiple of the run at {@code source} to the run at {@code target}. */
  static void addMultiple(double[] data, int target, double factor, int source, int length) {
    DoubleVector factors = DoubleVector.broadcast(SPECIES, factor);
    int i = 0;
    for (; i <= length - WIDTH; i += WIDTH) {
      DoubleVector.fromArray(SPECIES, data, source + i)
          .fma(factors, DoubleVector.fromArray(SPECIES, data, target + i))
          .intoArray(data, target + i);
    }
    for (; i < length; i++) {
      data[target + i] += factor * data[source + i];
    }
  }
}
