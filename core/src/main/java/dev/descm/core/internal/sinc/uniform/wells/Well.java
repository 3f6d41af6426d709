package dev.descm.core.internal.sinc.uniform.wells;

import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.numbers.Rationals;

/**
 * A local minimum, with the slopes that rise from it to the next maximum on each side. Positions
 * are in the well's frame.
 *
 * @param bottom the height of the minimum
 */
record Well(Frame frame, double position, double bottom, Slope left, Slope right) {
  /** A bottom is found far better than by Horner's rule in doubles. The share is arbitrary. */
  private static final double BOTTOM_SLACK = 1e-6;

  /**
   * One side of a well.
   *
   * @param direction -1 to the left, +1 to the right
   * @param length the distance to the top, infinite for an outer wall
   * @param top the height there
   * @param width the distance d, within a factor of two, at which V has risen by {@code 1 / d^2}
   */
  record Slope(int direction, double length, double top, double width) {}

  static Well at(Frame frame, double position, double leftTop, double rightTop) {
    double bottom =
        Math.max(0, frame.height(position, BOTTOM_SLACK * frame.shape().hornerErrorAt(position)));
    return new Well(
        frame,
        position,
        bottom,
        slope(frame, position, bottom, -1, leftTop),
        slope(frame, position, bottom, 1, rightTop));
  }

  private static Slope slope(
      Frame frame, double position, double bottom, int direction, double top) {
    double length = Math.abs(top - position);
    double width = length > 0 ? Math.min(1, length) : 1;
    boolean narrower = confines(frame, position + direction * width, bottom, width);
    for (int step = 0; ; step++) {
      if (step == IterationLimits.SEARCH_STEPS) {
        throw IterationLimits.exceeded("the search for a well's width");
      }
      double trial = narrower ? width / 2 : 2 * width;
      boolean confined = confines(frame, position + direction * trial, bottom, trial);
      width = narrower || !confined ? trial : width;
      if (confined != narrower) {
        break;
      }
    }
    double topHeight = Double.isFinite(top) ? frame.roughHeight(top, 0) : Double.POSITIVE_INFINITY;
    return new Slope(direction, length, topHeight, width);
  }

  private static boolean confines(Frame frame, double u, double bottom, double width) {
    return (frame.roughHeight(u, 1 / (width * width)) - bottom) * width * width >= 1;
  }

  /** The minimum's x, outside any frame. */
  double x() {
    return Rationals.toDoubleDouble(frame.centre()).add(position).hi();
  }

  /** Roughly how far above its bottom this well holds its first level. */
  double zeroPoint() {
    double width = Math.max(left.width(), right.width());
    return 0.25 / (width * width);
  }
}
