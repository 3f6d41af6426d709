package dev.descm.core.internal.linalg.dense;

import dev.descm.core.internal.linalg.RowKernels.Span;
import java.util.Arrays;

/** Small operations on rows. */
public final class RowOperations {
  private RowOperations() {}

  public static double dot(double[] a, double[] b, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i + 3 < to; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Copies {@code from[k][i]} to {@code to[i - offset][k]}. */
  public static void transpose(
      double[][] from, Span rows, Span columns, double[][] to, int offset) {
    int i = columns.from();
    for (; i + 3 < columns.to(); i += 4) {
      double[] t0 = to[i - offset];
      double[] t1 = to[i - offset + 1];
      double[] t2 = to[i - offset + 2];
      double[] t3 = to[i - offset + 3];
      for (int k = rows.from(); k < rows.to(); k++) {
        double[] row = from[k];
        t0[k] = row[i];
        t1[k] = row[i + 1];
        t2[k] = row[i + 2];
        t3[k] = row[i + 3];
      }
    }
    for (; i < columns.to(); i++) {
      double[] target = to[i - offset];
      for (int k = rows.from(); k < rows.to(); k++) {
        target[k] = from[k][i];
      }
    }
  }

  /** The equal parts of a flat array. */
  public static double[][] split(double[] flat, int count) {
    int length = flat.length / count;
    double[][] rows = new double[count][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(flat, i * length, (i + 1) * length));
    return rows;
  }

  public static void scale(double[] row, double factor) {
    for (int i = 0; i < row.length; i++) {
      row[i] *= factor;
    }
  }
}
