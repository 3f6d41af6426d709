package dev.descm.core.internal.transfer;

import dev.descm.core.internal.problem.domain.Extent;
import org.jspecify.annotations.Nullable;

/**
 * What holds at the two ends of a route.
 *
 * @param left {@code psi' / psi} at a free end, counted inwards; infinite where psi vanishes
 * @param ring given if the ends are joined instead
 */
record Ends(double left, double right, @Nullable Extent ring) {
  static final double VANISHES = Double.POSITIVE_INFINITY;

  static Ends of(Extent extent) {
    return new Ends(
        extent.atLeft().stiffness(1),
        extent.atRight().stiffness(-1),
        extent.isRing() ? extent : null);
  }

  /** For the even or the odd states of a mirrored problem, on its right half. */
  static Ends ofHalf(Extent extent, boolean isOdd) {
    boolean isOddAtSeam = isOdd == (extent.phaseCosine() > 0);
    return new Ends(
        isOdd ? VANISHES : 0,
        extent.isRing() ? (isOddAtSeam ? VANISHES : 0) : extent.atRight().stiffness(-1),
        null);
  }
}
