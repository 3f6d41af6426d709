package dev.descm.core.internal.problem;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.numbers.Polynomial;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.FormulaShape;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.problem.potential.Shape;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * V on a domain, with any centrifugal term.
 *
 * @param exact given if V is a polynomial with rational coefficients
 * @param onLine given if the domain is the line too, for which the paper's method serves as it is
 * @param isMirrored whether all of it is even about the middle of the domain
 */
public record PotentialEnergy(
    Shape shape,
    @Nullable Polynomial exact,
    Extent extent,
    BigFraction angularMomentum,
    @Nullable PolynomialPotential onLine,
    boolean isMirrored) {
  public static PotentialEnergy of(
      Shape shape, @Nullable Polynomial exact, Extent extent, BigFraction angularMomentum) {
    if (angularMomentum.signum() != 0 && extent.left().value() < 0) {
      throw new InvalidInputException(
          "the radial equation needs a domain within 0:inf, not " + extent);
    }
    PolynomialPotential onLine =
        exact != null && extent.isLine() && PolynomialPotential.confines(exact)
            ? PolynomialPotential.of(exact)
            : null;
    Tape tape = onLine == null ? shape.tape() : null;
    boolean isMirrored =
        onLine != null
            ? onLine.isEven()
            : tape != null && angularMomentum.signum() == 0 && extent.mirrors(tape);
    return new PotentialEnergy(shape, exact, extent, angularMomentum, onLine, isMirrored);
  }

  /** Refuses a polynomial on the line that binds nothing unless a medium helps. */
  public void requireConfining() {
    if (exact != null && extent.isLine() && onLine == null) {
      throw PolynomialPotential.notConfining(exact);
    }
  }

  public PotentialEnergy on(Extent other) {
    return of(shape, exact, other, angularMomentum);
  }

  /** Without the centrifugal term. */
  public double valueAt(double x) {
    return onLine != null ? onLine.at(x) : shape.valueAt(x);
  }

  public boolean isEven() {
    return isMirrored && extent.isCentredOnZero();
  }

  /** {@code l (l+1)}. */
  public BigFraction barrier() {
    return angularMomentum.multiply(angularMomentum.add(1));
  }

  /** On readings of the formula that its writer may not have meant. */
  public List<String> readingNotes() {
    return shape instanceof FormulaShape formula
        ? formula.notes(extent.left().value() == 0 || extent.right().value() == 0)
        : List.of();
  }

  @Override
  public String toString() {
    return exact != null ? exact.toString() : shape.toString();
  }
}
