package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static dev.descm.core.internal.linalg.simd.StripMatrix.start;
import static dev.descm.core.internal.linalg.simd.Strips.SIDE;
import static dev.descm.core.internal.linalg.simd.Strips.SQUARE;
import static dev.descm.core.internal.linalg.simd.Strips.addInnerProduct;
import static dev.descm.core.internal.linalg.simd.Strips.addProduct;
import static dev.descm.core.internal.linalg.simd.Strips.addWideProduct;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.descm.core.internal.linalg.Eigensolver.Request;
import java.util.Arrays;

/**
 * Reduces a symmetric matrix to a band by block reflectors, from the last strip of columns to the
 * first. Each step's update {@code A += V W' + W V'} waits for the next step's product {@code Y = A
 * U}, so a step makes one trip through the matrix, and all of it is matrix products.
 */
final class BandReduction {
  /** A step leaves its U in the strip that it cleared. */
  private final StripMatrix matrix;

  private final double[] strips;

  /** The T of each strip's block reflector. */
  private final double[] factors;

  /** So many rows of a strip go through all three products while they are in the cache. */
  private final int blockRows;

  /** Where Y, W, the wide strip {@code [V W]} and the squares of {@code [W V]'} start in strips. */
  private final int y;

  private final int w;
  private final int left;
  private final int right;
  private final double[] square = new double[SQUARE];
  private final double[] otherSquare = new double[SQUARE];
  private final PanelFactorisation panel = new PanelFactorisation();

  BandReduction(int capacity, int blockRows) {
    int padded = Lanes.roundUp(capacity, SIDE);
    this.blockRows = Lanes.roundUp(blockRows, SIDE);
    matrix = new StripMatrix(capacity, 6 * padded * SIDE);
    strips = matrix.entries;
    factors = new double[padded * SIDE];
    y = matrix.end;
    w = y + padded * SIDE;
    left = w + padded * SIDE;
    right = left + 2 * padded * SIDE;
  }

  /** Leaves the request's matrix as it is. */
  void reduce(Request request, BandMatrix band) {
    matrix.load(request.matrix(), request.order());
    band.clear(request.order());
    double negligibleSquare = HouseholderReduction.negligibleSquare(request);
    for (int step = matrix.count - 1; step >= 0; step--) {
      int rows = step * SIDE;
      update(step, step, 0, rows + SIDE);
      keepDiagonalSquare(step, band);
      if (step > 0) {
        panel.factor(strips, start(step), rows, negligibleSquare, factors, step * SQUARE);
        keepTriangle(step, band);
        updateAndMultiply(step);
        prepareUpdate(step);
      }
    }
  }

  /** The reflectors of the last reduction, good until the next. */
  BlockReflectors reflectors() {
    return new BlockReflectors(matrix, factors, blockRows);
  }

  private void keepDiagonalSquare(int strip, BandMatrix band) {
    int first = strip * SIDE - matrix.padding;
    int at = start(strip) + strip * SQUARE;
    for (int i = 0; i < SIDE; i++) {
      for (int k = i; k < SIDE; k++) {
        band.set(first + i, first + k, strips[at + i * SIDE + k]);
      }
    }
  }

  private void keepTriangle(int strip, BandMatrix band) {
    int first = strip * SIDE - matrix.padding;
    for (int i = 0; i < SIDE; i++) {
      for (int k = 0; k <= i; k++) {
        band.set(first - SIDE + i, first + k, panel.triangle[i * SIDE + k]);
      }
    }
  }

  private void updateAndMultiply(int step) {
    Arrays.fill(strips, y, y + step * SQUARE, 0);
    for (int strip = 0; strip < step; strip++) {
      int bottom = (strip + 1) * SIDE;
      for (int row = 0; row < bottom; row += blockRows) {
        updateAndMultiply(step, strip, row, Math.min(blockRows, bottom - row));
      }
    }
  }

  /** An entry above the diagonal square stands for its mirror image too, and so feeds Y twice. */
  private void updateAndMultiply(int step, int strip, int row, int rows) {
    update(step, strip, row, rows);
    int at = start(strip) + row * SIDE;
    int u = start(step);
    addProduct(strips, y + row * SIDE, strips, at, strips, u + strip * SQUARE, rows);
    int above = Math.min(rows, strip * SIDE - row);
    addInnerProduct(strips, y + strip * SQUARE, strips, at, strips, u + row * SIDE, above);
  }

  /** Applies the previous step's update, if there was one, to some rows of a strip. */
  private void update(int step, int strip, int row, int rows) {
    if (step < matrix.count - 1) {
      int at = start(strip) + row * SIDE;
      addWideProduct(
          strips, at, strips, left + 2 * row * SIDE, strips, right + 2 * strip * SQUARE, rows);
    }
  }

  /** {@code Q' A Q = A + U W' + W U'} for {@code W = Y T + U (T' U' Y T) / 2}. */
  private void prepareUpdate(int step) {
    int rows = step * SIDE;
    int u = start(step);
    Arrays.fill(strips, w, w + rows * SIDE, 0);
    addProduct(strips, w, strips, y, factors, step * SQUARE, rows);
    Arrays.fill(square, 0);
    addInnerProduct(square, 0, strips, u, strips, w, rows);
    Arrays.fill(otherSquare, 0);
    addInnerProduct(otherSquare, 0, factors, step * SQUARE, square, 0, SIDE);
    for (int i = 0; i < SQUARE; i++) {
      otherSquare[i] /= 2;
    }
    addProduct(strips, w, strips, u, otherSquare, 0, rows);
    for (int i = 0; i < rows * SIDE; i += SIDE) {
      copyRow(u + i, left + 2 * i);
      copyRow(w + i, left + 2 * i + SIDE);
    }
    for (int i = 0; i < rows * SIDE; i += SQUARE) {
      Strips.fromColumns(strips, w + i, SIDE, strips, right + 2 * i, SIDE);
      Strips.fromColumns(strips, u + i, SIDE, strips, right + 2 * i + SQUARE, SIDE);
    }
  }

  private void copyRow(int from, int to) {
    fromArray(SPECIES, strips, from).intoArray(strips, to);
    fromArray(SPECIES, strips, from + WIDTH).intoArray(strips, to + WIDTH);
  }
}
