package dev.descm.core.internal.digits.formula;

import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.formula.evaluate.PowerSeries;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.formula.evaluate.TaylorArithmetic;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import dev.descm.core.internal.sinc.mapped.survey.End;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.jspecify.annotations.Nullable;

/** Covers a stretch with steps as long as V's series allows. */
final class Stepper {
  /** The most that V may be, in decades, before a formula counts as a wall. */
  private static final int LARGEST_DECADE = 100_000;

  /** Enough for the rounding of millions of terms. */
  private static final int GUARD_BITS = 24;

  /** Generous caps on the failed tries at one step, and on the tries of a whole route. */
  private static final int MOST_TRIALS = 60;

  private static final int MOST_STEPS = 200_000;

  /** Doubles could misplace a shorter step, and so miss what V does on it. */
  private static final double LEAST_FLAT_ULPS = 1e3;

  /** Rounded up from {@code log2(e)}: the bits that cancel when terms grow by a factor of e. */
  private static final double BITS_PER_E_FOLD = 1.5;

  /**
   * The usual control of a step's length, with round values: it grows slowly after a success, and
   * after a failure shrinks to safely below the prediction, within a limit.
   */
  private static final double GROWTH = 1.2;

  private static final double SAFETY = 0.8;
  private static final double LEAST_SHRINK = 0.2;

  /**
   * A series has this margin of terms. The last few stand for its tail, since one could be zero.
   */
  private static final int SPARE_TERMS = 24;

  private static final int TAIL_TERMS = 3;

  /** Far above the rounding of a share, which must not add a step to a leg. */
  private static final double SHARE_ROUNDING = 1e-6;

  /** Precisions are rounded up to a multiple of this, so that steps share their arithmetics. */
  private static final int GRAIN_DIGITS = 20;

  private final Tape tape;
  private final FormulaCurve curve;
  private final StepAccuracy accuracy;
  private final Runnable onStep;
  private final Map<Integer, TaylorArithmetic> arithmetics = new HashMap<>();
  private final Map<BigDecimal, BigDecimal> logarithms = new HashMap<>();
  private int taken;

  /**
   * A part of the way on which V is analytic.
   *
   * @param action by how much the levels have decayed there, at least
   * @param rate a bound on {@code sqrt(|V - E|)}, times the distance to any anchor, as a power of
   *     ten
   * @param anchor a singular end nearby
   */
  record Leg(BigDecimal from, BigDecimal to, double action, double rate, @Nullable End anchor) {}

  Stepper(Tape tape, StepAccuracy accuracy, Runnable onStep) {
    this.tape = tape;
    this.curve = new FormulaCurve(tape);
    this.accuracy = accuracy;
    this.onStep = onStep;
  }

  /** A step that is yet to be expanded. */
  private record Attempt(
      BigDecimal to,
      BigDecimal entry,
      BigDecimal exit,
      BigDecimal drift,
      IntFunction<TaylorArithmetic.@Nullable Expansion> expander) {}

  List<Step> cover(Leg leg) {
    List<Step> steps = new ArrayList<>();
    double digits = accuracy.digitsAt(leg.action());
    // The most phase in a step is a rule of thumb. A longer step loses more bits by cancelling.
    double phase = 4 + digits / 4;
    // Of the whole leg, in its own variable.
    double share = Math.min(1, Math.pow(10, Math.log10(phase) - leg.rate() - decadesOfReach(leg)));
    double most = share;
    int failures = 0;
    BigDecimal x = leg.from();
    for (double done = 0; done < 1; ) {
      if (taken++ > MOST_STEPS || failures > MOST_TRIALS) {
        throw new OutOfReach(
            "no power series can follow V near x = "
                + Notation.brief(x.doubleValue())
                + "; ask for fewer digits, or solve it to a tolerance");
      }
      double parts = Math.ceil((1 - done) / share - SHARE_ROUNDING);
      double next = parts <= 1 ? 1 : done + (1 - done) / parts;
      Attempt trial = trial(leg, x, next);
      // A step far below a wavelength changes psi' in its last digits, unless psi is as small.
      boolean atWall = leg.anchor() != null && leg.anchor().isSingularWall();
      double needed =
          digits + (atWall ? 0 : accuracy.decadesBelowWavelength(trial.entry().min(trial.exit())));
      int terms = SPARE_TERMS + (int) (digits * accuracy.termsPerDigit());
      TaylorArithmetic.Expansion series =
          leg.anchor() == null && isFlat(x, trial.to(), needed)
              ? flat(x, trial.to())
              : trial.expander().apply(terms);
      double excess =
          series == null
              ? Double.POSITIVE_INFINITY
              : needed
                  + Math.max(
                      series.potential().decadeFrom(terms - TAIL_TERMS),
                      series.weight().decadeFrom(terms - TAIL_TERMS) + accuracy.decadeOfEnergy());
      if (series != null && excess <= 0) {
        double drift = trial.drift().abs().doubleValue();
        double bits =
            needed / Math.log10(2) + BITS_PER_E_FOLD * phase + 2 * BITS_PER_E_FOLD * drift;
        steps.add(step(trial, series, (int) bits + GUARD_BITS));
        onStep.run();
        x = trial.to();
        done = next;
        share = Math.min(most, GROWTH * share);
        failures = 0;
      } else {
        share = (next - done) * Math.max(LEAST_SHRINK, SAFETY * Math.pow(10, -excess / terms));
        failures++;
      }
    }
    return steps;
  }

