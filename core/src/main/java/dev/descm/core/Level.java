package dev.descm.core;

import java.util.Locale;

/** One energy level. Immutable. */
public final class Level {
  private final int index;
  private final double energy;
  private final double error;
  private final Parity parity;
  private final boolean resolved;
  private final boolean withinTolerance;

  Level(
      int index,
      double energy,
      double error,
      Parity parity,
      boolean resolved,
      boolean withinTolerance) {
    this.index = index;
    this.energy = energy;
    this.error = error;
    this.parity = parity;
    this.resolved = resolved;
    this.withinTolerance = withinTolerance;
  }

  /** {@return the level's number, from 0, which is also its wavefunction's number of nodes} */
  public int index() {
    return index;
  }

  /** {@return the energy} */
  public double energy() {
    return energy;
  }

  /** {@return an estimate of the absolute error that covers truncation, step and rounding} */
  public double error() {
    return error;
  }

  /** {@return the parity} */
  public Parity parity() {
    return parity;
  }

  /**
   * Tells whether this level can be told from its neighbours. The energies of an unresolved pair
   * are each right, but their difference means nothing; {@link Solver#digits} finds it.
   *
   * @return false if its error interval overlaps a neighbour's
   */
  public boolean isResolved() {
    return resolved;
  }

  /** {@return true, except for some levels inside an {@link AccuracyNotReachedException}} */
  public boolean meetsTolerance() {
    return withinTolerance;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "E%d = %s +- %.1e", index, energy, error);
  }
}
