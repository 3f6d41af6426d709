package dev.descm.core.internal.problem.potential;

import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.problem.domain.Extent;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A function of which only values are known. */
public record FunctionShape(DoubleUnaryOperator function, String name) implements Shape {
  @Override
  public double valueAt(double x) {
    return function.applyAsDouble(x);
  }

  @Override
  public Curve curve(BigFraction unit, BigFraction barrier, Extent extent) {
    double divisor = unit.doubleValue();
    double strength = barrier.doubleValue();
    return new FunctionCurve(
        x -> function.applyAsDouble(x) / divisor + (strength == 0 ? 0 : strength / (x * x)),
        extent);
  }

  @Override
  public @Nullable Tape tape() {
    return null;
  }

  @Override
  public String toString() {
    return name;
  }
}
