package dev.descm.core.internal.linalg.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.descm.core.internal.linalg.RowKernels;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Row kernels that keep a tile of four rows in registers while all its terms are summed. */
final class SimdRowKernels implements RowKernels {
  static final RowKernels INSTANCE = new SimdRowKernels();

  private static final VectorSpecies<Double> SPECIES =
      Lanes.WIDTH <= BLOCK ? Lanes.SPECIES : DoubleVector.SPECIES_512;
  private static final int WIDTH = SPECIES.length();

  /** Up to so many entries of the rows stay in the caches, however they are walked. */
  private static final int FEW_ENTRIES = 1 << 14;

  /** Past that, the prefetcher can follow only so many rows at once. */
  private static final int MOST_STREAMS = 16;

  /** So many targets repay a copy of the rows in the order of their use. */
  private static final int LEAST_TO_PACK = 24;

  /** A packed part of this size stays in the second cache, and a tile's factors in the first. */
  private static final int PACKED_TERMS = 128;

  private static final int PACKED_COLUMNS = 192;

  private SimdRowKernels() {}

  @Override
  public void subtractProduct(
      double[][] targets,
      double[][] factors,
      double[][] rows,
      Span which,
      Span terms,
      Span columns) {
    if (terms.size() <= MOST_STREAMS || (long) terms.size() * columns.size() <= FEW_ENTRIES) {
      subtractInPlace(targets, factors, rows, which, terms.from(), terms.to(), columns);
    } else if (which.size() < LEAST_TO_PACK) {
      for (int first = terms.from(); first < terms.to(); first += MOST_STREAMS) {
        int last = Math.min(terms.to(), first + MOST_STREAMS);
        subtractInPlace(targets, factors, rows, which, first, last, columns);
      }
    } else {
      subtractPacked(targets, factors, rows, which, terms, columns);
    }
  }

  private static void subtractInPlace(
      double[][] targets,
      double[][] factors,
      double[][] rows,
      Span which,
      int first,
      int last,
      Span columns) {
    for (int i = which.from(); i < which.to() && first < last; i += 4) {
      for (int j = columns.from(); j < columns.to(); j += 2 * WIDTH) {
        if (j + WIDTH < columns.to()) {
          wideTile(targets, factors, rows, i, which.to() - 1, first, last, j);
        } else {
          narrowTile(targets, factors, rows, i, which.to() - 1, first, last, j);
        }
      }
    }
  }

  private static void subtractPacked(
      double[][] targets,
      double[][] factors,
      double[][] rows,
      Span which,
      Span terms,
      Span columns) {
    int tiled = columns.to() - columns.size() % (2 * WIDTH);
    double[] packed = new double[Math.min(PACKED_TERMS, terms.size()) * PACKED_COLUMNS];
    for (int first = terms.from(); first < terms.to(); first += PACKED_TERMS) {
      int last = Math.min(terms.to(), first + PACKED_TERMS);
      for (int from = columns.from(); from < tiled; from += PACKED_COLUMNS) {
        int to = Math.min(tiled, from + PACKED_COLUMNS);
        for (int k = first; k < last; k++) {
          pack(rows[k], from, to, packed, (k - first) * 2 * WIDTH, last - first);
        }
        for (int i = which.from(); i < which.to(); i += 4) {
          for (int j = from; j < to; j += 2 * WIDTH) {
            int start = (j - from) * (last - first);
            packedTile(targets, factors, packed, start, i, which.to() - 1, first, last, j);
          }
        }
      }
      subtractInPlace(targets, factors, rows, which, first, last, new Span(tiled, columns.to()));
    }
  }

  /** Each tile's columns of all the terms come to lie together. */
  private static void pack(double[] row, int from, int to, double[] packed, int start, int terms) {
    for (int j = from; j < to; j += 2 * WIDTH) {
      int place = start + (j - from) * terms;
      fromArray(SPECIES, row, j).intoArray(packed, place);
      fromArray(SPECIES, row, j + WIDTH).intoArray(packed, place + WIDTH);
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

  /** The same on packed rows. A shared helper would box the vectors unless it were inlined. */
  private static void packedTile(
      double[][] targets,
      double[][] factors,
      double[] packed,
      int start,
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
      DoubleVector left = fromArray(SPECIES, packed, start + (k - first) * 2 * WIDTH);
      DoubleVector right = fromArray(SPECIES, packed, start + (k - first) * 2 * WIDTH + WIDTH);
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
