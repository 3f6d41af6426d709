package dev.descm.core.internal.formula.evaluate;

/** A formula is sound, but has no reading as an exact polynomial. */
public final class NotPolynomial extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NotPolynomial() {
    super("not a polynomial with rational coefficients", null, false, false);
  }
}
