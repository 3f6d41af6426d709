package dev.descm.core.internal.sinc;

import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.potential.PotentialFunction;
import java.util.List;
import java.util.function.Consumer;

/**
 * The collocation matrix {@code K(j,k) = w(j) w(k) t(j-k) + v(j) [j = k]}, where t is the {@link
 * SincKernel} and {@code w = 1 / (h phi')}.
 *
 * <p>Construction samples the map and the potential, in O(N). Assembly fills the upper triangle of
 * a flat column-major array with leading dimension n. For an even potential on a symmetric grid the
 * folded form gives the even and odd blocks, {@code t(j-k) +- t(j+k)}, directly.
 */
public final class KMatrix {
  private static final List<ParityBlock> WHOLE = List.of(ParityBlock.FULL);
  private static final List<ParityBlock> PARITIES = List.of(ParityBlock.EVEN, ParityBlock.ODD);
  private static final double SQRT_HALF = Math.sqrt(0.5);

  /** Shorter columns gain less from vector instructions than their copies cost. */
  private static final int LEAST_ORDER_TO_COPY = 50;

  private final Grid grid;
  private final boolean folded;
  private final double[] weight;
  private final double[] diagonal;
  private final double normBound;

  public KMatrix(Grid grid, PotentialFunction potential, boolean folded) {
    if (folded && grid.first() != -grid.last()) {
      throw new IllegalArgumentException("only a symmetric grid folds");
    }
    this.grid = grid;
    this.folded = folded;
    long first = folded ? 0 : grid.first();
    int points = Math.toIntExact(grid.last() - first + 1);
    weight = new double[points];
    diagonal = new double[points];
    CoordinateMap map = grid.map();
    double largestWeight = 0;
    double largestDiagonal = 0;
    for (int i = 0; i < points; i++) {
      double x = grid.position(first + i);
      weight[i] = 1 / (grid.step() * map.slope(x));
      diagonal[i] = potential.at(x) + map.inducedPotential(x);
      largestWeight = Math.max(largestWeight, weight[i]);
      largestDiagonal = Math.max(largestDiagonal, Math.abs(diagonal[i]));
    }
    normBound = Math.PI * Math.PI * largestWeight * largestWeight + largestDiagonal;
  }

  public static List<ParityBlock> blocks(boolean folded) {
    return folded ? PARITIES : WHOLE;
  }

  public List<ParityBlock> blocks() {
    return blocks(folded);
  }

  public Grid grid() {
    return grid;
  }

  public int order(ParityBlock block) {
    return (int) block.order(grid.size());
  }

  /** An upper bound on the 2-norm; not finite if an entry is not. */
  public double normBound() {
    return normBound;
  }

  /** The potential on the diagonal at the grid's point number {@code point}, counted from 0. */
  public double potentialAt(int point) {
    return diagonal[folded ? Math.abs(point - (diagonal.length - 1)) : point];
  }

  /** The lowest eigenvalues from all blocks, in the order of the levels that they stand for. */
  public double[] lowestLevels(int levels, Workspace workspace) {
    double[] energies = new double[levels];
    for (ParityBlock block : blocks()) {
      int count = block.shareOf(levels);
      if (count > 0) {
        double[] values = workspace.lowestValues(order(block), assemblyOf(block), count);
        for (int i = 0; i < count; i++) {
          energies[block.levelOf(i)] = values[i];
        }
      }
    }
    return energies;
  }

  public Consumer<double[]> assemblyOf(ParityBlock block) {
    return SolvePhase.assembling(order(block), matrix -> assemble(block, matrix));
  }

  /** Writes the block's upper triangle and leaves the rest of {@code matrix} alone. */
  public void assemble(ParityBlock block, double[] matrix) {
    if (folded == (block == ParityBlock.FULL)) {
      throw new IllegalArgumentException("this form of K has no block " + block);
    }
    int order = order(block);
    int skipped = firstPoint(block);
    SincKernel kernel = SincKernel.upTo(2 * weight.length);
    double[] rowWeight = new double[order];
    System.arraycopy(weight, skipped, rowWeight, 0, order);
    if (block == ParityBlock.EVEN) {
      rowWeight[0] *= SQRT_HALF;
    }
    if (order < LEAST_ORDER_TO_COPY) {
      fillInPlace(block, kernel, rowWeight, matrix);
    } else {
      fillThroughCopies(block, kernel, rowWeight, matrix);
    }
    for (int k = 0; k < order; k++) {
      matrix[k * order + k] += diagonal[k + skipped];
    }
  }

  /** The full matrix has no mirror term, and so the sign 0. */
  private static void fillInPlace(
      ParityBlock block, SincKernel kernel, double[] rowWeight, double[] matrix) {
    int order = rowWeight.length;
    double sign = block.mirrorSign();
    for (int k = 0; k < order; k++) {
      int direct = kernel.backward.length - 1 - k;
      int mirrored = k + 2 * firstPoint(block);
      double columnWeight = rowWeight[k];
      for (int j = 0; j <= k; j++) {
        double entry = kernel.backward[direct + j] + sign * kernel.forward[mirrored + j];
        matrix[k * order + j] = entry * rowWeight[j] * columnWeight;
      }
    }
  }

  /** C2 on JDK 17 vectorises a loop only if its arrays share one index; hence the copies. */
  private void fillThroughCopies(
      ParityBlock block, SincKernel kernel, double[] rowWeight, double[] matrix) {
    int order = rowWeight.length;
    double[] column = new double[order];
    double[] mirrored = new double[order];
    for (int k = 0; k < order; k++) {
      int rows = k + 1;
      System.arraycopy(kernel.backward, kernel.backward.length - rows, column, 0, rows);
      if (folded) {
        System.arraycopy(kernel.forward, k + 2 * firstPoint(block), mirrored, 0, rows);
      }
      weigh(column, block.mirrorSign(), mirrored, rowWeight, rowWeight[k], rows);
      System.arraycopy(column, 0, matrix, k * order, rows);
    }
  }

  /** An odd function vanishes on the axis, so its block leaves that point out. */
  private static int firstPoint(ParityBlock block) {
    return block == ParityBlock.ODD ? 1 : 0;
  }

  private static void weigh(
      double[] column,
      double sign,
      double[] mirrored,
      double[] rowWeight,
      double columnWeight,
      int rows) {
    for (int j = 0; j < rows; j++) {
      column[j] = (column[j] + sign * mirrored[j]) * rowWeight[j] * columnWeight;
    }
  }

  /** Spreads column {@code index} of a block's eigenvectors over the whole grid, norm unchanged. */
  public double[] unfold(ParityBlock block, double[] vectors, int index) {
    int order = order(block);
    double[] whole = new double[(int) grid.size()];
    if (block == ParityBlock.FULL) {
      System.arraycopy(vectors, index * order, whole, 0, order);
      return whole;
    }
    int centre = whole.length / 2;
    int skipped = firstPoint(block);
    for (int i = 0; i < order; i++) {
      int j = i + skipped;
      double value = vectors[index * order + i] * (j == 0 ? 1 : SQRT_HALF);
      whole[centre - j] = block.mirrorSign() * value;
      whole[centre + j] = value;
    }
    return whole;
  }
}
