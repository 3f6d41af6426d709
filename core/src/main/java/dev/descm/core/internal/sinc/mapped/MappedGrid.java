package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.problem.potential.ProvenCurve;
import dev.descm.core.internal.sinc.mapped.survey.End;
import dev.descm.core.internal.sinc.mapped.survey.Singularity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** The points {@code t = j step} of one piece, with V at each. */
final class MappedGrid {

  /** Far more than any matrix can have. */
  private static final int MOST_POINTS = 1 << 20;

  /** A wall is cut off where it is this high, in units of the local kinetic energy. */
  private static final double HIGHEST_WALL = 1e20;

  /**
   * A point that covers a phase under 1e-12, whose square this is, is within rounding of a pole.
   */
  private static final double BESIDE_POLE = 1e-24;

  /**
   * Points no denser than this count in full. It is generous, since ends have several to a scale.
   */
  private static final double POINTS_PER_RADIAN = 30;

  /** A difference below this share of V has lost two digits, and is taken in more. */
  private static final double CANCELLED_SHARE = 1e-2;

  final MappedPiece mapped;
  final double step;
  final int first;
  final StepMap.Point[] points;
  final double[] potential;

  /** A bound on the rounding error of each value of V. */
  final double[] noise;

  private final Curve curve;

  /**
   * Samples V, in many digits where doubles fall short.
   *
   * @param accuracy the error that V may have, relative to itself or to the kinetic energy
   */
  MappedGrid(
      MappedPiece mapped, boolean fine, double step, Curve curve, double accuracy, double kinetic) {
    this.mapped = mapped;
    this.step = step;
    this.curve = curve;
    Piece piece = mapped.piece();
    int middle = piece.isFolded() ? 0 : (int) Math.round(mapped.map().middle() / step);
    List<StepMap.Point> all =
        piece.isFolded()
            ? new ArrayList<>()
            : march(middle - 1, -1, fine ? piece.left().fine() : piece.left().coarse());
    first = middle - all.size();
    Collections.reverse(all);
    all.addAll(march(middle, 1, fine ? piece.right().fine() : piece.right().coarse()));
    points = all.toArray(StepMap.Point[]::new);
    potential = new double[points.length];
    noise = new double[points.length];
    for (int j = 0; j < points.length; j++) {
      sample(j, accuracy, kinetic);
    }
  }

  /** The points from this one on, up to the first past the edge. */
  private List<StepMap.Point> march(int start, int direction, AnchoredPoint edge) {
    List<StepMap.Point> found = new ArrayList<>();
    for (int j = start; found.size() < MOST_POINTS; j += direction) {
      StepMap.Point point = mapped.map().at(j * step);
      if (!(point.slope() > DoubleRange.LEAST_LENGTH)) {
        return found;
      }
      found.add(point);
      if (direction * point.anchored().from(edge) >= 0 && found.size() > 1) {
        return found;
      }
    }
    throw IterationLimits.exceeded("laying out a grid");
  }

  private void sample(int j, double accuracy, double kinetic) {
    AnchoredPoint anchored = points[j].anchored();
    double x = anchored.x();
    double local = 1 / (points[j].slope() * points[j].slope());
    Curve.Value v = curve.at(x, anchored.anchor().x() == 0 ? 0 : Math.ulp(x));
    if (curve instanceof ProvenCurve) {
      boolean suffices = suffices(v, j, accuracy, kinetic);
      Curve.Value quick = suffices ? null : curve.beside(anchored.anchor(), anchored.offset());
      v = quick == null ? v : quick;
      BigDecimal precise =
          suffices || quick != null ? null : curve.precisely(anchored.anchor(), anchored.offset());
      if (precise != null) {
        double value = toDouble(precise);
        v = new Curve.Value(value, Math.ulp(value));
      }
    } else if (v.value() == Double.NEGATIVE_INFINITY && kinetic < BESIDE_POLE * local) {
      // A Java function may divide by a rounded zero so near its pole that nothing depends on it.
      return;
    }
    if (!(v.value() > Double.NEGATIVE_INFINITY)) {
      throw Curve.undefinedAt(x);
    }
    potential[j] = Math.min(v.value(), HIGHEST_WALL * local);
    noise[j] = potential[j] < v.value() ? 0 : v.error();
  }

  /** Whether a value in doubles is surely a wall, or else accurate enough. */
  private boolean suffices(Curve.Value v, int j, double accuracy, double kinetic) {
    double slope = points[j].slope();
    boolean isWall = v.value() > HIGHEST_WALL * (1 / (slope * slope)) && v.error() < v.value() / 2;
    // An error counts by the length that it covers, which beside an end is next to none.
    double weight = Math.min(1, POINTS_PER_RADIAN * slope * Math.sqrt(kinetic));
    return Double.isFinite(v.value())
        && (isWall || v.error() * weight <= accuracy * (Math.abs(v.value()) * weight + kinetic));
  }

  /** V less the inverse square of a nearly critical end, which would cancel in doubles. */
  double potentialLess(End end, int j) {
    Singularity singularity = Objects.requireNonNull(end.singularity());
    BigDecimal strength = Objects.requireNonNull(singularity.exactStrength());
    AnchoredPoint anchored = points[j].anchored();
    double distance = anchored.from(end.place());
    double rounded = potential[j] - singularity.strength() / (distance * distance);
    if (!anchored.anchor().equals(end.place())
        || Math.abs(rounded) > CANCELLED_SHARE * Math.abs(potential[j])
        || curve.beside(anchored.anchor(), anchored.offset()) != null) {
      return rounded;
    }
    BigDecimal precise = curve.precisely(anchored.anchor(), anchored.offset());
    return precise == null
        ? rounded
        : toDouble(precise.multiply(new BigDecimal(distance).pow(2)).subtract(strength))
            / (distance * distance);
  }

  /** JDK 17 converts through a string, at a cost that grows as the square of the digits. */
  private static double toDouble(BigDecimal value) {
    return value.round(MathContext.DECIMAL128).doubleValue();
  }

  int size() {
    return points.length;
  }

  boolean isFolded() {
    return mapped.piece().isFolded();
  }

  /**
   * The root of a point's share of the rule of quadrature: the point on the axis has half, or none.
   */
  double share(int j, int mirrorSign) {
    return j > 0 || !isFolded() ? 1 : mirrorSign > 0 ? Math.sqrt(0.5) : 0;
  }
}
