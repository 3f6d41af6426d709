package dev.descm.core.internal.transfer.simd;

import dev.descm.core.internal.transfer.Eta;
import dev.descm.core.internal.transfer.StepKernel;
import dev.descm.core.internal.transfer.Transfers;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Sums a step's series with an energy in each lane. Its sines come from their own series, since
 * those of the Vector API change in the last place when a method is compiled.
 */
public final class SimdStepKernel implements StepKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();

  /** What the double lacks of 2 pi. */
  private static final double TURN_REMAINDER = 2 * Math.sin(Math.PI);

  /** Adding this and taking it away again rounds to a whole number. */
  private static final double ROUNDER = 0x1.8p52;

  /** Past this phase squared, that rounding fails. */
  private static final double LARGEST = 1e28;

  /** Each of Ixaru's functions, with a value for each lane. */
  private final double[] eta = new double[Eta.MOST_TERMS * WIDTH];

  private final double[] arguments = new double[WIDTH];

  /** For one thread at a time. */
  public SimdStepKernel() {}

  @Override
  public void cross(
      double[] table, double mean, double area, double[] energies, int count, Transfers out) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int lane = 0; lane < count; lane++) {
      double z = (mean - energies[lane]) * area;
      least = z < least ? z : least;
      most = z > most ? z : most;
    }
    boolean isSmall = least >= -Eta.SMALL && most <= Eta.SMALL;
    if (count == 1 || !(isSmall || (most < -Eta.SMALL && least > -LARGEST))) {
      PLAIN.cross(table, mean, area, energies, count, out);
      return;
    }
    int terms = table.length / ENTRIES;
    for (int start = 0; start < count; start += WIDTH) {
      DoubleVector z = DoubleVector.fromArray(SPECIES, energies, start).neg().add(mean).mul(area);
      z.intoArray(arguments, 0);
      z.abs().sub(z).mul(2).sqrt().intoArray(out.phase, start);
      DoubleVector.zero(SPECIES).intoArray(out.growth, start);
      if (isSmall) {
        fillDownwards(Math.max(terms - 1, Eta.LEAST_TOP));
      } else {
        fillUpwards(terms, out.phase, start);
      }
      sum(table, out, start);
    }
  }

  private void fillDownwards(int top) {
    DoubleVector z = DoubleVector.fromArray(SPECIES, arguments, 0);
    DoubleVector upper = DoubleVector.zero(SPECIES);
    DoubleVector lower = DoubleVector.zero(SPECIES);
    for (int power = Eta.SERIES_LENGTH - 1; power >= 0; power--) {
      upper = upper.fma(z, DoubleVector.broadcast(SPECIES, Eta.coefficient(top, power)));
      lower = lower.fma(z, DoubleVector.broadcast(SPECIES, Eta.coefficient(top - 1, power)));
    }
    upper.intoArray(eta, top * WIDTH);
    lower.intoArray(eta, (top - 1) * WIDTH);
    for (int term = top; term >= 2; term--) {
      DoubleVector.fromArray(SPECIES, eta, term * WIDTH)
          .fma(z, DoubleVector.fromArray(SPECIES, eta, (term - 1) * WIDTH).mul(2.0 * term - 3))
          .intoArray(eta, (term - 2) * WIDTH);
    }
  }

  /**
   * The first two come from half the angle that whole turns leave, where their series are short.
   */
  private void fillUpwards(int terms, double[] phases, int start) {
    DoubleVector root = DoubleVector.fromArray(SPECIES, phases, start).mul(0.5);
    DoubleVector turns = root.mul(1 / (2 * Math.PI)).add(ROUNDER).sub(ROUNDER);
    DoubleVector half =
        turns
            .fma(DoubleVector.broadcast(SPECIES, -2 * Math.PI), root)
            .sub(turns.mul(TURN_REMAINDER))
            .mul(0.5);
    DoubleVector square = half.mul(half).neg();
    DoubleVector cos = DoubleVector.zero(SPECIES);
    DoubleVector sin = DoubleVector.zero(SPECIES);
    for (int power = Eta.SERIES_LENGTH - 1; power >= 0; power--) {
      cos = cos.fma(square, DoubleVector.broadcast(SPECIES, Eta.coefficient(0, power)));
      sin = sin.fma(square, DoubleVector.broadcast(SPECIES, Eta.coefficient(1, power)));
    }
    DoubleVector halfSine = sin.mul(half);
    DoubleVector inverse =
        DoubleVector.broadcast(SPECIES, 1).div(DoubleVector.fromArray(SPECIES, arguments, 0));
    cos.sub(halfSine).mul(cos.add(halfSine)).intoArray(eta, 0);
    halfSine.mul(cos).mul(root).mul(inverse).mul(-2).intoArray(eta, WIDTH);
    for (int term = 2; term < terms; term++) {
      DoubleVector.fromArray(SPECIES, eta, (term - 1) * WIDTH)
          .fma(
              DoubleVector.broadcast(SPECIES, 3.0 - 2 * term),
              DoubleVector.fromArray(SPECIES, eta, (term - 2) * WIDTH))
          .mul(inverse)
          .intoArray(eta, term * WIDTH);
    }
  }

  private void sum(double[] table, Transfers out, int start) {
    DoubleVector a = DoubleVector.zero(SPECIES);
    DoubleVector b = a;
    DoubleVector d = a;
    DoubleVector leftA = a;
    DoubleVector leftB = a;
    DoubleVector leftD = a;
    DoubleVector c =
        DoubleVector.fromArray(SPECIES, arguments, 0)
            .mul(DoubleVector.fromArray(SPECIES, eta, WIDTH));
    DoubleVector leftC = c.neg();
    for (int term = table.length / ENTRIES - 1; term >= 0; term--) {
      DoubleVector function = DoubleVector.fromArray(SPECIES, eta, term * WIDTH);
      int at = term * ENTRIES;
      a = function.fma(DoubleVector.broadcast(SPECIES, table[at]), a);
      b = function.fma(DoubleVector.broadcast(SPECIES, table[at + 1]), b);
      c = function.fma(DoubleVector.broadcast(SPECIES, table[at + 2]), c);
      d = function.fma(DoubleVector.broadcast(SPECIES, table[at + 3]), d);
      leftA = function.fma(DoubleVector.broadcast(SPECIES, table[at + 4]), leftA);
      leftB = function.fma(DoubleVector.broadcast(SPECIES, table[at + 5]), leftB);
      leftC = function.fma(DoubleVector.broadcast(SPECIES, table[at + 6]), leftC);
      leftD = function.fma(DoubleVector.broadcast(SPECIES, table[at + 7]), leftD);
    }
    a.mul(leftD).sub(b.mul(leftC)).intoArray(out.a, start);
    b.mul(leftA).sub(a.mul(leftB)).intoArray(out.b, start);
    c.mul(leftD).sub(d.mul(leftC)).intoArray(out.c, start);
    d.mul(leftA).sub(c.mul(leftB)).intoArray(out.d, start);
  }
}
