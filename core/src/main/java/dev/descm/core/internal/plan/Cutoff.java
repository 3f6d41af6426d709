package dev.descm.core.internal.plan;

/** An energy below which a plan misses no level. */
public interface Cutoff<D extends Discretisation> {
  double energy();

  /** Coarse and fine grids, whose errors are about {@code exp(-2 action)}. */
  Plan<D> plan(Margins action);

  /** The same, where grids may be {@code reach} times as large before they are out of reach. */
  default Plan<D> plan(Margins action, double reach) {
    return plan(action);
  }

  /** Whether it lies at the threshold, so that there may be fewer levels than wanted. */
  default boolean isHighest() {
    return false;
  }
}
