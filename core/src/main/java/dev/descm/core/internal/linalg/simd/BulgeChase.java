package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Bulge.STRIDE;
import static dev.descm.core.internal.linalg.simd.Strips.SIDE;

import dev.descm.core.internal.linalg.Team;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Reduces a band to tridiagonal form. A reflector clears one column and so fills the square below
 * the band. Only the first column of that bulge is cleared in turn, and so on to the end; the
 * sweeps that follow take the rest.
 *
 * <p>A sweep may take a step once the sweep before it has taken the next one. So the sweeps go down
 * the band in trains, which reuse what is in the cache, and each thread's train follows another's.
 */
final class BulgeChase {
  /** Longer trains pass less of the band between cores, but fewer of them fit on it. */
  private static final int TRAIN = 16;

  /** Keeps the trains' counters in different cache lines. */
  private static final int COUNTER_SPACING = 32;

  private final double[] entries;
  private final int order;
  private final double negligibleSquare;
  private final int trains;
  private final AtomicInteger nextTrain = new AtomicInteger();

  /** For each train, the steps that its last sweep has taken. */
  private final AtomicIntegerArray stepsTaken;

  private BulgeChase(BandMatrix band, double[] workspace, double negligibleSquare) {
    this.negligibleSquare = negligibleSquare;
    order = band.order;
    trains = (order + TRAIN - 1) / TRAIN;
    stepsTaken = new AtomicIntegerArray(trains * COUNTER_SPACING);
    entries = workspace;
    Arrays.fill(entries, 0, workspaceLength(order), 0);
    for (int i = 0; i < order; i++) {
      for (int j = Math.max(0, i - SIDE); j <= i; j++) {
        double entry = band.entries[i * BandMatrix.STRIDE + i - j];
        entries[j * STRIDE + i] = entry;
        entries[i * STRIDE + j] = entry;
      }
    }
  }

  /** Keep the workspace: in a well-filled heap, G1 collects whenever one this large is made. */
  static int workspaceLength(int order) {
    return (order + 2 * SIDE) * (STRIDE + 1);
  }

  static void reduce(
      BandMatrix band, double[] workspace, double negligibleSquare, Tridiagonal result, Team team) {
    BulgeChase chase = new BulgeChase(band, workspace, negligibleSquare);
    result.order = band.order;
    team.run(team.size(), (task, member) -> chase.runTrains(result));
  }

  /** Trains leave in their order, so the one ahead always has a thread. */
  private void runTrains(Tridiagonal result) {
    Bulge[] sweeps = new Bulge[TRAIN];
    Arrays.setAll(sweeps, k -> new Bulge(entries, negligibleSquare));
    for (int train = nextTrain.getAndIncrement();
        train < trains;
        train = nextTrain.getAndIncrement()) {
      try {
        run(train, sweeps, result);
      } finally {
        stepsTaken.set(train * COUNTER_SPACING, Integer.MAX_VALUE);
      }
    }
  }

  private void run(int train, Bulge[] sweeps, Tridiagonal result) {
    int firstColumn = train * TRAIN;
    int length = Math.min(TRAIN, order - firstColumn);
    int steps = (order - firstColumn + SIDE - 1) / SIDE;
    int ahead = train == 0 ? Integer.MAX_VALUE : 0;
    for (int lead = 0; lead < steps + length; lead++) {
      for (int spins = 0; ahead < lead + 2; spins++) {
        Team.pause(spins);
        ahead = stepsTaken.getAcquire((train - 1) * COUNTER_SPACING);
      }
      for (int k = 0; k < Math.min(length, lead + 1); k++) {
        if (k == lead) {
          sweeps[k].clear(firstColumn + k, result);
        }
        int first = firstColumn + k + 1 + (lead - k) * SIDE;
        if (first < order) {
          sweeps[k].step(first);
        }
      }
      stepsTaken.setRelease(train * COUNTER_SPACING, lead + 2 - length);
    }
  }
}
