package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Strips.SIDE;
import static dev.descm.core.internal.linalg.simd.Strips.SQUARE;

import java.util.Arrays;

/**
 * A symmetric matrix as {@link Strips}. Strip j holds its columns from row 0 to the end of their
 * diagonal square. Zero rows and columns in front pad the order to whole strips.
 */
final class StripMatrix {
  final double[] entries;

  /** The number of strips. */
  int count;

  int padding;

  /** Where the spare room starts. */
  final int end;

  /** Leaves {@code spare} entries after the strips, which so share their alignment. */
  StripMatrix(int capacity, int spare) {
    end = start(Lanes.roundUp(capacity, SIDE) / SIDE);
    entries = new double[end + spare];
  }

  static int start(int strip) {
    return Lanes.ALIGNMENT + strip * (strip + 1) / 2 * SQUARE;
  }

  /** Takes the upper triangle of a flat column-major matrix. */
  void load(double[] matrix, int order) {
    count = Lanes.roundUp(order, SIDE) / SIDE;
    padding = count * SIDE - order;
    for (int strip = 0; strip < count; strip++) {
      int first = strip * SIDE - padding;
      int at = start(strip) + padding * SIDE;
      Arrays.fill(entries, start(strip), strip == 0 ? start(1) : at, 0);
      if (first > 0) {
        Strips.fromColumns(matrix, first * order, order, entries, at, first);
      }
      for (int column = Math.max(0, first); column < first + SIDE; column++) {
        for (int row = Math.max(0, first); row <= column; row++) {
          entries[at + row * SIDE + column - first] = matrix[column * order + row];
          entries[at + column * SIDE + row - first] = matrix[column * order + row];
        }
      }
    }
  }
}
