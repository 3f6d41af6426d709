package dev.descm.core.internal.sinc.plan;

import java.util.List;

/** Grids that are chosen but not yet sampled, so that a request too large can still be refused. */
public interface GridPlan<D extends Discretisation> {
  double largestOrder();

  /** The sectors that can hold any of the lowest {@code levels} levels. */
  List<Sector<D>> sectors(int levels);

  /** The matrices of the largest order that a solve holds besides the eigensolver's own. */
  default double extraMatrices() {
    return 0;
  }
}
