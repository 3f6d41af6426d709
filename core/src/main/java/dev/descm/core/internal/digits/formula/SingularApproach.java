package dev.descm.core.internal.digits.formula;

import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.sinc.mapped.survey.End;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way into a singular end, in ever shorter steps, until what is left out no longer matters.
 *
 * @param legs from left to right
 * @param edge at a wall, the regular solution's power of the distance
 */
record SingularApproach(List<Stepper.Leg> legs, Edge edge) {
  private static final BigDecimal QUARTER = new BigDecimal("0.25");

  /** An arbitrary cap, past which V counts as too singular. */
  private static final int MOST_LEGS_PER_DIGIT = 60;

  /** Below this {@code d^2 V} a solution changes slowly enough for a leg to span two decades. */
  private static final double MILD_STRENGTH = 100;

  /** A distance need not be exact, and a short one is cheap to compute with. */
  private static final MathContext SHORT = new MathContext(3);

  /** The integral of V up to the end can exceed {@code d V}. This margin allows 1000 times. */
  private static final int INTEGRAL_DECADES = 3;

  static SingularApproach of(
      End end, BigDecimal start, double startAction, StepAccuracy accuracy, Stepper stepper) {
    List<Stepper.Leg> legs = new ArrayList<>();
    BigDecimal distance = start.subtract(accuracy.place(end)).abs();
    BigDecimal outer = start;
    BigDecimal strength = strength(end, distance, stepper, 0);
    double action = startAction;
    for (int leg = 0; leg < MOST_LEGS_PER_DIGIT * accuracy.digits(); leg++) {
      int stride = strength != null && strength.abs().doubleValue() < MILD_STRENGTH ? 2 : 1;
      distance = distance.round(SHORT).movePointLeft(stride);
      BigDecimal next = strength(end, distance, stepper, 0);
      if (strength == null || next == null) {
        return inOrder(end, legs, Edge.WALL);
      }
      BigDecimal inner = accuracy.at(end, distance);
      double kinetic = 2 * (Notation.log10(distance) + stride) + accuracy.decadeOfEnergy();
      double rate = Math.max(kinetic, Notation.log10(strength.abs().max(next.abs()))) / 2;
      legs.add(new Stepper.Leg(inner.min(outer), inner.max(outer), action, rate, end));
      // What is left out shifts a level by about this share of its kinetic energy.
      double left;
      if (end.isSingularWall()) {
        action +=
            stride
                * Math.log(10)
                * Math.sqrt(Math.max(0, strength.min(next).add(QUARTER).doubleValue()));
        left = Math.min(0, Math.max(kinetic, Notation.log10(next.subtract(strength))));
      } else {
        left = Math.max(kinetic, Notation.log10(next)) - kinetic / 2 + INTEGRAL_DECADES;
      }
      if (left - 2 * action / Math.log(10) < -accuracy.digits()) {
        return inOrder(
            end,
            legs,
            end.isSingularWall() ? regular(end, distance, start, accuracy, stepper) : Edge.WALL);
      }
      outer = inner;
      strength = next;
    }
    throw new OutOfReach(
        "V is too singular at x = " + Notation.brief(end.place().x()) + "; ask for fewer digits");
  }

  private static SingularApproach inOrder(End end, List<Stepper.Leg> legs, Edge edge) {
    if (end.inward() > 0) {
      Collections.reverse(legs);
    }
    return new SingularApproach(legs, edge);
  }

  /** {@code d^2 V}. */
  private static @Nullable BigDecimal strength(
      End end, BigDecimal distance, Stepper stepper, int extraDigits) {
    BigDecimal value = stepper.valueNear(end, distance, extraDigits);
    return value == null ? null : value.multiply(distance).multiply(distance);
  }

  /**
   * The power has a square root in it, so its strength is taken twice as deep, in twice the digits.
   */
  private static Edge regular(
      End end, BigDecimal distance, BigDecimal start, StepAccuracy accuracy, Stepper stepper) {
    MathContext context = new MathContext(accuracy.totalDigits());
    double descended =
        Notation.log10(start.subtract(accuracy.place(end))) - Notation.log10(distance);
    // The margin of 16 decades and the cap are rules of thumb.
    int depth = (int) Math.min(accuracy.digits() * 1.5, descended + 16);
    BigDecimal strength =
        strength(end, distance.movePointLeft(depth), stepper, accuracy.totalDigits());
    if (strength == null) {
      return Edge.WALL;
    }
    BigDecimal order = strength.add(QUARTER, context).max(BigDecimal.ZERO).sqrt(context);
    return new Edge(order.add(new BigDecimal("0.5")), distance, false);
  }
}
