package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static dev.descm.core.internal.numbers.DoubleRange.EPSILON;

import dev.descm.core.internal.linalg.Team;
import java.util.Arrays;

/**
 * A range of eigenvalues of a normalised tridiagonal matrix, after Li and Zeng, SIAM J. Sci.
 * Comput. 15 (1994) 1145-1173.
 *
 * <p>Each round probes one point for every eigenvalue still open. A probe's Sturm count narrows the
 * brackets of all of them, and its Laguerre step proposes the next probe for one. An eigenvalue is
 * done when its bracket has closed or its steps show cubic convergence to below rounding.
 */
final class LaguerreSearch {
  /** The spacing of doubles at the norm, which lies between 1/2 and 1. */
  private static final double TOLERANCE = EPSILON / 2;

  /** Steps this short may be rounding noise, from which nothing can be extrapolated. */
  private static final double NOISE = 1e3 * EPSILON;

  private static final double NO_STEP = Double.POSITIVE_INFINITY;

  /**
   * Cubic convergence is believed only after so sharp a fall, and with this margin. Both are
   * cautious.
   */
  private static final double CUBIC_RATIO = 0.01;

  private static final double CUBIC_TOLERANCE = TOLERANCE / 8;

  /** Whole vectors at any width, and few shared cache lines between threads. */
  private static final int PROBES_IN_TASK = 32;

  /** By then most eigenvalues have brackets of their own, unless they lie in a cluster. */
  private static final int PARTING_ROUNDS = 3;

  private final SturmSequence sturm;
  private final double[] lower;
  private final double[] upper;

  /** Laguerre's steps from the two ends of the bracket, if those were probes. */
  private final double[] fromLower;

  private final double[] fromUpper;

  /** The width of the bracket when its probes were last aimed at a cluster. */
  private final double[] aimedWidth;

  /** The shortest step proposed in this round, and where it leads. */
  private final double[] step;

  private final double[] proposal;

  /** The length of the step that led to this round's probe, if one did, and that probe. */
  private final double[] lastStep;

  private final double[] followed;
  private final int[] open;

  LaguerreSearch(int capacity) {
    sturm = new SturmSequence(capacity);
    lower = new double[capacity];
    upper = new double[capacity];
    fromLower = new double[capacity];
    fromUpper = new double[capacity];
    aimedWidth = new double[capacity];
    step = new double[capacity];
    proposal = new double[capacity];
    lastStep = new double[capacity];
    followed = new double[capacity];
    open = new int[capacity];
  }

  void find(Tridiagonal matrix, int from, int count, double[] values, Team team) {
    for (int k = 0; k < count; k++) {
      lower[k] = matrix.lowest;
      upper[k] = matrix.highest;
      fromLower[k] = Double.NaN;
      fromUpper[k] = Double.NaN;
      aimedWidth[k] = Double.POSITIVE_INFINITY;
      step[k] = NO_STEP;
      lastStep[k] = NO_STEP;
      open[k] = k;
    }
    int probes = Lanes.roundUp(count, WIDTH);
    double spacing = (matrix.highest - matrix.lowest) / matrix.order;
    for (int i = 0; i < probes; i++) {
      sturm.points[i] = matrix.lowest + spacing * (from + (i + 0.5) * count / probes);
    }
    for (int remaining = count, round = 1; remaining > 0; probes = remaining, round++) {
      evaluate(matrix, probes, team);
      absorb(probes, from, count);
      remaining = nextProbes(remaining, values);
      if (round >= PARTING_ROUNDS) {
        aimAtClusters(remaining, matrix.order);
      }
    }
    if (count > 1) {
      // Inside a cluster, rounding can leave neighbours out of order.
      Arrays.sort(values, 0, count);
    }
  }

  private void evaluate(Tridiagonal matrix, int probes, Team team) {
    team.run(
        (probes + PROBES_IN_TASK - 1) / PROBES_IN_TASK,
        (task, member) -> {
          int end = Math.min(probes, (task + 1) * PROBES_IN_TASK);
          for (int first = task * PROBES_IN_TASK; first < end; first += WIDTH) {
            sturm.evaluate(matrix, first);
          }
        });
  }

