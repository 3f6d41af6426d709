package dev.descm.core.internal.sinc.mapped.survey;

import org.jspecify.annotations.Nullable;

/** An interval of the survey. It is bounded at first, and sampled once a level could feel it. */
public final class SurveyCell {
  /**
   * A cell is split at 0, where a break is likeliest, unless that leaves a sliver of this share.
   */
  private static final double SLIVER = 1e-3;

  /** Ends that differ by this factor are split geometrically, so that any scale is soon reached. */
  private static final double WIDE_RATIO = 4;

  final double from;
  final double to;
  @Nullable SurveyCell previous;
  @Nullable SurveyCell next;
  @Nullable End left;
  @Nullable End right;
  @Nullable ChebyshevSamples samples;

  /** Bounds on V; once it is sampled, on V with Langer's term. */
  double low;

  double high;

  /** It is known to have no break inside. */
  boolean unbroken;

  /** If V is not resolved in it, the length over which its variation would still not matter. */
  double roughLength = Double.NaN;

  /** The integral of V that was taken as negligible when it was sampled, or else 0. */
  double excused;

  SurveyCell(double from, double to) {
    this.from = from;
    this.to = to;
  }

  /** Its edge in this direction. */
  public double edge(int direction) {
    return direction > 0 ? to : from;
  }

  public double width() {
    return to - from;
  }

  boolean isBounded() {
    return high - low < Double.POSITIVE_INFINITY || samples != null;
  }

  /** Such a cell is never sampled, only narrowed. */
  public boolean touchesSingularity() {
    return singularEnd() != null;
  }

  @Nullable End singularEnd() {
    return left != null && left.singularity() != null
        ? left
        : right != null && right.singularity() != null ? right : null;
  }

  public @Nullable SurveyCell beside(int direction) {
    return direction > 0 ? next : previous;
  }

  public @Nullable End end(int direction) {
    return direction > 0 ? right : left;
  }

  public @Nullable ChebyshevSamples samples() {
    return samples;
  }

  public double roughLength() {
    return roughLength;
  }

  /** Where to split it: by orders of magnitude while it spans many. */
  double splitPoint() {
    End singular = singularEnd();
    if (Double.isInfinite(width())) {
      double sign = Double.isInfinite(to) ? 1 : -1;
      double start = sign > 0 ? from : -to;
      return Double.isInfinite(start)
          ? 0
          : sign * (start < 1 ? Math.max(2, -start) : 4 * start * Math.sqrt(start));
    }
    if (singular != null) {
      return singular.inward() > 0 ? from + width() / 3 : to - width() / 3;
    }
    if (from < 0 && to > 0 && Math.min(-from, to) > SLIVER * width()) {
      return 0;
    }
    if (from * Math.signum(to) > 0 && (to / from > WIDE_RATIO || from / to > WIDE_RATIO)) {
      return Math.copySign(Math.sqrt(Math.abs(from)) * Math.sqrt(Math.abs(to)), to);
    }
    return from + width() / 2;
  }
}
