package dev.descm.core.internal.mapped;

import dev.descm.core.internal.eigen.BlockSolver;
import dev.descm.core.internal.eigen.RowKernels;
import java.util.Arrays;
import java.util.Optional;

/**
 * A few levels of a large pencil, for the price of two factorisations: Lanczos's method finds them,
 * and Sylvester's law shows that it passed over none.
 */
final class FewModes {
  /** A basis beyond this share of the order would cost as much as the dense method. */
  private static final int ORDER_PER_VECTOR = 4;

  /** The vectors that convergence usually takes: so many, and so many more for each level. */
  private static final int USUAL_BASIS = 100;

  private static final double BASIS_PER_LEVEL = 2.5;

  /** The basis grows by this factor from one look at the levels to the next. */
  private static final double GROWTH = 1.2;

  private static final int MOST_COUNTS = 3;

  private FewModes() {}

  static boolean pays(int order, int count) {
    return order >= ORDER_PER_VECTOR * (USUAL_BASIS + BASIS_PER_LEVEL * count);
  }

  /**
   * The lowest {@code count} levels, or all below the ceiling if those are fewer. One more entry
   * follows them, whose energy is only a bound from below on the rest. Empty if that was not shown.
   */
  static Optional<Modes> find(
      ShiftedInverse inverse, int count, double ceiling, BlockSolver solver) {
    int order = inverse.order();
    BlockLanczos lanczos =
        new BlockLanczos(inverse::timesNegated, order, order / ORDER_PER_VECTOR, solver);
    int refuted = -1;
    int counts = 0;
    double nextLook = Math.max(USUAL_BASIS / 2.0, 2.0 * count);
    while (counts < MOST_COUNTS && lanczos.grow()) {
      boolean isFull = lanczos.size() + RowKernels.BLOCK > order / ORDER_PER_VECTOR;
      if (lanczos.size() < nextLook && !isFull) {
        continue;
      }
      nextLook = GROWTH * lanczos.size();
      BlockLanczos.Ritz ritz = lanczos.lowest(Math.min(lanczos.size(), count + RowKernels.BLOCK));
      double[] energies = Arrays.stream(ritz.values()).map(inverse::energyOf).toArray();
      int settled = settled(ritz, order);
      int kept = 0;
      while (kept < settled && energies[kept] <= ceiling) {
        kept++;
      }
      double bound = ceiling;
      if (kept == settled && energies[kept] <= ceiling) {
        kept = widestGap(energies, count, settled);
        bound = kept > 0 ? (energies[kept - 1] + energies[kept]) / 2 : Double.NaN;
      }
      if (Double.isFinite(bound) && kept > refuted) {
        double[][] vectors = lanczos.vectors(ritz, kept + 1);
        if (inverse.hasNoOthersBelow(bound, Arrays.copyOf(vectors, kept))) {
          energies[kept] = bound;
          return Optional.of(new Modes(inverse, kept, Arrays.copyOf(energies, kept + 1), vectors));
        }
        refuted = kept;
        counts++;
      }
    }
    return Optional.empty();
  }

  /** How many of the first pairs are as good as a dense solver's. The last never counts. */
  private static int settled(BlockLanczos.Ritz ritz, int order) {
    double allowed = Math.sqrt(order) / 2 * Math.ulp(1.0) * Math.abs(ritz.values()[0]);
    int settled = 0;
    while (settled + 1 < ritz.values().length && ritz.residuals()[settled] <= allowed) {
      settled++;
    }
    return settled;
  }

  /** The index, from {@code least} up to but excluding {@code end}, above the widest gap; or 0. */
  private static int widestGap(double[] energies, int least, int end) {
    int widest = 0;
    double width = 0;
    for (int i = least; i < end; i++) {
      if (energies[i] - energies[i - 1] > width) {
        width = energies[i] - energies[i - 1];
        widest = i;
      }
    }
    return widest;
  }
}
