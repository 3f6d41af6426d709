package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.sinc.mapped.survey.ActionProfile;
import dev.descm.core.internal.sinc.mapped.survey.ChebyshevSamples;
import dev.descm.core.internal.sinc.mapped.survey.End;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;

/** The largest {@code dx/du} that resolves the levels and V at x. */
public record MeshSize(double x, double length) {
  /** One sample in so many gives a mesh size, starting from a cell's second. */
  public static final int EVERY = 3;

  // The two factors over the theory were fitted, for the least work on the reference problems.
  private static final double FEATURE_SHARE = 0.55;
  private static final double SPREAD = 2.5;

  /**
   * A feature that matters at all is resolved this well. Otherwise the fine grid would err on it as
   * much as the coarse one, and the two could agree by chance.
   */
  private static final double LEAST_DECAY = 20;

  /** Even where the levels have died away, the map must go on smoothly. */
  private static final double LEAST_DIGITS = 3;

  /**
   * The mesh size at a point of a profile.
   *
   * <p>A sinc grid errs by {@code exp(-2 pi y / spacing)} times the growth of {@code psi^2} at a
   * height y above the real axis. The best y gives the terms below, for a V that is locally linear,
   * or quadratic; V's own spectrum gives the last.
   */
  public static MeshSize at(
      ActionProfile profile, int point, CoarseAndFine action, Resolution resolution) {
    // The natural logarithm of the accuracy that is needed here.
    double digits = Math.max(LEAST_DIGITS, 2 * (action.coarse() - profile.action(point)));
    ChebyshevSamples samples = profile.samples(point);
    int i = point % ChebyshevSamples.COUNT;

    int middle = Math.max(2, Math.min(ChebyshevSamples.COUNT - 3, i));
    double before = slope(samples, profile.energy(), middle - 2, middle);
    double after = slope(samples, profile.energy(), middle, middle + 2);
    double curvature =
        Math.max(
            0,
            (after - before) / (samples.coordinate(middle + 2) - samples.coordinate(middle - 2)));
    double force = Math.abs(slope(samples, profile.energy(), i - 1, i + 1));
    double rise = rise(samples, profile.energy(), i);
    double airy = Math.cbrt(digits * force);
    double linear = 1.5 * airy * airy;
    double quadratic = digits * Math.sqrt(curvature);
    if (rise > 0) {
      linear = Math.min(linear, digits * force / (2 * Math.sqrt(rise)));
      quadratic = Math.min(quadratic, digits * digits * curvature / (4 * rise));
    }
    double classical = Math.sqrt(Math.max(0, -rise));
    double ofLevels =
        Math.max(
            classical / resolution.waveShare(),
            Math.sqrt(classical * classical + SPREAD * Math.max(linear, quadratic)));
    double rough = profile.cell(point).roughLength();
    double ofPotential =
        Double.isNaN(rough)
            ? classical + FEATURE_SHARE * frequency(samples, i, digits, resolution)
            : samples.stretch(i) * Math.PI / rough;
    return new MeshSize(
        samples.x(i),
        samples.stretch(i) * Math.PI / Math.max(ofLevels, ofPotential) / resolution.step());
  }

  /** The mesh size that lies this share of the way to another. */
  MeshSize towards(MeshSize other, double share) {
    return new MeshSize(x + share * (other.x - x), length + share * (other.length - length));
  }

  /** The frequency above which V no longer moves a level. */
  private static double frequency(
      ChebyshevSamples samples, int i, double digits, Resolution resolution) {
    ChebyshevSamples.Decay decay = samples.decay();
    double wavenumber = resolution.wavenumber();
    // A narrow bend that a grid steps over acts as a kink, which does more than its own area.
    double asKink =
        samples.anchor() == null ? Math.max(0, -2 * Math.log(decay.distance() * wavenumber)) : 0;
    // What both grids step over shows in no difference, so even the lowest level must not feel it.
    double felt = effect(samples, i, decay.height(), resolution.leastWavenumber());
    return digits + felt + asKink + 1 > 0
        ? Math.max(digits + effect(samples, i, decay.amplitude(), wavenumber), LEAST_DECAY)
            / decay.distance()
        : 0;
  }

  /** The logarithm of the share by which a feature moves a level of this wavenumber. */
  private static double effect(ChebyshevSamples samples, int i, double height, double wavenumber) {
    End anchor = samples.anchor();
    double length =
        anchor != null && anchor.isSingularWall() ? 1 : 1 / (wavenumber * samples.stretch(i));
    return Math.log(height * samples.decay().distance() * length);
  }

  /** {@code V - E} as it stands in the equation in the cell's own variable. */
  private static double rise(ChebyshevSamples samples, double energy, int i) {
    return (samples.effective(i) - energy) * samples.stretch(i) * samples.stretch(i);
  }

  private static double slope(ChebyshevSamples samples, double energy, int from, int to) {
    return (rise(samples, energy, to) - rise(samples, energy, from))
        / (samples.coordinate(to) - samples.coordinate(from));
  }
}
