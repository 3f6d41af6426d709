package dev.descm.core;

import dev.descm.core.internal.solve.CheckOutcome;
import dev.descm.core.internal.solve.Solution;
import java.util.Locale;

/** One energy level. Immutable. */
public final class Level {
  private final int index;
  private final Solution.Energy found;
  private final Parity parity;

  Level(int index, Solution.Energy found, boolean potentialIsEven) {
    this.index = index;
    this.found = found;
    this.parity = Parity.of(potentialIsEven, found.place());
  }

  /**
   * {@return the level's number, from 0; except on a ring, that is its wavefunction's number of
   * nodes}
   */
  public int index() {
    return index;
  }

  /** {@return the energy} */
  public double energy() {
    return found.value();
  }

  /**
   * {@return an estimate of the absolute error from truncation, step and rounding; it is tested,
   * not proved}
   */
  public double error() {
    return found.error();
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
    return found.isResolved();
  }

  /** {@return true, except for some levels inside an {@link AccuracyNotReachedException}} */
  public boolean meetsTolerance() {
    return found.meetsTolerance();
  }

  /**
   * Tells whether a second method, which shares neither grid nor symmetry with the first, found the
   * level with this number at this energy. See {@link Solver#withVerification}.
   *
   * @return false if that was not asked for, or could not be done; {@link Spectrum#notes()} then
   *     says why
   */
  public boolean isVerified() {
    return found.outcome() == CheckOutcome.CONFIRMED;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "E%d = %s +- %.1e", index, energy(), error());
  }
}
