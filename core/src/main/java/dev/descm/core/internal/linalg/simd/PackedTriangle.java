package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static dev.descm.core.internal.linalg.simd.StepVectors.TILE;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * A symmetric matrix stored as its upper triangle and whole diagonal tiles. Columns come in groups
 * of four, interleaved a vector at a time, so that a step reads and writes one unbroken stream.
 */
final class PackedTriangle {
  /** Columns in a group; a column's vectors are this many vectors apart. */
  static final int GROUP = 4;

  /** AVX2 has 16 vector registers, and a group's update and product together need 23. */
  private static final boolean FEW_REGISTERS = WIDTH == 4;

  final double[] entries;
  private final int[] groupStart;

  /** For each column, its dot product with u, still spread over the lanes. */
  private final double[] dots;

  /** The entries of u above the current diagonal tile, and zeros in it. */
  private final double[] uAbove;

  PackedTriangle(int capacity) {
    int padded = Lanes.roundUp(capacity, TILE);
    groupStart = new int[padded / GROUP + 1];
    groupStart[0] = Lanes.ALIGNMENT;
    for (int group = 0; group < padded / GROUP; group++) {
      groupStart[group + 1] = groupStart[group] + GROUP * rowsOf(group * GROUP);
    }
    entries = new double[groupStart[padded / GROUP]];
    dots = new double[padded * WIDTH];
    uAbove = new double[padded];
  }

  private static int rowsOf(int column) {
    return (column / TILE + 1) * TILE;
  }

  int index(int row, int column) {
    return groupStart[column / GROUP]
        + column % GROUP * WIDTH
        + row / WIDTH * WIDTH * GROUP
        + row % WIDTH;
  }

  /** Takes the upper triangle of a flat column-major matrix. */
  void load(double[] matrix, int order) {
    for (int column = 0; column < order; column++) {
      int start = index(0, column);
      int tile = column / TILE * TILE;
      for (int row = 0; row < tile; row += WIDTH) {
        fromArray(SPECIES, matrix, column * order + row).intoArray(entries, start + row * GROUP);
      }
      for (int row = tile; row <= column; row++) {
        entries[index(row, column)] = matrix[column * order + row];
        entries[index(column, row)] = matrix[column * order + row];
      }
    }
  }

  void copyTo(SquareBlock square) {
    for (int column = 0; column < SquareBlock.ORDER; column++) {
      int start = index(0, column);
      for (int row = 0; row <= column; row += WIDTH) {
        fromArray(SPECIES, entries, start + row * GROUP)
            .intoArray(square.entries, column * SquareBlock.ORDER + row);
      }
    }
    square.mirror(SquareBlock.ORDER);
  }

  void updateAndMultiply(int order, StepVectors step) {
    int padded = Lanes.roundUp(order, TILE);
    // Alternate steps run backwards, to start on the columns that are still in the cache.
    boolean backwards = order % 2 != 0;
    Arrays.fill(step.p, 0, padded, 0);
    System.arraycopy(step.u, 0, uAbove, 0, padded);
    for (int done = 0; done < padded; done += TILE) {
      int tile = backwards ? padded - TILE - done : done;
      for (int row = tile; row < tile + TILE; row += WIDTH) {
        DoubleVector.zero(SPECIES).intoArray(uAbove, row);
      }
      for (int column = tile; column < Math.min(order, tile + TILE); column += GROUP) {
        if (FEW_REGISTERS) {
          updateGroup(column, step);
          multiplyGroup(column, step);
        } else {
          updateAndMultiplyGroup(column, step);
        }
      }
      for (int row = tile; row < tile + TILE; row += WIDTH) {
        fromArray(SPECIES, step.u, row).intoArray(uAbove, row);
      }
    }
    for (int column = TILE; column < order; column++) {
      step.p[column] += Lanes.sum(dots, column * WIDTH);
    }
  }

