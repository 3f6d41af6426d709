package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.core.internal.linalg.RowKernels.Span;
import dev.descm.core.internal.linalg.dense.RowOperations;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.sinc.plan.Eigenvalue;
import dev.descm.core.internal.sinc.plan.RayleighRitz;
import java.util.Arrays;

/**
 * The quadratic form of a pencil, with its kinetic part written as a sum of squares, so that a
 * smooth vector's energy comes out to a few units in its own last place.
 *
 * <p>The squares are those of psi', in which a narrow piece costs few digits. At a nearly critical
 * end that sum diverges, and they are those of v' instead.
 */
final class PencilForm implements RayleighRitz.Form<PencilForm.State> {

  private final Pencil pencil;
  private final EnergyWindow energies;
  private final boolean critical;
  private final State[] states;

  /**
   * A state of unit norm.
   *
   * @param weights the values of psi at the points, times the roots of their weights
   */
  record State(double[] unknowns, double[] weights, double[] slope) {}

  /** The form on the states with these unknowns, which are scaled in place. */
  PencilForm(Pencil pencil, EnergyWindow energies, double[][] unknowns, RowKernels kernels) {
    this.pencil = pencil;
    this.energies = energies;
    this.critical = pencil.hasCriticalEnd();
    this.states = states(unknowns, kernels);
  }

  @Override
  public State vector(int index) {
    return states[index];
  }

  @Override
  public Eigenvalue finish(State state, double value) {
    double bottom = Double.isNaN(energies.floor()) ? meanPotential(state) : energies.floor();
    return new Eigenvalue(value, rounding(state, value), energies.scale(value, bottom));
  }

  /** Minus the sinc derivative of each point's function, on its own grid. */
  private double[][] derivative(MappedGrid grid) {
    int size = grid.size();
    double[] kernel = new double[3 * size];
    for (int m = 1; m < 2 * size; m++) {
      kernel[size + m] = (m % 2 == 0 ? -1.0 : 1.0) / (m * grid.step);
      kernel[Math.max(0, size - m)] = -kernel[size + m];
    }
    double[][] columns = RowKernels.newRows(size, size);
    for (int k = 0; k < size; k++) {
      double[] column = columns[k];
      System.arraycopy(kernel, size - k, column, 0, size);
      if (grid.isFolded()) {
        double share = grid.share(k, pencil.mirrorSign);
        double sign = pencil.mirrorSign;
        for (int j = 0; j < size; j++) {
          column[j] = share * (column[j] + sign * kernel[size + j + k]);
        }
        column[0] *= Math.sqrt(0.5);
      }
    }
    return columns;
  }

  /** The unknowns are scaled in place. */
  static double[] normalise(Pencil pencil, double[] unknowns) {
    double[] weights = new double[pencil.points];
    pencil.weigh(unknowns, weights);
    double factor = 1 / Math.sqrt(RowOperations.dot(weights, weights, 0, weights.length));
    RowOperations.scale(unknowns, factor);
    RowOperations.scale(weights, factor);
    return weights;
  }

  private State[] states(double[][] unknowns, RowKernels kernels) {
    State[] states = new State[unknowns.length];
    for (int v = 0; v < states.length; v++) {
      states[v] = new State(unknowns[v], normalise(pencil, unknowns[v]), new double[pencil.points]);
    }
    int start = 0;
    for (MappedGrid grid : pencil.grids) {
      Span points = new Span(0, grid.size());
      double[][] own = new double[states.length][];
      for (int v = 0; v < states.length; v++) {
        own[v] =
            start == 0 ? unknowns[v] : Arrays.copyOfRange(unknowns[v], start, start + grid.size());
      }
      double[][] slopes = RowKernels.newRows(states.length, grid.size());
      kernels.subtractProduct(
          slopes, own, derivative(grid), new Span(0, states.length), points, points);
      for (int v = 0; v < states.length; v++) {
        System.arraycopy(slopes[v], 0, states[v].slope, start, grid.size());
      }
      start += grid.size();
    }
    for (int v = 0; v < states.length && !critical; v++) {
      completeSlope(states[v].slope, unknowns[v]);
    }
    return states;
  }

