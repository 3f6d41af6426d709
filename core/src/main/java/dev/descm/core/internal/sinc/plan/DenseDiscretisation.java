package dev.descm.core.internal.sinc.plan;

import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.Eigensolver;
import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.linalg.backend.Workspace.Eigenpairs;
import java.util.ArrayList;
import java.util.List;

/** A discretisation that is one symmetric matrix, which the eigensolver can take as it is. */
public interface DenseDiscretisation extends Discretisation {
  int order();

  /** Writes the upper triangle into a flat column-major array. */
  void assemble(double[] matrix);

  /** The level that an eigenvalue of the matrix stands for. */
  Eigenvalue level(double value, double error);

  /** The quadratic form on these eigenvectors, of which the first {@code count} are wanted. */
  RayleighRitz.Form<?> formOn(Eigenpairs pairs, int count, RowKernels kernels);

  /** How many levels can lie too close to the last one wanted to be polished apart from it. */
  default int largestCluster() {
    return RayleighRitz.SPARE;
  }

  default Eigenpairs lowestPairs(Workspace workspace, int count) {
    return workspace.lowestPairs(
        order(), SolvePhase.assembling(order(), this::assemble), Math.min(count, order()));
  }

  @Override
  default List<Eigenvalue> values(Workspace workspace, int wanted, boolean polished) {
    int count = Math.min(wanted, order());
    double rounding = rounding();
    if (!polished) {
      List<Eigenvalue> values = new ArrayList<>(count);
      for (double value :
          workspace.lowestValues(order(), SolvePhase.assembling(order(), this::assemble), count)) {
        values.add(level(value, rounding));
      }
      return values;
    }
    int most = Math.min(count + largestCluster(), order());
    Eigenpairs pairs = lowestPairs(workspace, Math.min(count + RayleighRitz.SPARE, most));
    if (pairs.values().length < most
        && !RayleighRitz.endsCluster(pairs.values(), count, rounding)) {
      pairs = lowestPairs(workspace, most);
    }
    SolvePhase.FINISH.begin();
    Eigensolver solver = workspace.eigensolver();
    return RayleighRitz.polish(
        formOn(pairs, count, solver.kernels()), pairs.values(), index -> rounding, count, solver);
  }
}
