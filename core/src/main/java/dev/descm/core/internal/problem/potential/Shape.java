package dev.descm.core.internal.problem.potential;

import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.problem.domain.Extent;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** V as a function of x, apart from any domain or mass. Immutable. */
public interface Shape {
  double valueAt(double x);

  default String variable() {
    return "x";
  }

  /** {@code V / unit + barrier / x^2}. */
  Curve curve(BigFraction unit, BigFraction barrier, Extent extent);

  /** V as a formula; null if only its values are known. */
  @Nullable Tape tape();
}
