package dev.descm.core;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.problem.domain.Condition;
import dev.descm.core.internal.problem.domain.Constant;

/** The condition at one end of a {@link Domain}. Immutable. */
public final class Boundary {
  private static final Boundary DIRICHLET = new Boundary(Condition.DIRICHLET);
  private static final Boundary NEUMANN = new Boundary(Condition.NEUMANN);

  private final Condition condition;

  private Boundary(Condition condition) {
    this.condition = condition;
  }

  /** {@return {@code psi = 0}; at a singular or infinite end, the regular or decaying solution} */
  public static Boundary dirichlet() {
    return DIRICHLET;
  }

  /** {@return {@code psi' = 0}} */
  public static Boundary neumann() {
    return NEUMANN;
  }

  /**
   * Sets {@code a psi + b psi' = 0}, where the derivative is towards larger x at either end.
   *
   * @param a a constant formula
   * @param b a constant formula
   * @return that condition
   * @throws InvalidInputException if either is not finite, or both are zero
   */
  public static Boundary robin(String a, String b) {
    Condition condition =
        new Condition(
            a.strip() + "," + b.strip(),
            Constant.parse(a, "the boundary"),
            Constant.parse(b, "the boundary"));
    if (!condition.a().isFinite()
        || !condition.b().isFinite()
        || (condition.a().value() == 0 && condition.b().value() == 0)) {
      throw new InvalidInputException(
          "the boundary a,b needs two finite numbers that are not both 0");
    }
    return new Boundary(condition);
  }

  Condition condition() {
    return condition;
  }

  @Override
  public String toString() {
    return condition.name();
  }
}
