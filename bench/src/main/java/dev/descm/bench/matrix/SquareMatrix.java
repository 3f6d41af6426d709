package dev.descm.bench.matrix;

import dev.descm.core.error.InvalidInputException;
import java.util.Locale;
import java.util.function.Consumer;

/** A matrix as a reader fills it in, and the checks that it must pass whatever its format. */
final class SquareMatrix {
  private static final int MIN_ORDER = 3;
  private static final int MAX_ORDER = 10_001;

  /** The checks of an eigensolver's answer square the entries, and need room on either side. */
  private static final double MIN_SCALE = 1e-70;

  private static final double MAX_SCALE = 1e70;

  /** How far apart rounding may put two mirrored entries, in ulps of the largest entry. */
  private static final int ROUNDING_ULPS = 48;

  /** The type of a file's numbers. */
  enum Precision {
    EXACT,
    SINGLE,
    DOUBLE;

    double ulp(double value) {
      return switch (this) {
        case EXACT -> 0;
        case SINGLE -> Math.ulp((float) value);
        case DOUBLE -> Math.ulp(value);
      };
    }
  }

  /** How the user's tool names the entry at a row and column that count from 0. */
  interface Naming {
    String of(int row, int column);
  }

  private final int order;
  private final Naming naming;
  private final double[] entries;

  /** All zero. */
  SquareMatrix(long rows, long columns, Naming naming) {
    if (rows != columns) {
      throw new InvalidInputException(
          "the matrix is not square: it has " + rows + " rows and " + columns + " columns");
    }
    if (rows < MIN_ORDER || rows > MAX_ORDER) {
      throw refusal("the order is %,d, and must be from %d to %,d", rows, MIN_ORDER, MAX_ORDER);
    }
    this.order = (int) rows;
    this.naming = naming;
    try {
      entries = new double[order * order];
    } catch (OutOfMemoryError full) {
      throw refusal(
          "a matrix of order %,d takes %,.0f MB, which the Java heap has no room for;"
              + " allow more with DESCM_OPTS=-Xmx8g",
          order, 1e-6 * Double.BYTES * order * order);
    }
  }

  int order() {
    return order;
  }

  void add(int row, int column, double value) {
    entries[row * order + column] += value;
    if (!Double.isFinite(entries[row * order + column])) {
      throw refusal("entry %s, which is not finite", describe(row, column));
    }
  }

  /** Runs the checks, and evens out an asymmetry that is only rounding. */
  SymmetricMatrix symmetric(Precision precision, Consumer<String> notes) {
    double largest = largest();
    double tolerance = ROUNDING_ULPS * precision.ulp(largest);
    double widest = 0;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < i; j++) {
        double lower = entries[i * order + j];
        double upper = entries[j * order + i];
        double gap = Math.abs(lower - upper);
        if (gap > tolerance) {
          throw refusal(
              "the matrix is not symmetric: entry %s but entry %s; %s",
              describe(i, j),
              describe(j, i),
              isTriangular()
                  ? "one triangle is empty, so fill it, or say symmetric in a Matrix Market header"
                  : "if its symmetric part will do, save (A + A^T) / 2");
        }
        if (gap > 0) {
          widest = Math.max(widest, gap);
          entries[i * order + j] = (lower + upper) / 2;
          entries[j * order + i] = (lower + upper) / 2;
        }
      }
    }
    if (widest > 0) {
      notes.accept(
          String.format(
              Locale.ROOT,
              "the two triangles differ by rounding, at most %.1e of the largest entry,"
                  + " and were averaged",
              widest / largest));
    }
    return new SymmetricMatrix(order, entries);
  }

  private double largest() {
    int at = 0;
    for (int k = 1; k < entries.length; k++) {
      if (Math.abs(entries[k]) > Math.abs(entries[at])) {
        at = k;
      }
    }
    double largest = Math.abs(entries[at]);
    if (largest == 0) {
      throw new InvalidInputException("every entry is zero, which leaves nothing to time");
    }
    if (largest < MIN_SCALE || largest > MAX_SCALE) {
      throw refusal(
          "the largest entry must be from %.0e to %.0e in size, as the checks square it,"
              + " but entry %s; scale the matrix",
          MIN_SCALE, MAX_SCALE, describe(at / order, at % order));
    }
    return largest;
  }

  private boolean isTriangular() {
    boolean lower = false;
    boolean upper = false;
    for (int k = 0; k < entries.length && !(lower && upper); k++) {
      lower |= entries[k] != 0 && k / order > k % order;
      upper |= entries[k] != 0 && k / order < k % order;
    }
    return !(lower && upper);
  }

  private String describe(int row, int column) {
    return naming.of(row, column) + " is " + entries[row * order + column];
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotations are not a dependency.
  private static InvalidInputException refusal(String format, Object... arguments) {
    return new InvalidInputException(String.format(Locale.ROOT, format, arguments));
  }
}
