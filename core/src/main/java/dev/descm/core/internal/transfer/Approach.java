package dev.descm.core.internal.transfer;

import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.problem.potential.Curve;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way in to a singular point or out to infinity, probed at each doubling of the distance d.
 *
 * <p>In the variable log d, solutions go as {@code sqrt(d) exp(+-nu log d)}, where {@code nu^2 =
 * strength - E inertia}. Once nu has settled, the smaller of the two is the principal solution.
 */
final class Approach {
  /** A probe with less than this share of the first one's inertia is beyond any energy's reach. */
  private static final double FADED = 1e-60;

  /** What is neglected at the start, against a slope of {@code 1/d}. */
  private static final double NEGLIGIBLE = 1e-17;

  /**
   * Within this of its limit, nu is taken to be near enough for errors at the start to die away.
   */
  private static final double NEAR_LIMIT = 0.01;

  /** About the deviation that rounding hides. */
  private static final double ROUNDED = 1e-14;

  /** A value counts if it is so many times its blur. */
  private static final double MARGIN = 4;

  /** A limit is read from at least so many probes, where there are that many. */
  private static final int LEAST_PROBES = 16;

  /** The probes end where a strength has fewer digits than this. */
  private static final double MOST_NOISE = 1e-3;

  /** A strength above this is about to overflow. */
  private static final double WALL = 1e280;

  /** Steps that shrink so much over half the probes lead to a limit. */
  private static final double SHRUNK_STEP = 1e-5;

  private static final int UNKNOWN = -2;

  private final Equation equation;
  private final Border border;
  private final Site first;
  private final List<Probe> probes = new ArrayList<>();
  private boolean isExhausted;
  private int last = UNKNOWN;

  /**
   * The equation at one distance.
   *
   * @param force the part of the strength that is from V
   * @param induced the rest
   */
  private record Probe(
      double force,
      double induced,
      double inertia,
      double noise,
      double inertiaNoise,
      Equation.Sample sample) {
    double strength() {
      return induced + force;
    }

    double blur(double energy) {
      return noise + Math.abs(energy) * inertiaNoise;
    }

    /** Nu squared, which is taken to be 0 if it may be. */
    double square(double energy) {
      double square = strength() - energy * inertia;
      return Math.abs(square) <= blur(energy) ? 0 : square;
    }

    /** The energy from which solutions oscillate here. */
    double ceiling() {
      return strength() / inertia;
    }
  }

  /** The first probe is anchored at the point, or at 0 on the way to infinity. */
  Approach(Equation equation, Border border, Site first) {
    this.equation = equation;
    this.border = border;
    this.first = first;
  }

  Border border() {
    return border;
  }

  Site site(int depth) {
    return new Site(
        first.anchor(), Math.scalb(first.offset(), border.site().isInfinite() ? depth : -depth));
  }

  /** Whether a tip can be split there. In a medium, nothing is known past the last probe. */
  boolean reaches(int depth) {
    return isInRange(depth) && (equation.isUniform() || probe(depth) != null);
  }

  /**
   * Up to what energy the probes show no oscillation from this depth on, where bounds cannot: in a
   * medium, whose terms cancel, and nearer to a point than doubles go.
   *
   * @param ofPotential a bound on V/W, which no well can hide from; NaN if there is none
   */
  double lowestFrom(int depth, double ofPotential) {
    double lowest = depth <= last() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    for (Probe probe : probes.subList(Math.min(depth, probes.size()), probes.size())) {
      double own =
          Double.isNaN(ofPotential)
              ? probe.strength()
              : probe.induced + probe.inertia * ofPotential;
      lowest = Math.min(lowest, (own - probe.noise) / probe.inertia);
    }
    return Double.isNaN(lowest) ? Double.NEGATIVE_INFINITY : lowest;
  }

  /** Whether the equation is about to leave the range of doubles at this depth. */
  boolean endsNear(int depth) {
    return probe(depth + 2) == null;
  }

  private boolean isInRange(int depth) {
    double distance = Math.abs(site(depth).offset());
    return distance >= DoubleRange.NEAREST && distance <= DoubleRange.FARTHEST;
  }

