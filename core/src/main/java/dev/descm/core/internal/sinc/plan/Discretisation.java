package dev.descm.core.internal.sinc.plan;

import dev.descm.core.internal.linalg.backend.Workspace;
import java.util.List;

/** A finite eigenproblem, which knows its own matrices, rounding and interpolation. */
public interface Discretisation {
  /** What rounding can do to a low eigenvalue that is not polished. */
  double rounding();

  /**
   * The lowest eigenvalues, rising, with bounds on their rounding errors.
   *
   * @param polished whether to finish by {@link RayleighRitz}, which needs the vectors
   */
  List<Eigenvalue> values(Workspace workspace, int count, boolean polished);

  /**
   * Whether {@link #estimates} are cheaper than values, and likely to be as good for a comparison.
   */
  default boolean offersEstimates() {
    return false;
  }

  /**
   * The lowest eigenvalues without any bound on their rounding, and maybe fewer than there are.
   * They can only confirm the values of another grid.
   */
  default List<Eigenvalue> estimates(Workspace workspace, int count) {
    return List.of();
  }

  /** The lowest states, and one more if the grid has it, which shows the gap above the last. */
  Eigenstates states(Workspace workspace, int count);

  /** How many times its difference from a coarser grid this one's error can be. */
  default double errorPerDifference() {
    return 1;
  }
}
