package dev.descm.core.internal.problem.domain;

/** The boundary condition {@code a psi + b psi' = 0}. */
public record Condition(String name, Constant a, Constant b) {
  /** Made without the parser, which a polynomial on the line should not wait for. */
  public static final Condition DIRICHLET = new Condition("dirichlet", whole(1), whole(0));

  public static final Condition NEUMANN = new Condition("neumann", whole(0), whole(1));

  private static Constant whole(int value) {
    return new Constant(Integer.toString(value), Place.of(value), null);
  }

  public boolean isDirichlet() {
    return b.value() == 0;
  }

  /** What the end adds to the energy, times psi squared there. It attracts if this is negative. */
  public double stiffness(int inward) {
    return isDirichlet() ? Double.POSITIVE_INFINITY : -inward * a.value() / b.value() + 0.0;
  }
}
