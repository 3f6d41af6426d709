package dev.descm.core.internal.transfer;

import dev.descm.core.internal.numbers.Powers;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A step by power series in x and in the energy, over a cell that is far shorter than a wave.
 * Beside a point where the medium is singular, Liouville's form has large terms that cancel. The
 * system itself has none.
 */
final class ThinStep implements Passage {
  /** The most that the energy may be, times the square of half the length. */
  private static final double MOST_ENERGY = 2e-3;

  /** The same for V. With it, and with this rate of growth, no solution turns by half a turn. */
  private static final double MOST_POTENTIAL = 0.5;

  private static final double MOST_DRIFT = 1;

  /** The powers of the energy that count, even at the 30 times larger ones that give a norm. */
  private static final int ORDERS = 6;

  /** The series of a cell that is as far from a singular point as it is wide falls as 3^-k. */
  private static final int LENGTH = 38;

  private final Profile profile;
  private final EndFrame frame;

  /** For each end, and each entry of the matrix there, a polynomial in the energy. */
  private final double[][][] atEnds;

  /** Only wavefunctions need these again. */
  private volatile double @Nullable [][][] kept;

  ThinStep(Profile profile) {
    this.profile = profile;
    this.frame = new EndFrame(1, 0, profile.halfWidth);
    double[][][] series = series();
    this.atEnds = new double[][][] {sumAt(series, -1), sumAt(series, 1)};
  }

  /** The largest size of energy that it serves; negative if there is none. */
  static double mostEnergy(Profile profile) {
    double area = profile.halfLength * profile.halfLength;
    return profile.potential.size() * area <= MOST_POTENTIAL
            && profile.drift.size() * profile.halfWidth <= MOST_DRIFT
        ? MOST_ENERGY / area
        : -1;
  }

  /** By entry of the matrix, by power of the energy and by power of the position. */
  private double[][][] series() {
    double[] speed = Powers.times(profile.speed.powers(), 1 / profile.speed.mean());
    double[] inertia = Powers.times(speed, speed, 2 * speed.length - 1);
    double[] force =
        Powers.times(inertia, Powers.times(profile.potential.powers(), area()), LENGTH);
    double[] drift = Powers.times(profile.drift.powers(), profile.halfWidth);
    double[][][] series = new double[4][ORDERS][LENGTH];
    series[0][0][0] = 1;
    series[3][0][0] = 1;
    for (int column = 0; column < 2; column++) {
      for (int order = 0; order < ORDERS; order++) {
        double[] chi = series[column][order];
        double[] eta = series[2 + column][order];
        for (int k = 0; k + 1 < LENGTH; k++) {
          double ofEnergy = order == 0 ? 0 : termOf(inertia, series[column][order - 1], k);
          chi[k + 1] = (termOf(drift, chi, k) + eta[k]) / (k + 1);
          eta[k + 1] = (termOf(force, chi, k) - termOf(drift, eta, k) - ofEnergy) / (k + 1);
        }
      }
    }
    return series;
  }

  /** One coefficient of a product. */
  private static double termOf(double[] a, double[] b, int power) {
    double sum = 0;
    for (int i = Math.min(power, a.length - 1); i >= 0; i--) {
      sum += a[i] * b[power - i];
    }
    return sum;
  }

  private static double[][] sumAt(double[][][] series, double position) {
    double[][] sums = new double[series.length][ORDERS];
    for (int entry = 0; entry < series.length; entry++) {
      for (int order = 0; order < ORDERS; order++) {
        sums[entry][order] = Powers.at(series[entry][order], position);
      }
    }
    return sums;
  }

  private double area() {
    return profile.halfLength * profile.halfLength;
  }

  private Matrix2 matrix(double[][] sums, double energy) {
    double z = energy * area();
    return new Matrix2(
        Powers.at(sums[0], z),
        Powers.at(sums[1], z),
        Powers.at(sums[2], z),
        Powers.at(sums[3], z),
        0);
  }

  @Override
  public Profile profile() {
    return profile;
  }

  @Override
  public DoubleFunction<Matrix2> solutions(double energy) {
    double[][][] series = Objects.requireNonNullElseGet(kept, this::series);
    kept = series;
    return position -> matrix(sumAt(series, position), energy);
  }

  @Override
  public void cross(double[] energies, int count, Transfers out) {
    for (int lane = 0; lane < count; lane++) {
      out.set(lane, matrix(atEnds[1], energies[lane]).from(matrix(atEnds[0], energies[lane])), 0);
    }
  }

  @Override
  public EndFrame frame(int end) {
    return frame;
  }

  @Override
  public double scaleAt(double position) {
    return 1;
  }

  @Override
  public double potential() {
    return profile.potential.mean();
  }

  @Override
  public double noise() {
    return profile.potential.noise();
  }
}
