package dev.descm.core.internal.sinc.plan;

import dev.descm.core.internal.numbers.DoubleRange;

/** What rounding in doubles does to the eigenvalues of a discretisation. */
public final class Rounding {

  private Rounding() {}

  /**
   * LAPACK's bound is {@code p(n) eps norm} for a modestly growing p (Users' Guide, "Error Bounds
   * for the Symmetric Eigenproblem"). This is our p, which the tests hold every back end to.
   */
  public static double growth(int order) {
    return 3 + Math.sqrt(order);
  }

  /** The error of an eigenvalue as the eigensolver gives it. */
  public static double ofEigensolver(int order, double norm) {
    return growth(order) * DoubleRange.EPSILON * norm;
  }

  /**
   * The error of a quadratic form whose kinetic part is a sum of squares.
   *
   * @param terms the sum of the sizes of its terms
   * @param ofSlopes what an error of 1 in each slope's terms does to their squares
   */
  public static double ofForm(int order, double terms, double ofSlopes) {
    return DoubleRange.EPSILON * (growth(order) * terms + ofSlopes);
  }
}
