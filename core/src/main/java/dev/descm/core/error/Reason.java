package dev.descm.core.error;

/** Why a problem has no answer, for a program to act on. Later releases may add to these. */
public enum Reason {
  /** A value is out of its range, or does not go with another. */
  INVALID_ARGUMENT,
  /** A formula cannot be read, or can be read in two ways. */
  UNREADABLE_FORMULA,
  /** The paper's matrix was asked of a V that is no polynomial on the line. */
  NOT_A_POLYNOMIAL,
  /** The matrices do not fit the Java heap, though they would fit a larger one. */
  HEAP_TOO_SMALL,
  /** V has no real value on a part of the domain. */
  UNDEFINED,
  /** V is infinite at a point that the wavefunction would have to pass through. */
  POLE,
  /** There is no ground state, since V falls too far at infinity or at an end. */
  UNBOUNDED_BELOW,
  /** V has no limit at infinity. */
  NO_LIMIT,
  /** No state is bound. */
  NO_BOUND_STATE,
  /** Infinitely many states are bound, and either all were asked for or none can be reached. */
  INFINITELY_MANY_BOUND_STATES,
  /** Rounding, or the data of a table, allow no better accuracy. */
  LIMITED_PRECISION,
  /** No grid or series of a sensible size reaches the accuracy. */
  NOT_CONVERGED,
  /** Something about V could be neither shown nor ruled out. */
  UNDECIDED,
  /** The second method did not find a level where the first did. */
  METHODS_DISAGREE
}
