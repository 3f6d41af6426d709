package dev.descm.core;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.error.Suggestion;
import dev.descm.core.internal.problem.domain.Condition;
import dev.descm.core.internal.problem.domain.Constant;
import dev.descm.core.internal.problem.domain.Extent;
import org.jspecify.annotations.Nullable;

/**
 * Where the particle can be: the line, a half-line, an interval or a ring. Its ends are {@link
 * Boundary#dirichlet()} unless set. Immutable.
 */
public final class Domain {
  private static final Domain LINE = new Domain(Constant.MINUS_INFINITY, Constant.INFINITY);

  private final Extent extent;

  Domain(Extent extent) {
    this.extent = extent;
  }

  private Domain(Constant left, Constant right) {
    this(new Extent(left, right, Condition.DIRICHLET, Condition.DIRICHLET, false));
    if (!(left.value() < right.value())) {
      throw new InvalidInputException(
          "the domain's ends must rise, but are " + left.text() + " and " + right.text());
    }
  }

  /** {@return the whole real line} */
  public static Domain line() {
    return LINE;
  }

  /**
   * Gets a half-line.
   *
   * @param left its end, as the decimal that it prints as
   * @return all x above it
   */
  public static Domain from(double left) {
    return between(left, Double.POSITIVE_INFINITY);
  }

  /**
   * Gets the x between two ends, each as the decimal that it prints as.
   *
   * @param left may be infinite
   * @param right may be infinite
   * @return that domain
   */
  public static Domain between(double left, double right) {
    return new Domain(
        Constant.of(left, "the domain's end"), Constant.of(right, "the domain's end"));
  }

  /**
   * Gets the x between two exact ends.
   *
   * @param left a constant formula such as {@code -pi/2}, or {@code -inf}
   * @param right a constant formula, or {@code inf}
   * @return that domain
   */
  public static Domain between(String left, String right) {
    return new Domain(
        Constant.parse(left, "the domain's left end"),
        Constant.parse(right, "the domain's right end"));
  }

  /**
   * Sets the conditions. At an infinite end the solution decays, whatever is set.
   *
   * @param left at the left end
   * @param right at the right end
   * @return this domain with those conditions
   */
  public Domain withBoundaries(Boundary left, Boundary right) {
    Boundary atLeft = extent.left().isFinite() ? left : Boundary.dirichlet();
    Boundary atRight = extent.right().isFinite() ? right : Boundary.dirichlet();
    return new Domain(
        new Extent(extent.left(), extent.right(), atLeft.condition(), atRight.condition(), false));
  }

  /**
   * Joins the ends.
   *
   * @return this interval as a ring
   * @throws InvalidInputException if an end is infinite
   */
  public Domain periodic() {
    if (Double.isInfinite(extent.length())) {
      throw new InvalidInputException(
          Reason.INVALID_ARGUMENT,
          "a periodic domain needs two finite ends; give one period",
          new Suggestion(Suggestion.Kind.DOMAIN, "0:2pi"));
    }
    return new Domain(
        new Extent(extent.left(), extent.right(), Condition.DIRICHLET, Condition.DIRICHLET, true));
  }

  /**
   * Joins the ends with a phase, as for a Bloch wave: {@code psi(right) = exp(iT) psi(left)}.
   * Unless T is a multiple of pi the wavefunctions are complex, and only the energies are given.
   *
   * @param phase T in radians, as a constant formula; {@code pi} makes the ring antiperiodic
   * @return this interval as a ring with that phase
   * @throws InvalidInputException if an end is infinite
   */
  public Domain periodic(String phase) {
    return new Domain(periodic().extent.twisted(Constant.finite(phase, "the phase")));
  }

  /** {@return the left end, which may be infinite} */
  public double left() {
    return extent.left().value();
  }

  /** {@return the right end, which may be infinite} */
  public double right() {
    return extent.right().value();
  }

  Extent extent() {
    return extent;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Domain that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** {@return for instance {@code 0:pi, periodic}} */
  @Override
  public String toString() {
    return extent.toString();
  }
}
