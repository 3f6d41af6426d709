package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static dev.descm.core.internal.linalg.simd.ShiftedMatrix.MARGIN;
import static dev.descm.core.internal.numbers.DoubleRange.EPSILON;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.SQRT;

import java.util.SplittableRandom;
import jdk.incubator.vector.DoubleVector;

/**
 * Eigenvectors of a narrow matrix, one to a lane. On a band it spares keeping and applying the many
 * small reflectors of the bulge chase.
 *
 * <p>One step of inverse iteration from a random start is followed by corrections {@code x -= M^-1
 * r}, where r is the residual and M the matrix less a shift. With exact solves that is inverse
 * iteration again; with inexact ones, their error shrinks with r. A vector is kept only on the
 * evidence of its residual.
 */
final class InverseIteration implements PanelFinder {
  /** Shifts this many roundings below the eigenvalue tell close neighbours apart, by turns. */
  private static final int[] NEAR = {16, 4, -8, 64, 1};

  /**
   * After each of those comes this one. It leaves a cluster alone, and has none of the tiny pivots
   * that a repeated eigenvalue brings, so it clears out whatever lies outside.
   */
  private static final int FAR = 1 << 22;

  /** A residual that is all rounding. */
  private static final double ROUNDING = 2 * EPSILON;

  private final ShiftedMatrix matrix;
  private final int order;
  private final double[] x;
  private final double[] residual;
  private final GramSchmidt gramSchmidt = new GramSchmidt();

  /** Each panel starts from another stretch of these. The seed makes results repeat. */
  private final double[] noise;

  private final double[] eigenvalues = new double[WIDTH];
  private final double[] shifts = new double[WIDTH];

  /** For each lane, its Rayleigh quotient less its eigenvalue, and the rest of its residual. */
  private final double[] along = new double[WIDTH];

  private final double[] across = new double[WIDTH];

  /** For each lane, the share of its length that its neighbours left it. */
  private final double[] lengths = new double[WIDTH];

  InverseIteration(ShiftedMatrix matrix, int order) {
    this.matrix = matrix;
    this.order = order;
    x = new double[Lanes.roundUp(order, 4) * WIDTH + 2 * MARGIN];
    residual = new double[x.length];
    noise = new SplittableRandom(1).doubles((long) order * (WIDTH + 1), -1, 1).toArray();
  }

  @Override
  public boolean find(double[] values, int first, int lanes, double[] vectors) {
    for (int lane = 0; lane < WIDTH; lane++) {
      eigenvalues[lane] = values[first + Math.min(lane, lanes - 1)];
    }
    factor(NEAR[0]);
    System.arraycopy(noise, first, x, MARGIN, order * WIDTH);
    matrix.solve(x);
    normalise();
    measureResidual();
    int settled = 0;
    for (int round = 0; round < 2 * NEAR.length && settled < lanes; round++) {
      boolean far = round % 2 == 1;
      if (round > 0) {
        factor(far ? FAR : NEAR[round / 2]);
      }
      correct();
      for (int lane = settled; lane < lanes; lane++) {
        lengths[lane] = separate(lane, values, first + lane, vectors);
      }
      measureResidual();
      while (settled < lanes && isEigenvector(settled, far)) {
        settled++;
      }
    }
    return settled == lanes;
  }

  private void factor(int offset) {
    for (int lane = 0; lane < WIDTH; lane++) {
      shifts[lane] = eigenvalues[lane] - offset * EPSILON;
    }
    matrix.factor(shifts);
  }

  private void correct() {
    matrix.solve(residual);
    for (int i = MARGIN; i < MARGIN + order * WIDTH; i++) {
      x[i] -= residual[i];
    }
    normalise();
  }

  /** Inside a cluster, the residual stops falling at about the cluster's width. */
  private boolean isEigenvector(int lane, boolean far) {
    boolean allInCluster = far && lengths[lane] >= GramSchmidt.LEAST_LENGTH;
    // At large orders rounding grows only as the square root. The 8 is a margin.
    double limit = Math.min(Tridiagonal.residualLimit(order) / 2, (8 + Math.sqrt(order)) * EPSILON);
    return (across[lane] <= ROUNDING || allInCluster)
        && Math.hypot(along[lane], across[lane]) <= limit;
  }

  /** Stores a lane as its column, orthogonal to its neighbours, and takes that back. */
  private double separate(int lane, double[] values, int column, double[] vectors) {
    for (int row = 0; row < order; row++) {
      vectors[column * order + row] = x[MARGIN + row * WIDTH + lane];
    }
    double length = gramSchmidt.orthogonalise(values, vectors, column, order);
    if (length < GramSchmidt.LEAST_LENGTH) {
      // What is left of a vector after cancellation is orthogonal only after a second pass.
      gramSchmidt.orthogonalise(values, vectors, column, order);
    }
    if (GramSchmidt.isTight(values, column)) {
      for (int row = 0; row < order; row++) {
        x[MARGIN + row * WIDTH + lane] = vectors[column * order + row];
      }
    }
    return length;
  }

  private void normalise() {
    DoubleVector squares = DoubleVector.zero(SPECIES);
    for (int i = MARGIN; i < MARGIN + order * WIDTH; i += WIDTH) {
      DoubleVector row = fromArray(SPECIES, x, i);
      squares = row.fma(row, squares);
    }
    DoubleVector scale = DoubleVector.broadcast(SPECIES, 1).div(squares.lanewise(SQRT));
    for (int i = MARGIN; i < MARGIN + order * WIDTH; i += WIDTH) {
      fromArray(SPECIES, x, i).mul(scale).intoArray(x, i);
    }
  }

  /** Leaves out the part along x, which a solve would magnify to the size of x itself. */
  private void measureResidual() {
    matrix.multiply(eigenvalues, x, residual);
    DoubleVector dot = DoubleVector.zero(SPECIES);
    for (int i = MARGIN; i < MARGIN + order * WIDTH; i += WIDTH) {
      dot = fromArray(SPECIES, x, i).fma(fromArray(SPECIES, residual, i), dot);
    }
    dot.intoArray(along, 0);
    DoubleVector negated = dot.neg();
    DoubleVector squares = DoubleVector.zero(SPECIES);
    for (int i = MARGIN; i < MARGIN + order * WIDTH; i += WIDTH) {
      DoubleVector row = fromArray(SPECIES, x, i).fma(negated, fromArray(SPECIES, residual, i));
      row.intoArray(residual, i);
      squares = row.fma(row, squares);
    }
    squares.lanewise(SQRT).intoArray(across, 0);
  }
}
