package dev.descm.core.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.descm.core.internal.eigen.RowKernels;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Row kernels that keep a tile of four rows in registers while all its terms are summed. */
final class SimdRowKernels implements RowKernels {
  static final RowKernels INSTANCE = new SimdRowKernels();

  private static final VectorSpecies<Double> SPECIES =
      Lanes.WIDTH <= BLOCK ? Lanes.SPECIES : DoubleVector.SPECIES_512;
  private static final int WIDTH = SPECIES.length();

  /** A tile's columns of so many rows stay in the first cache while they serve every target. */
  private static final int MOST_TERMS = 64;

  private SimdRowKernels() {}

  @Override
  public void subtractProduct(
      double[][] targets,
      double[][] factors,
      double[][] rows,
      Span which,
      Span terms,
      Span columns) {
    for (int first = terms.from(); first < terms.to(); first += MOST_TERMS) {
      int last = Math.min(terms.to(), first + MOST_TERMS);
      for (int j = columns.from(); j < columns.to(); j += 2 * WIDTH) {
        for (int i = which.from(); i < which.to(); i += 4) {
          if (j + WIDTH < columns.to()) {
            wideTile(targets, factors, rows, i, which.to() - 1, first, last, j);
          } else {
            narrowTile(targets, factors, rows, i, which.to() - 1, first, last, j);
          }
        }
      }
    }
  }

  /** Rows past {@code top} repeat it, and so store the same result again. */
  private static void wideTile(
      double[][] targets,
      double[][] factors,
      double[][] rows,
      int i,
      int top,
      int first,
      int last,
      int j) {
    int i1 = Math.min(top, i + 1);
    int i2 = Math.min(top, i + 2);
    int i3 = Math.min(top, i + 3);
    double[] f0 = factors[i];
    double[] f1 = factors[i1];
    double[] f2 = factors[i2];
    double[] f3 = factors[i3];
    DoubleVector a0 = DoubleVector.zero(SPECIES);
    DoubleVector a1 = a0;
    DoubleVector a2 = a0;
    DoubleVector a3 = a0;
    DoubleVector b0 = a0;
    DoubleVector b1 = a0;
    DoubleVector b2 = a0;
    DoubleVector b3 = a0;
    for (int k = first; k < last; k++) {
      DoubleVector left = fromArray(SPECIES, rows[k], j);
      DoubleVector right = fromArray(SPECIES, rows[k], j + WIDTH);
      DoubleVector factor = broadcast(SPECIES, f0[k]);
      a0 = left.fma(factor, a0);
      b0 = right.fma(factor, b0);
      factor = broadcast(SPECIES, f1[k]);
      a1 = left.fma(factor, a1);
      b1 = right.fma(factor, b1);
      factor = broadcast(SPECIES, f2[k]);
      a2 = left.fma(factor, a2);
      b2 = right.fma(factor, b2);
      factor = broadcast(SPECIES, f3[k]);
      a3 = left.fma(factor, a3);
      b3 = right.fma(factor, b3);
    }
    a0 = fromArray(SPECIES, targets[i], j).sub(a0);
    a1 = fromArray(SPECIES, targets[i1], j).sub(a1);
    a2 = fromArray(SPECIES, targets[i2], j).sub(a2);
    a3 = fromArray(SPECIES, targets[i3], j).sub(a3);
    b0 = fromArray(SPECIES, targets[i], j + WIDTH).sub(b0);
    b1 = fromArray(SPECIES, targets[i1], j + WIDTH).sub(b1);
    b2 = fromArray(SPECIES, targets[i2], j + WIDTH).sub(b2);
    b3 = fromArray(SPECIES, targets[i3], j + WIDTH).sub(b3);
    a0.intoArray(targets[i], j);
    a1.intoArray(targets[i1], j);
    a2.intoArray(targets[i2], j);
    a3.intoArray(targets[i3], j);
    b0.intoArray(targets[i], j + WIDTH);
    b1.intoArray(targets[i1], j + WIDTH);
    b2.intoArray(targets[i2], j + WIDTH);
    b3.intoArray(targets[i3], j + WIDTH);
  }

  private static void narrowTile(
      double[][] targets,
      double[][] factors,
      double[][] rows,
      int i,
      int top,
      int first,
      int last,
      int j) {
    int i1 = Math.min(top, i + 1);
    int i2 = Math.min(top, i + 2);
    int i3 = Math.min(top, i + 3);
    double[] f0 = factors[i];
    double[] f1 = factors[i1];
    double[] f2 = factors[i2];
    double[] f3 = factors[i3];
    DoubleVector a0 = DoubleVector.zero(SPECIES);
    DoubleVector a1 = a0;
    DoubleVector a2 = a0;
    DoubleVector a3 = a0;
    for (int k = first; k < last; k++) {
      DoubleVector row = fromArray(SPECIES, rows[k], j);
      a0 = row.fma(broadcast(SPECIES, f0[k]), a0);
      a1 = row.fma(broadcast(SPECIES, f1[k]), a1);
      a2 = row.fma(broadcast(SPECIES, f2[k]), a2);
      a3 = row.fma(broadcast(SPECIES, f3[k]), a3);
    }
    a0 = fromArray(SPECIES, targets[i], j).sub(a0);
    a1 = fromArray(SPECIES, targets[i1], j).sub(a1);
    a2 = fromArray(SPECIES, targets[i2], j).sub(a2);
    a3 = fromArray(SPECIES, targets[i3], j).sub(a3);
    a0.intoArray(targets[i], j);
    a1.intoArray(targets[i1], j);
    a2.intoArray(targets[i2], j);
    a3.intoArray(targets[i3], j);
  }

  @Override
  public void substitute(
      double[][] rows, double[][] factors, double[] scales, Span which, Span columns) {
    for (int i = which.from(); i < which.to(); i++) {
      for (int j = columns.from(); j < columns.to(); j += WIDTH) {
        substituteOne(rows, factors[i], scales[i], which.from(), i, j);
      }
    }
  }

  private static void substituteOne(
      double[][] rows, double[] factors, double scale, int first, int i, int j) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int k = first; k < i; k++) {
      sum = fromArray(SPECIES, rows[k], j).fma(broadcast(SPECIES, factors[k]), sum);
    }
    fromArray(SPECIES, rows[i], j).sub(sum).mul(broadcast(SPECIES, scale)).intoArray(rows[i], j);
  }
}
