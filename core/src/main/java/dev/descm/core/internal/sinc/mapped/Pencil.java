package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.core.internal.linalg.dense.RowOperations;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.SincKernel;
import dev.descm.core.internal.sinc.mapped.survey.End;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * The matrices of {@code A y = E B'B y} for a group of pieces.
 *
 * <p>With {@code psi = sqrt(dx/dt) v}, the sinc part of A is {@code T / h^2 + diag((dx/dt)^2 V -
 * S/2)}, S being the map's Schwarzian derivative, and that of B is {@code diag(dx/dt)}. Each end
 * function adds an unknown, whose Galerkin entries come from the grids' own quadrature. B takes the
 * unknowns to the values of psi at the points, times the roots of their weights.
 */
final class Pencil {
  final List<MappedGrid> grids;
  final int mirrorSign;
  final int points;

  /** The unknown that each end's function belongs to. The two sides of a break share one. */
  final Map<End, Integer> unknowns = new HashMap<>();

  final double[] slope;
  final double[] potential;
  final double[] noise;

  /** The map's term on the diagonal of A. */
  final double[] induced;

  /** Half the derivative in t of the slope's logarithm. */
  final double[] halfBend;

  /** V, without the inverse square of a nearly critical end. */
  final double[] finitePotential;

  /** For each end function: its column of A, its column of B, and its row of A's corner. */
  final double[][] columns;

  final double[][] images;
  final double[][] corner;

  /** Each end function's derivative at the points, times the roots of their weights. */
  final double[][] derivatives;

  /** What a Robin condition adds to the energy of each end's unknown. */
  final double[] stiffness;

  /** The sums of the magnitudes of the terms of the corner's diagonal. */
  final double[] cornerSize;

  Pencil(List<MappedGrid> grids, ParityBlock block) {
    this.grids = grids;
    this.mirrorSign = block.mirrorSign();
    int count = 0;
    int total = 0;
    for (MappedGrid grid : grids) {
      total += grid.size();
      for (EndFunction function : grid.mapped.functions()) {
        End end = function.end();
        Integer shared = end.partner() == null ? null : unknowns.get(end.partner());
        if (end.kind() != End.Kind.MIRROR_JOINT || block != ParityBlock.ODD) {
          unknowns.put(end, shared != null ? shared : count++);
        }
      }
    }
    points = total;
    slope = new double[total];
    potential = new double[total];
    finitePotential = new double[total];
    noise = new double[total];
    induced = new double[total];
    halfBend = new double[total];
    derivatives = new double[count][total];
    stiffness = new double[count];
    columns = new double[count][total];
    images = new double[count][total];
    corner = new double[count][count];
    cornerSize = new double[count];
    int start = 0;
    for (MappedGrid grid : grids) {
      addPoints(grid, start);
      addFunctions(grid, start);
      start += grid.size();
    }
  }

  /**
   * Makes this the pencil of {@code -psi'' + V psi = E w psi}, by taking the root of w into B. Only
   * its matrices hold after that, and not its quadratic form.
   */
  Pencil weightedBy(ToDoubleFunction<AnchoredPoint> weight) {
    int at = 0;
    for (MappedGrid grid : grids) {
      for (int j = 0; j < grid.size(); j++, at++) {
        double own =
            Math.max(DoubleRange.LEAST_LENGTH, weight.applyAsDouble(grid.points[j].anchored()));
        slope[at] *= Math.sqrt(own);
        potential[at] /= own;
        noise[at] /= own;
        for (double[] image : images) {
          image[at] *= Math.sqrt(own);
        }
      }
    }
    return this;
  }

  boolean hasCriticalEnd() {
    return !unknowns.isEmpty() && unknowns.keySet().stream().anyMatch(End::isNearlyCritical);
  }

  int order() {
    return points + columns.length;
  }

  private void addPoints(MappedGrid grid, int start) {
    for (int j = 0; j < grid.size(); j++) {
      // An odd state has no value on the axis. That unknown stays, tied to nothing.
      boolean absent = grid.share(j, mirrorSign) == 0;
      slope[start + j] = absent ? 0 : grid.points[j].slope();
      halfBend[start + j] = grid.points[j].bend() / 2;
      induced[start + j] = absent ? 1 : -grid.points[j].schwarzian() / 2;
    }
    System.arraycopy(grid.potential, 0, potential, start, grid.size());
    System.arraycopy(grid.potential, 0, finitePotential, start, grid.size());
    System.arraycopy(grid.noise, 0, noise, start, grid.size());
  }

  /** An end function at one point, with {@code -g'' + V g}. */
  private record Sampled(
      int unknown, boolean critical, double value, double slope, double applied) {}

  private void addFunctions(MappedGrid grid, int start) {
    List<EndFunction> functions =
        grid.mapped.functions().stream()
            .filter(function -> unknowns.containsKey(function.end()))
            .toList();
    for (EndFunction function : functions) {
      int unknown = unknownOf(function);
      double own = function.end().stiffness() * function.end().gain() * function.end().gain();
      corner[unknown][unknown] += own;
      stiffness[unknown] += own;
      cornerSize[unknown] += Math.abs(own);
    }
    Sampled[] sampled = new Sampled[functions.size()];
    for (int j = 0; j < grid.size() && sampled.length > 0; j++) {
      double share = grid.share(j, mirrorSign);
      double root = Math.sqrt(grid.step * grid.points[j].slope());
      for (int f = 0; f < sampled.length; f++) {
        sampled[f] = sample(functions.get(f), grid, j, start);
        images[sampled[f].unknown][start + j] += share * root * sampled[f].value;
        columns[sampled[f].unknown][start + j] +=
            share * root * grid.points[j].slope() * sampled[f].applied;
      }
      double weight = root * root * (j == 0 && grid.isFolded() ? 0.5 : 1);
      for (Sampled a : sampled) {
        derivatives[a.unknown][start + j] += Math.sqrt(weight) * a.slope;
        for (Sampled b : sampled) {
          // At a critical end the two terms of the weak form diverge.
          double kinetic = a.critical || b.critical ? 0 : a.slope * b.slope;
          double rest =
              a.critical
                  ? a.applied * b.value
                  : b.critical ? b.applied * a.value : grid.potential[j] * a.value * b.value;
          corner[a.unknown][b.unknown] += weight * (kinetic + rest);
          cornerSize[a.unknown] += weight * (Math.abs(kinetic) + Math.abs(rest));
        }
      }
    }
  }

  int unknownOf(EndFunction function) {
    return Objects.requireNonNull(unknowns.get(function.end()));
  }

  private Sampled sample(EndFunction function, MappedGrid grid, int j, int start) {
    End end = function.end();
    double distance = end.inward() * grid.points[j].anchored().from(end.place());
    boolean critical = function.power() > 0;
    double rest = critical ? grid.potentialLess(end, j) : grid.potential[j];
    if (critical && Math.abs(rest) < Math.abs(finitePotential[start + j])) {
      finitePotential[start + j] = rest;
    }
    EndFunction.Value own = function.at(distance);
    double value = own.value();
    double derivative = end.inward() * own.slope();
    double applied = own.kinetic() + rest * value;
    if (grid.isFolded()) {
      double far = function.span() - distance;
      EndFunction.Value image = function.at(far);
      value += mirrorSign * image.value();
      derivative -= mirrorSign * end.inward() * image.slope();
      applied +=
          mirrorSign
              * (image.kinetic()
                  + (grid.potential[j] - function.power() * (function.power() - 1) / (far * far))
                      * image.value());
    }
    return new Sampled(unknownOf(function), critical, value, derivative, applied);
  }

  /** B times the unknowns, into the start of {@code weights}. */
  void weigh(double[] unknowns, double[] weights) {
    for (int j = 0; j < points; j++) {
      weights[j] = slope[j] * unknowns[j];
    }
    for (int a = 0; a < images.length; a++) {
      double unknown = unknowns[points + a];
      double[] image = images[a];
      for (int j = 0; j < points; j++) {
        weights[j] += unknown * image[j];
      }
    }
  }

  /** B' times each vector. */
  double[][] loads(double[][] vectors) {
    double[][] loads = RowKernels.newRows(vectors.length, order());
    for (int v = 0; v < vectors.length; v++) {
      double[] load = loads[v];
      double[] vector = vectors[v];
      for (int j = 0; j < points; j++) {
        load[j] = slope[j] * vector[j];
      }
      for (int a = 0; a < images.length; a++) {
        load[points + a] = RowOperations.dot(images[a], vector, 0, points);
      }
    }
    return loads;
  }

  /** The upper triangle of {@code A - shift B'B}, row by row. */
  double[][] shifted(double shift) {
    double[][] rows = RowKernels.newRows(order(), order());
    int start = 0;
    for (MappedGrid grid : grids) {
      addKinetic(grid, start, rows);
      start += grid.size();
    }
    for (int j = 0; j < points; j++) {
      // Far out on a tail, rounding in V would otherwise outweigh the kinetic energy.
      double rise = Math.abs(potential[j] - shift) <= noise[j] ? 0 : potential[j] - shift;
      rows[j][j] += slope[j] * slope[j] * rise + induced[j];
      for (int a = 0; a < columns.length; a++) {
        rows[j][points + a] = columns[a][j] - shift * slope[j] * images[a][j];
      }
    }
    for (int a = 0; a < columns.length; a++) {
      for (int b = a; b < columns.length; b++) {
        rows[points + a][points + b] =
            corner[a][b] - shift * RowOperations.dot(images[a], images[b], 0, points);
      }
    }
    return rows;
  }

  private void addKinetic(MappedGrid grid, int start, double[][] rows) {
    double[] kernel = SincKernel.atDistancesUpTo(2 * grid.size());
    double scale = 1 / (grid.step * grid.step);
    int sign = grid.isFolded() ? mirrorSign : 0;
    for (int j = 0; j < grid.size(); j++) {
      double[] row = rows[start + j];
      double factor = scale * grid.share(j, mirrorSign);
      for (int k = j; k < grid.size(); k++) {
        row[start + k] = factor * (kernel[k - j] + sign * kernel[k + j]);
      }
      row[start + j] *= grid.share(j, mirrorSign);
    }
  }
}
