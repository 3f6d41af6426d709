package dev.descm.core.internal.digits.polynomial;

import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.numbers.Dyadic;
import dev.descm.core.internal.numbers.Polynomial;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.sinc.uniform.wells.Frame;
import dev.descm.core.internal.sinc.uniform.wells.WellCluster;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Chooses the Taylor steps across one cluster of wells, from its left wall or its axis to its right
 * wall, and the precision of each.
 *
 * <p>A long step needs fewer terms for its length, but more bits for their cancellation. Each is
 * given the length at which it costs least for that length, unless going straight to the wall is
 * cheaper than all the steps that are left. Points are measured from the band's origin, and
 * positions in the cluster's frame.
 */
final class StepPlanner {
  private static final double LN2 = Math.log(2);

  /** For the number of terms, and for the algebraic factors that WKB theory leaves out. */
  private static final int GUARD_BITS = 64;

  /** A check has more, so that it rounds differently. */
  private static final int CHECK_GUARD_BITS = 80;

  /** A check's steps are this much shorter, so that they end elsewhere. */
  private static final double CHECK_SHARE = 0.8;

  /** How much shorter than its best a step may be, to end on a short binary fraction. */
  private static final double LEEWAY = 0.25;

  /** No step worth taking has a bound that needs more action, in units of the precision. */
  private static final double MOST_ACTION = 16;

  /** What the additions and shifts of one product cost, as bits of its factor. */
  private static final int OVERHEAD_BITS = 500;

  /** A generous cap. */
  private static final int MOST_STEPS = 1_000_000;

  private final EnergyBand band;
  private final Frame frame;
  private final BigFraction frameCentre;
  private final DeterminantAccuracy accuracy;
  private final Dyadic first;
  private final Dyadic wall;
  private final TailDecay leftTail;
  private final TailDecay rightTail;

  /**
   * Places the walls.
   *
   * @param walls a cluster whose walls may lie anywhere between its coarse and fine edges
   * @param wells the same cluster, with its coarse edges just past the turning points
   */
  StepPlanner(EnergyBand band, WellCluster walls, WellCluster wells, DeterminantAccuracy accuracy) {
    this.band = band;
    this.frame = walls.frame();
    this.frameCentre = frame.centre().subtract(band.origin());
    this.accuracy = accuracy;
    Dyadic left = shortBetween(walls.left().fine(), walls.left().coarse());
    first = walls.kind() == WellCluster.Kind.CENTRAL ? Dyadic.ZERO : left;
    wall = shortBetween(walls.right().coarse(), walls.right().fine());
    leftTail = new TailDecay(frame, band.high(), wells.left().coarse(), inFrame(left));
    rightTail = new TailDecay(frame, band.high(), wells.right().coarse(), inFrame(wall));
  }

  List<TaylorStep> steps() {
    List<Start> starts = new ArrayList<>();
    for (Dyadic point = first; !point.equals(wall); ) {
      if (starts.size() == MOST_STEPS) {
        throw IterationLimits.exceeded("the choice of Taylor steps");
      }
      Start start = new Start(point);
      starts.add(start);
      point = start.bestEnd();
    }
    int last = starts.size() - 1;
    double rest = starts.get(last).cost(wall);
    for (int i = last - 1; i >= 0; i--) {
      double stepwise = starts.get(i).cost(starts.get(i + 1).point) + rest;
      double straight = starts.get(i).cost(wall);
      last = straight <= stepwise ? i : last;
      rest = Math.min(straight, stepwise);
    }
    List<TaylorStep> steps = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      steps.add(starts.get(i).stepTo(i < last ? starts.get(i + 1).point : wall));
    }
    return steps;
  }

  /** A point with few bits between two positions in the frame. */
  private Dyadic shortBetween(double from, double to) {
    int unit = Math.getExponent(to - from);
    Dyadic high = Dyadic.near(frameCentre.add(BigFraction.from(to)), unit - Long.SIZE);
    Dyadic shorter = high.floor(unit + 1);
    return inFrame(shorter) >= from ? shorter : high.floor(unit);
  }

  private double inFrame(Dyadic point) {
    return Rationals.toDoubleDouble(point.toFraction().subtract(frameCentre)).hi();
  }

  private double decayAt(double position) {
    return leftTail.actionAt(position) + rightTail.actionAt(position);
  }

  /** A point from which a step could start. Lengths are given as their logarithms. */
  private final class Start {
    private final Dyadic point;
    private final double position;
    private final Polynomial local;
    private final Majorant majorant;

    /** The bits of all that an average term is multiplied by. */
    private final double factorBits;

    Start(Dyadic point) {
      this.point = point;
      position = inFrame(point);
      local = point.signum() == 0 ? band.potential() : band.potential().about(point.toFraction());
      double height = frame.roughHeight(position, band.high() - band.low());
      majorant =
          new Majorant(
              local,
              Math.max(height - band.low(), band.high() - height),
              MOST_ACTION * LN2 * (accuracy.zeroBits() + GUARD_BITS));
      double bits = accuracy.zeroBits() - accuracy.valueBits();
      for (int j = 0; j <= local.degree(); j++) {
        int own = Dyadic.of(local.numerator(j)).mantissa().bitLength();
        bits += j == 0 || own > 0 ? OVERHEAD_BITS + Math.min(own, accuracy.zeroBits()) : 0;
      }
      // From an axis every other term is zero.
      factorBits = point.signum() == 0 && point.equals(first) && local.isEven() ? bits / 2 : bits;
    }

    Dyadic bestEnd() {
      double remaining = inFrame(wall) - position;
      double best = 0;
      double leastRate = Double.POSITIVE_INFINITY;
      for (double logLength : majorant.logRadii()) {
        double length = Math.exp(logLength);
        double rate = cost(logLength) / length;
        if (rate < leastRate) {
          leastRate = rate;
          best = length;
        }
      }
      best *= accuracy.isCheck() ? CHECK_SHARE : 1;
      if (best >= remaining) {
        return wall;
      }
      // No sliver is left for the last step.
      best = Math.min(best, (1 - LEEWAY) * remaining);
      return shortBetween(position + (1 - LEEWAY) * best, position + best);
    }

    double cost(Dyadic end) {
      return cost(end.subtract(point).log());
    }

    private double cost(double logLength) {
      double bits = bits(logLength);
      return majorant.terms(logLength, LN2 * bits) * (bits + OVERHEAD_BITS) * factorBits;
    }

    /**
     * An error moves a level in proportion to its wavefunction at both ends of the step, and
     * changes a value in proportion to the solution that grows across it.
     */
    private double bits(double logLength) {
      double here = decayAt(position);
      double there = decayAt(position + Math.exp(logLength));
      double action = majorant.action(logLength);
      return (accuracy.isCheck() ? CHECK_GUARD_BITS : GUARD_BITS)
          + Math.max(
              accuracy.zeroBits() + (action - here - there) / LN2,
              accuracy.valueBits() + Math.max(0, action - Math.abs(here - there)) / LN2);
    }

    TaylorStep stepTo(Dyadic end) {
      Dyadic length = end.subtract(point);
      double bits = bits(length.log());
      return new TaylorStep(local, length, (int) bits, majorant.terms(length.log(), LN2 * bits));
    }
  }
}
