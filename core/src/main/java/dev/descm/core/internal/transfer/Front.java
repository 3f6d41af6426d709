package dev.descm.core.internal.transfer;

import dev.descm.core.internal.numbers.DoubleRange;

/**
 * Solutions at several energies as they are carried along a route, each with its count of nodes.
 * Their signs are kept such that chi is positive, or else eta is, so that an odd count stands for a
 * minus. On the way to the left, x and eta are mirrored.
 */
final class Front {
  /** Past this size either way, a solution is scaled back. */
  private static final double LARGE = 0x1p200;

  /** The rounding of a step, as a share of its kinetic energy. */
  private static final double STEP_ROUNDING = 4 * DoubleRange.EPSILON;

  /**
   * The errors that the noise really causes, in this solve and in the other, could cancel a mere
   * bound.
   */
  private static final double NOISE_MARGIN = 2;

  final double[] chi = new double[Transfers.MOST_LANES];
  final double[] eta = new double[Transfers.MOST_LANES];
  final double[] nodes = new double[Transfers.MOST_LANES];
  final double[] logScale = new double[Transfers.MOST_LANES];

  private final Transfers transfers;
  private final boolean leans;
  private final double[] lowered = new double[Transfers.MOST_LANES];

  /** One that leans raises the potential by a bound on its error, and so each level by its own. */
  Front(StepKernel kernel, boolean leans) {
    this.transfers = new Transfers(kernel);
    this.leans = leans;
  }

  /** With {@code eta / chi} given, which may be infinite. */
  void start(int lane, double slope) {
    chi[lane] = Double.isInfinite(slope) ? 0 : 1;
    eta[lane] = Double.isInfinite(slope) ? 1 : slope;
    nodes[lane] = 0;
    logScale[lane] = 0;
  }

  /** Crosses a point at which chi gains this factor. */
  void jump(double factor, int count) {
    for (int lane = 0; lane < count && factor != 1; lane++) {
      chi[lane] *= factor;
      eta[lane] /= factor;
    }
  }

  /** Crosses a passage, to the right for 1 and to the left for -1. */
  void cross(Passage passage, int direction, double[] energies, int count) {
    passage.cross(leans ? lowered(passage, energies, count) : energies, count, transfers);
    EndFrame entry = passage.frame(-direction);
    EndFrame exit = passage.frame(direction);
    double entryShear = direction * entry.shear();
    double exitShear = direction * exit.shear();
    double perScale = 1 / exit.scale();
    double perLever = 1 / exit.lever();
    double[] a = direction > 0 ? transfers.a : transfers.d;
    double[] d = direction > 0 ? transfers.d : transfers.a;
    for (int lane = 0; lane < count; lane++) {
      double value = entry.scale() * chi[lane];
      double slope = entryShear * value + entry.lever() * eta[lane];
      double nextValue = a[lane] * value + transfers.b[lane] * slope;
      double nextSlope = transfers.c[lane] * value + d[lane] * slope;
      if (nextValue == 0 && nextSlope == 0) {
        // Through an opaque barrier the decaying solution rounds to nothing. Any other one grows.
        nextValue = Math.ulp(a[lane] * value);
        nextSlope = Math.ulp(transfers.c[lane] * value);
      }
      // The signs are as good as random, so no branch may depend on them.
      double factor = Math.copySign(1, nextValue == 0 ? nextSlope : nextValue);
      double odd = (1 - factor) / 2;
      // The signs give the quarter turns up to a multiple of four, and the phase settles that.
      double quarters = 2 * odd + oneUnlessPositive(factor * nextSlope) - oneUnlessPositive(slope);
      double expected = Math.max(0.5, transfers.phase[lane] * (2 / Math.PI));
      nodes[lane] += odd + 2 * Math.rint((expected - quarters) / 4);
      double size = Math.abs(nextValue) + Math.abs(nextSlope);
      if (size > LARGE || size < 1 / LARGE) {
        factor /= size;
        logScale[lane] += Math.log(size);
      }
      logScale[lane] += transfers.growth[lane];
      chi[lane] = factor * nextValue * perScale;
      eta[lane] = factor * (nextSlope - exitShear * nextValue) * perLever;
    }
  }

  private static double oneUnlessPositive(double value) {
    return 0.5 + Math.copySign(0.5, 0.0 - value);
  }

  private double[] lowered(Passage passage, double[] energies, int count) {
    Profile profile = passage.profile();
    double share = DoubleRange.EPSILON + profile.relativeNoise;
    double fixed = NOISE_MARGIN * passage.noise() + share * Math.abs(profile.potential.mean());
    for (int lane = 0; lane < count; lane++) {
      double ofStep = STEP_ROUNDING * Math.abs(energies[lane] - passage.potential());
      lowered[lane] = energies[lane] - (fixed + ofStep + share * Math.abs(energies[lane]));
    }
    return lowered;
  }
}
