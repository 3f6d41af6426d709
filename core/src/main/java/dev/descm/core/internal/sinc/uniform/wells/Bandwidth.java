package dev.descm.core.internal.sinc.uniform.wells;

import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;

/**
 * The wavenumber beyond which a wavefunction's Fourier transform has decayed by {@code
 * exp(-action)}. A sinc grid of step h carries wavenumbers up to {@code pi / h}, and errs by what
 * lies beyond: the sampling theorem behind the Sinc expansion of Gaudreau, Slevinsky and Safouhi,
 * Annals of Physics 360 (2015), section 2. The estimate of the decay is WKB theory in momentum
 * space, in a form of our own.
 *
 * <p>Past the largest classical momentum the transform tunnels, as the wavefunction does past a
 * turning point. Its rate of decay at momentum p is the distance y from the real axis to the
 * nearest root of {@code f = V - E + p^2}. A pair of roots at distance y bends {@code log f} by
 * {@code 2 / y^2}, so y is read from samples of V on the real axis, with no complex arithmetic.
 */
public final class Bandwidth {
  /** Samples lie this many grid steps apart. */
  private static final double SAMPLE_STEPS = 1.5;

  /** A generous cap: a grid that needed more would be too large to solve. */
  private static final int MOST_SAMPLES = 100_000;

  /**
   * Samples serve a wavenumber up to this multiple of their guess. Otherwise the guess grows, by at
   * most the second factor. Both are rules of thumb.
   */
  private static final double MOST_EXCESS = 1.6;

  private static final double MOST_GROWTH = 3;

  /** Well above rounding. It keeps the rate finite where the samples show no bend. */
  private static final double LEAST_BEND = 1e-12;

  private final double[] rise;
  private final double spacing;

  private Bandwidth(WellCluster cluster, double energy, double wavenumber) {
    boolean central = cluster.kind() == WellCluster.Kind.CENTRAL;
    double from = central ? 0 : cluster.left().fine();
    double length = cluster.right().fine() - from;
    int intervals =
        (int) Math.min(MOST_SAMPLES, Math.ceil(length * wavenumber / (SAMPLE_STEPS * Math.PI)));
    spacing = length / intervals;
    rise = new double[intervals + 3];
    for (int i = 0; i < rise.length; i++) {
      rise[i] =
          Math.max(
              0,
              cluster.frame().roughHeight(from + (i - 1) * spacing, energy - cluster.bottom())
                  - cluster.bottom());
    }
  }

  public static CoarseAndFine of(WellCluster cluster, double energy, CoarseAndFine action) {
    double classical = Math.sqrt(energy - cluster.bottom());
    double span = cluster.right().fine() - cluster.left().fine();
    // The second term is the bandwidth of a Gaussian that has decayed by the action at both edges.
    double guess = classical + 4 * action.fine() / span;
    for (int step = 0; step < IterationLimits.SEARCH_STEPS; step++) {
      Bandwidth samples = new Bandwidth(cluster, energy, guess);
      CoarseAndFine wavenumber = samples.tunnel(classical, action.coarse() / span, action);
      if (wavenumber.fine() <= MOST_EXCESS * guess || samples.rise.length > MOST_SAMPLES) {
        return wavenumber;
      }
      guess = Math.min(wavenumber.fine(), MOST_GROWTH * guess);
    }
    throw IterationLimits.exceeded("the choice of the step");
  }

  /**
   * Integrates the decay rate by the trapezoidal rule, which errs low since the rate is concave.
   */
  private CoarseAndFine tunnel(double classical, double firstStride, CoarseAndFine action) {
    double beyond = 0;
    double rate = 0;
    double sum = 0;
    double coarse = 0;
    for (int step = 0; step < IterationLimits.SEARCH_STEPS; step++) {
      double stride = firstStride + beyond / 2;
      double next = beyond + stride;
      double nextRate = decayRate(next * (2 * classical + next));
      double gain = stride * (rate + nextRate) / 2;
      if (sum < action.coarse() && sum + gain >= action.coarse()) {
        coarse =
            beyond + stride * WellCluster.share((action.coarse() - sum) / gain, rate, nextRate);
      }
      if (!(sum + gain < action.fine())) {
        double fine =
            beyond + stride * WellCluster.share((action.fine() - sum) / gain, rate, nextRate);
        return new CoarseAndFine(classical + coarse, classical + fine);
      }
      sum += gain;
      beyond = next;
      rate = nextRate;
    }
    throw IterationLimits.exceeded("the integral of the decay in momentum");
  }

  /** The distance to the nearest root of {@code V - bottom + depth}. */
  private double decayRate(double depth) {
    double sharpest = 0;
    for (int i = 1; i + 1 < rise.length; i++) {
      double inverse = 1 / (rise[i] + depth);
      double bend = (rise[i - 1] + depth) * inverse * ((rise[i + 1] + depth) * inverse);
      sharpest = bend > sharpest ? bend : sharpest;
    }
    // Exact for f = x^2 + y^2 sampled at 0, whatever the spacing.
    return spacing / Math.sqrt(Math.max(LEAST_BEND, Math.sqrt(sharpest) - 1));
  }
}