  private void absorb(int probes, int from, int count) {
    for (int i = probes - 1; i >= 0; i--) {
      double x = sturm.points[i];
      for (int k = Math.max(0, (int) sturm.counts[i] - from); k < count && lower[k] < x; k++) {
        lower[k] = x;
        fromLower[k] = sturm.steps[i];
      }
    }
    for (int i = 0; i < probes; i++) {
      double x = sturm.points[i];
      int above = (int) sturm.counts[i] - from;
      for (int k = Math.min(count, above) - 1; k >= 0 && upper[k] > x; k--) {
        upper[k] = x;
        fromUpper[k] = sturm.steps[i];
      }
      double move = sturm.steps[i];
      int target = above + (int) (Double.doubleToRawLongBits(move) >> 63);
      if (target >= 0 && target < count && Math.abs(move) < Math.abs(step[target])) {
        step[target] = move;
        proposal[target] = x + move;
      }
    }
  }

  /** Closes what has converged, and chooses a probe for each of the rest. */
  private int nextProbes(int remaining, double[] values) {
    int kept = 0;
    for (int i = 0; i < remaining; i++) {
      int k = open[i];
      double size = Math.abs(step[k]);
      boolean proposed =
          size < NO_STEP && proposal[k] >= lower[k] - NOISE && proposal[k] <= upper[k] + NOISE;
      if (upper[k] - lower[k] <= 2 * TOLERANCE) {
        double best = proposed ? proposal[k] : (lower[k] + upper[k]) / 2;
        values[k] = Math.max(lower[k], Math.min(upper[k], best));
      } else if (proposed && convergedCubically(k, size)) {
        values[k] = proposal[k];
      } else {
        // Stepping a little past the eigenvalue is what closes a bracket from the far side.
        double probe = proposal[k] + (size < NOISE ? Math.copySign(TOLERANCE, step[k]) : 0);
        boolean follow = proposed && size < lastStep[k] / 2 && lower[k] < probe && probe < upper[k];
        sturm.points[kept] = follow ? probe : Double.NaN;
        lastStep[k] = follow ? size : NO_STEP;
        followed[k] = follow ? probe : Double.NaN;
        step[k] = NO_STEP;
        open[kept++] = k;
      }
    }
    subdivide(kept);
    return kept;
  }

  /** With the ratio r of two steps in a row, the error left is near {@code step * r^3}. */
  private boolean convergedCubically(int k, double size) {
    double last = lastStep[k];
    return last > NOISE
        && last < NO_STEP
        && proposal[k] == followed[k] + step[k]
        && size < CUBIC_RATIO * last
        && size * size * size < CUBIC_TOLERANCE * last * last;
  }

  /** Spreads the probes that follow no proposal evenly over the brackets that they share. */
  private void subdivide(int probes) {
    for (int first = 0, end; first < probes; first = end) {
      end = first + 1;
      if (Double.isNaN(sturm.points[first])) {
        int k = open[first];
        while (end < probes && Double.isNaN(sturm.points[end]) && upper[open[end]] == upper[k]) {
          end++;
        }
        double spacing = (upper[k] - lower[k]) / (end - first + 1);
        for (int i = first; i < end; i++) {
          sturm.points[i] = lower[k] + (i - first + 1) * spacing;
        }
      }
    }
  }

  private void aimAtClusters(int probes, int order) {
    for (int first = 0, end; first < probes; first = end) {
      int k = open[first];
      end = first + 1;
      while (end < probes && upper[open[end]] == upper[k] && lower[open[end]] == lower[k]) {
        end++;
      }
      if (end > first + 1 && fromLower[k] > 0 && fromUpper[k] < 0) {
        aimAtCluster(first, end - first, order);
      }
    }
  }

  /**
   * Laguerre's step covers only a known share of the way to a multiple root. If the steps from both
   * ends of a bracket so point at one place, its probes go there. The counts alone judge the guess,
   * and the bracket must halve before the next, so a wrong one costs a round.
   */
  private void aimAtCluster(int first, int size, int order) {
    int k = open[first];
    double share = order / (size * (1 + Math.sqrt((order - 1.0) * (order - size) / size)));
    double seenFromBelow = lower[k] + fromLower[k] / share;
    double seenFromAbove = upper[k] + fromUpper[k] / share;
    double margin = Math.abs(seenFromAbove - seenFromBelow) + TOLERANCE;
    double left = (seenFromBelow + seenFromAbove) / 2 - margin;
    double width = upper[k] - lower[k];
    boolean narrows = left > lower[k] && left + 2 * margin < upper[k] && 2 * margin * size < width;
    if (narrows && width < aimedWidth[k] / 2) {
      for (int i = 0; i < size; i++) {
        sturm.points[first + i] = left + 2 * margin * i / (size - 1);
        aimedWidth[open[first + i]] = width;
        lastStep[open[first + i]] = NO_STEP;
        followed[open[first + i]] = Double.NaN;
      }
    }
  }
}
