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

  /** The lowest states, and one more if the grid has it, which shows the gap above the last. */
  Eigenstates states(Workspace workspace, int count);

  /** How many times its difference from a coarser grid this one's error can be. */
  default double errorPerDifference() {
    return 1;
  }
}
