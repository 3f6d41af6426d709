package dev.descm.core.internal.problem.table;

import java.util.List;

/**
 * One reasonable way to read a table. The levels' errors are their spread over these.
 *
 * <p>The first four of {@link #OTHERS} pair each change of the interpolation with a lean one way
 * and the other, so that no two effects can cancel in all of them.
 *
 * @param morePoints how many more neighbours each interval's curve is moved towards
 * @param leftLean 1 or -1 to raise or lower V where it is in doubt to the left of a well: past the
 *     table's first point, and beside a jump down
 * @param rightLean the same for the right
 * @param hasOtherTail whether an exponential continuation takes the place of a power, and the
 *     reverse
 */
public record Variant(int morePoints, int leftLean, int rightLean, boolean hasOtherTail) {
  /** The reading whose levels are reported. */
  public static final Variant BEST = new Variant(0, 0, 0, false);

  public static final List<Variant> OTHERS =
      List.of(
          new Variant(2, 1, 1, false),
          new Variant(1, 1, -1, false),
          new Variant(2, -1, -1, false),
          new Variant(1, -1, 1, false),
          new Variant(0, 0, 0, true));

  /** Those that differ for a table without a jump or a continuation. */
  public static final List<Variant> INTERPOLATIONS = OTHERS.subList(0, 2);

  int lean(int direction) {
    return direction > 0 ? rightLean : leftLean;
  }
}
