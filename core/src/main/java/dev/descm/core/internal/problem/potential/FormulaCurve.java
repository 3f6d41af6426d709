package dev.descm.core.internal.problem.potential;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.error.Suggestion;
import dev.descm.core.internal.formula.evaluate.Evaluator;
import dev.descm.core.internal.formula.evaluate.IntervalArithmetic;
import dev.descm.core.internal.formula.evaluate.Rescalings;
import dev.descm.core.internal.formula.evaluate.RoundedArithmetic;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.formula.evaluate.TapeBuilder;
import dev.descm.core.internal.formula.evaluate.Zeros;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A formula's values, with bounds from which nothing can hide. Where its terms overflow or offset
 * each other, a rescaled form of it answers too.
 */
public final class FormulaCurve implements ProvenCurve {

  /** Twice a double's digits and more, so that one try nearly always serves. */
  private static final int USUAL_DIGITS = 40;

  /** Enough for the square of the least offset, at the farthest x. */
  private static final int MOST_DIGITS = 500;

  /** The most that cancellation is made up for. */
  private static final int MOST_LOST_DIGITS = 2000;

  /** A value with a larger relative error is worth a second try. */
  private static final double GOOD_ENOUGH = 1e-12;

  /** Enough to halve a distance of 1e100 down to one of 1e-100. */
  private static final int EDGE_STEPS = 700;

  /** A point where V has a value is sought from 1e-12 to 1e12, outwards from 1. */
  private static final int SEARCHED_OCTAVES = 40;

  /** A disc that tests for a singularity is so many times wider than what rounding blurs. */
  private static final double CLEARANCE = 4;

  /** The error of a value that is nothing but a few underflows. */
  private static final double UNDERFLOW = 4 * Double.MIN_NORMAL;

  private final Evaluator written;
  private final Rescalings rescalings;

  public FormulaCurve(Tape tape) {
    this.written = new Evaluator(tape);
    this.rescalings = new Rescalings(written);
  }

  /** {@code V / unit + barrier / x^2}. */
  public static Tape reduced(Tape potential, BigFraction unit, BigFraction barrier) {
    if (unit.equals(BigFraction.ONE) && barrier.signum() == 0) {
      return potential;
    }
    TapeBuilder tape = new TapeBuilder(potential);
    int scaled = tape.multiply(tape.rational(unit.reciprocal()), potential.result());
    return tape.build(
        barrier.signum() == 0
            ? scaled
            : tape.add(scaled, tape.multiply(tape.rational(barrier), tape.power(tape.x(), -2))));
  }

  @Override
  public Value at(double x, double uncertainty) {
    // An argument that tends to a jump may come from either side of it.
    return Double.isInfinite(x) && isAtJump(Math.copySign(DoubleRange.FARTHEST, x))
        ? new Value(Double.NaN, Double.NaN)
        : rounded(x, uncertainty);
  }

  private boolean isAtJump(double x) {
    RoundedArithmetic rounded = rescalings.inRangeNear(x).rounded();
    rounded.at(x, 0);
    return rounded.wasAtJump();
  }

  private Value rounded(double x, double uncertainty) {
    RoundedArithmetic rounded = written.rounded();
    double value = rounded.at(x, uncertainty);
    Value first = new Value(value, rounded.error());
    if (Double.isFinite(value) && first.error() <= GOOD_ENOUGH * Math.abs(value) + UNDERFLOW) {
      return first;
    }
    if (Double.isNaN(value) && rounded.wasUndefined()) {
      throw undefinedAround(x);
    }
    Optional<Evaluator> rescaled =
        rescalings.near(
            Double.isInfinite(x) ? Math.copySign(DoubleRange.FARTHEST, x) : x, Math.abs(x));
    if (rescaled.isEmpty()) {
      return first;
    }
    rounded = rescaled.get().rounded();
    double second = rounded.at(x, uncertainty);
    if (Double.isNaN(second) && rounded.wasUndefined()) {
      throw Curve.undefinedAt(x);
    }
    return Double.isNaN(second) || (Double.isFinite(value) && first.error() <= rounded.error())
        ? first
        : new Value(second, rounded.error());
  }

