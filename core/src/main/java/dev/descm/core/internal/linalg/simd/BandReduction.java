package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static dev.descm.core.internal.linalg.simd.StripMatrix.blocksFor;
import static dev.descm.core.internal.linalg.simd.StripMatrix.start;
import static dev.descm.core.internal.linalg.simd.Strips.BLOCK;
import static dev.descm.core.internal.linalg.simd.Strips.SIDE;
import static dev.descm.core.internal.linalg.simd.Strips.SPACING;
import static dev.descm.core.internal.linalg.simd.Strips.SQUARE;
import static dev.descm.core.internal.linalg.simd.Strips.addInnerProduct;
import static dev.descm.core.internal.linalg.simd.Strips.addOuterProducts;
import static dev.descm.core.internal.linalg.simd.Strips.addProduct;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.descm.core.internal.linalg.Eigensolver.Request;
import dev.descm.core.internal.linalg.Team;
import java.util.Arrays;

/**
 * Reduces a symmetric matrix to a band by block reflectors, from the last strip of columns to the
 * first. Each step's update {@code A += U W' + W U'} waits for the next step's product {@code Y = A
 * U}, so a step makes one trip through the matrix, and all of it is matrix products.
 *
 * <p>The trip is cut into tasks of a few blocks in one column. Each task leaves its terms of Y
 * apart, and those are added in a fixed order, so the result does not depend on the threads.
 */
final class BandReduction {
  private static final int BLOCK_STRIP = BLOCK * SIDE;

  /**
   * For a block's rows, U' and then W' upside down. Read downwards they are the update's left
   * factor, and read upwards its right one.
   */
  private static final int TRANSPOSES = 2 * SIDE * SPACING;

  private static final int LAST_ROW = TRANSPOSES - SPACING;

  /** A step leaves its U in the strip that it cleared. */
  private final StripMatrix matrix;

  private final double[] entries;

  /** The T of each strip's block reflector. */
  private final double[] factors;

  private final int blocksInTask;

  /** The number of the first task in each column of blocks, and the column of each task. */
  private final int[] firstTask;

  private final int[] columnOf;

  /** Where these start in the entries. */
  private final int u;

  private final int w;
  private final int transposes;

  /** The terms of Y: from each block for its rows, and from each task for its columns. */
  private final int termsOfRows;

  private final int termsOfColumns;

  /** For each row of blocks, its term of {@code U' Y T}. */
  private final double[] overlaps;

  private final double[] alongU = new double[SQUARE];
  private final PanelFactorisation panel = new PanelFactorisation();

  BandReduction(int capacity, int taskRows) {
    int blocks = blocksFor(capacity);
    blocksInTask = blocksFor(Math.min(capacity, taskRows));
    firstTask = new int[blocks + 1];
    for (int column = 0; column < blocks; column++) {
      firstTask[column + 1] = firstTask[column] + column / blocksInTask + 1;
    }
    columnOf = new int[firstTask[blocks]];
    for (int column = 0; column < blocks; column++) {
      Arrays.fill(columnOf, firstTask[column], firstTask[column + 1], column);
    }
    int strip = blocks * BLOCK_STRIP;
    int ofRows = termOfRows(0, blocks);
    matrix =
        new StripMatrix(
            capacity, 2 * strip + blocks * TRANSPOSES + ofRows + columnOf.length * BLOCK_STRIP);
    entries = matrix.entries;
    factors = new double[strip];
    overlaps = new double[blocks * SQUARE];
    u = matrix.end;
    w = u + strip;
    transposes = w + strip;
    termsOfRows = transposes + blocks * TRANSPOSES;
    termsOfColumns = termsOfRows + ofRows;
  }

  private static int termOfRows(int blockRow, int blockColumn) {
    return (blockColumn * (blockColumn + 1) / 2 + blockRow) * BLOCK_STRIP;
  }

  /** Leaves the request's matrix as it is. */
  void reduce(Request request, BandMatrix band, Team team) {
    matrix.load(request.matrix(), request.order(), team);
    band.clear(request.order());
    double negligibleSquare = HouseholderReduction.negligibleSquare(request);
    for (int top = 0; top < matrix.rows; top += BLOCK) {
      takeAsU(matrix.rows - SIDE, top, Math.min(BLOCK, matrix.rows - top));
    }
    for (int order = matrix.rows - SIDE; order > 0; order -= SIDE) {
      keepDiagonalSquare(order, band);
      panel.factor(entries, u, order, negligibleSquare, factors, order * SIDE);
      keepTriangle(order, band);
      step(order, team);
    }
    keepDiagonalSquare(0, band);
  }

  /** The reflectors of the last reduction, good until the next. */
  BlockReflectors reflectors() {
    return new BlockReflectors(matrix, factors);
  }

  private void keepDiagonalSquare(int corner, BandMatrix band) {
    int first = corner - matrix.padding;
    for (int i = 0; i < SIDE; i++) {
      for (int k = i; k < SIDE; k++) {
        band.set(first + i, first + k, entries[u + (corner + i) * SIDE + k]);
      }
    }
  }

