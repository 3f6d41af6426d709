package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.StripMatrix.start;
import static dev.descm.core.internal.linalg.simd.Strips.SIDE;
import static dev.descm.core.internal.linalg.simd.Strips.SQUARE;
import static dev.descm.core.internal.linalg.simd.Strips.addInnerProduct;
import static dev.descm.core.internal.linalg.simd.Strips.addProduct;

import java.util.Arrays;

/** The reflectors {@code I + U T U'} of a reduction to a band, one for each strip but the first. */
final class BlockReflectors {
  /** So many strips of vectors share each trip through the reflectors, which no cache holds. */
  private static final int GROUP = 4;

  private final StripMatrix u;
  private final double[] t;
  private final int blockRows;

  /** For each strip Z of the group, {@code U' Z}, and T times that. */
  private final double[] dots = new double[GROUP * SQUARE];

  private final double[] moves = new double[GROUP * SQUARE];

  BlockReflectors(StripMatrix u, double[] t, int blockRows) {
    this.u = u;
    this.t = t;
    this.blockRows = blockRows;
  }

  /** Turns eigenvectors of the band, the columns of a flat array, into those of the original. */
  void applyTo(double[] vectors, int columns) {
    int order = u.count * SIDE - u.padding;
    double[][] group = new double[Math.min(GROUP, (columns + SIDE - 1) / SIDE)][u.count * SQUARE];
    for (int first = 0; first < columns; first += GROUP * SIDE) {
      int width = Math.min(GROUP * SIDE, columns - first);
      for (int k = 0; k < width; k++) {
        double[] strip = group[k / SIDE];
        for (int row = 0; row < order; row++) {
          strip[(u.padding + row) * SIDE + k % SIDE] = vectors[(first + k) * order + row];
        }
      }
      for (int step = 0; step < u.count; step++) {
        reflectAndDot(step, group, (width + SIDE - 1) / SIDE);
      }
      for (int k = 0; k < width; k++) {
        double[] strip = group[k / SIDE];
        for (int row = 0; row < order; row++) {
          vectors[(first + k) * order + row] = strip[(u.padding + row) * SIDE + k % SIDE];
        }
      }
    }
  }

  /** One trip applies a step's reflector and takes the products that the next one needs. */
  private void reflectAndDot(int step, double[][] group, int strips) {
    Arrays.fill(moves, 0);
    for (int z = 0; z < strips; z++) {
      addProduct(moves, z * SQUARE, t, step * SQUARE, dots, z * SQUARE, SIDE);
    }
    Arrays.fill(dots, 0);
    int nextRows = (step + 1) * SIDE;
    for (int row = 0; row < nextRows; row += blockRows) {
      int at = row * SIDE;
      int reflected = Math.min(blockRows, step * SIDE - row);
      int dotted = Math.min(blockRows, nextRows - row);
      for (int z = 0; z < strips; z++) {
        addProduct(group[z], at, u.entries, start(step) + at, moves, z * SQUARE, reflected);
        if (step + 1 < u.count) {
          addInnerProduct(dots, z * SQUARE, u.entries, start(step + 1) + at, group[z], at, dotted);
        }
      }
    }
  }
}
