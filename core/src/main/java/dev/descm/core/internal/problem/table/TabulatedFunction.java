package dev.descm.core.internal.problem.table;

import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.problem.potential.Shape;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A table of something other than V, such as a dipole moment. Nothing is known of its shape, so it
 * keeps its last value past each end, with an error that grows with the distance.
 */
public record TabulatedFunction(Interpolation interpolation) implements Shape {
  /** Past an end, the function may be this many times as steep as it is there, or on the whole. */
  private static final double STEEPENING = 2;

  private ContinuedTable reading(Variant variant) {
    Points points = interpolation.points();
    Continuation left = new Continuation.Plateau(points.values[0], 0);
    Continuation right = new Continuation.Plateau(points.values[points.last(1)], 0);
    return new ContinuedTable(interpolation, Map.of(-1, left, 1, right), variant);
  }

  @Override
  public double valueAt(double x) {
    return reading(Variant.BEST).valueAt(x);
  }

  @Override
  public Curve curve(BigFraction unit, BigFraction barrier, Extent extent) {
    Optional<Points.Ring> ring =
        extent.isRing() ? interpolation.points().repeated(extent.length()) : Optional.empty();
    return ring.filter(Points.Ring::closes)
        .map(
            laid ->
                new TabulatedFunction(new Interpolation(laid.points())).curve(laid.mismatch() / 2))
        .orElseGet(() -> curve(0));
  }

  private Curve curve(double offset) {
    ContinuedTable best = reading(Variant.BEST);
    List<ContinuedTable> others = Variant.OTHERS.stream().map(this::reading).toList();
    Points points = interpolation.points();
    double meanSlope = points.range() / points.span();
    return new TableCurve(
        best,
        1,
        0,
        x -> {
          double past = Math.max(points.end(-1) - x, x - points.end(1));
          if (past > 0) {
            double slope = Math.max(meanSlope, Math.abs(points.slope(points.interval(x))));
            return interpolation.noiseAt(x) + STEEPENING * slope * past;
          }
          double value = best.valueAt(x);
          return others.stream()
                  .mapToDouble(other -> Math.abs(other.valueAt(x) - value))
                  .max()
                  .orElseThrow()
              + offset;
        });
  }

  @Override
  public @Nullable Tape tape() {
    return null;
  }

  @Override
  public String toString() {
    return "F(x) through " + interpolation.points().size() + " points";
  }
}
