package dev.descm.core.internal.transfer;

import dev.descm.core.internal.numbers.Powers;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * A step over hundreds of waves or more, far from any turning point. The solutions are {@code
 * k^(-1/2) exp(i integral k)}, where k is the smooth solution of Kummer's equation {@code k^2 = E -
 * Q + k^(1/2) (k^(-1/2))''}. So a level's cost grows only as the logarithm of its number.
 *
 * <p>That equation is iterated from the WKB wavenumber; see Froeman and Froeman, Physical Problems
 * Solved by the Phase-Integral Method (2002).
 */
final class PhaseIntegral implements Passage {
  /** No turning point may lie within so many half lengths of the middle, real or complex. */
  private static final double CLEARANCE = 3;

  /** The energy must also clear Q by so many times Q's error, by which it may yet be lowered. */
  private static final double NOISE_CLEARANCE = 16;

  /** Each gains the square of the phase. With half of one over 150, a third would add 1e-14. */
  private static final int CORRECTIONS = 2;

  private static final int NODES = Fit.NODES;

  private static final int HALF = NODES / 2;

  /**
   * Rows that take values at the nodes to second derivatives at the left ones. The nodes lie in
   * pairs, so one set takes the sums of the pairs' values, and the other their differences.
   */
  private static final double[][] EVEN_BEND = new double[HALF][HALF];

  private static final double[][] ODD_BEND = new double[HALF][HALF];

  /**
   * Rows that take those values to the value and the slope at the left end and then at the right.
   */
  private static final double[][] ENDS = new double[4][NODES];

  static {
    for (int i = 0; i < HALF; i++) {
      for (int j = 0; j < HALF; j++) {
        double own = cardinal(j, Fit.node(i))[2];
        double mirrored = cardinal(NODES - 1 - j, Fit.node(i))[2];
        EVEN_BEND[i][j] = (own + mirrored) / 2;
        ODD_BEND[i][j] = (own - mirrored) / 2;
      }
    }
    for (int j = 0; j < NODES; j++) {
      for (int row = 0; row < ENDS.length; row++) {
        ENDS[row][j] = cardinal(j, row < 2 ? -1 : 1)[row % 2];
      }
    }
  }

  private final Profile profile;

  /** Q at the nodes. */
  private final double[] potentials = new double[NODES];

  PhaseIntegral(Profile profile) {
    this.profile = profile;
    Arrays.setAll(potentials, node -> profile.normal.at(Fit.node(node)));
  }

  @Override
  public Profile profile() {
    return profile;
  }

  /** The polynomial that is 1 at one node and 0 at the others, with its first two derivatives. */
  private static double[] cardinal(int node, double at) {
    double[] product = {1, 0, 0};
    for (int other = 0; other < NODES; other++) {
      if (other != node) {
        double slope = 1 / (Fit.node(node) - Fit.node(other));
        double value = (at - Fit.node(other)) * slope;
        product[2] = product[2] * value + 2 * product[1] * slope;
        product[1] = product[1] * value + product[0] * slope;
        product[0] *= value;
      }
    }
    return product;
  }

  /**
   * Whether it serves from this energy up, if the phase over half the cell must be at least so
   * much.
   */
  static boolean serves(Profile profile, double energy, double leastPhase) {
    double wavenumber = leastPhase / profile.halfLength;
    double height =
        energy - profile.normal.mean() - NOISE_CLEARANCE * (profile.noise + Math.ulp(energy));
    return height >= wavenumber * wavenumber && height >= profile.normal.strayWithin(CLEARANCE);
  }

  /** The solution of Kummer's equation at the nodes, for one energy after another. */
  private final class Wave {
    final double[] wavenumbers = new double[NODES];

    /** {@code k^(-1/2)}. */
    final double[] amplitudes = new double[NODES];

    private final double[] uncorrected = new double[NODES];

    /** The share by which {@code k^2} exceeds {@code E - Q}. */
    private final double[] shares = new double[NODES];

