package dev.descm.core.internal.problem;

/** The levels that a method found, each by its number and in the unit of V. */
public interface FoundLevels {
  /** One more than the number of the highest; it can be more or fewer than were asked for. */
  int computed();

  double energy(int level);

  double error(int level);

  /** The level's height above the floor of V, or its kinetic energy; at most the former. */
  double depth(int level);

  /** A level's number in the order in which parities alternate. */
  int place(int level);

  /** False if two computations of a level still disagreed when refinement had to stop. */
  boolean hasConverged();

  /** What a tolerance is a share of. */
  default double magnitude(int level) {
    return Math.max(Math.abs(energy(level)), depth(level));
  }

  double allowedError(int level);

  default boolean meetsTolerance(int level) {
    return error(level) <= allowedError(level);
  }

  /** Whether the level's error interval is clear of both its neighbours'. */
  default boolean isResolved(int level) {
    return (level == 0 || isApartFromNext(level - 1))
        && (level + 1 == computed() || isApartFromNext(level));
  }

  private boolean isApartFromNext(int level) {
    return energy(level + 1) - energy(level) > error(level) + error(level + 1);
  }
}
