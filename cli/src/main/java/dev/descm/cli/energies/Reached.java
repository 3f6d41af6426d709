package dev.descm.cli.energies;

import dev.descm.core.AccuracyNotReachedException;
import dev.descm.core.Potential;
import dev.descm.core.Solver;
import dev.descm.core.Spectrum;
import java.util.Optional;

/**
 * The levels that a solve reached.
 *
 * @param shortfall why they miss the tolerance, if they do
 */
public record Reached(Spectrum spectrum, Optional<String> shortfall) {
  public static Reached by(Solver solver, Potential potential, Wanted levels) {
    try {
      return new Reached(levels.solve(solver, potential), Optional.empty());
    } catch (AccuracyNotReachedException e) {
      return new Reached(e.reached().orElseThrow(() -> e), Optional.of(Cures.explain(e)));
    }
  }
}
