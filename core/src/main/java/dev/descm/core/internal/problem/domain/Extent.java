package dev.descm.core.internal.problem.domain;

import dev.descm.core.error.Suggestion;
import dev.descm.core.internal.formula.evaluate.Signature;
import dev.descm.core.internal.formula.evaluate.Tape;
import org.jspecify.annotations.Nullable;

/**
 * A domain with its boundary conditions, which a ring ignores.
 *
 * @param phase the T of a ring on which {@code psi(right) = exp(iT) psi(left)}; null if it is 0
 */
public record Extent(
    Constant left,
    Constant right,
    Condition atLeft,
    Condition atRight,
    boolean isRing,
    @Nullable Constant phase) {
  /** Only a multiple of pi has a smaller sine, given the digits that a place keeps. */
  private static final double LEAST_SINE = 1e-28;

  /** For a cure in which the user must choose the ends. */
  public static final Suggestion OTHER_ENDS = new Suggestion(Suggestion.Kind.DOMAIN, "A:B");

  public Extent(
      Constant left, Constant right, Condition atLeft, Condition atRight, boolean isRing) {
    this(left, right, atLeft, atRight, isRing, null);
  }

  /** This ring with that phase. */
  public Extent twisted(Constant angle) {
    Extent twisted = new Extent(left, right, atLeft, atRight, true, angle);
    return twisted.isReal() && twisted.phaseCosine() > 0
        ? new Extent(left, right, atLeft, atRight, true)
        : twisted;
  }

  public double phaseCosine() {
    return phase == null
        ? 1
        : Math.cos(phase.value()) - phase.place().remainder() * Math.sin(phase.value());
  }

  /** Its size, since T and -T have the same levels. */
  public double phaseSine() {
    double sine =
        phase == null
            ? 0
            : Math.abs(
                Math.sin(phase.value()) + phase.place().remainder() * Math.cos(phase.value()));
    return sine < LEAST_SINE ? 0 : sine;
  }

  /** Whether the wavefunctions are real, as they are unless a phase is no multiple of pi. */
  public boolean isReal() {
    return phaseSine() == 0;
  }

  /** This with one end moved to x, under that condition. */
  public Extent cutAt(int direction, double x, Condition condition) {
    Constant end = Constant.of(x, "an end");
    return direction < 0
        ? new Extent(end, right, condition, atRight, false)
        : new Extent(left, end, atLeft, condition, false);
  }

  /** For instance {@code 0:pi, periodic}. */
  @Override
  public String toString() {
    boolean isPlain = atLeft.isDirichlet() && atRight.isDirichlet();
    return left.text()
        + ":"
        + right.text()
        + (isRing ? ringText() : isPlain ? "" : ", " + atLeft.name() + ":" + atRight.name());
  }

  private String ringText() {
    return phase == null
        ? ", periodic"
        : isReal() ? ", antiperiodic" : ", periodic with the phase " + phase.text();
  }

  /** The left end for -1, and the right one for 1. */
  public Constant end(int direction) {
    return direction < 0 ? left : right;
  }

  public boolean isLine() {
    return !left.isFinite() && !right.isFinite();
  }

  public double length() {
    return left.isFinite() && right.isFinite()
        ? left.place().distanceTo(right.place())
        : Double.POSITIVE_INFINITY;
  }

  /** Whether the domain, its conditions and this function are all even about its middle. */
  public boolean mirrors(Tape function) {
    Tape from = left.tape();
    Tape to = right.tape();
    if (from == null || to == null) {
      return isLine() && Signature.isEven(function);
    }
    return (isRing ? isReal() : atLeft.stiffness(1) == atRight.stiffness(-1))
        && Signature.isEvenBetween(function, from, to, middle().x());
  }

  /** Whether this function repeats round the ring, or else is even about both ends. */
  public boolean continues(Tape function) {
    Tape from = left.tape();
    Tape to = right.tape();
    if (from == null || to == null) {
      return false;
    }
    return isRing
        ? Signature.repeats(function, from, to)
        : Signature.isEvenBetween(function, from, from, left.value())
            && Signature.isEvenBetween(function, to, to, right.value());
  }

  public Place middle() {
    return isLine() || isCentredOnZero() ? Place.of(0) : Place.between(left.place(), right.place());
  }

  public boolean isCentredOnZero() {
    return isLine()
        || (left.value() == -right.value()
            && left.tape() != null
            && right.tape() != null
            && Signature.cancel(left.tape(), right.tape()));
  }
}