  /** Turns v' into psi'. */
  private void completeSlope(double[] slope, double[] unknowns) {
    for (int j = 0; j < slope.length; j++) {
      slope[j] += pencil.halfBend[j] * unknowns[j];
    }
    for (int f = 0; f < pencil.derivatives.length; f++) {
      double unknown = unknowns[slope.length + f];
      double[] derivative = pencil.derivatives[f];
      for (int j = 0; j < slope.length; j++) {
        slope[j] += unknown * derivative[j];
      }
    }
  }

  /** {@code a' (A - shift B'B) b}. */
  @Override
  public double between(State a, State b, double shift) {
    int points = pencil.points;
    double sum = RowOperations.dot(a.slope, b.slope, 0, points);
    if (!critical) {
      for (int j = 0; j < points; j++) {
        sum += (pencil.potential[j] - shift) * a.weights[j] * b.weights[j];
      }
      for (int f = 0; f < pencil.stiffness.length; f++) {
        sum += pencil.stiffness[f] * a.unknowns[points + f] * b.unknowns[points + f];
      }
      return sum;
    }
    for (int j = 0; j < points; j++) {
      sum +=
          (pencil.slope[j] * pencil.slope[j] * pencil.potential[j] + pencil.induced[j])
              * a.unknowns[j]
              * b.unknowns[j];
    }
    for (int f = 0; f < pencil.columns.length; f++) {
      sum +=
          a.unknowns[points + f] * RowOperations.dot(pencil.columns[f], b.unknowns, 0, points)
              + b.unknowns[points + f]
                  * RowOperations.dot(pencil.columns[f], a.unknowns, 0, points);
      for (int g = 0; g < pencil.columns.length; g++) {
        sum += a.unknowns[points + f] * pencil.corner[f][g] * b.unknowns[points + g];
      }
    }
    return sum - shift * RowOperations.dot(a.weights, b.weights, 0, points);
  }

  /** What Cholesky's rounding, relative to the entries of T, can do to a state's energy. */
  double factorisationError(State state) {
    double largest = Math.PI / pencil.grids.get(0).step;
    double sum =
        largest * largest * RowOperations.dot(state.unknowns, state.unknowns, 0, pencil.points);
    for (int f = 0; f < pencil.cornerSize.length; f++) {
      sum +=
          pencil.cornerSize[f]
              * state.unknowns[pencil.points + f]
              * state.unknowns[pencil.points + f];
    }
    return DoubleRange.EPSILON * sum;
  }

  /** A bound on what rounding in V and in the form does to a state's energy. */
  private double rounding(State state, double energy) {
    int points = pencil.points;
    double kinetic = RowOperations.dot(state.slope, state.slope, 0, points);
    double terms = kinetic + Math.abs(energy);
    double ofPotential = 0;
    for (int j = 0; j < points; j++) {
      terms +=
          !critical
              ? Math.abs(pencil.potential[j]) * state.weights[j] * state.weights[j]
              : (pencil.slope[j] * pencil.slope[j] * Math.abs(pencil.potential[j])
                      + Math.abs(pencil.induced[j]))
                  * state.unknowns[j]
                  * state.unknowns[j];
      ofPotential += pencil.noise[j] * state.weights[j] * state.weights[j];
    }
    for (int f = 0; f < pencil.columns.length; f++) {
      double square = state.unknowns[points + f] * state.unknowns[points + f];
      terms += square * (critical ? 2 * pencil.cornerSize[f] : Math.abs(pencil.stiffness[f]));
    }
    return ofPotential
        + DoubleRange.EPSILON * (4 + Math.sqrt(points) / 4) * terms
        + Math.sqrt(DoubleRange.EPSILON * kinetic * factorisationError(state));
  }

  private double meanPotential(State state) {
    double sum = 0;
    for (int j = 0; j < pencil.points; j++) {
      sum += pencil.finitePotential[j] * state.weights[j] * state.weights[j];
    }
    return sum;
  }
}