  /** Names the edge of the stretch on which V is undefined, if a point beyond it can be found. */
  private InvalidInputException undefinedAround(double x) {
    OptionalDouble defined =
        IntStream.rangeClosed(0, 2 * SEARCHED_OCTAVES)
            .map(i -> i % 2 == 0 ? i / 2 : -(i + 1) / 2)
            .mapToDouble(power -> Math.scalb(1.1, power))
            .flatMap(size -> DoubleStream.of(size, -size))
            .filter(this::isDefined)
            .findFirst();
    if (defined.isEmpty()) {
      return Curve.undefinedAt(x);
    }
    double inside = defined.getAsDouble();
    double outside = x;
    for (int step = 0; step < EDGE_STEPS; step++) {
      double middle = inside / 2 + outside / 2;
      if (isDefined(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    String edge = Notation.brief(Math.abs(inside) < DoubleRange.NEAREST ? 0 : inside);
    boolean below = x < inside;
    return new InvalidInputException(
        Reason.UNDEFINED,
        "the potential has no real value just "
            + (below ? "below" : "above")
            + " x = "
            + edge
            + "; end the domain there",
        new Suggestion(Suggestion.Kind.DOMAIN, below ? edge + ":B" : "A:" + edge));
  }

  private boolean isDefined(double x) {
    return !Double.isNaN(written.rounded().at(x, 0)) || !written.rounded().wasUndefined();
  }

  /** Terms that cancel near an end or far out mostly do so by the square of the offset, or less. */
  @Override
  public @Nullable BigDecimal precisely(Place anchor, double offset) {
    double decades = 2 * decadesOf(offset) + decadesOf(anchor.x());
    int digits = (int) Math.min(MOST_DIGITS, USUAL_DIGITS * Math.ceil(1 + decades / USUAL_DIGITS));
    Evaluator form = rescalings.inRangeNear(anchor.x() + offset);
    BigDecimal value =
        form.precise(digits).at(anchor.digits().apply(digits).add(new BigDecimal(offset)));
    long lost = form.precise(digits).decadesLost();
    if (lost <= digits - USUAL_DIGITS / 2 || lost > MOST_LOST_DIGITS) {
      return value;
    }
    int more = USUAL_DIGITS * (int) (lost / USUAL_DIGITS + 2);
    return form.precise(more).at(anchor.digits().apply(more).add(new BigDecimal(offset)));
  }

  private static double decadesOf(double value) {
    return value == 0 ? 0 : Math.abs(Math.log10(Math.abs(value)));
  }

  @Override
  public Bounds bounds(double from, double to) {
    Bounds plain = bounds(written, from, to);
    // Intervals hold up to rounding, which a jump blows up.
    if (from == to && isAtJump(from)) {
      return new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    if (!written.intervals().mayClash()) {
      return plain;
    }
    // A rescaled form holds on one side of 0. It must reach 0 if the written one overflows up to
    // it.
    Optional<Evaluator> rescaled =
        (from == 0 || to == 0) && overflowsAt(from) && overflowsAt(to)
            ? rescalings.near(from / 2 + to / 2, to - from)
            : rescaledOver(from, to, 0);
    Bounds second = rescaled.map(form -> bounds(form, from, to)).orElse(plain);
    double low = Math.max(plain.low(), second.low());
    double high = Math.min(plain.high(), second.high());
    // Each holds up to rounding, so two tight ones can miss each other.
    return new Bounds(Math.min(low, high), Math.max(low, high));
  }

  private boolean overflowsAt(double x) {
    return Double.isNaN(written.rounded().at(x, 0));
  }

  private static Bounds bounds(Evaluator form, double from, double to) {
    IntervalArithmetic intervals = form.intervals();
    intervals.enclose(from, to);
    return Double.isNaN(intervals.low())
        ? new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
        : new Bounds(intervals.low(), intervals.high());
  }

  private Optional<Evaluator> rescaledOver(double from, double to, double margin) {
    return from > 0 || to < 0
        ? rescalings.near(from / 2 + to / 2, Math.max(-from, to) + margin)
        : Optional.empty();
  }

  @Override
  public double spread(double from, double to) {
    double centre = from + (to - from) / 2;
    double radius = DISC * (to - from);
    return Math.min(
        written.discs().spread(centre, radius),
        rescaledOver(from, to, radius)
            .map(form -> form.discs().spread(centre, radius))
            .orElse(Double.POSITIVE_INFINITY));
  }

  @Override
  public boolean isSingular(double x, int inward) {
    Evaluator form = rescalings.inRangeNear(x);
    if (!form.zeros().anyAt(x)) {
      return false;
    }
    double near =
        CLEARANCE
            * form.zeros()
                .blurAt(x, inward, Math.max(DoubleRange.NEAREST, CLEARANCE * DoubleRange.blur(x)));
    return Double.isInfinite(form.discs().spread(x + inward * near, 2 * near));
  }

  @Override
  public boolean breaksAt(double x) {
    return rescalings.inRangeNear(x).zeros().anyAt(x);
  }

  @Override
  public BreakSearch breakIn(double from, double to, boolean withFrom, boolean withTo) {
    Zeros zeros = rescaledOver(from, to, Double.POSITIVE_INFINITY).orElse(written).zeros();
    Zeros.Search search = zeros.first(from, to, withFrom, withTo);
    return new BreakSearch(
        search.found().map(zero -> Place.of(digits -> zeros.locate(zero, digits))),
        search.isComplete());
  }

  @Override
  public boolean isPeriodicOn(Extent extent) {
    return extent.continues(written.tape())
        && !breaksAt(extent.left().value())
        && !breaksAt(extent.right().value());
  }
}
