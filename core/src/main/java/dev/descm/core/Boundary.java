package dev.descm.core;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.problem.domain.Condition;
import dev.descm.core.internal.problem.domain.Constant;

/** The condition at one end of a {@link Domain}. Immutable. */
public final class Boundary {
  private static final Boundary DIRICHLET = new Boundary("dirichlet", Condition.DIRICHLET);
  private static final Boundary NEUMANN = new Boundary("neumann", "0", "1");

  private final String name;
  private final Condition condition;

  private Boundary(String name, Condition condition) {
    this.name = name;
    this.condition = condition;
  }

  private Boundary(String name, String a, String b) {
    this(name, new Condition(Constant.parse(a, "the boundary"), Constant.parse(b, "the boundary")));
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
    Boundary boundary = new Boundary(a.strip() + "," + b.strip(), a, b);
    Condition condition = boundary.condition;
    if (!condition.a().isFinite()
        || !condition.b().isFinite()
        || (condition.a().value() == 0 && condition.b().value() == 0)) {
      throw new InvalidInputException(
          "the boundary a,b needs two finite numbers that are not both 0");
    }
    return boundary;
  }

  Condition condition() {
    return condition;
  }

  @Override
  public String toString() {
    return name;
  }
}
