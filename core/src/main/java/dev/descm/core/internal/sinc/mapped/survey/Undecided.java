package dev.descm.core.internal.sinc.mapped.survey;

import dev.descm.core.error.Reason;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.Curve;
import java.util.Arrays;
import java.util.function.DoublePredicate;

/** Refuses a formula on which no useful bounds can be put, so that a well could hide. */
final class Undecided {
  private Undecided() {}

  /**
   * Whether all through this cell V has lost digits and is far smaller than its bounds, as {@code
   * cosh(x) - sinh(x)} is. Bounds take each term alone, so cells would have to shrink as fast as
   * the terms grow.
   */
  static boolean isBlurred(Curve curve, Subinterval cell) {
    return holdsThroughout(
        curve,
        cell,
        x -> {
          double size = Math.abs(curve.at(x, 0));
          double error = curve.error();
          return error > 1e-6 * size && cell.high - cell.low > 1e3 * (size + error);
        });
  }

  static boolean hasNoBounds(Curve curve, Subinterval cell) {
    return holdsThroughout(curve, cell, x -> Double.isNaN(curve.at(x, 0)));
  }

  private static boolean holdsThroughout(Curve curve, Subinterval cell, DoublePredicate test) {
    return curve.isExact()
        && Double.isFinite(cell.width())
        && Arrays.stream(new ChebyshevSamples(cell.from, cell.to, null).x).allMatch(test);
  }

  static OutOfReach cancellingNear(double x) {
    return refusal(
        "large terms of V cancel near x = " + Notation.brief(x) + ", so a well could hide there");
  }

  static OutOfReach near(double x) {
    return refusal(
        "what V does "
            + (Math.abs(x) < 1e50
                ? "near x = " + Notation.brief(x)
                : "towards x = " + (x > 0 ? "inf" : "-inf"))
            + " is undecided, since the formula has no useful bounds there, as when large terms cancel or an argument stays on a jump");
  }

  private static OutOfReach refusal(String cause) {
    return new OutOfReach(
        Reason.UNDECIDED,
        cause + "; simplify the formula, or leave that part out",
        Extent.OTHER_ENDS);
  }
}
