package dev.descm.core;

import dev.descm.core.internal.digits.RoundedEnergy;
import dev.descm.core.internal.solve.PreciseSolution;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** One energy level to a chosen number of significant digits. Immutable. */
public final class PreciseLevel {
  private final int index;
  private final RoundedEnergy found;
  private final Parity parity;
  private final BoundStates boundStates;
  private final List<String> notes;

  PreciseLevel(int index, PreciseSolution solution, boolean potentialIsEven) {
    this.index = index;
    this.found = solution.levels().get(index).energy();
    this.parity = Parity.of(potentialIsEven, found.place());
    this.boundStates = new BoundStates(solution.count());
    this.notes = solution.levels().get(index).notes();
  }

  /** {@return the level's number, from 0} */
  public int index() {
    return index;
  }

  /**
   * Gets the energy.
   *
   * @return exactly the digits asked for, or zero if it is within {@link #error()} of zero
   */
  public BigDecimal energy() {
    return found.energy();
  }

  /** {@return an estimate of the absolute error, the final rounding included} */
  public BigDecimal error() {
    return found.error();
  }

  /** {@return the parity} */
  public Parity parity() {
    return parity;
  }

  /** {@return false if a neighbour is too close to tell apart at this precision} */
  public boolean isResolved() {
    return found.resolved();
  }

  /**
   * Gets the distance to the level below, if the two are a tunnelling pair: ten times closer than
   * the mean spacing.
   *
   * @return its certain digits only; empty if there is no such pair, or no digit is certain
   */
  public Optional<BigDecimal> splitting() {
    return Optional.ofNullable(found.splitting());
  }

  /** {@return what the solve found out about the number of bound states} */
  public BoundStates boundStates() {
    return boundStates;
  }

  /** {@return what a user should be told here, such as that this is the last bound state} */
  public List<String> notes() {
    return notes;
  }

  @Override
  public String toString() {
    return "E" + index + " = " + energy();
  }
}
