package dev.descm.core.internal.transfer;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;

/**
 * A wavefunction on one passage, from its value and slope at the end that it was carried in from.
 *
 * @param entry -1 for the left end, and 1 for the right
 * @param logScale the logarithm of a factor for both
 */
record Stretch(Passage passage, int entry, double value, double slope, double logScale) {
  /** The step in the phase for a derivative by the energy, whose error is about its sixth power. */
  private static final double PHASE_STEP = 0.03;

  private static final double[] CENTRAL_DIFFERENCE = {0, 3.0 / 4, -3.0 / 20, 1.0 / 60};

  /** From the first lane of a front that is about to cross it. */
  static Stretch entering(Passage passage, int entry, Front front, double sign) {
    EndFrame frame = passage.frame(entry);
    double signed = sign * (front.nodes[0] % 2 == 0 ? 1 : -1);
    double value = signed * frame.scale() * front.chi[0];
    double slope = frame.shear() * value - entry * signed * frame.lever() * front.eta[0];
    double size = Math.abs(value) + Math.abs(slope);
    return new Stretch(
        passage, entry, value / size, slope / size, front.logScale[0] + Math.log(size));
  }

  Stretch times(double sign, double logFactor) {
    return new Stretch(passage, entry, sign * value, sign * slope, logScale + logFactor);
  }

  /**
   * The logarithm of the integral of {@code W psi^2}. That is the Wronskian of the solution and its
   * derivative by the energy, so it costs the same however many waves there are.
   */
  double logNorm(double energy) {
    Profile profile = passage.profile();
    double area = profile.halfLength * profile.halfLength;
    double phase = Math.max(1, Math.sqrt(Math.abs(energy - passage.potential()) * area));
    double step = Math.scalb(1.0, Math.getExponent(PHASE_STEP * phase / area));
    int reach = CENTRAL_DIFFERENCE.length - 1;
    double[] energies = new double[Transfers.MOST_LANES];
    Arrays.setAll(energies, lane -> energy + (lane - reach) * step);
    Transfers out = new Transfers(StepKernel.PLAIN);
    passage.cross(energies, 2 * reach + 1, out);
    double[] own = carried(out, reach);
    double wronskian = 0;
    for (int offset = -reach; offset <= reach; offset++) {
      double[] other = carried(out, reach + offset);
      wronskian +=
          Integer.signum(offset)
              * CENTRAL_DIFFERENCE[Math.abs(offset)]
              * Math.exp(out.growth[reach + offset] - out.growth[reach])
              * (own[1] * other[0] - own[0] * other[1]);
    }
    EndFrame frame = passage.frame(entry);
    return Math.log(Math.abs(wronskian) / (step * frame.scale() * frame.lever()))
        + 2 * (logScale + out.growth[reach]);
  }

  /** The value and the slope at the other end, with the slope counted along the way. */
  private double[] carried(Transfers out, int lane) {
    double a = entry < 0 ? out.a[lane] : out.d[lane];
    double d = entry < 0 ? out.d[lane] : out.a[lane];
    return new double[] {
      a * value - out.b[lane] * entry * slope, out.c[lane] * value - d * entry * slope
    };
  }

  /** Psi at each position in the cell, times the exponential of a second argument. */
  DoubleBinaryOperator function(double energy) {
    DoubleFunction<Matrix2> solutions = passage.solutions(energy);
    Matrix2 atEntry = solutions.apply(entry);
    return (position, logFactor) -> {
      Matrix2 way = solutions.apply(position).from(atEntry);
      return (way.a() * value + way.b() * slope)
          * Math.exp(
              logFactor + logScale + way.growth() - passage.profile().logRootStiffnessAt(position))
          / passage.scaleAt(position);
    };
  }

  /** {@code psi' / psi} where it was carried in. */
  double logSlope() {
    EndFrame frame = passage.frame(entry);
    return (slope / value - frame.shear()) * frame.scale() / frame.lever();
  }
}
