package dev.descm.core.internal.sinc.plan;

/** An energy below which a plan misses no level. */
public interface Cutoff<D extends Discretisation> {
  double energy();

  /** Coarse and fine grids, whose errors are about {@code exp(-2 action)}. */
  GridPlan<D> plan(CoarseAndFine action);

  /** The same, where grids may be {@code reach} times as large before they are out of reach. */
  default GridPlan<D> plan(CoarseAndFine action, double reach) {
    return plan(action);
  }

  /** Whether it lies at the threshold, so that there may be fewer levels than wanted. */
  default boolean isHighest() {
    return false;
  }
}
