package dev.descm.core.internal.states;

import dev.descm.core.internal.sinc.plan.GridFunction;
import dev.descm.core.internal.sinc.refine.Wavefunctions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The wavefunctions of sinc collocation. */
record SincStates(Wavefunctions solved) implements StateSet {
  /** A panel's nodes resolve the product of two states over this many steps of their grid. */
  private static final int STEPS = 8;

  /** Where steps shrink, towards a break or an end, so must the panels. */
  private static final double MOST_LEAST_STEPS = 2 * STEPS;

  @Override
  public SincState of(int level) {
    return new SincState(solved.of(level));
  }

  @Override
  public double mixing(int level) {
    return solved.mixing(level);
  }

  @Override
  public DoubleStream panelEdges(int first, int end) {
    List<GridFunction> grids = new ArrayList<>();
    for (int level = first; level < end; level++) {
      for (GridFunction piece : solved.of(level)) {
        if (grids.stream().noneMatch(piece::sharesGridWith)) {
          grids.add(piece);
        }
      }
    }
    return edges(
        grids.stream()
            .flatMapToDouble(
                grid -> IntStream.range(0, grid.weights().length).mapToDouble(grid::position))
            .sorted()
            .distinct()
            .toArray());
  }

  private static DoubleStream edges(double[] points) {
    DoubleStream.Builder edges =
        DoubleStream.builder()
            .add(points[0])
            .add(points[points.length - 2])
            .add(points[points.length - 1]);
    for (int start = 1, end; start < points.length - 1; start = end) {
      edges.add(points[start]);
      double least = points[start + 1] - points[start];
      for (end = start + 1; end < Math.min(points.length - 1, start + STEPS); end++) {
        least = Math.min(least, points[end + 1] - points[end]);
        if (points[end + 1] - points[start] > MOST_LEAST_STEPS * least) {
          break;
        }
      }
    }
    return edges.build();
  }
}
