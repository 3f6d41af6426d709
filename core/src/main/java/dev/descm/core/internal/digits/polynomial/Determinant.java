package dev.descm.core.internal.digits.polynomial;

import dev.descm.core.internal.digits.polynomial.TaylorStep.Point;
import dev.descm.core.internal.numbers.Dyadic;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;
import dev.descm.core.internal.sinc.uniform.wells.WellCluster;
import java.util.ArrayList;
import java.util.List;

/**
 * The spectral determinant: an entire function of the energy, whose zeros in one band are the
 * levels of one parity class.
 *
 * <p>Each cluster of wells lies between two walls, far enough out not to matter. Its factor is the
 * value on the right wall of the solution that starts from the left one, or from the axis.
 */
final class Determinant {
  /** The action past that at which a wall would move a level by all that is allowed. */
  private static final double WALL_MARGIN = 8;

  /** How much further out, in action, a wall may lie so as to be a short binary fraction. */
  private static final double WALL_LEEWAY = 1.03;

  private record Path(boolean fromAxis, List<TaylorStep> steps) {}

  private final List<Path> paths = new ArrayList<>();

  Determinant(EnergyBand band, DeterminantAccuracy accuracy) {
    double usual = accuracy.zeroBits() * Math.log(2) / 2 + WALL_MARGIN;
    double least = accuracy.isCheck() ? WALL_LEEWAY * usual + WALL_MARGIN : usual;
    double most = WALL_LEEWAY * least;
    List<WellCluster> walls = WellCluster.at(band.cutoff(), new CoarseAndFine(least, most));
    List<WellCluster> wells = WellCluster.at(band.cutoff(), new CoarseAndFine(1, most));
    for (int i = 0; i < walls.size(); i++) {
      StepPlanner planner = new StepPlanner(band, walls.get(i), wells.get(i), accuracy);
      paths.add(new Path(walls.get(i).kind() == WellCluster.Kind.CENTRAL, planner.steps()));
    }
  }

  Dyadic at(Dyadic energy, ParityBlock parity, Progress progress) {
    double total =
        paths.stream().flatMap(path -> path.steps().stream()).mapToDouble(TaylorStep::work).sum();
    double done = 0;
    Dyadic product = Dyadic.ONE;
    for (Path path : paths) {
      Point point =
          path.fromAxis() && parity == ParityBlock.EVEN
              ? new Point(Dyadic.ONE, Dyadic.ZERO)
              : new Point(Dyadic.ZERO, Dyadic.ONE);
      for (int i = 0; i < path.steps().size(); i++) {
        TaylorStep step = path.steps().get(i);
        Progress part = progress.between(done / total, (done + step.work()) / total);
        point = step.advance(point, energy, i + 1 < path.steps().size(), part);
        done += step.work();
      }
      product = product.multiply(point.value());
    }
    return product;
  }
}
