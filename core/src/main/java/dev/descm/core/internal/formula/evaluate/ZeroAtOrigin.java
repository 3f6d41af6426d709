package dev.descm.core.internal.formula.evaluate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A sum whose terms cancel as x goes to 0, such as {@code x - sin(x)}, as its Taylor series on one
 * side of 0.
 *
 * @param order the power of its first term
 * @param reach the distance from 0 within which the series is as good as doubles are
 * @param coefficients from that term on, of powers of {@code |x| / reach}
 */
record ZeroAtOrigin(int order, double reach, List<BigFraction> coefficients) {
  /**
   * The sum is bounded on a disc of twice the reach, so each further term is half as large at most.
   */
  private static final int TERMS = 80;

  /** This leaves 20 digits below what counts as noise. */
  private static final int DIGITS = 80;

  /** A coefficient that is this many decades below that bound is a zero with its rounding. */
  private static final int NOISE_DECADES = 60;

  /** Later terms below this share of the first cannot show in a double. */
  private static final double NEGLIGIBLE = 1e-18;

  /** The reach is doubled while that lets the bound grow by no more than this. */
  private static final double MOST_GROWTH = 64;

  /** An arbitrary cap on the reach, for a sum whose bound never grows fast. */
  private static final double FARTHEST = 0x1p20;

  private static final Set<Op> PIECEWISE =
      EnumSet.of(Op.ABS, Op.STEP, Op.MAX, Op.FLOOR, Op.FRACTIONAL_PART);

  /** Empty unless the sum is analytic and vanishes at 0, and its series reaches past x. */
  static Optional<ZeroAtOrigin> of(Tape sum, double x) {
    if (Arrays.stream(sum.varying).anyMatch(i -> PIECEWISE.contains(sum.nodes[i].op()))) {
      return Optional.empty();
    }
    DiscArithmetic discs = new DiscArithmetic(sum);
    double start = Math.scalb(1.0, Math.getExponent(x));
    double reach = start;
    while (reach < FARTHEST
        && discs.spread(0, 4 * reach) < MOST_GROWTH * discs.spread(0, 2 * reach)) {
      reach *= 2;
    }
    if (reach == start) {
      return Optional.empty();
    }
    BigDecimal step = new BigDecimal(Math.copySign(reach, x));
    TaylorArithmetic.Expansion series =
        new TaylorArithmetic(sum, DIGITS, true).along(BigDecimal.ZERO, step, TERMS);
    if (series == null) {
      return Optional.empty();
    }
    double noise = discs.spread(0, 2 * reach) * Math.pow(10, -NOISE_DECADES);
    double squaredStep = reach * reach;
    double[] all =
        Arrays.stream(series.potential().toDoubles()).map(term -> term / squaredStep).toArray();
    int order =
        IntStream.range(0, all.length).filter(k -> Math.abs(all[k]) > noise).findFirst().orElse(0);
    if (order == 0) {
      return Optional.empty();
    }
    int last =
        IntStream.range(order, all.length)
            .filter(k -> Math.abs(all[k]) > NEGLIGIBLE * Math.abs(all[order]))
            .max()
            .orElse(order);
    return Optional.of(
        new ZeroAtOrigin(
            order,
            reach,
            Arrays.stream(all, order, last + 1).mapToObj(BigFraction::from).toList()));
  }

  /** Writes the sum over {@code |x|^order}, given the node for {@code |x|}. */
  int quotient(TapeBuilder tape, int size) {
    BigFraction perReach = BigFraction.from(1 / reach);
    int share = tape.multiply(tape.rational(perReach), size);
    int value = tape.rational(coefficients.get(coefficients.size() - 1));
    for (int k = coefficients.size() - 2; k >= 0; k--) {
      value = tape.add(tape.multiply(value, share), tape.rational(coefficients.get(k)));
    }
    return tape.multiply(tape.rational(perReach.pow(order)), value);
  }
}
