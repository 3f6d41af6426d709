package dev.descm.core.internal.transfer;

import dev.descm.core.internal.numbers.Powers;
import dev.descm.core.internal.problem.potential.Curve;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The equation on one cell, as polynomials, and in Liouville's normal form {@code phi'' = (Q - E)
 * phi}. There {@code phi = w^(1/4) chi}, and the variable is the integral t of {@code sqrt(w)}.
 *
 * <p>The derivatives in Q are those of the polynomials. So the form is exact for a medium that
 * differs from the given one by little more than rounding. Positions run from -1 to 1, both in x
 * and in t. Immutable.
 */
final class Profile {
  /** Newton's method starts within a few percent. */
  private static final int NEWTON_STEPS = 6;

  /**
   * What a Legendre term that is left out does to a level, against the term's size in units of the
   * cell: most for a wave with as many nodes as it has, whose energy is 8^2 in those units.
   */
  private static final double PER_POTENTIAL = 1.0 / 64;

  private static final double PER_DRIFT = 1.0 / 8;

  /** A medium with a larger tail, as a share of itself, leaves Q unknown. */
  private static final double ROUGH = 1e-6;

  final Site centre;
  final double halfWidth;

  /** q, g and the root of w, against x. */
  final Fit potential;

  final Fit drift;
  final Fit speed;

  /** Half the length in t. */
  final double halfLength;

  /** Q, against t. */
  final Fit normal;

  /** About the most that the polynomials can move a level by, against its kinetic energy. */
  final double misfit;

  /** Bounds on what the samples' errors add to Q, and on their share of E. */
  final double noise;

  final double relativeNoise;

  final EndFrame left;
  final EndFrame right;

  private final double[] time;
  private final double[] logRootStiffness;

  private Profile(Site centre, double halfWidth, Equation.Sample[] samples, Equation equation) {
    this.centre = centre;
    this.halfWidth = halfWidth;
    this.potential = fit(samples, Equation.Sample::potential, !equation.potential.isFormula());
    if (equation.isUniform()) {
      this.drift = Fit.ZERO;
      this.speed = Fit.ONE;
      this.halfLength = halfWidth;
      this.time = new double[] {0, 1};
      this.logRootStiffness = new double[0];
      this.normal = potential;
      this.misfit = PER_POTENTIAL * normal.tail() * halfLength * halfLength;
      this.noise = potential.noise();
      this.relativeNoise = 0;
      this.left = new EndFrame(1, 0, halfWidth);
      this.right = left;
      return;
    }
    this.drift = fit(samples, Equation.Sample::drift, false);
    this.speed = fit(samples, sample -> rootOf(sample.inertia()), false);
    this.halfLength = halfWidth * speed.mean();
    this.time = Powers.integral(Powers.times(speed.powers(), 1 / speed.mean()));
    time[0] = -(Powers.at(time, -1) + Powers.at(time, 1)) / 2;
    this.logRootStiffness = Powers.integral(Powers.times(drift.powers(), halfWidth));
    logRootStiffness[0] = equation.logStiffnessAt(centre) / 2;
    Fit growth = growth();
    this.normal = normalForm(growth);
    this.misfit =
        speed.tail() / speed.mean()
            + PER_DRIFT * (drift.tail() * halfWidth + growth.tail() * halfLength)
            + PER_POTENTIAL * (potential.tail() + normal.tail()) * halfLength * halfLength;
    this.relativeNoise = 2 * speed.noise() / speed.mean();
    double ofGrowth = drift.noise() / speed.mean() + growth.noise();
    this.noise =
        potential.noise() + normal.noise() + ofGrowth * (2 * growth.size() + 1 / halfLength);
    this.left = frameAt(-1, growth);
    this.right = frameAt(1, growth);
  }

