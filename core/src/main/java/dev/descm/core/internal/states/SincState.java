package dev.descm.core.internal.states;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.problem.State;
import dev.descm.core.internal.sinc.plan.GridFunction;
import java.util.List;

/**
 * A wavefunction on sinc grids.
 *
 * @param pieces those of one cluster of wells, or of two mirrored ones, from left to right
 */
record SincState(List<GridFunction> pieces) implements State {
  /** An integral is refused if the grid's end points carry more than this share of it. */
  private static final double EDGE_SHARE = 1e-10;

  @Override
  public double valueAt(double x) {
    double sum = 0;
    for (GridFunction piece : pieces) {
      sum += piece.valueAt(x);
    }
    return sum;
  }

  @Override
  public double edge(int direction) {
    return direction < 0 ? pieces.get(0).position(0) : pieces.get(pieces.size() - 1).lastPosition();
  }

  @Override
  public double heaviestPoint() {
    GridFunction last = pieces.get(pieces.size() - 1);
    double[] weights = last.weights();
    int heaviest = 0;
    for (int point = 1; point < weights.length; point++) {
      heaviest = Math.abs(weights[point]) > Math.abs(weights[heaviest]) ? point : heaviest;
    }
    return last.position(heaviest);
  }

  /**
   * The integral of a power of x between this and another of the same solve, as a sum over the
   * grid.
   */
  double moment(int power, SincState other) {
    double sum = 0;
    for (GridFunction mine : pieces) {
      for (GridFunction theirs : other.pieces) {
        sum += mine.sharesGridWith(theirs) ? integrate(mine, power, theirs) : 0;
      }
    }
    return sum;
  }

  private static double integrate(GridFunction a, int power, GridFunction b) {
    int last = a.weights().length - 1;
    double sum = 0;
    double size = 0;
    double atEdges = 0;
    for (int j = 0; j <= last; j++) {
      double factor = Math.pow(a.position(j), power);
      sum += a.weights()[j] * b.weights()[j] * factor;
      double bound =
          (a.weights()[j] * a.weights()[j] + b.weights()[j] * b.weights()[j]) * Math.abs(factor);
      size += bound;
      atEdges += j <= 1 || j >= last - 1 ? bound : 0;
    }
    if (!(atEdges <= EDGE_SHARE * size) || Double.isInfinite(size)) {
      throw new InvalidInputException(
          "x^" + power + " is too high a power to integrate accurately in this state");
    }
    return sum;
  }
}
