package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.linalg.dense.RowOperations;
import dev.descm.core.internal.sinc.plan.Rounding;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * {@code K = B^-1 A B^-1 - s}, for a grid that crowds towards no end. Its norm is then moderate,
 * and nothing need be factored or inverted.
 */
final class ScaledPencil implements StandardForm {
  /** Against the height of the cutoff above the shift. */
  private static final double LARGEST_NORM = 1e3;

  private final Pencil pencil;
  private final double shift;
  private final double norm;

  /** The diagonal of {@code B^-1}; 0 for the unknown that an odd state lacks. */
  private final double[] scales;

  private ScaledPencil(Pencil pencil, double shift, double norm, double[] scales) {
    this.pencil = pencil;
    this.shift = shift;
    this.norm = norm;
    this.scales = scales;
  }

  /** Empty if there are end functions, or if K would be graded. */
  static Optional<ScaledPencil> of(Pencil pencil, EnergyWindow energies) {
    double[] scales = new double[pencil.points];
    double largestScale = 0;
    double diagonal = 0;
    for (int j = 0; j < scales.length; j++) {
      scales[j] = pencil.slope[j] == 0 ? 0 : 1 / pencil.slope[j];
      largestScale = Math.max(largestScale, scales[j]);
      diagonal =
          Math.max(
              diagonal,
              Math.abs(pencil.potential[j] - energies.shift())
                  + Math.abs(pencil.induced[j]) * scales[j] * scales[j]);
    }
    double wavenumber = Math.PI / pencil.grids.get(0).step * largestScale;
    double norm = wavenumber * wavenumber + diagonal;
    return pencil.order() == pencil.points
            && norm <= LARGEST_NORM * (energies.cutoff() - energies.shift())
        ? Optional.of(new ScaledPencil(pencil, energies.shift(), norm, scales))
        : Optional.empty();
  }

  private void assemble(double[] matrix) {

    double[][] rows = pencil.shifted(shift);
    int order = scales.length;
    for (int j = 0; j < order; j++) {
      double[] row = rows[j];
      for (int k = j; k < order; k++) {
        matrix[k * order + j] = row[k] * scales[j] * scales[k];
      }
      matrix[j * order + j] += scales[j] == 0 ? norm : 0;
    }
  }

  double[] lowestValues(int count, Workspace workspace) {
    return unshifted(workspace.lowestValues(scales.length, assembly(), count));
  }

  private Consumer<double[]> assembly() {
    return SolvePhase.assembling(scales.length, this::assemble);
  }

  Modes lowest(int count, Workspace workspace) {
    Workspace.Eigenpairs pairs = workspace.lowestPairs(scales.length, assembly(), count);
    return new Modes(
        this, count, unshifted(pairs.values()), RowOperations.split(pairs.vectors(), count));
  }

  private double[] unshifted(double[] values) {
    Arrays.setAll(values, i -> values[i] + shift);
    return values;
  }

  @Override
  public double[][] unknowns(double[][] vectors) {
    double[][] unknowns = new double[vectors.length][scales.length];
    for (int v = 0; v < vectors.length; v++) {
      for (int j = 0; j < scales.length; j++) {
        unknowns[v][j] = scales[j] * vectors[v][j];
      }
    }
    return unknowns;
  }

  @Override
  public double rounding(double level, double lowest) {
    return rounding();
  }

  /** It is the same for every level. */
  double rounding() {
    return Rounding.ofEigensolver(pencil.points, norm);
  }
}
