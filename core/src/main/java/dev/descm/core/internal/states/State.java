package dev.descm.core.internal.states;

import dev.descm.core.internal.sinc.plan.GridFunction;
import java.util.List;

/**
 * One wavefunction.
 *
 * @param pieces those of one cluster of wells, or of two mirrored ones, from left to right
 */
public record State(List<GridFunction> pieces) {
  public double valueAt(double x) {
    double sum = 0;
    for (GridFunction piece : pieces) {
      sum += piece.valueAt(x);
    }
    return sum;
  }

  /** The point that carries the most of its norm. */
  double heaviestPoint() {
    GridFunction last = pieces.get(pieces.size() - 1);
    double[] weights = last.weights();
    int heaviest = 0;
    for (int point = 1; point < weights.length; point++) {
      heaviest = Math.abs(weights[point]) > Math.abs(weights[heaviest]) ? point : heaviest;
    }
    return last.position(heaviest);
  }

  /** This or its negative, whichever is like the other. */
  State signedAs(State other) {
    double x = other.heaviestPoint();
    return valueAt(x) * other.valueAt(x) >= 0
        ? this
        : new State(pieces.stream().map(piece -> piece.times(-1)).toList());
  }
}
