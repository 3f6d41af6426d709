package dev.descm.core.internal.problem.domain;

/** The boundary condition {@code a psi + b psi' = 0}. */
public record Condition(Constant a, Constant b) {
  /** Made without the parser, which a polynomial on the line should not wait for. */
  public static final Condition DIRICHLET =
      new Condition(new Constant("1", Place.of(1), null), new Constant("0", Place.of(0), null));

  public boolean isDirichlet() {
    return b.value() == 0;
  }

  /** What the end adds to the energy, times psi squared there. It attracts if this is negative. */
  public double stiffness(int inward) {
    return isDirichlet() ? Double.POSITIVE_INFINITY : -inward * a.value() / b.value() + 0.0;
  }
}