  /** Null past the last. */
  private @Nullable Probe probe(int depth) {
    while (probes.size() <= depth && !isExhausted) {
      Site site = site(probes.size());
      Equation.Sample sample = equation.at(site);
      Curve.Value curvature = equation.curvatureAt(site);
      double area = site.offset() * site.offset();
      double inertia = area * sample.inertia().value();
      double ofInertia = area * sample.inertia().error() + Math.ulp(inertia);
      Curve.Value force = equation.forceAt(site, sample);
      // A curvature that is nothing but the rounding of terms that cancel would blur the start.
      double induced =
          0.25 + (Math.abs(curvature.value()) <= curvature.error() ? 0 : area * curvature.value());
      double noise =
          area
              * (force.error()
                  + Math.ulp(force.value())
                  + curvature.error()
                  + Math.ulp(curvature.value()));
      Probe probe = new Probe(area * force.value(), induced, inertia, 2 * noise, ofInertia, sample);
      // A wall may overflow on the way to a well, which the bounds on V then find.
      boolean isWall = equation.isUniform() && force.value() * area > WALL;
      probe =
          isWall
              ? new Probe(Double.POSITIVE_INFINITY, induced, inertia, 0, ofInertia, sample)
              : probe;
      isExhausted =
          !isInRange(probes.size())
              || !(isWall || Double.isFinite(probe.strength() + inertia))
              || !(probe.noise
                  <= MOST_NOISE
                      * (1 + Math.abs(probe.strength()) + area * Math.abs(force.value())));
      if (!isExhausted) {
        probes.add(probe);
      }
    }
    return depth < probes.size() ? probes.get(depth) : null;
  }

  private boolean isFar() {
    return border.site().isInfinite();
  }

  /** The depth of the last probe that can tell anything new; -1 if there is none. */
  private int last() {
    if (last == UNKNOWN) {
      last = findLast();
    }
    return last;
  }

  private int findLast() {
    for (int depth = 0; ; depth++) {
      Probe probe = probe(depth);
      if (probe == null) {
        return depth - 1;
      }
      if (probe.inertia < FADED * probes.get(0).inertia
          && depth > LEAST_PROBES
          && Math.abs(probe.strength() - probes.get(depth / 2).strength())
              <= probe.noise + NEGLIGIBLE) {
        return depth;
      }
    }
  }

  /**
   * The least depth from which a solution at this energy can start; if none, a huge one.
   *
   * @param holdsNorm whether what is left out must be a negligible part of its norm, too
   */
  int startDepth(double energy, boolean holdsNorm) {
    return border.isPassed() ? negligibleDepth(energy) : settledDepth(energy, holdsNorm);
  }

  /** A quick test that rules out most depths, without a look at all the probes. */
  boolean mayStartAt(int depth, double energy) {
    Probe here = probe(depth);
    Probe next = probe(depth + 1);
    return here != null
        && next != null
        && (border.isPassed()
            || Math.abs(Math.sqrt(here.square(energy)) - Math.sqrt(next.square(energy)))
                < NEAR_LIMIT);
  }

  private int settledDepth(double energy, boolean holdsNorm) {
    int last = last();
    double limit = probes.get(last).square(energy);
    double[] deviations = new double[last + 1];
    int depth = last;
    for (; depth > 0; depth--) {
      Probe probe = probes.get(depth - 1);
      double square = probe.square(energy);
      double gap =
          Math.max(
              0, Math.abs(square - limit) - probe.blur(energy) - probes.get(last).blur(energy));
      // A nu that tends to 0 is lost in rounding at the start, and so is taken as 0 there.
      double deviation = limit == 0 ? gap : gap / (Math.sqrt(square) + Math.sqrt(limit));
      deviations[depth - 1] = Math.max(deviations[depth], deviation);
      if (!(deviations[depth - 1] < NEAR_LIMIT)) {
        break;
      }
    }
    extrapolate(deviations, depth);
    double firstInertia = probes.get(depth).inertia;
    for (double damping = 1; depth < last; depth++) {
      double ofNorm = holdsNorm && firstInertia > 0 ? probes.get(depth).inertia / firstInertia : 0;
      if (Math.max(deviations[depth], ofNorm) * damping <= NEGLIGIBLE) {
        return depth;
      }
      damping *=
          Math.pow(4, -Math.sqrt(Math.max(0, Math.min(limit, probes.get(depth).square(energy)))));
    }
    return Integer.MAX_VALUE;
  }

