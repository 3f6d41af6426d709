package dev.descm.core.internal.sinc.mapped.survey;

import dev.descm.core.error.Reason;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Extent;

/** Refuses a formula on which no useful bounds can be put, so that a well could hide. */
final class Undecided {
  private Undecided() {}

  static OutOfReach cancellingNear(double x) {
    return refusal(
        "large terms of V cancel near x = " + Notation.brief(x) + ", so a well could hide there");
  }

  static OutOfReach near(double x) {
    return refusal(
        "what V does "
            + (Math.abs(x) < DoubleRange.FAR_OUT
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