  /** An entry above the diagonal tile stands for its mirror image too, and so feeds p twice. */
  private void updateAndMultiplyGroup(int j, StepVectors step) {
    double[] a = entries;
    double[] v = step.v;
    double[] w = step.w;
    double[] p = step.p;
    DoubleVector v0 = broadcast(SPECIES, v[j]);
    DoubleVector v1 = broadcast(SPECIES, v[j + 1]);
    DoubleVector v2 = broadcast(SPECIES, v[j + 2]);
    DoubleVector v3 = broadcast(SPECIES, v[j + 3]);
    DoubleVector w0 = broadcast(SPECIES, w[j]);
    DoubleVector w1 = broadcast(SPECIES, w[j + 1]);
    DoubleVector w2 = broadcast(SPECIES, w[j + 2]);
    DoubleVector w3 = broadcast(SPECIES, w[j + 3]);
    DoubleVector u0 = broadcast(SPECIES, step.u[j]);
    DoubleVector u1 = broadcast(SPECIES, step.u[j + 1]);
    DoubleVector u2 = broadcast(SPECIES, step.u[j + 2]);
    DoubleVector u3 = broadcast(SPECIES, step.u[j + 3]);
    DoubleVector dot0 = DoubleVector.zero(SPECIES);
    DoubleVector dot1 = dot0;
    DoubleVector dot2 = dot0;
    DoubleVector dot3 = dot0;
    int start = groupStart[j / GROUP];
    int rows = rowsOf(j);
    // Only a counter that steps by one lets C2 hoist the range checks at both strides.
    for (int vector = 0; vector < rows / WIDTH; vector++) {
      int i = vector * WIDTH;
      int at = start + vector * (WIDTH * GROUP);
      DoubleVector vi = fromArray(SPECIES, v, i);
      DoubleVector wi = fromArray(SPECIES, w, i);
      DoubleVector ui = fromArray(SPECIES, uAbove, i);
      DoubleVector a0 = vi.fma(w0, wi.fma(v0, fromArray(SPECIES, a, at)));
      DoubleVector a1 = vi.fma(w1, wi.fma(v1, fromArray(SPECIES, a, at + WIDTH)));
      DoubleVector a2 = vi.fma(w2, wi.fma(v2, fromArray(SPECIES, a, at + 2 * WIDTH)));
      DoubleVector a3 = vi.fma(w3, wi.fma(v3, fromArray(SPECIES, a, at + 3 * WIDTH)));
      a3.fma(u3, a2.fma(u2, a1.fma(u1, a0.fma(u0, fromArray(SPECIES, p, i))))).intoArray(p, i);
      a0.intoArray(a, at);
      a1.intoArray(a, at + WIDTH);
      a2.intoArray(a, at + 2 * WIDTH);
      a3.intoArray(a, at + 3 * WIDTH);
      dot0 = a0.fma(ui, dot0);
      dot1 = a1.fma(ui, dot1);
      dot2 = a2.fma(ui, dot2);
      dot3 = a3.fma(ui, dot3);
    }
    dot0.intoArray(dots, j * WIDTH);
    dot1.intoArray(dots, (j + 1) * WIDTH);
    dot2.intoArray(dots, (j + 2) * WIDTH);
    dot3.intoArray(dots, (j + 3) * WIDTH);
  }

  /** The first half of {@link #updateAndMultiplyGroup}, in a loop of the same form. */
  private void updateGroup(int j, StepVectors step) {
    double[] a = entries;
    double[] v = step.v;
    double[] w = step.w;
    DoubleVector v0 = broadcast(SPECIES, v[j]);
    DoubleVector v1 = broadcast(SPECIES, v[j + 1]);
    DoubleVector v2 = broadcast(SPECIES, v[j + 2]);
    DoubleVector v3 = broadcast(SPECIES, v[j + 3]);
    DoubleVector w0 = broadcast(SPECIES, w[j]);
    DoubleVector w1 = broadcast(SPECIES, w[j + 1]);
    DoubleVector w2 = broadcast(SPECIES, w[j + 2]);
    DoubleVector w3 = broadcast(SPECIES, w[j + 3]);
    int start = groupStart[j / GROUP];
    int rows = rowsOf(j);
    for (int vector = 0; vector < rows / WIDTH; vector++) {
      int i = vector * WIDTH;
      int at = start + vector * (WIDTH * GROUP);
      DoubleVector vi = fromArray(SPECIES, v, i);
      DoubleVector wi = fromArray(SPECIES, w, i);
      vi.fma(w0, wi.fma(v0, fromArray(SPECIES, a, at))).intoArray(a, at);
      vi.fma(w1, wi.fma(v1, fromArray(SPECIES, a, at + WIDTH))).intoArray(a, at + WIDTH);
      vi.fma(w2, wi.fma(v2, fromArray(SPECIES, a, at + 2 * WIDTH))).intoArray(a, at + 2 * WIDTH);
      vi.fma(w3, wi.fma(v3, fromArray(SPECIES, a, at + 3 * WIDTH))).intoArray(a, at + 3 * WIDTH);
    }
  }

  /** The second half, while the group is still in the first-level cache. */
  private void multiplyGroup(int j, StepVectors step) {
    double[] a = entries;
    double[] p = step.p;
    DoubleVector u0 = broadcast(SPECIES, step.u[j]);
    DoubleVector u1 = broadcast(SPECIES, step.u[j + 1]);
    DoubleVector u2 = broadcast(SPECIES, step.u[j + 2]);
    DoubleVector u3 = broadcast(SPECIES, step.u[j + 3]);
    DoubleVector dot0 = DoubleVector.zero(SPECIES);
    DoubleVector dot1 = dot0;
    DoubleVector dot2 = dot0;
    DoubleVector dot3 = dot0;
    int start = groupStart[j / GROUP];
    int rows = rowsOf(j);
    for (int vector = 0; vector < rows / WIDTH; vector++) {
      int i = vector * WIDTH;
      int at = start + vector * (WIDTH * GROUP);
      DoubleVector ui = fromArray(SPECIES, uAbove, i);
      DoubleVector a0 = fromArray(SPECIES, a, at);
      DoubleVector a1 = fromArray(SPECIES, a, at + WIDTH);
      DoubleVector a2 = fromArray(SPECIES, a, at + 2 * WIDTH);
      DoubleVector a3 = fromArray(SPECIES, a, at + 3 * WIDTH);
      a3.fma(u3, a2.fma(u2, a1.fma(u1, a0.fma(u0, fromArray(SPECIES, p, i))))).intoArray(p, i);
      dot0 = a0.fma(ui, dot0);
      dot1 = a1.fma(ui, dot1);
      dot2 = a2.fma(ui, dot2);
      dot3 = a3.fma(ui, dot3);
    }
    dot0.intoArray(dots, j * WIDTH);
    dot1.intoArray(dots, (j + 1) * WIDTH);
    dot2.intoArray(dots, (j + 2) * WIDTH);
    dot3.intoArray(dots, (j + 3) * WIDTH);
  }
}
