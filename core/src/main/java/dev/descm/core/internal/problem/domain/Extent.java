package dev.descm.core.internal.problem.domain;

import dev.descm.core.error.Suggestion;
import dev.descm.core.internal.formula.evaluate.Signature;
import dev.descm.core.internal.formula.evaluate.Tape;

/** A domain with its boundary conditions, which a ring ignores. */
public record Extent(
    Constant left, Constant right, Condition atLeft, Condition atRight, boolean isRing) {
  /** For a cure in which the user must choose the ends. */
  public static final Suggestion OTHER_ENDS = new Suggestion(Suggestion.Kind.DOMAIN, "A:B");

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
        + (isRing ? ", periodic" : isPlain ? "" : ", " + atLeft.name() + ":" + atRight.name());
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
    return (isRing || atLeft.stiffness(1) == atRight.stiffness(-1))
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
