package dev.descm.core.internal.digits.formula;

import dev.descm.core.internal.sinc.ParityBlock;
import java.math.BigDecimal;
import java.util.List;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.FixedPrecisionApfloatHelper;
import org.jspecify.annotations.Nullable;

/** The steps through one cluster of wells, from left to right. A ring has no edges. */
record Track(List<Step> steps, @Nullable Edge left, @Nullable Edge right) {
  Shot shoot(BigDecimal energy, ParityBlock parity, int digits) {
    if (left == null || right == null) {
      return aroundRing(energy, digits);
    }
    Trajectory solution = carried(energy, left.of(parity).b(), left.of(parity).a());
    Edge end = right.of(parity);
    Apfloat miss = solution.combination(end.a(), end.b(), digits);
    // By Sturm's theorem each node is a level, and so is overshooting a derivative condition.
    return new Shot(
        energy,
        solution.nodes() + (miss.signum() == -solution.sign() ? 1 : 0),
        ApfloatMath.abs(miss));
  }

  private Trajectory carried(BigDecimal energy, BigDecimal value, BigDecimal derivative) {
    Trajectory solution = new Trajectory(energy, value, derivative);
    steps.forEach(solution::advance);
    return solution;
  }

  /**
   * A ring is the interval with one more unknown, the value at its seam. That adds a level if its
   * Schur complement, {@code (trace M - 2) / M12} for the transfer matrix M, is negative.
   */
  private Shot aroundRing(BigDecimal energy, int digits) {
    Trajectory first = carried(energy, BigDecimal.ONE, BigDecimal.ZERO);
    Trajectory second = carried(energy, BigDecimal.ZERO, BigDecimal.ONE);
    FixedPrecisionApfloatHelper math = new FixedPrecisionApfloatHelper(digits);
    Apfloat a =
        math.subtract(first.combination(BigDecimal.ONE, BigDecimal.ZERO, digits), Apfloat.ONE);
    Apfloat d =
        math.subtract(second.combination(BigDecimal.ZERO, BigDecimal.ONE, digits), Apfloat.ONE);
    Apfloat across =
        math.multiply(
            second.combination(BigDecimal.ONE, BigDecimal.ZERO, digits),
            first.combination(BigDecimal.ZERO, BigDecimal.ONE, digits));
    // Near a double level M is the identity, and only -det(M - 1) keeps its digits.
    boolean nearIdentity = Math.abs(a.doubleValue()) + Math.abs(d.doubleValue()) < 1;
    Apfloat miss = nearIdentity ? math.subtract(across, math.multiply(a, d)) : math.add(a, d);
    return new Shot(
        energy, second.nodes() + (miss.signum() == -second.sign() ? 1 : 0), ApfloatMath.abs(miss));
  }
}
