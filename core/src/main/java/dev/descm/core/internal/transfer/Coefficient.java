package dev.descm.core.internal.transfer;

import dev.descm.core.internal.formula.evaluate.OffsetArithmetic;
import dev.descm.core.internal.formula.evaluate.Symbolic;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import dev.descm.core.internal.problem.potential.ProvenCurve;
import dev.descm.core.internal.problem.potential.SampledCurve;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One function of the equation, with all the digits that can be had at any site. */
final class Coefficient {
  /** A value with a larger relative error is worth a second try. */
  private static final double GOOD_ENOUGH = 2e-15;

  /** One with a larger error than this is worth many digits, if care is asked for. */
  private static final double LOST = 5e-14;

  /** How far it may stray on a disc round a cell, against its size on the cell. */
  private static final double MOST_SPREAD = 1e4;

  private final Curve curve;
  private final @Nullable Tape tape;

  /** Its values, if it is a polynomial whose terms may cancel. */
  private final @Nullable DoubleUnaryOperator polynomial;

  private final Map<Double, OffsetArithmetic> beside = new HashMap<>();

  Coefficient(Curve sampled) {
    this.curve = sampled;
    this.tape = null;
    this.polynomial = null;
  }

  Coefficient(Symbolic formula) {
    this(formula, null);
  }

  Coefficient(Symbolic formula, @Nullable DoubleUnaryOperator polynomial) {
    this.polynomial = polynomial;
    this.curve = new FormulaCurve(formula.tape());
    this.tape = formula.tape();
  }

  Curve curve() {
    return curve;
  }

  boolean isFormula() {
    return tape != null;
  }

  boolean isConstant() {
    return tape != null && !tape.varies(tape.result());
  }

  Curve.Value at(Site site) {
    double x = site.x();
    if (polynomial != null && Math.abs(x) < DoubleRange.FAR_OUT) {
      double value = polynomial.applyAsDouble(x);
      double error =
          2 * Math.ulp(value) + Math.abs(polynomial.applyAsDouble(Math.nextUp(x)) - value) / 2;
      if (Double.isFinite(error)) {
        return new Curve.Value(value, error);
      }
    }
    Curve.Value plain = curve.at(x, Math.ulp(x) / 2);
    if (tape == null
        || plain.error() == 0
        || plain.error() / Math.abs(plain.value()) <= GOOD_ENOUGH) {
      return plain;
    }
    OffsetArithmetic arithmetic =
        beside.computeIfAbsent(site.anchor().x(), anchor -> new OffsetArithmetic(tape, anchor));
    double value = arithmetic.at(site.offset());
    boolean isBetter =
        Double.isFinite(arithmetic.error()) && !(plain.error() <= arithmetic.error());
    return isBetter && Double.isFinite(value) ? new Curve.Value(value, arithmetic.error()) : plain;
  }

  Curve.Value carefully(Site from, double step) {
    Curve.Value quick = at(from.plus(step));
    if (tape == null
        || !(quick.error() > LOST * Math.abs(quick.value()) + DoubleRange.LEAST_LENGTH)) {
      return quick;
    }
    Place start =
        new Place(
            from.x(),
            0,
            digits -> from.anchor().digits().apply(digits).add(new BigDecimal(from.offset())));
    BigDecimal precise = curve.precisely(start, step);
    double value =
        precise == null ? Double.NaN : precise.round(MathContext.DECIMAL128).doubleValue();
    return Double.isFinite(value) ? new Curve.Value(value, Math.ulp(value)) : quick;
  }

  double lowest(double from, double to) {
    double lowest = curve.bounds(from, to).low();
    // A formula whose terms overflow has bounds only on one side of 0.
    return lowest > Double.NEGATIVE_INFINITY || from >= 0 || to <= 0
        ? lowest
        : Math.min(lowest(from, 0), lowest(0, to));
  }

  /** Whether nothing can hide between samples of this size. */
  boolean isTame(Site from, Site to, double size) {
    if (!(curve instanceof ProvenCurve proven)) {
      return ((SampledCurve) curve).isSmooth(from.x(), to.x());
    }
    // What a fit misses of a polynomial shows in the fit's own tail.
    if (polynomial != null) {
      return true;
    }
    // Where rounding cannot tell a cell from the singular point beside it, no bound can be had.
    return proven.spread(from.x(), to.x()) <= MOST_SPREAD * size
        || (from.anchor().equals(to.anchor())
            && curve.breaksAt(from.anchor().x())
            && curve.breaksAt(from.x())
            && curve.breaksAt(to.x()));
  }

  /** Samples cannot be taken nearer to a point than doubles go, which only 0 allows. */
  boolean isSingular(Place place, int inward) {
    return (tape != null || place.x() == 0) && curve.isSingular(place.x(), inward);
  }

  ProvenCurve.BreakSearch breakIn(double from, double to, boolean withFrom, boolean withTo) {
    return curve instanceof ProvenCurve proven
        ? proven.breakIn(from, to, false, false)
        : new ProvenCurve.BreakSearch(
            ((SampledCurve) curve).breakIn(from, to, withFrom, withTo), true);
  }
}
