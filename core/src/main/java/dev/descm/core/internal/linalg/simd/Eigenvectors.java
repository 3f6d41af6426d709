package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static dev.descm.core.internal.linalg.simd.Strips.SIDE;
import static dev.descm.core.internal.linalg.simd.Strips.SQUARE;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.descm.core.internal.linalg.Eigensolver.Request;
import dev.descm.core.internal.linalg.Team;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Eigenvectors for known eigenvalues, as the columns of a flat array. They are found for the
 * reduced matrix, in batches that keep each tight cluster whole. Then each loses its slight
 * overlaps with near neighbours as those were found, and is turned back. So no batch depends on
 * another's thread.
 */
final class Eigenvectors {
  /** The fewest vectors of a batch, and the number that share each trip through the reflectors. */
  private static final int BATCH = 32;

  /** Two vectors overlap by {@code eps / gap}: beyond this over n, less than {@code n eps}. */
  private static final double NEAR = 1;

  /** Squares of factors, which take off the overlaps with all of a strip, or with earlier ones. */
  private static final double[] ALL = new double[SQUARE];

  private static final double[] EARLIER = new double[SQUARE];

  static {
    Arrays.fill(ALL, -1);
    Arrays.setAll(EARLIER, i -> i / SIDE < i % SIDE ? -1 : 0);
  }

  /** The vectors as they were found, in {@link Strips}. */
  private double[][] found = {};

  /** For each member of the team, the strips that it works on. */
  private double[] @Nullable [][] batches = {};

  private int order;
  private int count;

  /** The zero rows in front of a strip. */
  private int padding;

  /** Asks for a finder for each member of the team that joins in. Returns false if one gives up. */
  static boolean find(
      IntFunction<PanelFinder> newFinder, double[] values, int count, double[] vectors, Team team) {
    int[] starts = new int[count / BATCH + 2];
    int batches = 0;
    for (int end = 0; end < count; starts[++batches] = end) {
      end = Math.min(count, end + BATCH);
      while (end < count && GramSchmidt.isTight(values, end)) {
        end++;
      }
    }
    @Nullable PanelFinder[] finders = new PanelFinder[team.size()];
    AtomicBoolean failed = new AtomicBoolean();
    team.run(
        batches,
        (batch, member) -> {
          PanelFinder finder =
              Objects.requireNonNullElseGet(finders[member], () -> newFinder.apply(member));
          finders[member] = finder;
          int end = starts[batch + 1];
          for (int first = starts[batch]; first < end && !failed.get(); first += WIDTH) {
            if (!finder.find(values, first, Math.min(WIDTH, end - first), vectors)) {
              failed.set(true);
            }
          }
        });
    return !failed.get();
  }

  /** Turns the vectors that were found into orthonormal ones of the request's matrix. */
  void finish(
      Request request, BackTransformation back, double[] values, double[] vectors, Team team) {
    order = request.order();
    count = request.count();
    padding = Strips.padding(order);
    int strips = Lanes.roundUp(count, SIDE) / SIDE;
    int length = (padding + order) * SIDE;
    if (found.length < strips || found[0].length < length) {
      // Let go of the old strips first: both together may not fit.
      found = new double[0][];
      found = new double[strips][length];
      batches = new double[0][][];
    }
    if (batches.length < team.size()) {
      batches = new double[team.size()][][];
    }
    team.run(strips, (strip, member) -> load(vectors, strip));
    int inBatch = BATCH / SIDE;
    team.run(
        (strips + inBatch - 1) / inBatch,
        (task, member) -> {
          double[][] batch = batchOf(member);
          int first = task * inBatch;
          int size = Math.min(inBatch, strips - first);
          for (int k = 0; k < size; k++) {
            separate(first + k, values, batch[k]);
          }
          back.applyTo(batch, size);
          for (int k = 0; k < size; k++) {
            store(batch[k], first + k, vectors);
          }
        });
  }

  private double[][] batchOf(int member) {
    double[][] batch = batches[member];
    if (batch == null) {
      batch = new double[BATCH / SIDE][found[0].length];
      batches[member] = batch;
    }
    return batch;
  }

  private void load(double[] vectors, int strip) {
    int first = strip * SIDE;
    double[] target = found[strip];
    if (first + SIDE <= count) {
      Arrays.fill(target, 0, padding * SIDE, 0);
      Strips.fromColumns(vectors, first * order, order, target, padding * SIDE, order);
      return;
    }
    Arrays.fill(target, 0, (padding + order) * SIDE, 0);
    for (int k = 0; first + k < count; k++) {
      for (int row = 0; row < order; row++) {
        target[(padding + row) * SIDE + k] = vectors[(first + k) * order + row];
      }
    }
  }

  private void store(double[] source, int strip, double[] vectors) {
    int first = strip * SIDE;
    if (first + SIDE <= count) {
      Strips.toColumns(source, padding * SIDE, vectors, first * order, order, order);
      return;
    }
    for (int k = 0; first + k < count; k++) {
      for (int row = 0; row < order; row++) {
        vectors[(first + k) * order + row] = source[(padding + row) * SIDE + k];
      }
    }
  }

  /** Copies a strip, less each vector's parts along the earlier ones that are near it. */
  private void separate(int strip, double[] values, double[] target) {
    int rows = padding + order;
    double[] own = found[strip];
    System.arraycopy(own, 0, target, 0, rows * SIDE);
    double[] overlaps = new double[SQUARE];
    for (int other = strip;
        other == strip || (other >= 0 && areNear(values, other, strip));
        other--) {
      Arrays.fill(overlaps, 0);
      Strips.addInnerProduct(overlaps, 0, found[other], 0, own, 0, rows);
      double[] signs = other < strip ? ALL : EARLIER;
      for (int i = 0; i < SQUARE; i += WIDTH) {
        fromArray(SPECIES, overlaps, i).mul(fromArray(SPECIES, signs, i)).intoArray(overlaps, i);
      }
      Strips.addProduct(target, 0, found[other], 0, overlaps, 0, rows);
    }
  }

  private boolean areNear(double[] values, int earlier, int later) {
    return values[later * SIDE] - values[earlier * SIDE + SIDE - 1] < NEAR / order;
  }
}
