package dev.descm.core.internal.solve;

import dev.descm.core.internal.eigen.BlockSolver;
import dev.descm.core.internal.eigen.BlockSolver.Eigenpairs;
import dev.descm.core.internal.matrix.Block;
import dev.descm.core.internal.matrix.EnergyForm;
import dev.descm.core.internal.matrix.EnergyForm.Sampled;
import dev.descm.core.internal.matrix.KMatrix;
import java.util.Arrays;

/** The lowest eigenvalues of one block of K, with bounds on their rounding errors. */
public final class BlockValues {
  private static final double EPSILON = Math.ulp(1.0);

  /** Eigenvalues closer than this many rounding errors are polished together. */
  private static final double CLUSTER_GAP = 1e6;

  private BlockValues() {}

  /** What an eigensolver's rounding can do to any eigenvalue of the block. */
  public static double rounding(KMatrix k, Block block) {
    return growth(k, block) * EPSILON * k.normBound();
  }

  private static double growth(KMatrix k, Block block) {
    return 3 + Math.sqrt(k.order(block));
  }

  /** Straight from the eigensolver: each error is a multiple of the norm of K. */
  static Estimates plain(BlockSolver solver, KMatrix k, Block block, int count) {
    double[] errors = new double[count];
    Arrays.fill(errors, rounding(k, block));
    return new Estimates(solver.lowestValues(k, block, count), errors);
  }

  /**
   * Finished by Rayleigh-Ritz on the {@link EnergyForm}: each error is a multiple of the value.
   *
   * @param spare how many more eigenvalues to compute, so that the last cluster is seen whole
   */
  static Estimates polished(BlockSolver solver, KMatrix k, Block block, int count, int spare) {
    int computed = Math.min(count + spare, k.order(block));
    Eigenpairs pairs = solver.lowestPairs(k, block, computed);
    double[] rough = pairs.values();
    double rounding = rounding(k, block);
    double largestMomentum = Math.PI / k.grid().step();
    EnergyForm form = new EnergyForm(k);
    Estimates polished = new Estimates(count);
    for (int from = 0, to; from < count; from = to) {
      to = from + 1;
      while (to < computed && rough[to] - rough[to - 1] < CLUSTER_GAP * rounding) {
        to++;
      }
      Sampled[] cluster = new Sampled[to - from];
      for (int i = from; i < to; i++) {
        cluster[i - from] = form.differentiate(k.unfold(block, pairs.vectors(), i));
      }
      double[] corrections = ritzValues(solver, form, cluster, rough[from]);
      double below = from > 0 ? rough[from] - rough[from - 1] : Double.POSITIVE_INFINITY;
      double above = to < computed ? rough[to] - rough[to - 1] : rounding;
      double leak = rounding * (rounding / Math.min(below, above));
      for (int i = from; i < Math.min(to, count); i++) {
        double value = rough[from] + corrections[i - from];
        double size = Math.abs(value);
        polished.values()[i] = value;
        polished.errors()[i] =
            leak + EPSILON * (growth(k, block) * size + Math.sqrt(size) * largestMomentum);
      }
    }
    return polished;
  }

  private static double[] ritzValues(
      BlockSolver solver, EnergyForm form, Sampled[] basis, double shift) {
    int size = basis.length;
    double[] projected = new double[size * size];
    for (int column = 0; column < size; column++) {
      for (int row = 0; row <= column; row++) {
        projected[column * size + row] = form.between(basis[row], basis[column], shift);
      }
    }
    if (size == 1) {
      return projected;
    }
    double[] values = new double[size];
    solver.eigensolver().values(projected, size, 0, size, values);
    return values;
  }
}
