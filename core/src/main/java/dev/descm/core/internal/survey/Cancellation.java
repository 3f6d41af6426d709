package dev.descm.core.internal.survey;

import dev.descm.core.internal.plan.OutOfReach;
import dev.descm.core.internal.potential.Curve;
import dev.descm.core.internal.potential.Notation;
import java.util.Arrays;

/**
 * Refuses a formula whose large terms cancel, as in {@code cosh(x) - sinh(x)}. Bounds take each
 * term alone, so cells would have to shrink as fast as the terms grow.
 */
final class Cancellation {
  private Cancellation() {}

  /** Whether V keeps fewer than 6 digits of its terms all through this cell. */
  static boolean blurs(Curve curve, Cell cell) {
    return curve.isExact()
        && Double.isFinite(cell.width())
        && Arrays.stream(new Samples(cell.from, cell.to, null).x)
            .allMatch(x -> 1e-6 * Math.abs(curve.at(x, 0)) < curve.error());
  }

  static OutOfReach refusal(double x) {
    return new OutOfReach(
        "large terms of V cancel near x = "
            + Notation.brief(x)
            + ", so a well could hide there; simplify the formula, or leave that part out with --domain");
  }
}
