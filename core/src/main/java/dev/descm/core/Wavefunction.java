package dev.descm.core;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.problem.State;
import dev.descm.core.internal.states.States;

/**
 * A real wavefunction of unit norm under any weight, whose rightmost visible lobe is positive.
 * Immutable.
 *
 * <p>At the default tolerance, values are typically within 1e-10 of the largest; a looser one can
 * cost digits. Two nearly equal levels that no symmetry separates can mix; see {@link #mixing}.
 */
public final class Wavefunction {
  private final States states;
  private final int level;
  private final State state;

  Wavefunction(States states, int level) {
    this.states = states;
    this.level = level;
    this.state = states.of(level);
  }

  /**
   * Estimates how much of a close level's wavefunction rounding can have mixed into this one. That
   * level need not be among those asked for.
   *
   * @return a share from 0 to 1; at 1 this may be any blend of the close levels
   */
  public double mixing() {
    return states.mixing(level);
  }

  /**
   * Evaluates the wavefunction.
   *
   * @param x any position
   * @return psi(x); NaN far out where a stiffness dies away, if psi need not be small there but
   *     holds no part of the norm
   */
  public double valueAt(double x) {
    return Double.isNaN(x) ? x : state.valueAt(x);
  }

  /**
   * Estimates the error of {@link #valueAt}, with what a table leaves uncertain. The first call
   * solves again for all levels, on another grid and for each reading of a table.
   *
   * @param x any position
   * @return an absolute error, which is tested but not proved
   */
  public double errorAt(double x) {
    return Double.isNaN(x) ? x : states.errorAt(level, x);
  }

  /** {@return a position left of which the wavefunction is negligible} */
  public double leftEdge() {
    return state.edge(-1);
  }

  /** {@return a position right of which the wavefunction is negligible} */
  public double rightEdge() {
    return state.edge(1);
  }

  /**
   * Finds the mean of a power of x in this state.
   *
   * @param power not negative
   * @return the integral of {@code psi^2 x^power}
   * @throws InvalidInputException as {@link #matrixElement} does
   */
  public double expectation(int power) {
    return matrixElement(power, this);
  }

  /**
   * Finds a matrix element of a power of x; power 0 gives the overlap. For the lowest levels it is
   * a quick sum over the grid; {@link Spectrum#elements} takes any operator, and gives errors.
   *
   * @param power not negative
   * @param other a wavefunction of the same {@link Spectrum}
   * @return the integral of {@code psi x^power other}
   * @throws InvalidInputException if the power is so high that the neglected tails would matter
   */
  public double matrixElement(int power, Wavefunction other) {
    if (power < 0) {
      throw new InvalidInputException("the power of x must not be negative, but is " + power);
    }
    if (!states.equals(other.states)) {
      throw new InvalidInputException("a matrix element needs two wavefunctions of one spectrum");
    }
    return states.moment(level, power, other.level);
  }
}