  private void keepTriangle(int corner, BandMatrix band) {
    int first = corner - matrix.padding;
    for (int i = 0; i < SIDE; i++) {
      for (int k = 0; k <= i; k++) {
        band.set(first - SIDE + i, first + k, panel.triangle[i * SIDE + k]);
      }
    }
  }

  /**
   * On the leading block of this order, {@code Q' A Q = A + U W' + W U'} for {@code W = Y T + U (T'
   * U' Y T) / 2}. Only the next strip gets that update at once, and then takes the place of U.
   */
  private void step(int order, Team team) {
    int blocks = blocksFor(order);
    team.run(firstTask[blocks], (task, member) -> updateAndMultiply(order, task));
    team.run(blocks, (block, member) -> beginW(order, block));
    for (int block = 1; block < blocks; block++) {
      add(overlaps, 0, block * SQUARE, SQUARE);
    }
    Arrays.fill(alongU, 0);
    addInnerProduct(alongU, 0, factors, order * SIDE, overlaps, 0, SIDE);
    for (int i = 0; i < SQUARE; i++) {
      alongU[i] /= 2;
    }
    // Every row of the next strip needs the last square of W.
    int next = order - SIDE;
    finishW(order, next, SIDE);
    team.run(
        blocksFor(next),
        (block, member) -> finishW(order, block * BLOCK, Math.min(BLOCK, next - block * BLOCK)));
  }

  /** An entry above its diagonal square stands for its mirror image too, and so feeds Y twice. */
  private void updateAndMultiply(int order, int task) {
    int column = columnOf[task];
    int first = (task - firstTask[column]) * blocksInTask;
    int ofColumns = termsOfColumns + task * BLOCK_STRIP;
    Arrays.fill(entries, ofColumns, ofColumns + BLOCK_STRIP, 0);
    for (int block = first; block < Math.min(column + 1, first + blocksInTask); block++) {
      int top = block * BLOCK;
      int ofRows = termsOfRows + termOfRows(block, column);
      Arrays.fill(entries, ofRows, ofRows + BLOCK_STRIP, 0);
      for (int left = column * BLOCK; left < Math.min(order, (column + 1) * BLOCK); left += SIDE) {
        int at = start(top, left);
        int rows = Math.min(BLOCK, left + SIDE - top);
        if (order < matrix.rows - SIDE) {
          update(left, top, rows);
        }
        addProduct(entries, ofRows, entries, at, entries, u + left * SIDE, rows);
        addInnerProduct(
            entries,
            ofColumns + left % BLOCK * SIDE,
            entries,
            at,
            entries,
            u + top * SIDE,
            Math.min(BLOCK, left - top));
      }
    }
  }

  /** Applies the latest update to a strip's rows within one block. */
  private void update(int left, int top, int rows) {
    addOuterProducts(entries, start(top, left), transposed(top), transposed(left) + LAST_ROW, rows);
  }

  private int transposed(int row) {
    return transposes + row / BLOCK * TRANSPOSES + row % BLOCK;
  }

  /** Sets a block's rows of W to those of Y T. */
  private void beginW(int order, int block) {
    int top = block * BLOCK;
    int rows = Math.min(BLOCK, order - top);
    int y = termsOfRows + termOfRows(block, block);
    for (int column = block + 1; column < blocksFor(order); column++) {
      add(entries, y, termsOfRows + termOfRows(block, column), rows * SIDE);
    }
    for (int task = firstTask[block]; task < firstTask[block + 1]; task++) {
      add(entries, y, termsOfColumns + task * BLOCK_STRIP, rows * SIDE);
    }
    int at = w + top * SIDE;
    Arrays.fill(entries, at, at + rows * SIDE, 0);
    addProduct(entries, at, entries, y, factors, order * SIDE, rows);
    Arrays.fill(overlaps, block * SQUARE, (block + 1) * SQUARE, 0);
    addInnerProduct(overlaps, block * SQUARE, entries, u + top * SIDE, entries, at, rows);
  }

  /** Finishes some rows of W, puts away those of U, and takes those of the next strip. */
  private void finishW(int order, int top, int rows) {
    int ofU = u + top * SIDE;
    int ofW = w + top * SIDE;
    addProduct(entries, ofW, entries, ofU, alongU, 0, rows);
    int at = transposed(top);
    Strips.toColumns(entries, ofU, entries, at, SPACING, rows);
    Strips.toColumns(entries, ofW, entries, at + LAST_ROW, -SPACING, rows);
    System.arraycopy(entries, ofU, entries, start(top, order), rows * SIDE);
    update(order - SIDE, top, rows);
    takeAsU(order - SIDE, top, rows);
  }

  private void takeAsU(int left, int top, int rows) {
    System.arraycopy(entries, start(top, left), entries, u + top * SIDE, rows * SIDE);
  }

  private static void add(double[] data, int target, int source, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      fromArray(SPECIES, data, target + i)
          .add(fromArray(SPECIES, data, source + i))
          .intoArray(data, target + i);
    }
  }
}
