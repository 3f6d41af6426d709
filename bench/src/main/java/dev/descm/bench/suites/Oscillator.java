package dev.descm.bench.suites;

import dev.descm.bench.trials.AnswerCheck;
import dev.descm.core.internal.formula.evaluate.PolynomialReading;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.sinc.KMatrix;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.paper.LambertMesh;
import dev.descm.core.internal.sinc.paper.SinhMap;
import dev.descm.core.internal.sinc.paper.TraceMesh;
import dev.descm.paper.ReferenceData;

/** A potential with known energies, on the paper's grid of 2N+1 points. */
final class Oscillator {
  static final String QUARTIC = "x^2+x^4";
  static final String TEN_WELLS = "T20(x)-1";

  private final String formula;
  private final PolynomialPotential potential;
  private final boolean traceMesh;
  private final int halfSize;

  Oscillator(String formula, boolean traceMesh, int halfSize) {
    this.formula = formula;
    this.potential = PolynomialPotential.of(PolynomialReading.of(formula));
    this.traceMesh = traceMesh;
    this.halfSize = halfSize;
  }

  /** The even block of the quartic's K that has this order, with both triangles filled. */
  static double[] evenBlock(int order) {
    Oscillator quartic = new Oscillator(QUARTIC, false, order - 1);
    return symmetric(quartic.matrix(quartic.step(), true), ParityBlock.EVEN);
  }

  private static double[] symmetric(KMatrix k, ParityBlock block) {
    int order = k.order(block);
    double[] matrix = new double[order * order];
    k.assemble(block, matrix);
    for (int column = 0; column < order; column++) {
      for (int row = 0; row < column; row++) {
        matrix[row * order + column] = matrix[column * order + row];
      }
    }
    return matrix;
  }

  double step() {
    return traceMesh ? TraceMesh.step(potential, halfSize) : LambertMesh.step(potential, halfSize);
  }

  KMatrix matrix(double step, boolean folded) {
    return new KMatrix(SinhMap.grid(halfSize, step), potential, folded);
  }

  /**
   * Checks the two lowest energies: against the true ones where the grid has converged, and against
   * the full matrix's own eigenvalues where it is too small for that.
   */
  void check(double ground, double first) {
    KMatrix full = matrix(step(), false);
    double limit = 20 * Math.ulp(full.normBound());
    double[] expected;
    if (halfSize >= (formula.equals(QUARTIC) ? 20 : 100)) {
      expected =
          new double[] {
            ReferenceData.energy(formula, 0).doubleValue(),
            ReferenceData.energy(formula, 1).doubleValue()
          };
      limit += 1e-9;
    } else {
      ReferenceSpectrum own =
          ReferenceSpectrum.of(symmetric(full, ParityBlock.FULL), 2 * halfSize + 1);
      expected = new double[] {own.value(0), own.value(1)};
    }
    AnswerCheck.require(
        Math.max(Math.abs(ground - expected[0]), Math.abs(first - expected[1])), limit);
  }
}
