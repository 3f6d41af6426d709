package dev.descm.bench.compare;

import dev.descm.bench.compare.Figure.Kind;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.stats.Interval;

/**
 * One figure in both runs.
 *
 * @param quotient B's cost over A's, as it would stand alone
 * @param ratio the same, with an interval that holds together with those of the other figures
 */
public record Change(Figure a, Figure b, Estimate quotient, Interval ratio) {
  /** The chance that any figure at all of a comparison is wrongly called faster or slower. */
  private static final double FALSE_ALARM_RATE = 1 - Estimate.LEVEL;

  /** Rounding alone separates the same times given in two units. */
  private static final double ROUNDING = 1 + 1e-12;

  /** JMH's own allocation is spread over a varying number of calls. */
  private static final double ALLOCATION_NOISE = 1.01;

  /**
   * Widens the interval by Bonferroni's rule for the number of figures judged together. It is
   * Welch's, on the logarithms of the forks; or, where forks took turns in pairs, that of the
   * pairs' ratios.
   */
  static Change of(Figure a, Figure b, long judged, boolean inPairs) {
    double level = 1 - FALSE_ALARM_RATE / Math.max(1, judged);
    Estimate alone = b.cost().over(a.cost());
    Estimate together = b.cost().overInFarTail(a.cost());
    if (inPairs && a.kind() != Kind.ALLOCATION) {
      alone = b.row().overPaired(a.row(), Estimate.LEVEL);
      together = b.row().overPaired(a.row(), level);
    }
    Interval ratio =
        (isObscuredByLoad(a, b) ? Estimate.unbounded(together.value()) : together).interval(level);
    double slack = a.kind() == Kind.ALLOCATION ? ALLOCATION_NOISE : ROUNDING;
    return new Change(
        a, b, alone, new Interval(ratio.value(), ratio.low() / slack, ratio.high() * slack));
  }

  /**
   * Whether the machine's state could account for any change. A time that was never quiet is too
   * long by an unknown amount. Most of that cancels in a paired ratio, if both runs have it.
   */
  static boolean isObscuredByLoad(Figure a, Figure b) {
    return switch (a.kind()) {
      case ALLOCATION -> false;
      case PAIRED -> a.everQuiet() != b.everQuiet();
      case TIME, MEMBER, PERCENTILE -> !a.everQuiet() || !b.everQuiet();
    };
  }

  public boolean isObscuredByLoad() {
    return isObscuredByLoad(a, b);
  }

  public Kind kind() {
    return a.kind();
  }

  /** Whether a run holds the row under several JVMs or flags, and these two differ in them. */
  boolean isMatchedByOrder() {
    return kind() == Kind.TIME
        && !a.row().conditions().inNoTable().equals(b.row().conditions().inNoTable())
        && !(a.row().name().qualifier() + b.row().name().qualifier()).matches("(#\\d+)*");
  }

  public boolean fellToZero() {
    return b.hasZeroScore() && !a.hasZeroScore() && a.row().primary().score() > 0;
  }

  public Verdict verdict() {
    return fellToZero() && b.row().isThroughput() ? Verdict.SLOWER : Verdict.of(ratio);
  }

  /** The verdict, in the terms of the figure. */
  public String words() {
    if (kind() == Kind.ALLOCATION && (verdict() == Verdict.SLOWER || verdict() == Verdict.FASTER)) {
      return verdict() == Verdict.SLOWER ? "more" : "less";
    }
    return verdict().words();
  }
}
