package dev.descm.core.internal.transfer;

import dev.descm.core.internal.linalg.backend.VectorApi;

/** Sums a {@link PerturbationStep}'s series at several energies. */
public interface StepKernel {
  /** A table has so many factors for each of Ixaru's functions. */
  int ENTRIES = 8;

  /** One energy after another. */
  StepKernel PLAIN = StepKernel::crossPlainly;

  /**
   * Finds the matrices at {@code Z = (mean - energy) area}. The arrays may be used past the count.
   *
   * @param table for each function, its factor in u, v, u' and v' at the right end and then at the
   *     left, without the term of u' that has Z in it
   */
  void cross(double[] table, double mean, double area, double[] energies, int count, Transfers out);

  /** With an energy in each lane of a vector, if the Vector API is there. */
  static StepKernel quickest() {
    if (!VectorApi.isUsable()) {
      return PLAIN;
    }
    try {
      return Class.forName(StepKernel.class.getPackageName() + ".simd.SimdStepKernel")
          .asSubclass(StepKernel.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError doesNotLoadOnThisJdk) {
      return PLAIN;
    }
  }

  private static void crossPlainly(
      double[] table, double mean, double area, double[] energies, int count, Transfers out) {
    double[] eta = out.scratch;
    int terms = table.length / ENTRIES;
    for (int lane = 0; lane < count; lane++) {
      double z = (mean - energies[lane]) * area;
      out.growth[lane] = 2 * Eta.fill(z, terms, eta);
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      double leftA = 0;
      double leftB = 0;
      double leftC = 0;
      double leftD = 0;
      for (int term = terms - 1, at = term * ENTRIES; term >= 0; term--, at -= ENTRIES) {
        a += table[at] * eta[term];
        b += table[at + 1] * eta[term];
        c += table[at + 2] * eta[term];
        d += table[at + 3] * eta[term];
        leftA += table[at + 4] * eta[term];
        leftB += table[at + 5] * eta[term];
        leftC += table[at + 6] * eta[term];
        leftD += table[at + 7] * eta[term];
      }
      c += z * eta[1];
      leftC -= z * eta[1];
      out.a[lane] = a * leftD - b * leftC;
      out.b[lane] = b * leftA - a * leftB;
      out.c[lane] = c * leftD - d * leftC;
      out.d[lane] = d * leftA - c * leftB;
      out.phase[lane] = z < 0 ? 2 * Math.sqrt(-z) : 0;
    }
  }
}
