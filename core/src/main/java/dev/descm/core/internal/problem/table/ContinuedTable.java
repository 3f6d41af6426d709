package dev.descm.core.internal.problem.table;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.domain.Condition;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.problem.potential.Shape;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a table, on all of a domain.
 *
 * @param continuations by direction, -1 or 1, where the domain runs on past the table
 */
public record ContinuedTable(
    Interpolation interpolation, Map<Integer, Continuation> continuations, Variant variant)
    implements Shape {
  /** An end such as 2pi may miss the table's by the rounding of four or five printed digits. */
  private static final double END_SLACK = 1e-4;

  /** So many spans out, a tail is a pure power, and doubles still show a slow one. */
  private static final double FAR = 1e4;

  /** The best reading. */
  public static ContinuedTable of(TableShape table, Extent extent) {
    Points points = table.interpolation().points();
    Map<Integer, Continuation> continuations = new TreeMap<>();
    boolean isCovered = true;
    for (int direction = -1; direction <= 1; direction += 2) {
      double end = extent.end(direction).value();
      // At 0 the radial equation is singular, and no distance is too small to matter.
      double slack = end == 0 && direction < 0 ? 0 : END_SLACK * points.span();
      double gap = direction * (end - points.end(direction));
      boolean runsOn = gap > slack;
      isCovered &= direction * (end - points.end(-direction)) > 0 && !(runsOn && extent.isRing());
      if (runsOn && isCovered) {
        continuations.put(
            direction,
            Continuations.past(table.interpolation(), direction, gap, table.longRange()));
      }
    }
    if (!isCovered) {
      throw new InvalidInputException(
          "the table runs from "
              + Notation.brief(points.end(-1))
              + " to "
              + Notation.brief(points.end(1))
              + ", and does not cover the domain "
              + extent
              + (extent.isRing()
                  ? "; give a whole period, by mirroring a scan of half of one"
                  : ""));
    }
    if (!table.longRange().equals(LongRange.UNKNOWN) && !continuations.containsKey(1)) {
      throw new InvalidInputException(
          "the domain "
              + extent
              + " ends within the table, so a limit or a power for its tail would not be used");
    }
    return new ContinuedTable(table.interpolation(), continuations, Variant.BEST);
  }

  /** The other readings that differ from this one. */
  public List<ContinuedTable> others() {
    boolean leans = !continuations.isEmpty() || interpolation.jumps(variant).length > 0;
    boolean hasOtherTail =
        continuations.values().stream().anyMatch(Continuation.Fitted.class::isInstance);
    return (leans ? Variant.OTHERS : Variant.INTERPOLATIONS)
        .stream()
            .filter(other -> hasOtherTail || !other.hasOtherTail())
            .map(other -> new ContinuedTable(interpolation, continuations, other))
            .toList();
  }

  /**
   * The domain up to any wall that is assumed. Where the variant leans down, that is a free end.
   */
  public Extent within(Extent extent) {
    Extent cut = extent;
    for (int direction : continuations.keySet()) {
      if (continuations.get(direction) instanceof Continuation.Wall) {
        cut =
            cut.cutAt(
                direction,
                interpolation.points().end(direction),
                variant.lean(direction) < 0 ? Condition.NEUMANN : Condition.DIRICHLET);
      }
    }
    return cut;
  }

  /** Where V jumps, or a continuation takes over. */
  double[] breaks() {
    return DoubleStream.concat(
            Arrays.stream(interpolation.jumps(variant)),
            continuations.entrySet().stream()
                .filter(side -> !(side.getValue() instanceof Continuation.Wall))
                .mapToDouble(side -> interpolation.points().end(side.getKey())))
        .sorted()
        .toArray();
  }

  @Override
  public double valueAt(double x) {
    Points points = interpolation.points();
    int direction = x < points.end(-1) ? -1 : x > points.end(1) ? 1 : 0;
    if (direction == 0) {
      return interpolation.valueAt(x, variant);
    }
    Continuation past = continuations.get(direction);
    return past == null || past instanceof Continuation.Wall
        ? points.values[points.last(direction)]
        : past.valueAt(
            Math.abs(x - points.end(direction)), variant.lean(direction), variant.hasOtherTail());
  }

  /**
   * V with the digits that show a slow tail beside its limit, by which levels are known to be
   * endless.
   */
  BigDecimal precisely(double x) {
    Points points = interpolation.points();
    int direction = x > points.end(1) ? 1 : -1;
    Continuation past = continuations.get(direction);
    double power = past == null ? 0 : past.power(variant.hasOtherTail());
    double far = points.end(direction) + direction * FAR * points.span();
    if (direction * (x - far) <= 0 || !(power > 0 && Double.isFinite(power))) {
      return new BigDecimal(Math.min(Double.MAX_VALUE, valueAt(x)));
    }
    double limit = valueAt(direction * Double.POSITIVE_INFINITY);
    double share = (far - points.end(direction)) / (x - points.end(direction));
    return new BigDecimal(limit)
        .add(new BigDecimal((valueAt(far) - limit) * Math.pow(share, power)));
  }

  @Override
  public Curve curve(BigFraction unit, BigFraction barrier, Extent extent) {
    return new TableCurve(this, Rationals.toDoubleDouble(unit).hi(), barrier.doubleValue(), x -> 0);
  }

  @Override
  public @Nullable Tape tape() {
    return null;
  }
}