  /**
   * Whether V is constant to so many digits. Far out in a tail the series of its parts, such as the
   * {@code cosh(x)} in {@code 1/cosh(x)}, would still allow only short steps.
   */
  private boolean isFlat(BigDecimal from, BigDecimal to, double digits) {
    double left = from.min(to).doubleValue();
    double right = from.max(to).doubleValue();
    double length = right - left;
    return length > LEAST_FLAT_ULPS * Math.ulp(right)
        && Math.log10(curve.spread(left, right)) + 2 * Math.log10(length) + digits < 0;
  }

  private TaylorArithmetic.@Nullable Expansion flat(BigDecimal from, BigDecimal to) {
    BigDecimal length = to.subtract(from);
    return arithmetic(accuracy.workingDigits(from, length)).constantAlong(from, length);
  }

  /** Of the largest {@code dx/ds}, were the leg one step. */
  private double decadesOfReach(Leg leg) {
    End anchor = leg.anchor();
    if (anchor == null) {
      return Notation.log10(leg.to().subtract(leg.from()));
    }
    double first = Notation.log10(leg.from().subtract(accuracy.place(anchor)));
    double last = Notation.log10(leg.to().subtract(accuracy.place(anchor)));
    return Math.log10(Math.abs(last - first) * Math.log(10));
  }

  /** Beside a singular end the steps are even in the logarithm of the distance. */
  private Attempt trial(Leg leg, BigDecimal x, double share) {
    End anchor = leg.anchor();
    if (anchor == null) {
      BigDecimal to =
          share == 1
              ? leg.to()
              : leg.from()
                  .add(
                      leg.to()
                          .subtract(leg.from())
                          .multiply(new BigDecimal(share), MathContext.DECIMAL64));
      BigDecimal length = to.subtract(x);
      return new Attempt(
          to,
          length,
          length,
          BigDecimal.ZERO,
          terms -> arithmetic(accuracy.workingDigits(x, length)).along(x, length, terms));
    }
    BigDecimal end = accuracy.place(anchor);
    BigDecimal first = leg.from().subtract(end);
    double span = leg.to().subtract(end).divide(first, MathContext.DECIMAL64).doubleValue();
    BigDecimal to =
        share == 1
            ? leg.to()
            : end.add(first.multiply(new BigDecimal(Math.pow(span, share)), MathContext.DECIMAL64));
    BigDecimal offset = x.subtract(end);
    int digits = accuracy.workingDigits(x, offset.abs().min(to.subtract(end).abs()));
    MathContext context = new MathContext(digits);
    // A logarithm is kept for later steps, so it has a generous three times the digits.
    BigDecimal rate =
        logarithms
            .computeIfAbsent(
                to.subtract(end).divide(offset, context),
                ratio ->
                    new BigDecimal(
                        ApfloatMath.log(new Apfloat(ratio, 3L * accuracy.totalDigits()))
                            .toString()))
            .round(context);
    return new Attempt(
        to,
        offset.multiply(rate, context),
        to.subtract(end).multiply(rate, context),
        rate,
        terms -> arithmetic(digits).beside(end, offset, rate, terms));
  }

  private Step step(Attempt trial, TaylorArithmetic.Expansion series, int bits) {
    int weightBits =
        (int)
                (Math.max(0, Math.max(accuracy.decadeOfEnergy(), series.weight().decadeFrom(0)))
                    / Math.log10(2))
            + 1;
    BigInteger drift =
        trial.drift().multiply(new BigDecimal(BigInteger.ONE.shiftLeft(bits))).toBigInteger();
    return new Step(
        trial.entry(),
        trial.exit(),
        drift,
        series.weight().fixed(bits + weightBits),
        weightBits,
        series.potential().fixed(bits),
        bits);
  }

  /** Null if it has no value there, or an enormous one. */
  @Nullable BigDecimal valueNear(End end, BigDecimal distance, int extraDigits) {
    BigDecimal x = accuracy.at(end, distance);
    PowerSeries value = arithmetic(accuracy.workingDigits(x, distance) + extraDigits).at(x);
    return value == null ? null : value.constantWithin(LARGEST_DECADE);
  }

  private TaylorArithmetic arithmetic(int digits) {
    return arithmetics.computeIfAbsent(
        (digits / GRAIN_DIGITS + 1) * GRAIN_DIGITS,
        rounded -> new TaylorArithmetic(tape, rounded, accuracy.isCheck()));
  }
}
