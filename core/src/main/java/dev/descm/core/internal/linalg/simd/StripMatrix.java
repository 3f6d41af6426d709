package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Strips.BLOCK;
import static dev.descm.core.internal.linalg.simd.Strips.SIDE;
import static dev.descm.core.internal.linalg.simd.Strips.SQUARE;

import dev.descm.core.internal.linalg.Team;
import java.util.Arrays;

/**
 * The upper triangle of a symmetric matrix, in square blocks of {@link Strips}. The blocks follow
 * each other down the columns, so that work on them reads one unbroken stream. Diagonal squares are
 * stored whole. Zero rows and columns in front pad the order to whole strips, and count in
 * numbering.
 */
final class StripMatrix {
  final double[] entries;

  /** The order with its padding. */
  int rows;

  int padding;

  /** Where the spare room starts. */
  final int end;

  /** Leaves {@code spare} entries after the blocks, which so share their alignment. */
  StripMatrix(int capacity, int spare) {
    end = start(0, blocksFor(capacity) * BLOCK);
    entries = new double[end + spare];
  }

  static int blocksFor(int rows) {
    return (rows + BLOCK - 1) / BLOCK;
  }

  /**
   * Where a row of the strip with this first column starts. The strip runs on to the block's end.
   */
  static int start(int row, int column) {
    int block = column / BLOCK * (column / BLOCK + 1) / 2 + row / BLOCK;
    return Lanes.ALIGNMENT + (block * BLOCK + column % BLOCK) * BLOCK + row % BLOCK * SIDE;
  }

  /** Takes the upper triangle of a flat column-major matrix. */
  void load(double[] matrix, int order, Team team) {
    padding = Strips.padding(order);
    rows = padding + order;
    team.run(rows / SIDE, (strip, member) -> loadStrip(matrix, order, strip * SIDE));
  }

  private void loadStrip(double[] matrix, int order, int left) {
    Arrays.fill(entries, start(0, left), start(0, left) + SQUARE, 0);
    int first = left - padding;
    for (int top = 0; top < left; top += BLOCK) {
      int row = Math.max(padding, top);
      int height = Math.min(left, top + BLOCK) - row;
      Strips.fromColumns(
          matrix, first * order + row - padding, order, entries, start(row, left), height);
    }
    int corner = start(left, left);
    for (int k = Math.max(0, -first); k < SIDE; k++) {
      for (int i = Math.max(0, -first); i <= k; i++) {
        double entry = matrix[(first + k) * order + first + i];
        entries[corner + i * SIDE + k] = entry;
        entries[corner + k * SIDE + i] = entry;
      }
    }
  }
}
