package dev.descm.core.internal.transfer;

import dev.descm.core.internal.formula.evaluate.Symbolic;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.PotentialEnergy;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.problem.units.Medium;
import dev.descm.core.internal.problem.units.NormalForm;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The problem as a first-order system for {@code chi = sqrt(P) psi} and {@code eta = sqrt(P) psi'}:
 *
 * <pre>chi' = g chi + eta,   eta' = -g eta + w (q - E) chi</pre>
 *
 * Here q = V/W, w = W/P and g = P'/2P, none of which underflows where P and W do. Energies are in
 * units of {@code hbar^2 / 2m}. It serves one thread at a time.
 */
final class Equation {
  private static final Curve.Value ZERO = new Curve.Value(0, 0);
  private static final Curve.Value ONE = new Curve.Value(1, 0);

  /** A w that may be so many times its value at the start of an interval has a bump on it. */
  private static final double BUMP = 1e3;

  /**
   * A cell takes w to be at least this, so that q stays finite where W underflows and V does not.
   */
  private static final double FAINT = 1e-140;

  /** The rounding that a function without a formula is taken to have. */
  private static final double SAMPLED_ULPS = 8;

  /** V, or V/W if it is a formula. */
  final Coefficient potential;

  private final @Nullable Varying medium;
  private final boolean isCareful;

  /** q, w and g at one site. */
  record Sample(Curve.Value potential, Curve.Value inertia, Curve.Value drift) {}

  /**
   * The functions of a medium.
   *
   * @param divisor W, if V is no formula and so could not be divided beforehand
   * @param force V/P, if V is a formula
   */
  private record Varying(
      Coefficient inertia,
      Coefficient drift,
      Coefficient curvature,
      Coefficient induced,
      Coefficient logStiffness,
      @Nullable Coefficient divisor,
      @Nullable Coefficient force) {}

  /** A careful one takes samples in many digits where doubles lose some, which is slow. */
  Equation(Problem problem, boolean isCareful) {
    this.isCareful = isCareful;
    PotentialEnergy energy = problem.potential();
    Medium given = problem.medium();
    Tape tape = energy.shape().tape();
    PolynomialPotential polynomial = energy.onLine();
    double unit = Rationals.toDoubleDouble(problem.unit()).hi();
    Symbolic formula =
        tape == null
            ? null
            : new Symbolic(FormulaCurve.reduced(tape, problem.unit(), energy.barrier()));
    this.potential =
        formula == null
            ? new Coefficient(
                energy.shape().curve(problem.unit(), energy.barrier(), energy.extent()))
            : given.weight() == null
                ? new Coefficient(formula, polynomial == null ? null : x -> polynomial.at(x) / unit)
                : new Coefficient(formula.over(given.w()));
    this.medium = given.isUniform() ? null : varying(given, formula);
  }

  private static Varying varying(Medium given, @Nullable Symbolic formula) {
    NormalForm form = given.normalForm();
    return new Varying(
        new Coefficient(form.inertia()),
        new Coefficient(form.drift()),
        new Coefficient(form.curvature()),
        new Coefficient(form.induced()),
        new Coefficient(form.stiffness().logarithm()),
        formula == null ? new Coefficient(form.weight()) : null,
        formula == null ? null : new Coefficient(formula.over(form.stiffness())));
  }

  boolean isUniform() {
    return medium == null;
  }

  Sample at(Site site) {
    return sample(coefficient -> coefficient.at(site));
  }

  /** At a step from a site, to which a careful equation adds it without rounding. */
  Sample at(Site from, double step) {
    Sample sample =
        isCareful ? sample(coefficient -> coefficient.carefully(from, step)) : at(from.plus(step));
    if (!isFaint(sample.inertia.value())) {
      return sample;
    }
    double inertia = sample.inertia.value() + FAINT;
    Curve.Value force = forceAt(from.plus(step), sample);
    return new Sample(
        new Curve.Value(
            force.value() / inertia,
            (force.error() + Math.abs(force.value()) * sample.inertia.error() / inertia) / inertia),
        new Curve.Value(inertia, sample.inertia.error()),
        sample.drift);
  }

  private static boolean isFaint(double inertia) {
    return inertia < FAINT / (DoubleRange.EPSILON * DoubleRange.EPSILON);
  }

  /** {@code V/P = w q}, at a site with this sample. */
  Curve.Value forceAt(Site site, Sample sample) {
    if (medium != null && medium.force != null) {
      return medium.force.at(site);
    }
    double value = sample.potential.value() * sample.inertia.value();
    // The doubt in a table's tail is no noise: whatever it is, the tail is a formula with a limit.
    return new Curve.Value(
        value, potential.isFormula() ? sample.potential.error() : SAMPLED_ULPS * Math.ulp(value));
  }

  private Sample sample(Function<Coefficient, Curve.Value> valueOf) {
    Curve.Value value = valueOf.apply(potential);
    if (medium == null) {
      return new Sample(value, ONE, ZERO);
    }
    if (medium.divisor != null) {
      double weight = valueOf.apply(medium.divisor).value();
      value = new Curve.Value(value.value() / weight, value.error() / weight);
    }
    return new Sample(value, valueOf.apply(medium.inertia), valueOf.apply(medium.drift));
  }

  /** What P adds in the equation {@code chi'' = (w (q - E) + curvature) chi}. */
  Curve.Value curvatureAt(Site site) {
    return medium == null ? ZERO : medium.curvature.at(site);
  }

  double logStiffnessAt(Site site) {
    return medium == null ? 0 : medium.logStiffness.at(site).value();
  }

  /** A lower bound on q. */
  double lowestPotential(double from, double to) {
    double lowest = potential.lowest(from, to);
    if (medium != null && medium.divisor != null && lowest != 0) {
      Curve.Bounds weight = medium.divisor.curve().bounds(from, to);
      lowest /= lowest > 0 ? weight.high() : Math.max(0, weight.low());
    }
    return Double.isNaN(lowest) ? Double.NEGATIVE_INFINITY : lowest;
  }

  /** A lower bound on what P adds to q; minus infinity if there is none. */
  double lowestInduced(double from, double to) {
    return medium == null ? 0 : medium.induced.lowest(from, to);
  }

  /** Whether bounds show that w rises again on an interval that starts at this site. */
  boolean hasBumpBeyond(Site start, double from, double to) {
    if (medium == null) {
      return false;
    }
    double highest = medium.inertia.curve().bounds(from, to).high();
    return highest < Double.MAX_VALUE && highest > BUMP * medium.inertia.at(start).value() + FAINT;
  }

  /** Whether nothing can hide between samples that are of about this one's size. */
  boolean isTame(Site from, Site to, double largest, Sample typical) {
    double width = to.x() - from.x();
    double inertia = typical.inertia.value();
    Coefficient force = medium != null && isFaint(inertia) ? medium.force : null;
    return (force == null
            ? potential.isTame(from, to, largest + 4 / (inertia * width * width))
            : force.isTame(from, to, largest * inertia + 4 / (width * width)))
        && (medium == null
            || (medium.inertia.isTame(from, to, inertia)
                && medium.drift.isTame(from, to, Math.abs(typical.drift.value()) + 1 / width)));
  }

  boolean isSingular(Place place, int inward) {
    return potential.isSingular(place, inward) || isMediumSingular(place, inward);
  }

  boolean isMediumSingular(Place place, int inward) {
    return medium != null
        && (medium.inertia.isSingular(place, inward)
            || medium.logStiffness.isSingular(place, inward)
            || !(medium.inertia.at(new Site(place, 0)).value() > 0));
  }
}
