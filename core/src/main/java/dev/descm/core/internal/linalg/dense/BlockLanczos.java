package dev.descm.core.internal.linalg.dense;

import static dev.descm.core.internal.linalg.RowKernels.BLOCK;

import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.core.internal.linalg.RowKernels.Span;
import dev.descm.core.internal.linalg.backend.Workspace;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * The lowest eigenpairs of a symmetric operator, by the block Lanczos method with full
 * reorthogonalisation. It can pass over copies of an eigenvalue, so its caller must count them.
 */
public final class BlockLanczos {
  private final UnaryOperator<double[][]> operator;
  private final int order;
  private final Workspace workspace;
  private final RowKernels kernels;
  private final double[][] basis;

  /** The columns of the operator's upper triangle in that basis. */
  private final double[][] projected;

  private int size;

  /** What the basis lacks of the last block's images; at first, a random block. */
  private double[][] remainder;

  /**
   * Approximate eigenpairs, rising.
   *
   * @param residuals the norms of {@code (operator - value) vector}
   */
  public record Ritz(double[] values, double[][] coordinates, double[] residuals) {}

  /** The operator takes padded rows, and returns new ones. */
  public BlockLanczos(
      UnaryOperator<double[][]> operator, int order, int capacity, Workspace workspace) {
    this.operator = operator;
    this.order = order;
    this.workspace = workspace;
    this.kernels = workspace.eigensolver().kernels();
    this.basis = new double[capacity][];
    this.projected = new double[capacity][];
    this.remainder = RowKernels.newRows(BLOCK, order);
    SplittableRandom random = new SplittableRandom(order);
    for (double[] row : remainder) {
      Arrays.setAll(row, j -> j < order ? random.nextDouble(-1, 1) : 0);
    }
  }

  public int size() {
    return size;
  }

  /** Enlarges the basis towards this size. False if there was no room, or nothing new to add. */
  public boolean growTo(int wanted) {
    int before = size;
    boolean grows = true;
    while (grows && size < wanted) {
      grows = addBlock();
    }
    return size > before;
  }

  private boolean addBlock() {
    if (size + BLOCK > basis.length || !orthonormalise(remainder)) {
      return false;
    }
    // What cancels within a block magnifies its leak along the basis, so both are done twice.
    project(remainder);
    if (!orthonormalise(remainder)) {
      return false;
    }
    System.arraycopy(remainder, 0, basis, size, BLOCK);
    size += BLOCK;
    remainder = operator.apply(remainder);
    System.arraycopy(project(remainder), 0, projected, size - BLOCK, BLOCK);
    return true;
  }

  private boolean orthonormalise(double[][] block) {
    for (int i = 0; i < BLOCK; i++) {
      double[] row = block[i];
      for (int k = 0; k < i; k++) {
        double[] earlier = block[k];
        double overlap = RowOperations.dot(row, earlier, 0, order);
        for (int j = 0; j < order; j++) {
          row[j] -= overlap * earlier[j];
        }
      }
      double factor = 1 / Math.sqrt(RowOperations.dot(row, row, 0, order));
      if (!(factor > 0 && Double.isFinite(factor))) {
        return false;
      }
      RowOperations.scale(row, factor);
    }
    return true;
  }

  /** Takes the basis out of a block, and returns each row's coordinates in it. */
  private double[][] project(double[][] block) {
    Span own = new Span(0, BLOCK);
    Span known = new Span(0, size);
    Span entries = new Span(0, order);
    double[][] upright = RowKernels.newRows(order, BLOCK);
    RowOperations.transpose(block, own, entries, upright, 0);
    double[][] negated = RowKernels.newRows(size, BLOCK);
    kernels.subtractProduct(negated, basis, upright, known, entries, own);
    double[][] coordinates = RowKernels.newRows(BLOCK, size);
    RowOperations.transpose(negated, known, own, coordinates, 0);
    for (double[] row : coordinates) {
      RowOperations.scale(row, -1);
    }
    kernels.subtractProduct(block, coordinates, basis, own, known, entries);
    return coordinates;
  }

  /** No more than {@link #size}. */
  public Ritz lowest(int count) {
    Workspace.Eigenpairs pairs = workspace.lowestPairs(size, this::assemble, count);
    double[][] coordinates = RowOperations.split(pairs.vectors(), count);
    double[][] last = new double[count][];
    Arrays.setAll(last, i -> Arrays.copyOfRange(coordinates[i], size - BLOCK, size));
    double[] residuals =
        Arrays.stream(combine(last, remainder, BLOCK))
            .mapToDouble(row -> Math.sqrt(RowOperations.dot(row, row, 0, order)))
            .toArray();
    return new Ritz(pairs.values(), coordinates, residuals);
  }

  private void assemble(double[] matrix) {
    for (int column = 0; column < size; column++) {
      System.arraycopy(projected[column], 0, matrix, column * size, column + 1);
    }
  }

  /** The first so many vectors of pairs that were found since the basis last grew. */
  public double[][] vectors(Ritz ritz, int count) {
    return combine(Arrays.copyOf(ritz.coordinates(), count), basis, size);
  }

  /** Up to a sign. */
  private double[][] combine(double[][] factors, double[][] rows, int terms) {
    double[][] sums = RowKernels.newRows(factors.length, order);
    kernels.subtractProduct(
        sums, factors, rows, new Span(0, sums.length), new Span(0, terms), new Span(0, order));
    return sums;
  }
}
