package dev.descm.core.internal.sinc.mapped.survey;

import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.problem.potential.ProvenCurve;
import dev.descm.core.internal.problem.potential.SampledCurve;
import java.util.Optional;

/**
 * What a survey may conclude about a curve. From {@linkplain ProvenPolicy proven bounds} it can
 * rule out a well; from {@linkplain SampledPolicy samples} it can only fail to see one.
 */
sealed interface SurveyPolicy permits ProvenPolicy, SampledPolicy {
  static SurveyPolicy of(Curve curve) {
    return curve instanceof ProvenCurve proven
        ? new ProvenPolicy(proven)
        : new SampledPolicy((SampledCurve) curve);
  }

  /**
   * Two distances from a singular point, at which V shows how it grows.
   *
   * @param areBlurred whether they are too close to the point's own rounding for exact work
   */
  record Probes(double near, double nearer, boolean areBlurred) {}

  Curve curve();

  /**
   * A break in the cell that the partition lacks.
   *
   * @param isSlight whether V varies too little in the cell to move a level
   */
  Optional<Place> newBreakIn(SurveyCell cell, boolean isSlight, Partition partition);

  /** How far V strays around the cell; infinite unless it is smooth there. */
  double spread(SurveyCell cell);

  /** Whether samples at these points are sure to be rejected, and need not be taken with care. */
  boolean rejectsAtOnce(SurveyCell cell, double[] points, double spread);

  /**
   * V, with an error that is small against it or against this kinetic energy, if that can be had.
   */
  Curve.Value sampleAt(double x, double kinetic);

  /** Whether samples with this range show all that V does in the cell. */
  boolean showsAll(SurveyCell cell, double spread, Curve.Bounds seen);

  /** Whether V stays as tame as those samples up to so many half-widths from the cell's middle. */
  boolean isTameUpTo(double halfWidths, SurveyCell cell, Curve.Bounds seen);

  /** A lower bound on V that the cell hands down to its parts. */
  double lowOfParts(SurveyCell cell);

  /** The phase across a cell beside a singular end, below which that cell is left out. */
  double leastPhase();

  /** Why V's own form keeps a survey that has grown too large from ending, if it does. */
  Optional<OutOfReach> undecidedIn(SurveyCell cell);

  /** The same for a cell that cannot be split, unless V only varies too quickly there. */
  Optional<RuntimeException> faultIn(SurveyCell indivisible, Extent extent);

  /** V's limit towards one infinity; NaN if only its values far out can tell. */
  double limit(int direction);

  /** V far out, where its terms may cancel or overflow. */
  double farValue(double x);

  Probes probesBeside(Place singular, int inward);

  /** The error of {@code d^2 V} at the least distance d from a singular point. */
  double strengthError();
}
