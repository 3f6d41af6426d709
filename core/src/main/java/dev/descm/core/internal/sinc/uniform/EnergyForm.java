package dev.descm.core.internal.sinc.uniform;

import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.core.internal.linalg.RowKernels.Span;
import dev.descm.core.internal.sinc.KMatrix;
import java.util.ArrayList;
import java.util.List;

/**
 * The quadratic form of K on a uniform grid, written as {@code |D z|^2 + sum V z^2} with D the sinc
 * first-derivative matrix.
 *
 * <p>Where V is not negative nothing in it cancels. A smooth vector's energy therefore comes out to
 * a few units in its own last place, not in the last place of the norm of K.
 */
final class EnergyForm {
  /** So many columns of D are laid out at once: a round number that keeps the copy small. */
  private static final int PANEL = 16;

  private final KMatrix matrix;
  private final int points;
  private final boolean folded;

  /** Minus the derivative of sinc at m, {@code -(-1)^m / m}, stored at {@code points + m}. */
  private final double[] negatedDerivative;

  /** A vector on the whole grid, with its derivative where the form needs it. */
  record Sampled(double[] value, double[] slope) {}

  EnergyForm(KMatrix matrix) {
    this.matrix = matrix;
    this.points = (int) matrix.grid().size();
    this.folded = matrix.blocks().size() > 1;
    negatedDerivative = new double[2 * points];
    for (int m = 1; m < points; m++) {
      negatedDerivative[points + m] = (m % 2 == 0 ? -1.0 : 1.0) / m;
      negatedDerivative[points - m] = -negatedDerivative[points + m];
    }
  }

  /** Several at once, so that each column of D is laid out once for them all. */
  List<Sampled> differentiate(double[][] values, RowKernels kernels) {
    // A vector of one parity needs only the right half.
    int rows = points - firstRow();
    double[][] slopes = RowKernels.newRows(values.length, rows);
    double[][] panel = RowKernels.newRows(PANEL, rows);
    double[][] negatedColumns = new double[points][];
    for (int first = 0; first < points; first += PANEL) {
      int end = Math.min(points, first + PANEL);
      for (int k = first; k < end; k++) {
        negatedColumns[k] = panel[k - first];
        System.arraycopy(negatedDerivative, points + firstRow() - k, negatedColumns[k], 0, rows);
      }
      kernels.subtractProduct(
          slopes,
          values,
          negatedColumns,
          new Span(0, values.length),
          new Span(first, end),
          new Span(0, rows));
    }
    List<Sampled> sampled = new ArrayList<>(values.length);
    for (int i = 0; i < values.length; i++) {
      sampled.add(new Sampled(values[i], slopes[i]));
    }
    return sampled;
  }

  private int firstRow() {
    return folded ? points / 2 : 0;
  }

  /** {@code a' (K - shift) b}, for two vectors of the same block. */
  double between(Sampled a, Sampled b, double shift) {
    int from = firstRow();
    double step = matrix.grid().step();
    double sum = 0;
    for (int j = from; j < points; j++) {
      double kinetic = a.slope()[j - from] * b.slope()[j - from] / (step * step);
      double potential = (matrix.potentialAt(j) - shift) * a.value()[j] * b.value()[j];
      sum += folded && j > from ? 2 * (kinetic + potential) : kinetic + potential;
    }
    return sum;
  }
}
