package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.linalg.dense.BlockLanczos;
import dev.descm.core.internal.numbers.DoubleRange;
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

  /**
   * Each count costs a factorisation, and so does each move. More would cost as much as the dense
   * method.
   */
  private static final int MOST_COUNTS = 3;

  private static final int MOST_MOVES = 3;

  /** A new shift is worth its factorisation if it is so many times nearer to the ground state. */
  private static final double LEAST_GAIN = 5;

  /** No one move gains more, lest a cluster draw the shift into its own rounding. */
  private static final double MOST_GAIN = 100;

  /** After an overshoot, the next try stays this many times further off. */
  private static final double RETREAT = 4;

  private final int count;
  private final double ceiling;
  private final Workspace workspace;
  private final int order;
  private ShiftedInverse inverse;

  private FewModes(ShiftedInverse inverse, int count, double ceiling, Workspace workspace) {
    this.inverse = inverse;
    this.count = count;
    this.ceiling = ceiling;
    this.workspace = workspace;
    this.order = inverse.order();
  }

  static boolean pays(int order, int count) {
    return order >= ORDER_PER_VECTOR * (USUAL_BASIS + BASIS_PER_LEVEL * count);
  }

  /**
   * At least the lowest {@code count} levels, or all below the ceiling if those are fewer. Empty if
   * they did not converge, or could not be shown to be the lowest.
   */
  static Optional<Modes> find(
      ShiftedInverse inverse, int count, double ceiling, Workspace workspace) {
    FewModes search = new FewModes(inverse, count, ceiling, workspace);
    BlockLanczos lanczos = search.start();
    for (int move = 0; move < MOST_MOVES && search.movesNearer(lanczos); move++) {
      lanczos = search.start();
    }
    return search.finish(lanczos);
  }

  private BlockLanczos start() {
    BlockLanczos lanczos =
        new BlockLanczos(inverse::timesNegated, order, order / ORDER_PER_VECTOR, workspace);
    lanczos.growTo(Math.max(USUAL_BASIS / 2, 2 * (count + RowKernels.BLOCK)));
    return lanczos;
  }

  private BlockLanczos.Ritz look(BlockLanczos lanczos) {
    return lanczos.lowest(Math.min(lanczos.size(), count + RowKernels.BLOCK));
  }

  private double[] energies(BlockLanczos.Ritz ritz) {
    return Arrays.stream(ritz.values()).map(inverse::energyOf).toArray();
  }

  /** Levels that lie close together, as seen from the shift, are slow to part. */
  private boolean movesNearer(BlockLanczos lanczos) {
    double[] energies = energies(look(lanczos));
    double height = energies[0] - inverse.shift();
    double spread = energies[Math.min(energies.length - 1, count)] - energies[0];
    double nearer = Math.max(spread / 2, height / MOST_GAIN);
    // These are bounds from above, so a move can overshoot. Its factorisation then fails.
    for (;
        0 < nearer && LEAST_GAIN * nearer < height && energies[0] <= ceiling;
        nearer *= RETREAT) {
      Optional<ShiftedInverse> moved = inverse.movedTo(energies[0] - nearer);
      if (moved.isPresent()) {
        inverse = moved.get();
        return true;
      }
    }
    return false;
  }

  private Optional<Modes> finish(BlockLanczos lanczos) {
    int refuted = -1;
    int counts = 0;
    do {
      BlockLanczos.Ritz ritz = look(lanczos);
      double[] energies = energies(ritz);
      int settled = settled(ritz, order);
      int kept = 0;
      while (kept < settled && energies[kept] <= ceiling) {
        kept++;
      }
      double bound = ceiling;
      if (energies[kept] <= ceiling) {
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
    } while (counts < MOST_COUNTS && lanczos.growTo((int) (GROWTH * lanczos.size())));
    return Optional.empty();
  }

  /** How many of the first pairs are as good as a dense solver's. The last never counts. */
  private static int settled(BlockLanczos.Ritz ritz, int order) {
    double allowed = Math.sqrt(order) / 2 * DoubleRange.EPSILON * Math.abs(ritz.values()[0]);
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
