package dev.descm.core.internal.potential;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.error.Suggestion;
import dev.descm.core.internal.tape.DiscArithmetic;
import dev.descm.core.internal.tape.IntervalArithmetic;
import dev.descm.core.internal.tape.Overflow;
import dev.descm.core.internal.tape.PreciseArithmetic;
import dev.descm.core.internal.tape.RoundedArithmetic;
import dev.descm.core.internal.tape.Tape;
import dev.descm.core.internal.tape.TapeBuilder;
import dev.descm.core.internal.tape.Zeros;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A formula's values, with bounds from which nothing can hide. */
public final class FormulaCurve implements Curve {
  private static final int USUAL_DIGITS = 40;
  private static final int MOST_DIGITS = 500;

  /** A disc's radius over its interval's width. It clears a singular end half that width away. */
  private static final double DISC = 0.8;

  /** Enough to halve a distance of 1e100 down to one of 1e-100. */
  private static final int EDGE_STEPS = 700;

  private final Tape tape;
  private final RoundedArithmetic rounded;
  private final IntervalArithmetic intervals;
  private final DiscArithmetic discs;
  private final Zeros zeros;
  private final Map<Integer, PreciseArithmetic> precise = new HashMap<>();

  public FormulaCurve(Tape tape) {
    this.tape = tape;
    this.rounded = new RoundedArithmetic(tape);
    this.intervals = new IntervalArithmetic(tape);
    this.discs = new DiscArithmetic(tape);
    this.zeros = new Zeros(tape);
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
  public double at(double x, double uncertainty) {
    double value = rounded.at(x, uncertainty);
    if (Double.isNaN(value) && rounded.wasUndefined()) {
      throw undefinedAround(x);
    }
    return value;
  }

  /** Names the edge of the stretch on which V is undefined, if a point beyond it can be found. */
  private InvalidInputException undefinedAround(double x) {
    OptionalDouble defined =
        IntStream.rangeClosed(-40, 40)
            .map(i -> i % 2 == 0 ? (i + 40) / 2 : -(i + 41) / 2)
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
    String edge = Notation.brief(Math.abs(inside) < 1e-100 ? 0 : inside);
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
    return !Double.isNaN(rounded.at(x, 0)) || !rounded.wasUndefined();
  }

  @Override
  public double error() {
    return rounded.error();
  }

  /** Terms that cancel near an end or far out do so by the square of the offset, at most. */
  @Override
  public @Nullable BigDecimal precisely(Place anchor, double offset) {
    double decades = 2 * decadesOf(offset) + decadesOf(anchor.x());
    int digits = (int) Math.min(MOST_DIGITS, USUAL_DIGITS * Math.ceil(1 + decades / USUAL_DIGITS));
    BigDecimal x = anchor.digits().apply(digits).add(new BigDecimal(offset));
    return precise.computeIfAbsent(digits, unused -> PreciseArithmetic.quick(tape, digits)).at(x);
  }

  private static double decadesOf(double value) {
    return value == 0 ? 0 : Math.abs(Math.log10(Math.abs(value)));
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Bounds bounds(double from, double to) {
    intervals.enclose(from, to);
    return Double.isNaN(intervals.low())
        ? new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
        : new Bounds(intervals.low(), intervals.high());
  }

  @Override
  public Overflow overflowIn(double from, double to) {
    intervals.enclose(from, to);
    return Overflow.of(tape, intervals);
  }

  @Override
  public double spread(double from, double to) {
    return discs.spread(from + (to - from) / 2, DISC * (to - from));
  }

  @Override
  public boolean isSingular(double x, int inward) {
    if (!breaksAt(x)) {
      return false;
    }
    double near = 4 * zeros.blurAt(x, inward, Math.max(1e-100, 16 * Math.ulp(x)));
    return Double.isInfinite(discs.spread(x + inward * near, 2 * near));
  }

  @Override
  public boolean breaksAt(double x) {
    return zeros.anyAt(x);
  }

  @Override
  public Optional<Place> breakIn(double from, double to, boolean withFrom, boolean withTo) {
    return zeros
        .first(from, to, withFrom, withTo)
        .map(zero -> Place.of(digits -> zeros.locate(zero, digits)));
  }

  @Override
  public boolean isPeriodicOn(Extent extent) {
    return extent.continues(tape)
        && !breaksAt(extent.left().value())
        && !breaksAt(extent.right().value());
  }

  @Override
  public boolean gaveUp() {
    return zeros.gaveUp();
  }
}