    private final double[] bends = new double[NODES];
    private final double[] sums = new double[HALF];
    private final double[] differences = new double[HALF];

    /**
     * The shares are below the inverse square of the phase, so short series replace their roots.
     */
    void solve(double energy) {
      double area = profile.halfLength * profile.halfLength;
      for (int i = 0; i < NODES; i++) {
        wavenumbers[i] = Math.sqrt((energy - potentials[i]) * area);
        uncorrected[i] = 1 / Math.sqrt(wavenumbers[i]);
        amplitudes[i] = uncorrected[i];
        shares[i] = 0;
      }
      for (int pass = 0; pass < CORRECTIONS; pass++) {
        findBends();
        for (int i = 0; i < NODES; i++) {
          double plain = uncorrected[i];
          double share = bends[i] * (plain * plain * plain) * (1 + shares[i] * 0.25);
          shares[i] = share;
          amplitudes[i] =
              plain - plain * share * (0.25 - share * (5.0 / 32 - share * (15.0 / 128)));
        }
      }
      for (int i = 0; i < NODES; i++) {
        wavenumbers[i] +=
            wavenumbers[i] * shares[i] * (0.5 - shares[i] * (0.125 - shares[i] * 0.0625));
      }
    }

    /** From the amplitudes less their middle one, which round far less. */
    private void findBends() {
      for (int j = 0; j < HALF; j++) {
        double left = amplitudes[j] - amplitudes[HALF];
        double right = amplitudes[NODES - 1 - j] - amplitudes[HALF];
        sums[j] = left + right;
        differences[j] = left - right;
      }
      for (int i = 0; i < HALF; i++) {
        double even = 0;
        double odd = 0;
        for (int j = 0; j < HALF; j++) {
          even += EVEN_BEND[i][j] * sums[j];
          odd += ODD_BEND[i][j] * differences[j];
        }
        bends[i] = even + odd;
        bends[NODES - 1 - i] = even - odd;
      }
    }
  }

  /** A row applied to the values less their middle one, which rounds far less. */
  private static double riseBy(double[] row, double[] values) {
    double sum = 0;
    for (int j = 0; j < NODES; j++) {
      sum += row[j] * (values[j] - values[NODES / 2]);
    }
    return sum;
  }

  private static Matrix2 waves(double amplitude, double slope, double phase) {
    double cos = Math.cos(phase);
    double sin = Math.sin(phase);
    return new Matrix2(
        amplitude * cos,
        amplitude * sin,
        slope * cos - sin / amplitude,
        slope * sin + cos / amplitude,
        0);
  }

  @Override
  public void cross(double[] energies, int count, Transfers out) {
    Wave wave = new Wave();
    double[] amplitudes = wave.amplitudes;
    for (int lane = 0; lane < count; lane++) {
      wave.solve(energies[lane]);
      double phase = 0;
      for (int i = 0; i < NODES; i++) {
        phase += Fit.weight(i) * wave.wavenumbers[i];
      }
      double middle = amplitudes[NODES / 2];
      Matrix2 left = waves(middle + riseBy(ENDS[0], amplitudes), riseBy(ENDS[1], amplitudes), 0);
      Matrix2 right =
          waves(middle + riseBy(ENDS[2], amplitudes), riseBy(ENDS[3], amplitudes), phase);
      out.set(lane, right.from(left), phase);
    }
  }

  @Override
  public DoubleFunction<Matrix2> solutions(double energy) {
    Wave wave = new Wave();
    wave.solve(energy);
    Fit amplitude = Fit.of(wave.amplitudes, new double[NODES], false);
    double[] phase = Powers.integral(Fit.of(wave.wavenumbers, new double[NODES], false).powers());
    return position -> {
      double s = profile.timeAt(position);
      return waves(amplitude.at(s), amplitude.slopeAt(s), Powers.at(phase, s));
    };
  }
}
