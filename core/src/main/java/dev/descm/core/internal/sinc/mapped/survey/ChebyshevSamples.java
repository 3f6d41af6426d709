package dev.descm.core.internal.sinc.mapped.survey;

import dev.descm.core.internal.problem.potential.Curve;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * V at the Chebyshev points of a cell. Beside a singular end they are spaced in the logarithm of
 * the distance d to it, where {@code d^2 V} is smooth.
 */
public final class ChebyshevSamples {
  /** Enough to fit the decay of the coefficients past a cubic, and few enough to be cheap. */
  public static final int COUNT = 12;

  /** {@code COSINES[k][i]} is the Chebyshev polynomial of order k at point i. */
  private static final double[][] COSINES = new double[COUNT][COUNT];

  private static final double[] WEIGHTS = new double[COUNT];

  /** V is resolved if its last coefficients are below this share of its first. */
  private static final double RESOLVED = 1e-5;

  /** A singularity with this ratio of decay is too far off to shape the cell. */
  private static final double FAR = 8;

  /** The slowest decay that is believed, which puts a singularity a quarter of a half-width off. */
  private static final double SLOWEST_DECAY = 1.3;

  /** Coefficients below this order belong to V's broad shape: a cubic. */
  private static final int BROAD_ORDERS = 4;

  /** Each of a pair of coefficients can gather twice the error of one value. */
  private static final double NOISE_GAIN = 4;

  static {
    for (int i = 0; i < COUNT; i++) {
      double angle = Math.PI * (COUNT - i - 0.5) / COUNT;
      WEIGHTS[i] = 2 * Math.sin(angle) * Math.sin(Math.PI / 2 / COUNT);
      for (int k = 0; k < COUNT; k++) {
        COSINES[k][i] = Math.cos(k * angle);
      }
    }
  }

  final double[] x = new double[COUNT];
  private final double[] values = new double[COUNT];

  /** V with Langer's term, raised by its rounding error. */
  final double[] effective = new double[COUNT];

  /** Of a rule of quadrature in x. */
  final double[] weights = new double[COUNT];

  /** The distance to the singular end, or 1 if there is none. */
  private final double[] stretch = new double[COUNT];

  private final @Nullable End anchor;
  private final double halfWidth;
  private final double[] smooth = new double[COUNT];
  private double noise;
  private Decay decay = new Decay(0, 1, 0);

  /**
   * The model {@code amplitude exp(-distance omega)} for the spectrum of V, in the cell's variable.
   *
   * @param height that of the whole feature. A Gaussian's spectrum falls faster than the model, so
   *     the amplitude that fits its tail is far less.
   */
  public record Decay(double amplitude, double distance, double height) {}

  ChebyshevSamples(double from, double to, @Nullable End anchor) {
    this.anchor = anchor;
    double start = anchor == null ? from : Math.log(anchor.distanceTo(from));
    double half = ((anchor == null ? to : Math.log(anchor.distanceTo(to))) - start) / 2;
    halfWidth = Math.abs(half);
    for (int i = 0; i < COUNT; i++) {
      double place = start + half * (1 + COSINES[1][i]);
      stretch[i] = anchor == null ? 1 : Math.exp(place);
      x[i] = anchor == null ? place : anchor.place().x() + anchor.inward() * stretch[i];
      weights[i] = WEIGHTS[i] * halfWidth * stretch[i];
    }
  }

  void set(int i, Curve.Value v, double langer) {
    values[i] = v.value();
    effective[i] = v.value() + v.error() + langer;
    smooth[i] = v.value() * stretch[i] * stretch[i];
    noise =
        Math.max(noise, NOISE_GAIN * (v.error() + Math.ulp(v.value())) * stretch[i] * stretch[i]);
  }

  Curve.Bounds rangeOfValues() {
    return rangeOf(values);
  }

  Curve.Bounds rangeOfEffective() {
    return rangeOf(effective);
  }

  private static Curve.Bounds rangeOf(double[] all) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double value : all) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    return new Curve.Bounds(least, most);
  }

  boolean isResolved() {
    return pair(COUNT - 2) <= Math.max(noise, RESOLVED * pair(1));
  }

  public Decay decay() {
    return decay;
  }

  /**
   * Fits the model to the last coefficients that stand above the noise. The first ones belong to
   * V's broad shape, and would hide a faint, narrow feature.
   *
   * @param reach how many half-widths from the middle V is known to be smooth, up to a given most
   */
  void fitDecay(DoubleUnaryOperator reach) {
    int order = COUNT - 2;
    while (order > BROAD_ORDERS && pair(order) <= noise) {
      order -= 2;
    }
    double last = pair(order);
    double ratio = last <= noise ? FAR : Math.sqrt(pair(order - 2) / last);
    ratio =
        Math.max(
            SLOWEST_DECAY, order < COUNT - 2 ? Math.max(ratio, Math.sqrt(last / noise)) : ratio);
    if (anchor == null) {
      ratio = Math.min(ratio, 2 * reach.applyAsDouble(ratio / 2));
    }
    // Beside a singularity, a feature can be lost in the noise and still matter.
    if (last <= noise && ratio == FAR) {
      return;
    }
    last = Math.max(last, noise);
    double amplitude = last * Math.pow(ratio, order);
    double height = amplitude;
    for (int lower = BROAD_ORDERS; lower < order; lower += 2) {
      height = Math.max(height, pair(lower) * Math.pow(ratio, lower));
    }
    decay = new Decay(amplitude, halfWidth * (ratio - 1 / ratio) / 2, height);
  }

  /** The sizes of an even and an odd coefficient together, since either alone may vanish. */
  private double pair(int order) {
    double first = 0;
    double second = 0;
    for (int i = 0; i < COUNT; i++) {
      first += (smooth[i] - smooth[0]) * COSINES[order][i];
      second += (smooth[i] - smooth[0]) * COSINES[order + 1][i];
    }
    return (Math.abs(first) + Math.abs(second)) * 2 / COUNT;
  }

  public @Nullable End anchor() {
    return anchor;
  }

  public double x(int i) {
    return x[i];
  }

  public double effective(int i) {
    return effective[i];
  }

  /** {@code dx} for a unit of the cell's variable. */
  public double stretch(int i) {
    return stretch[i];
  }

  /** Point i in the cell's variable, up to a sign and a shift. */
  public double coordinate(int i) {
    return halfWidth * COSINES[1][i];
  }
}
