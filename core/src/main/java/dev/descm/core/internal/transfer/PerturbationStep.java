package dev.descm.core.internal.transfer;

import dev.descm.core.internal.numbers.Powers;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A step of the constant perturbation method, whose error does not grow with the energy. The
 * solutions for the mean of Q are corrected for the rest by a series in Ixaru's functions, whose
 * factors are polynomials that do not depend on the energy.
 *
 * <p>See Ixaru, Numerical Methods for Differential Equations and Applications (1984), and Ixaru, De
 * Meyer and Vanden Berghe, J. Comput. Appl. Math. 88 (1998) 289. Here the series starts from the
 * middle of the cell, and all orders of the perturbation are summed in one recurrence.
 */
final class PerturbationStep implements Passage {
  /**
   * The most that Q may stray from its mean, times the square of half the length. Up to this, a
   * solution's phase stays within a quarter turn of the mean's, so its nodes can be counted.
   */
  private static final double MOST_PERTURBATION = 1;

  /** The series is cut at this power of the position. */
  private static final int ORDER = 2 * Eta.MOST_TERMS + 2;

  /** The most that its last two powers may add. */
  private static final double MOST_AT_CUT = 1e-15;

  /** A term of this size against the perturbation is left out. */
  private static final double NEGLIGIBLE = 2e-17;

  private final Profile profile;
  private final double[] table;

  /** Only wavefunctions need these again. */
  private volatile double @Nullable [][][] kept;

  private PerturbationStep(Profile profile, double[][][] factors) {
    this.profile = profile;
    int terms = Eta.MOST_TERMS;
    double[] all = new double[terms * StepKernel.ENTRIES];
    tabulate(factors, 1, terms, all, 0);
    tabulate(factors, -1, terms, all, StepKernel.ENTRIES / 2);
    double negligible = NEGLIGIBLE * Math.min(1, profile.normal.strayWithin(1) * area());
    int used = all.length;
    while (used > 2 * StepKernel.ENTRIES
        && Math.abs(all[used - 1]) * Eta.coefficient((used - 1) / StepKernel.ENTRIES, 0)
            <= negligible) {
      used--;
    }
    this.table =
        Arrays.copyOf(
            all, (used + StepKernel.ENTRIES - 1) / StepKernel.ENTRIES * StepKernel.ENTRIES);
  }

  /** Null if Q strays too far on the cell, or the series would be cut too soon. */
  static @Nullable PerturbationStep of(Profile profile) {
    Fit normal = profile.normal;
    double stray = Math.max(normal.high() - normal.mean(), normal.mean() - normal.low());
    if (!(stray * profile.halfLength * profile.halfLength <= MOST_PERTURBATION)) {
      return null;
    }
    double[][][] factors = factors(profile);
    double atCut = 0;
    for (double[][] series : factors) {
      for (int m = 1; m < Eta.MOST_TERMS; m++) {
        for (int k = ORDER - 2 * m - 2; k < series[m].length; k++) {
          atCut += Math.abs(series[m][k]) * Eta.coefficient(m, 0) / (2 * m + 1);
        }
      }
    }
    return atCut <= MOST_AT_CUT ? new PerturbationStep(profile, factors) : null;
  }

  @Override
  public Profile profile() {
    return profile;
  }

  private double area() {
    return profile.halfLength * profile.halfLength;
  }

  /**
   * For u and for v, the polynomials {@code C_m} of {@code sum C_m(s) s^(2m+1) eta_m}, to which u
   * adds {@code eta_(-1)}. They obey {@code 2 (s^m C_m)' = s^(m-1) (rest C_(m-1) - C_(m-1)'')}.
   */
  private static double[][][] factors(Profile profile) {
    double[] rest = profile.normal.powers().clone();
    rest[0] -= profile.normal.mean();
    rest = Powers.times(rest, profile.halfLength * profile.halfLength);
    double[][][] factors = new double[2][Eta.MOST_TERMS][];
    factors[0][0] = Powers.times(Powers.integral(rest), 0.5);
    factors[1][0] = new double[] {1};
    for (double[][] series : factors) {
      for (int m = 1; m < Eta.MOST_TERMS; m++) {
        double[] last = series[m - 1];
        double[] next =
            Powers.times(rest, last, Math.min(last.length + rest.length - 1, ORDER - 2 * m));
        for (int k = 0; k < next.length; k++) {
          double bend = k + 2 < last.length ? (k + 2) * (k + 1) * last[k + 2] : 0;
          next[k] = (next[k] - bend) / (2 * (k + m));
        }
        series[m] = next;
      }
    }
    return factors;
  }

  /** Writes the factor of each function in u, v, u' and v' at one position. */
  private static void tabulate(
      double[][][] factors, double s, int terms, double[] table, int start) {
    for (int column = 0; column < 2; column++) {
      double[][] series = factors[column];
      double value = Powers.at(series[0], s);
      table[start + column] = column == 0 ? 1 : 0;
      table[start + 2 + column] = value;
      double power = s;
      for (int m = 0; m + 1 < terms; m++, power *= s * s) {
        int at = start + (m + 1) * StepKernel.ENTRIES + column;
        double next = Powers.at(series[m + 1], s);
        table[at] = value * power;
        table[at + 2] = (Powers.slopeAt(series[m], s) + s * next) * power;
        value = next;
      }
    }
  }

  @Override
  public void cross(double[] energies, int count, Transfers out) {
    out.kernel.cross(table, profile.normal.mean(), area(), energies, count, out);
  }

  @Override
  public DoubleFunction<Matrix2> solutions(double energy) {
    double[][][] factors = Objects.requireNonNullElseGet(kept, () -> factors(profile));
    kept = factors;
    double z = (profile.normal.mean() - energy) * area();
    int terms = table.length / StepKernel.ENTRIES;
    return position -> {
      double s = profile.timeAt(position);
      double[] eta = new double[Eta.MOST_TERMS];
      double growth = Eta.fill(z * s * s, terms, eta);
      double[] here = new double[table.length];
      tabulate(factors, s, terms, here, 0);
      double[] sums = {0, 0, z * s * eta[1], 0};
      for (int term = 0; term < terms; term++) {
        for (int entry = 0; entry < sums.length; entry++) {
          sums[entry] += here[term * StepKernel.ENTRIES + entry] * eta[term];
        }
      }
      return new Matrix2(sums[0], sums[1], sums[2], sums[3], growth);
    };
  }
}
