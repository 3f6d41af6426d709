package dev.descm.core.internal.transfer;

import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.ProvenCurve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of the domain, with what is known of the equation on it. All of that is found when it is
 * first needed. A cell that touches a singular point or infinity is a tip, and is never sampled.
 */
final class MeshCell {
  /** Doubles tell the points of a cell apart if it is this share of its x wide. */
  private static final double APART = 1e-11;

  /** The misfit up to which a cell serves at any energy. */
  private static final double RESOLVED = 2e-14;

  /** With no more than a radian in half the cell, Gauss's rule about squares the misfit. */
  private static final double RESOLVED_FOR_LONG_WAVES = 1e-10;

  /** After so many doublings, the probes of a medium are trusted over loose bounds. */
  private static final int DEEP = 20;

  final Site from;
  final Site to;
  final @Nullable Border left;
  final @Nullable Border right;

  /** For a tip whose other edge is a probe's site: that probe. */
  @Nullable Approach approach;

  int depth;

  /** Whether bounds show more of the medium on this tip than its probes may. */
  boolean mayHide;

  /** No solution oscillates here up to this energy. */
  double lowest;

  private final double lowestPotential;

  @Nullable List<MeshCell> parts;

  private boolean isExamined;
  private boolean wasPerturbed;
  private @Nullable Place broken;
  private @Nullable Profile profile;
  private @Nullable Passage perturbed;
  private @Nullable Passage thin;
  private @Nullable Passage oscillating;

  MeshCell(Equation equation, Site from, Site to, @Nullable Border left, @Nullable Border right) {
    this.from = from;
    this.to = to;
    this.left = left;
    this.right = right;
    this.lowestPotential = equation.lowestPotential(start(), stop());
    // No level lies below V/W. But if that is constant a state can have just that energy, and must
    // not be lost.
    double induced =
        Double.isInfinite(lowestPotential) ? 0 : equation.lowestInduced(start(), stop());
    this.lowest =
        lowestPotential + (equation.potential.isConstant() ? induced : Math.max(0, induced));
  }

  static boolean areApart(Site from, Site to) {
    return to.x() - from.x() >= APART * Math.min(Math.abs(from.x()), Math.abs(to.x()));
  }

  /**
   * Makes this the tip from a probe's site on. Probes stand in for bounds only where those say
   * nothing.
   */
  void startAt(Approach way, int probe, Equation equation) {
    approach = way;
    depth = probe;
    boolean hasBounds = areApart(from, to);
    boolean isDeep = !hasBounds || probe >= DEEP;
    mayHide =
        !isDeep
            && way.border().site().isInfinite()
            && equation.hasBumpBeyond(way.site(probe), start(), stop());
    boolean isOpen =
        isDeep
            || (!equation.isUniform()
                && way.endsNear(probe)
                && equation.lowestInduced(start(), stop()) == Double.NEGATIVE_INFINITY);
    if (!way.border().isPassed() && isOpen && !mayHide && !(hasBounds && equation.isUniform())) {
      lowest = Math.max(lowest, way.lowestFrom(probe, hasBounds ? lowestPotential : Double.NaN));
    }
  }

  private double start() {
    return Math.max(from.x() - slack(), -DoubleRange.FARTHEST);
  }

  private double stop() {
    return Math.min(to.x() + slack(), DoubleRange.FARTHEST);
  }

  private double slack() {
    return areApart(from, to) ? 0 : DoubleRange.blur(from.x());
  }

  boolean isTip() {
    return isSingular(left) || isSingular(right);
  }

  static boolean isSingular(@Nullable Border border) {
    return border != null && border.isSingular();
  }

  boolean canBind() {
    return (left != null && left.canBind()) || (right != null && right.canBind());
  }

  /** A point within it at which V jumps or bends, once it has been examined. */
  @Nullable Place broken() {
    return broken;
  }

  /** Seeks a break, and takes samples if there is none. */
  void examine(Equation equation) {
    if (isExamined || isTip()) {
      return;
    }
    isExamined = true;
    if (areApart(from, to)) {
      ProvenCurve.BreakSearch search =
          equation.potential.breakIn(from.x(), to.x(), left == null, right == null);
      broken = search.found().filter(this::holds).orElse(null);
      if (broken != null || !search.isComplete()) {
        return;
      }
    }
    Profile sampled = Profile.of(equation, from, to);
    if (sampled != null) {
      profile = sampled.misfit <= RESOLVED_FOR_LONG_WAVES ? sampled : null;
      lowest = Math.max(lowest, sampled.lowest());
    }
  }

  private boolean holds(Place place) {
    double blur = DoubleRange.blur(place.x());
    return place.x() > from.x() + blur && place.x() < to.x() - blur;
  }

  /** A way across for all energies from low to high; null if the cell must be split for them. */
  @Nullable Passage passage(Equation equation, double low, double high, double leastPhase) {
    examine(equation);
    if (profile == null) {
      return null;
    }
    if (!equation.isUniform() && Math.max(-low, high) <= ThinStep.mostEnergy(profile)) {
      thin = thin == null ? new ThinStep(profile) : thin;
      return thin;
    }
    double mean = profile.normal.mean();
    double phaseSquared =
        Math.max(high - mean, mean - low) * profile.halfLength * profile.halfLength;
    if (profile.misfit > RESOLVED && phaseSquared > 1) {
      return null;
    }
    if (!wasPerturbed) {
      wasPerturbed = true;
      perturbed = PerturbationStep.of(profile);
    }
    if (perturbed != null || !PhaseIntegral.serves(profile, low, leastPhase)) {
      return perturbed;
    }
    oscillating = oscillating == null ? new PhaseIntegral(profile) : oscillating;
    return oscillating;
  }
}
