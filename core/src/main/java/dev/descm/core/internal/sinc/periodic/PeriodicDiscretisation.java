package dev.descm.core.internal.sinc.periodic;

import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.core.internal.linalg.RowKernels.Span;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.linalg.dense.RowOperations;
import dev.descm.core.internal.sinc.mapped.EnergyWindow;
import dev.descm.core.internal.sinc.mapped.MappedDiscretisation;
import dev.descm.core.internal.sinc.plan.DenseDiscretisation;
import dev.descm.core.internal.sinc.plan.Discretisation;
import dev.descm.core.internal.sinc.plan.Eigenstates;
import dev.descm.core.internal.sinc.plan.Eigenvalue;
import dev.descm.core.internal.sinc.plan.RayleighRitz;
import dev.descm.core.internal.sinc.plan.Rounding;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * One parity block on a periodic grid. Nothing in it is graded, so the back end gets it as it is.
 *
 * @param mapped the same block on mapped grids, for wavefunctions: equal weights would integrate
 *     only periodic functions of x well
 */
record PeriodicDiscretisation(
    PeriodicGrid grid,
    PeriodicGrid.Images images,
    EnergyWindow energies,
    Supplier<Discretisation> mapped)
    implements DenseDiscretisation {
  private record State(double[] values, double[] slope) {}

  @Override
  public double rounding() {
    double largest = 0;
    double noise = 0;
    for (int j = 0; j < grid.size(); j++) {
      largest = Math.max(largest, Math.abs(grid.potential[j]));
      noise = Math.max(noise, grid.noise[j]);
    }
    return Rounding.ofEigensolver(order(), largestWavenumber() * largestWavenumber() + largest)
        + noise;
  }

  private double largestWavenumber() {
    return Math.PI / grid.step;
  }

  @Override
  public double errorPerDifference() {
    return MappedDiscretisation.ERROR_PER_DIFFERENCE;
  }

  @Override
  public int order() {
    return grid.size();
  }

  @Override
  public void assemble(double[] matrix) {
    grid.assemble(images, matrix);
  }

  @Override
  public Eigenvalue level(double value, double error) {
    return energies.level(value, error);
  }

  private State[] states(Workspace.Eigenpairs pairs, RowKernels kernels) {
    int order = grid.size();
    int count = pairs.values().length;
    double[][] vectors = RowOperations.split(pairs.vectors(), count);
    double[][] slopes = RowKernels.newRows(count, order + 1);
    kernels.subtractProduct(
        slopes,
        vectors,
        grid.derivative(images),
        new Span(0, count),
        new Span(0, order),
        new Span(0, order + 1));
    State[] states = new State[count];
    Arrays.setAll(states, i -> new State(vectors[i], slopes[i]));
    return states;
  }

  @Override
  public RayleighRitz.Form<?> formOn(Workspace.Eigenpairs pairs, int count, RowKernels kernels) {
    State[] states = states(pairs, kernels);
    return new RayleighRitz.Form<State>() {
      @Override
      public State vector(int index) {
        return states[index];
      }

      @Override
      public double between(State a, State b, double shift) {
        double sum = RowOperations.dot(a.slope, b.slope, 0, grid.size() + 1);
        for (int j = 0; j < grid.size(); j++) {
          sum += (grid.potential[j] - shift) * a.values[j] * b.values[j];
        }
        return sum;
      }

      @Override
      public Eigenvalue finish(State state, double value) {
        return level(value, formRounding(state, value));
      }
    };
  }

  /** A bound on what rounding in V and in the form does to a state's energy. */
  private double formRounding(State state, double energy) {
    double kinetic = RowOperations.dot(state.slope, state.slope, 0, grid.size() + 1);
    double terms = kinetic + Math.abs(energy);
    double ofPotential = 0;
    for (int j = 0; j < grid.size(); j++) {
      double density = state.values[j] * state.values[j];
      terms += Math.abs(grid.potential[j]) * density;
      ofPotential += grid.noise[j] * density;
    }
    return ofPotential
        + Rounding.ofForm(order(), terms, 2 * Math.sqrt(kinetic) * largestWavenumber());
  }

  @Override
  public Eigenstates states(Workspace workspace, int count) {
    return mapped.get().states(workspace, count);
  }
}
