package dev.descm.core;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.sinc.paper.LambertMesh;
import dev.descm.core.internal.sinc.paper.TraceMesh;
import java.util.function.ToDoubleBiFunction;

/** A rule for the step h of the paper's grid {@code x = sinh(j h)}, j from -N to N. Immutable. */
public final class Mesh {
  private static final Mesh LAMBERT = new Mesh("lambert", LambertMesh::step);
  private static final Mesh TRACE = new Mesh("trace", TraceMesh::step);

  private final String name;
  private final ToDoubleBiFunction<PolynomialPotential, Integer> rule;

  private Mesh(String name, ToDoubleBiFunction<PolynomialPotential, Integer> rule) {
    this.name = name;
    this.rule = rule;
  }

  /** {@return the Lambert-W step, which looks at the leading term alone and suits single wells} */
  public static Mesh lambert() {
    return LAMBERT;
  }

  /** {@return the step at the global minimum of the trace of K, which suits several wells} */
  public static Mesh trace() {
    return TRACE;
  }

  /**
   * Fixes the step.
   *
   * @param step positive and finite
   * @return a mesh with that step at every N
   * @throws InvalidInputException if the step is not
   */
  public static Mesh ofStep(double step) {
    if (!(step > 0 && Double.isFinite(step))) {
      throw new InvalidInputException("the step must be positive and finite, not " + step);
    }
    return new Mesh(Double.toString(step), (potential, halfSize) -> step);
  }

  double step(PolynomialPotential potential, int halfSize) {
    return rule.applyAsDouble(potential, halfSize);
  }

  @Override
  public String toString() {
    return name;
  }
}
