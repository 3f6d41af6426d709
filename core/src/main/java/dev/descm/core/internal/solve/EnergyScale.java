package dev.descm.core.internal.solve;

import org.jspecify.annotations.Nullable;

/**
 * The unit and the zero in which energies are given.
 *
 * @param origin the level that is at 0, if one is
 */
public record EnergyScale(double factor, Solution.@Nullable Energy origin) {
  public static final EnergyScale AS_SOLVED = new EnergyScale(1, null);

  public EnergyScale times(double more) {
    return new EnergyScale(factor * more, origin);
  }

  public EnergyScale from(Solution.Energy level) {
    return new EnergyScale(factor, level);
  }

  public double of(double energy) {
    return factor * (origin == null ? energy : energy - origin.value());
  }

  public Solution.Energy of(Solution.Energy level) {
    if (factor == 1 && origin == null) {
      return level;
    }
    double value = of(level.value());
    double error =
        level.equals(origin)
            ? 0
            : factor * (level.error() + (origin == null ? 0 : origin.error()))
                + 2 * Math.ulp(value);
    return new Solution.Energy(
        value, error, level.place(), level.isResolved(), level.meetsTolerance(), level.outcome());
  }
}
