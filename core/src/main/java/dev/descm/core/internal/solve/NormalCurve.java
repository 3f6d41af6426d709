package dev.descm.core.internal.solve;

import dev.descm.core.internal.formula.evaluate.OffsetArithmetic;
import dev.descm.core.internal.formula.evaluate.Symbolic;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.formula.evaluate.TapeCompiler;
import dev.descm.core.internal.formula.parse.Formula;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.problem.domain.Constant;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import dev.descm.core.internal.problem.potential.ProvenCurve;
import dev.descm.core.internal.problem.units.NormalForm;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Sturm-Liouville problem at one energy, as a plain potential for {@code sqrt(P) psi}: {@code
 * curvature + w (V/W - E)}. It serves only for a check, so it spares many digits wherever it can.
 */
final class NormalCurve implements ProvenCurve {
  /** A value with a larger relative error is left to many digits. */
  private static final double GOOD_ENOUGH = 1e-12;

  private final NormalForm form;
  private final Symbolic rise;
  private final Extent extent;
  private final Tape tape;
  private final Tape inertia;
  private final FormulaCurve whole;
  private final Map<Double, OffsetArithmetic> beside = new HashMap<>();
  private final Map<Double, OffsetArithmetic> inertiaBeside = new HashMap<>();

  /** {@code rise} is {@code V/W - E}, in units of {@code hbar^2 / 2m}. */
  NormalCurve(NormalForm form, Symbolic rise, Extent extent) {
    this.form = form;
    this.rise = rise;
    this.extent = extent;
    this.inertia = form.inertia().tape();
    this.tape =
        new Symbolic(inertia)
            .times(rise)
            .plus(form.curvature())
            .withBreaksOf(form.stiffness())
            .tape();
    this.whole = new FormulaCurve(tape);
  }

  /**
   * The same on a finite domain, where x is {@code s / (1 - s^2)} from any finite end. It serves
   * where solutions fall off too slowly for 0 to lie below the threshold.
   */
  NormalCurve compacted() {
    Tape from = (extent.left().isFinite() ? extent.left() : extent.right()).tape();
    Symbolic map =
        new Symbolic(TapeCompiler.compile(Formula.parse("x/((1-x)(1+x))", List.of()), List.of()));
    Symbolic x = from == null ? map : map.plus(new Symbolic(from));
    return new NormalCurve(
        new NormalForm(
            form.stiffness().of(x).over(x.derivative()), form.weight().of(x).times(x.derivative())),
        rise.of(x),
        new Extent(
            Constant.of(extent.left().isFinite() ? 0 : -1, "an end"),
            Constant.of(extent.right().isFinite() ? 0 : 1, "an end"),
            extent.atLeft(),
            extent.atRight(),
            false));
  }

  Extent extent() {
    return extent;
  }

  double inertiaAt(Place anchor, double offset) {
    return inertiaBeside
        .computeIfAbsent(anchor.x(), point -> new OffsetArithmetic(inertia, point))
        .at(offset);
  }

  @Override
  public Value at(double x, double uncertainty) {
    return whole.at(x, uncertainty);
  }

  @Override
  public @Nullable BigDecimal precisely(Place anchor, double offset) {
    return whole.precisely(anchor, offset);
  }

  @Override
  public @Nullable Value beside(Place anchor, double offset) {
    OffsetArithmetic arithmetic =
        beside.computeIfAbsent(anchor.x(), point -> new OffsetArithmetic(tape, point));
    double value = arithmetic.at(offset);
    boolean serves =
        Double.isFinite(value)
            && arithmetic.error() <= GOOD_ENOUGH * (Math.abs(value) + 1 / (offset * offset));
    return serves ? new Value(value, arithmetic.error()) : null;
  }

  @Override
  public Bounds bounds(double from, double to) {
    return whole.bounds(from, to);
  }

  @Override
  public double spread(double from, double to) {
    return whole.spread(from, to);
  }

  @Override
  public BreakSearch breakIn(double from, double to, boolean withFrom, boolean withTo) {
    return whole.breakIn(from, to, withFrom, withTo);
  }

  @Override
  public boolean isSingular(double x, int inward) {
    return whole.isSingular(x, inward);
  }

  @Override
  public boolean breaksAt(double x) {
    return whole.breaksAt(x);
  }

  /** Psi and {@code P psi'} are continuous. All that this takes is put on the right of a break. */
  @Override
  public Joint jointAt(Place place, int inward) {
    Symbolic drift = form.drift();
    boolean isEnd = place.x() == extent.end(-inward).value();
    if (isEnd && !extent.isRing()) {
      return new Joint(1, inward * limitOf(drift, place, inward));
    }
    if (inward < 0) {
      return Joint.PLAIN;
    }
    Place before = isEnd ? extent.right().place() : place;
    Symbolic logarithm = form.stiffness().logarithm();
    double gain = Math.exp((limitOf(logarithm, place, 1) - limitOf(logarithm, before, -1)) / 2);
    return new Joint(
        isEnd ? gain * extent.phaseCosine() : gain,
        limitOf(drift, place, 1) - limitOf(drift, before, -1) / (gain * gain));
  }

  private static double limitOf(Symbolic function, Place place, int side) {
    return new OffsetArithmetic(function.tape(), place.x()).at(side * DoubleRange.NEAREST);
  }
}
