package dev.descm.core.internal.linalg;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Short loops over arrays that share an index, which is what C2 needs to vectorise them. */
public final class PlainRowKernels implements RowKernels {
  public static final RowKernels INSTANCE = new PlainRowKernels(null);

  /** Four rows of this length stay in the first cache while they serve every target. */
  private static final int STRIP = 768;

  /** So many targets' strips stay in the second cache while every term serves them. */
  private static final int TARGETS = 32;

  private final @Nullable Factorisation cholesky;

  public PlainRowKernels(@Nullable Factorisation cholesky) {
    this.cholesky = cholesky;
  }

  @Override
  public Optional<Factorisation> nativeCholesky() {
    return Optional.ofNullable(cholesky);
  }

  @Override
  public void subtractProduct(
      double[][] targets,
      double[][] factors,
      double[][] rows,
      Span which,
      Span terms,
      Span columns) {
    for (int from = columns.from(); from < columns.to(); from += STRIP) {
      int to = Math.min(columns.to(), from + STRIP);
      for (int first = which.from(); first < which.to(); first += TARGETS) {
        int end = Math.min(which.to(), first + TARGETS);
        for (int k = terms.from(); k < terms.to(); k += 4) {
          for (int i = first; i < end; i++) {
            subtract(targets[i], factors[i], rows, k, Math.min(terms.to(), k + 4), from, to);
          }
        }
      }
    }
  }

  @Override
  public void substitute(
      double[][] rows, double[][] factors, double[] scales, Span which, Span columns) {
    for (int i = which.from(); i < which.to(); i++) {
      for (int k = which.from(); k < i; k += 4) {
        subtract(rows[i], factors[i], rows, k, Math.min(i, k + 4), columns.from(), columns.to());
      }
      scale(rows[i], scales[i], columns.from(), columns.to());
    }
  }

  /** Up to four rows. One that is missing is the first again, times zero. */
  private static void subtract(
      double[] target, double[] factors, double[][] rows, int k, int last, int from, int to) {
    double f0 = factors[k];
    double f1 = k + 1 < last ? factors[k + 1] : 0;
    double f2 = k + 2 < last ? factors[k + 2] : 0;
    double f3 = k + 3 < last ? factors[k + 3] : 0;
    if (f0 == 0 && f1 == 0 && f2 == 0 && f3 == 0) {
      return;
    }
    double[] r0 = rows[k];
    double[] r1 = k + 1 < last ? rows[k + 1] : r0;
    double[] r2 = k + 2 < last ? rows[k + 2] : r0;
    double[] r3 = k + 3 < last ? rows[k + 3] : r0;
    for (int j = from; j < to; j++) {
      target[j] -= (f0 * r0[j] + f1 * r1[j]) + (f2 * r2[j] + f3 * r3[j]);
    }
  }

  private static void scale(double[] row, double factor, int from, int to) {
    for (int j = from; j < to; j++) {
      row[j] *= factor;
    }
  }
}
