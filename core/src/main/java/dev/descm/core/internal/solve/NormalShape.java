package dev.descm.core.internal.solve;

import dev.descm.core.internal.formula.evaluate.OffsetArithmetic;
import dev.descm.core.internal.formula.evaluate.RoundedArithmetic;
import dev.descm.core.internal.formula.evaluate.Symbolic;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.problem.PotentialEnergy;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.problem.domain.Constant;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import dev.descm.core.internal.problem.potential.Shape;
import dev.descm.core.internal.problem.units.Medium;
import dev.descm.core.internal.problem.units.NormalForm;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A Sturm-Liouville problem at one energy, as a plain potential: {@code curvature + w (V/W - E)}. A
 * level of the problem has that energy just if the level of this with the same number is at 0.
 */
final class NormalShape implements Shape {
  /** A difference keeps at least as many digits as a formula gives. */
  private static final int DIGITS = 120;

  private final Parts parts;
  private final double energy;

  /** All that does not depend on the energy. */
  private static final class Parts {
    final NormalForm form;

    /** V over W. */
    final Symbolic potential;

    final Extent extent;
    final Symbolic inertia;
    final Symbolic atZero;
    final FormulaCurve inertiaCurve;
    final FormulaCurve atZeroCurve;

    /** Those two in many digits, by anchor and offset. Each solve probes the same places. */
    final Map<List<Double>, Optional<List<BigDecimal>>> probed = new HashMap<>();

    Parts(NormalForm form, Symbolic potential, Extent extent) {
      this.form = form;
      this.potential = potential;
      this.extent = extent;
      this.inertia = form.inertia();
      this.atZero = inertia.times(potential).plus(form.curvature());
      this.inertiaCurve = new FormulaCurve(inertia.tape());
      this.atZeroCurve = new FormulaCurve(atZero.tape());
    }

    Optional<List<BigDecimal>> probe(Place anchor, double offset) {
      BigDecimal first = atZeroCurve.precisely(anchor, offset);
      BigDecimal second = first == null ? null : inertiaCurve.precisely(anchor, offset);
      return first == null || second == null
          ? Optional.empty()
          : Optional.of(List.of(first, second));
    }
  }

  private NormalShape(Parts parts, double energy) {
    this.parts = parts;
    this.energy = energy;
  }

  /** At the energy 0. V is a formula, in units of {@code hbar^2 / 2m}. */
  static NormalShape of(Problem problem, Tape reduced) {
    Medium medium = problem.medium();
    return new NormalShape(
        new Parts(
            medium.normalForm(),
            new Symbolic(reduced).over(medium.w()),
            problem.potential().extent()),
        0);
  }

  NormalShape at(double other) {
    return new NormalShape(parts, other);
  }

  /**
   * The same in s, where x is sinh s from any finite end. Solutions that fall off as a power of x
   * then do so exponentially, which puts 0 below the threshold.
   */
  NormalShape stretched() {
    Extent extent = parts.extent;
    Tape from = (extent.left().isFinite() ? extent.left() : extent.right()).tape();
    Symbolic x = from == null ? Symbolic.sinh() : Symbolic.sinh().plus(new Symbolic(from));
    Constant zero = Constant.of(0, "an end");
    return new NormalShape(
        new Parts(
            new NormalForm(
                parts.form.stiffness().of(x).over(x.derivative()),
                parts.form.weight().of(x).times(x.derivative())),
            parts.potential.of(x),
            new Extent(
                extent.left().isFinite() ? zero : extent.left(),
                extent.right().isFinite() ? zero : extent.right(),
                extent.atLeft(),
                extent.atRight(),
                false)),
        energy);
  }

  /** Its lowest levels, with any phase left to the seam. */
  Problem problem(int levels, Problem.Accuracy accuracy) {
    Extent extent = parts.extent;
    Extent plain =
        new Extent(
            extent.left(), extent.right(), extent.atLeft(), extent.atRight(), extent.isRing());
    return new Problem(
        new PotentialEnergy(this, null, plain, BigFraction.ZERO, null, false),
        BigFraction.ONE,
        levels,
        accuracy);
  }

  @Override
  public Tape tape() {
    Symbolic rise = parts.potential.plus(Symbolic.constant(BigFraction.from(-energy)));
    return parts
        .inertia
        .times(rise)
        .plus(parts.form.curvature())
        .withBreaksOf(parts.form.stiffness())
        .tape();
  }

  @Override
  public double valueAt(double x) {
    return new RoundedArithmetic(tape()).at(x, 0);
  }

  @Override
  public Curve curve(BigFraction unit, BigFraction barrier, Extent extent) {
    return new NormalCurve(this);
  }

  @Nullable BigDecimal precisely(Place anchor, double offset) {
    return parts
        .probed
        .computeIfAbsent(List.of(anchor.x(), offset), key -> parts.probe(anchor, offset))
        .map(
            both ->
                both.get(0)
                    .subtract(
                        both.get(1).multiply(new BigDecimal(energy)),
                        new MathContext(Math.max(both.get(0).precision(), DIGITS))))
        .orElse(null);
  }

  /** Psi and {@code P psi'} are continuous. All that this takes is put on the right of a break. */
  Curve.Joint jointAt(Place place, int inward) {
    Extent extent = parts.extent;
    Symbolic drift = parts.form.drift();
    boolean isEnd = place.x() == extent.end(-inward).value();
    if (isEnd && !extent.isRing()) {
      return new Curve.Joint(1, inward * beside(drift, place, inward));
    }
    if (inward < 0) {
      return Curve.Joint.PLAIN;
    }
    Place before = isEnd ? extent.right().place() : place;
    Symbolic logarithm = parts.form.stiffness().logarithm();
    double gain = Math.exp((beside(logarithm, place, 1) - beside(logarithm, before, -1)) / 2);
    return new Curve.Joint(
        isEnd ? gain * extent.phaseCosine() : gain,
        beside(drift, place, 1) - beside(drift, before, -1) / (gain * gain));
  }

  private static double beside(Symbolic function, Place place, int side) {
    return new OffsetArithmetic(function.tape(), place.x()).at(side * DoubleRange.NEAREST);
  }
}
