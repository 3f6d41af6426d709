package dev.descm.core.internal.problem.table;

import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.problem.potential.Shape;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A table as the user gave it, with what they know of its tail. It has no value past its ends. */
public record TableShape(Interpolation interpolation, LongRange longRange) implements Shape {
  /** The points may come in any order, and a repeated one counts once. */
  public static TableShape through(double[] places, double[] values) {
    return new TableShape(new Interpolation(Points.of(places, values)), LongRange.UNKNOWN);
  }

  @Override
  public double valueAt(double x) {
    Points points = interpolation.points();
    return x >= points.end(-1) && x <= points.end(1)
        ? interpolation.valueAt(x, Variant.BEST)
        : Double.NaN;
  }

  @Override
  public Curve curve(BigFraction unit, BigFraction barrier, Extent extent) {
    return ContinuedTable.of(this, extent).curve(unit, barrier, extent);
  }

  @Override
  public @Nullable Tape tape() {
    return null;
  }

  @Override
  public String toString() {
    return "V(x) through " + interpolation.points().size() + " points";
  }
}