  /** Null if a sample has no finite value, or something could hide between them. */
  static @Nullable Profile of(Equation equation, Site from, Site to) {
    Site centre = from.towards(to, 0.5);
    double halfWidth = (to.offsetFrom(centre.anchor()) - from.offsetFrom(centre.anchor())) / 2;
    Site start = new Site(centre.anchor(), from.offsetFrom(centre.anchor()));
    Equation.Sample[] samples = new Equation.Sample[Fit.NODES];
    double largest = 0;
    for (int i = 0; i < Fit.NODES; i++) {
      Equation.Sample sample = equation.at(start, halfWidth * (1 + Fit.node(i)));
      double errors =
          sample.potential().error() + sample.inertia().error() + sample.drift().error();
      largest = Math.max(largest, Math.abs(sample.potential().value()));
      if (!Double.isFinite(errors + largest) || !(sample.inertia().value() > 0)) {
        return null;
      }
      samples[i] = sample;
    }
    if (MeshCell.areApart(from, to)
        && !equation.isTame(from, to, largest, samples[Fit.NODES / 2])) {
      return null;
    }
    return new Profile(centre, halfWidth, samples, equation);
  }

  private static Fit fit(
      Equation.Sample[] samples, Function<Equation.Sample, Curve.Value> part, boolean areData) {
    double[] values = new double[Fit.NODES];
    double[] errors = new double[Fit.NODES];
    for (int i = 0; i < Fit.NODES; i++) {
      Curve.Value sampled = part.apply(samples[i]);
      values[i] = sampled.value();
      errors[i] = sampled.error();
    }
    return Fit.of(values, errors, areData);
  }

  private static Curve.Value rootOf(Curve.Value square) {
    double root = Math.sqrt(square.value());
    return new Curve.Value(root, square.error() / (2 * root));
  }

  /** The rate in t at which {@code (P W)^(1/4)} grows. */
  private Fit growth() {

    return Fit.of(
        at -> (drift.at(at) + speed.slopeAt(at) / (2 * halfWidth * speed.at(at))) / speed.at(at));
  }

  private Fit normalForm(Fit growth) {

    return Fit.of(
        inTime -> {
          double at = positionAt(inTime);
          double rate = growth.at(at);
          return potential.at(at) + growth.slopeAt(at) / (halfWidth * speed.at(at)) + rate * rate;
        });
  }

  private EndFrame frameAt(int end, Fit growth) {
    double scale = Math.sqrt(speed.at(end));
    return new EndFrame(scale, halfLength * growth.at(end), halfLength / scale);
  }

  /** A value that Q does not fall below. It dips between its samples by far less than it varies. */
  double lowest() {
    boolean isRough =
        speed.tail() > ROUGH * speed.mean()
            || drift.tail() > ROUGH * (drift.size() + 1 / halfWidth);
    double dip =
        (normal.high() - normal.low()) / Fit.NODES + Fit.NODES * (normal.tail() + potential.tail());
    return isRough || Double.isNaN(dip) ? Double.NEGATIVE_INFINITY : normal.low() - dip;
  }

  /** About the least exponent by which chi grows or decays across the cell. */
  double decayOfChi(double energy) {
    double least = Double.POSITIVE_INFINITY;
    for (int at = -1; at <= 1; at++) {
      double curvature = drift.slopeAt(at) / halfWidth + drift.at(at) * drift.at(at);
      least =
          Math.min(least, speed.at(at) * speed.at(at) * (potential.at(at) - energy) + curvature);
    }
    return 2 * halfWidth * Math.sqrt(Math.max(0, least));
  }

  /** The position in t of one in x. */
  double timeAt(double position) {
    return Powers.at(time, position);
  }

  /** The position in x of one in t. */
  double positionAt(double inTime) {
    double position = inTime;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      position -= (timeAt(position) - inTime) * speed.mean() / speed.at(position);
    }
    return position;
  }

  /** The logarithm of {@code chi / psi}. */
  double logRootStiffnessAt(double position) {
    return Powers.at(logRootStiffness, position);
  }
}
