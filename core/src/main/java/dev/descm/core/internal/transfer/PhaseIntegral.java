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
record PhaseIntegral(Profile profile) implements Passage {
  /** No turning point may lie within so many half lengths of the middle, real or complex. */
  private static final double CLEARANCE = 3;

  /** The energy must also clear Q by so many times Q's error, by which it may yet be lowered. */
  private static final double NOISE_CLEARANCE = 16;

  /** Each gains the square of the phase. With half of one over 150, a third would add 1e-14. */
  private static final int CORRECTIONS = 2;

  private static final int NODES = Fit.NODES;

  /** Rows that take values at the nodes to second derivatives there. */
  private static final double[][] BEND = new double[NODES][NODES];

  /** The same, to the value and the slope at the left end and then at the right. */
  private static final double[][] ENDS = new double[4][NODES];

  static {
    for (int j = 0; j < NODES; j++) {
      for (int i = 0; i < NODES; i++) {
        BEND[i][j] = cardinal(j, Fit.node(i))[2];
      }
      for (int row = 0; row < ENDS.length; row++) {
        ENDS[row][j] = cardinal(j, row < 2 ? -1 : 1)[row % 2];
      }
    }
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

  /** {@code k^(-1/2)} at the nodes. */
  private double[] amplitudes(double energy) {
    double area = profile.halfLength * profile.halfLength;
    double[] squares = new double[NODES];
    double[] amplitudes = new double[NODES];
    for (int i = 0; i < NODES; i++) {
      squares[i] = (energy - profile.normal.at(Fit.node(i))) * area;
      amplitudes[i] = 1 / Math.sqrt(Math.sqrt(squares[i]));
    }
    for (int pass = 0; pass < CORRECTIONS; pass++) {
      double[] last = amplitudes.clone();
      for (int i = 0; i < NODES; i++) {
        amplitudes[i] = 1 / Math.sqrt(Math.sqrt(squares[i] + riseBy(BEND[i], last) / last[i]));
      }
    }
    return amplitudes;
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
    for (int lane = 0; lane < count; lane++) {
      double[] amplitudes = amplitudes(energies[lane]);
      double phase = 0;
      for (int i = 0; i < NODES; i++) {
        phase += Fit.weight(i) / (amplitudes[i] * amplitudes[i]);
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
    double[] amplitudes = amplitudes(energy);
    Fit amplitude = Fit.of(amplitudes, new double[NODES], false);
    double[] wavenumbers = Arrays.stream(amplitudes).map(root -> 1 / (root * root)).toArray();
    double[] phase = Powers.integral(Fit.of(wavenumbers, new double[NODES], false).powers());
    return position -> {
      double s = profile.timeAt(position);
      return waves(amplitude.at(s), amplitude.slopeAt(s), Powers.at(phase, s));
    };
  }
}
