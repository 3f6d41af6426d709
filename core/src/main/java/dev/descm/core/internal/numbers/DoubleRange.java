package dev.descm.core.internal.numbers;

/** How far out and how close in a potential is followed in doubles. */
public final class DoubleRange {
  /** The farthest x that is looked at. Its cube is still a double. */
  public static final double FARTHEST = 1e100;

  /** The least distance from a point that is looked at, for the same reason. */
  public static final double NEAREST = 1e-100;

  /** Half as many decades out. Beyond this, what V does is put down to its limit. */
  public static final double FAR_OUT = 1e50;

  /** The least length whose square does not underflow. */
  public static final double LEAST_LENGTH = 1e-150;

  /** The spacing of doubles just above 1. */
  public static final double EPSILON = Math.ulp(1.0);

  private DoubleRange() {}

  /** How far the rounding of a few operations can move a number. */
  public static double blur(double x) {
    return 4 * Math.ulp(x);
  }
}
