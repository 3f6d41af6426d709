package dev.descm.core.internal.states;

import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.problem.potential.Shape;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An operator: a function of x, or the derivative.
 *
 * @param factor the function, which is 1 for the derivative
 */
public record Observable(Shape factor, boolean isDerivative) {
  /** A curve for one thread. */
  Curve curve(Extent extent) {
    return factor.curve(BigFraction.ONE, BigFraction.ZERO, extent);
  }
}