  /** Once they are lost in rounding, deviations go on falling as they did on average before. */
  private static void extrapolate(double[] deviations, int from) {
    int lost = from;
    while (deviations[lost] > 0) {
      lost++;
    }
    double ratio = Math.pow(ROUNDED / NEAR_LIMIT, 1.0 / (lost - from + 1));
    for (int depth = lost; depth < deviations.length; depth++) {
      deviations[depth] = depth == lost ? ROUNDED : ratio * deviations[depth - 1];
    }
  }

  /**
   * Where the rest of the way changes neither psi nor {@code P psi'}. Their scales are those of the
   * first probe that is within a radian of the point.
   */
  private int negligibleDepth(double energy) {
    double reference = Double.NaN;
    for (int depth = 0; ; depth++) {
      Probe probe = probe(depth);
      if (probe == null) {
        return Integer.MAX_VALUE;
      }
      double phaseSquared =
          Math.abs(probe.force)
              + probe.inertia * Math.max(Math.abs(energy), 1 / probes.get(0).inertia);
      double logCompliance =
          Math.log(Math.abs(site(depth).offset())) - equation.logStiffnessAt(site(depth));
      reference = Double.isNaN(reference) && phaseSquared <= 1 ? logCompliance : reference;
      double compliance = Math.exp(logCompliance - reference);
      // From an end the start has no flux, so psi stays constant however soft P is.
      if (phaseSquared < NEGLIGIBLE * Math.min(1, compliance)
          && (compliance < NEGLIGIBLE || border.kind() == Border.Kind.FREE)) {
        return depth;
      }
    }
  }

  /** The principal solution's {@code eta / chi} at this depth, counted away from the point. */
  double principalSlope(int depth, double energy) {
    Probe probe = probes.get(depth);
    double order = Math.sqrt(Math.max(0, probe.square(energy)));
    double slope = (isFar() ? 0.5 - order : 0.5 + order) / site(depth).offset();
    return border.inward() * (slope - probe.sample.drift().value());
  }

  /**
   * The energy from which solutions oscillate without end on this way. It is infinite if there is
   * none, minus that if they always do, and NaN if it has no limit.
   */
  double threshold() {
    int last = last();
    if (last < 2 || probes.get(last).strength() == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    Probe end = probes.get(last);
    if (end.inertia <= SHRUNK_STEP * probes.get(last / 2).inertia) {
      return end.square(0) < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    double lastStep = Math.abs(end.ceiling() - probes.get(last - 1).ceiling());
    double earlierStep =
        Math.abs(probes.get(last / 2).ceiling() - probes.get(last / 2 - 1).ceiling());
    double blur = MARGIN * blurOf(end.ceiling());
    if (lastStep <= SHRUNK_STEP * earlierStep
        || (lastStep <= blur && blur < SHRUNK_STEP * (1 / end.inertia + Math.abs(end.ceiling())))) {
      return Math.abs(end.ceiling()) <= Math.max(blur, MARGIN * lastStep) ? 0 : end.ceiling();
    }
    DoubleSummaryStatistics early = ceilings(last / 4, last / 2);
    DoubleSummaryStatistics late = ceilings(last - last / 4, last);
    // An exponential overflows within a few probes, which all lie near the end.
    DoubleSummaryStatistics before = ceilings(last / 2, last - 1);
    double swing = before.getMax() - before.getMin();
    if (late.getMin() > early.getMax() || end.ceiling() > before.getMax() + swing) {
      return Double.POSITIVE_INFINITY;
    }
    return late.getMin() < 2 * early.getMin() - early.getMax()
            || end.ceiling() < before.getMin() - swing
        ? Double.NEGATIVE_INFINITY
        : Double.NaN;
  }

  /** How far rounding leaves a finite threshold open. */
  double blurOf(double threshold) {
    Probe end = probes.get(last());
    return end.blur(threshold) / end.inertia;
  }

  private DoubleSummaryStatistics ceilings(int from, int to) {
    return probes.subList(from, to + 1).stream().mapToDouble(Probe::ceiling).summaryStatistics();
  }

  /**
   * Whether solutions at the threshold still oscillate, as far out as rounding lets that be seen.
   */
  boolean bindsWithoutEnd(double threshold) {
    for (int depth = last(); depth >= 0; depth--) {
      Probe probe = probes.get(depth);
      double square = probe.square(threshold);
      if (Math.abs(square) > MARGIN * probe.blur(threshold)) {
        return square < -MOST_NOISE;
      }
    }
    return false;
  }
}
