package dev.descm.core.internal.digits.sinc;

import dev.descm.core.internal.sinc.refine.LowestLevels;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * Every level below a cutoff, as sinc grids found them, for Taylor series to start from.
 *
 * @param energies none if the grids did not agree
 * @param error one bound for all of them
 * @param cutoff a height
 */
public record Seeds(List<BigDecimal> energies, BigDecimal error, double cutoff) {
  /** From levels in doubles, of which the last serves only as the cutoff. */
  public static Seeds of(LowestLevels found, BigDecimal floor) {
    int top = found.computed() - 1;
    List<BigDecimal> energies = new ArrayList<>();
    double error = 0;
    for (int level = 0; level < top; level++) {
      energies.add(floor.add(new BigDecimal(found.height(level))));
      error = Math.max(error, found.heightError(level) + Math.ulp(found.height(level)));
    }
    return new Seeds(
        found.hasConverged() ? energies : List.of(),
        new BigDecimal(error, MathContext.DECIMAL32),
        found.height(top) - found.heightError(top));
  }
}
