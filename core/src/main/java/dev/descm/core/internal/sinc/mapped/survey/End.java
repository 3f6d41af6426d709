package dev.descm.core.internal.sinc.mapped.survey;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.error.Suggestion;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Condition;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import org.jspecify.annotations.Nullable;

/** Where a stretch on which V is analytic ends: at the domain's end, at a break, or on the axis. */
public final class End {
  /** What holds of the wavefunction there. */
  public enum Kind {
    /** It vanishes, or is the regular solution. */
    WALL,
    /** Its value is free: a derivative condition, or one side of a break or of a ring's seam. */
    JOINT,
    /** The same, but on a mirror, where an odd state vanishes. */
    MIRROR_JOINT,
    /** The axis of symmetry, through which V is analytic. */
    AXIS
  }

  private final Place place;
  private final int inward;
  private final Kind kind;
  private final double gain;
  private final double stiffness;
  private final @Nullable Singularity singularity;
  private @Nullable End partner;

  End(SurveyPolicy policy, Place place, int inward, Kind kind, double stiffness) {
    this.place = place;
    this.inward = inward;
    this.kind = kind;
    Curve.Joint joint = isJoint(kind) ? policy.curve().jointAt(place, inward) : Curve.Joint.PLAIN;
    this.gain = joint.gain();
    this.stiffness = stiffness + joint.stiffness();
    this.singularity =
        kind != Kind.AXIS && policy.curve().isSingular(place.x(), inward)
            ? Singularity.at(policy, place, inward)
            : null;
  }

  /** An end of the domain, under this condition. */
  static End ofDomain(SurveyPolicy policy, Place place, int inward, Condition condition) {
    End end =
        new End(
            policy,
            place,
            inward,
            condition.isDirichlet() ? Kind.WALL : Kind.JOINT,
            condition.isDirichlet() ? 0 : condition.stiffness(inward));
    if (end.singularity != null && end.singularity.collapses()) {
      throw new InvalidInputException(
          Reason.UNBOUNDED_BELOW,
          "the particle falls to the centre: at x = "
              + Notation.brief(place.x())
              + " the potential is more attractive than -(hbar^2/2m)/(4x^2), so there is no ground state; soften it, or start the domain further out",
          Extent.OTHER_ENDS);
    }
    if (end.kind == Kind.JOINT && !end.isIntegrable()) {
      throw new InvalidInputException(
          Reason.POLE,
          "V is singular at x = "
              + Notation.brief(place.x())
              + ", so only the regular solution can be asked for there; use the boundary dirichlet",
          null);
    }
    return end;
  }

  /** One side of a point that the wavefunction passes through. */
  static End inside(SurveyPolicy policy, Place place, int inward, Kind kind, Extent extent) {
    End end = new End(policy, place, inward, kind, 0);
    if (!end.isIntegrable()) {
      throw pole(place.x(), extent);
    }
    return end;
  }

  static InvalidInputException pole(double x, Extent extent) {
    String at = Notation.brief(x);
    String end = Double.parseDouble(at) == x ? at : "P";
    boolean rightEnd = x >= extent.right().value();
    if (extent.isRing() && (rightEnd || x <= extent.left().value())) {
      return new InvalidInputException(
          Reason.POLE,
          "V has a pole at x = " + at + ", where the ring closes; use the boundary dirichlet",
          null);
    }
    return new InvalidInputException(
        Reason.POLE,
        "V has a pole at x = "
            + at
            + ", inside the domain; solve on one side of it"
            + (end.equals(at) ? "" : ", with an exact formula P for that point")
            + (extent.isRing() ? ", under the boundary dirichlet" : ""),
        new Suggestion(
            Suggestion.Kind.DOMAIN,
            rightEnd ? extent.left().text() + ":" + end : end + ":" + extent.right().text()));
  }

  private boolean isIntegrable() {
    return singularity == null || singularity.isIntegrable();
  }

  static void join(End a, End b) {
    a.partner = b;
    b.partner = a;
  }

  public Place place() {
    return place;
  }

  /** +1 if its stretch lies to the right of it, and -1 if to the left. */
  public int inward() {
    return inward;
  }

  public Kind kind() {
    return kind;
  }

  /** The value on this side of a joint, over that which the two sides share. */
  public double gain() {
    return gain;
  }

  public double stiffness() {
    return stiffness;
  }

  public @Nullable Singularity singularity() {
    return singularity;
  }

  /** The other side of a break or a seam. */
  public @Nullable End partner() {
    return partner;
  }

  public boolean isJoint() {
    return isJoint(kind);
  }

  private static boolean isJoint(Kind kind) {
    return kind == Kind.JOINT || kind == Kind.MIRROR_JOINT;
  }

  public boolean isSingularWall() {
    return kind == Kind.WALL && singularity != null;
  }

  public boolean isNearlyCritical() {
    return singularity != null && singularity.exactStrength() != null;
  }

  /** A grid that stops a distance d short of this end errs by d to this power. */
  public double truncationPower() {
    if (singularity == null) {
      return 1;
    }
    if (isJoint()) {
      return Math.min(1, singularity.power() - 1);
    }
    return Math.min(2, 2 * singularity.order() + (isNearlyCritical() ? singularity.power() : 0));
  }

  public double distanceTo(double x) {
    return inward * place.distanceTo(x);
  }
}
