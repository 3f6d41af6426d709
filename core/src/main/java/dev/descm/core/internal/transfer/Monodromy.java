package dev.descm.core.internal.transfer;

import dev.descm.core.internal.problem.domain.Extent;

/**
 * The transfer matrix once round a ring, in variables in which a free wave turns evenly.
 *
 * <p>The levels are where half its trace is cos T. At the edges of a narrow gap that has a double
 * root, and would lose half its digits. So the matrix is split into a rotation and a reflection,
 * from which each edge has an angle of its own.
 *
 * @param nodes those of the solution that starts from 0
 */
record Monodromy(Matrix2 matrix, double nodes) {
  /** A matrix that is so near to the identity leaves the state to rounding. */
  private static final double NO_GAP = 1e-11;

  /** It rises with the energy, and is 0 at this level. */
  double mismatch(int level, Extent ring) {
    double real = (matrix.a() + matrix.d()) / 2;
    double imaginary = (matrix.b() - matrix.c()) / 2;
    double reflection = Math.hypot(matrix.a() - matrix.d(), matrix.b() + matrix.c()) / 2;
    // The rotation's angle is within a quarter turn of the second solution's.
    double lead =
        Math.atan2(
            imaginary * matrix.d() - real * matrix.b(), real * matrix.d() + imaginary * matrix.b());
    double sign = nodes % 2 == 0 ? 1 : -1;
    double angle = Math.atan2(Math.abs(matrix.b()), sign * matrix.d()) + lead;
    double unit = Math.exp(-matrix.growth());
    double opening =
        Math.atan2(Math.hypot(reflection, unit * ring.phaseSine()), unit * ring.phaseCosine());
    return level % 2 == 0
        ? Math.PI * (nodes - level) + angle - opening
        : Math.PI * (nodes - level - 1) + angle + opening;
  }

  /** The slope over the value of the solution that repeats, or changes sign. */
  double fixedSlope(int level, Extent ring) {
    double unit = Math.exp(-matrix.growth()) * ring.phaseCosine();
    double ofFirstRow = Math.hypot(matrix.a() - unit, matrix.b());
    double ofSecondRow = Math.hypot(matrix.c(), matrix.d() - unit);
    if (Math.max(ofFirstRow, ofSecondRow) < NO_GAP * Math.abs(unit)) {
      return level % 2 == 0 ? 0 : Ends.VANISHES;
    }
    return ofFirstRow > ofSecondRow
        ? (unit - matrix.a()) / matrix.b()
        : matrix.c() / (unit - matrix.d());
  }
}
