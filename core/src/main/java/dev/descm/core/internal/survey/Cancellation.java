package dev.descm.core.internal.survey;

import dev.descm.core.error.Reason;
import dev.descm.core.internal.plan.OutOfReach;
import dev.descm.core.internal.potential.Curve;
import dev.descm.core.internal.potential.Extent;
import dev.descm.core.internal.potential.Notation;

/**
 * Refuses a formula whose large terms cancel, as in {@code cosh(x) - sinh(x)}. Bounds take each
 * term alone, so cells would have to shrink as fast as the terms grow.
 */
final class Cancellation {
  private Cancellation() {}

  /** Whether all through this cell V has lost digits and is far smaller than its bounds. */
  static boolean blurs(Curve curve, Cell cell) {
    if (!curve.isExact() || !Double.isFinite(cell.width())) {
      return false;
    }
    for (double x : new Samples(cell.from, cell.to, null).x) {
      double size = Math.abs(curve.at(x, 0));
      double error = curve.error();
      if (!(error > 1e-6 * size && cell.high - cell.low > 1e3 * (size + error))) {
        return false;
      }
    }
    return true;
  }

  static OutOfReach refusal(double x) {
    return new OutOfReach(
        Reason.UNDECIDED,
        "large terms of V cancel near x = "
            + Notation.brief(x)
            + ", so a well could hide there; simplify the formula, or leave that part out",
        Extent.OTHER_ENDS);
  }
}
