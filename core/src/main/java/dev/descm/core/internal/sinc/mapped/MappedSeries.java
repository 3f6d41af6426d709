package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.linalg.dense.RowOperations;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.sinc.mapped.survey.End;
import dev.descm.core.internal.sinc.plan.GridFunction;
import java.util.Objects;
import org.apache.commons.numbers.core.DD;

/** A function on a group of mapped pieces: sincs in t, and the end functions. */
record MappedSeries(Pencil pencil, double[] unknowns, double[] weights) implements GridFunction {

  /** A generous cap, since Newton starts within one cell of the root. */
  private static final int MOST_NEWTON_STEPS = 60;

  /** The error after a Newton step this short is its square, in units of the grid's step. */
  private static final double LAST_STEP = 1e-9;

  static MappedSeries of(Pencil pencil, double[] unknowns) {
    return new MappedSeries(pencil, unknowns, PencilForm.normalise(pencil, unknowns));
  }

  @Override
  public double valueAt(double x) {
    int start = 0;
    for (MappedGrid grid : pencil.grids) {
      if (covers(grid, -1, x) && covers(grid, 1, x)) {
        return sincs(grid, start, x) + endFunctions(grid, x);
      }
      start += grid.size();
    }
    return 0;
  }

  private static boolean covers(MappedGrid grid, int direction, double x) {
    Piece.Side side = grid.mapped.piece().side(direction);
    End end = side.end();
    boolean closed = end != null && (side.isFree() || (direction < 0 && grid.isFolded()));
    double edge =
        closed
            ? Objects.requireNonNull(end).place().x()
            : grid.points[direction > 0 ? grid.size() - 1 : 0].anchored().x();
    return direction * (x - edge) <= 0;
  }

  private double sincs(MappedGrid grid, int start, double x) {
    AnchoredPoint wanted = new AnchoredPoint(Place.of(x), 0);
    int low = 0;
    int high = grid.size() - 1;
    if ((wanted.from(grid.points[low].anchored()) < 0 && !grid.isFolded())
        || wanted.from(grid.points[high].anchored()) > 0) {
      return 0;
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (wanted.from(grid.points[middle].anchored()) < 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    AnchoredPoint left = grid.points[low].anchored();
    double fraction = withinCell(wanted.from(left) / grid.points[high].anchored().from(left));
    double slope = grid.points[low].slope();
    for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
      StepMap.Point point = grid.mapped.map().at((grid.first + low + fraction) * grid.step);
      double next =
          withinCell(fraction + wanted.from(point.anchored()) / (point.slope() * grid.step));
      double move = next - fraction;
      slope = point.slope() * (1 + point.bend() * move * grid.step);
      fraction = next;
      if (Math.abs(move) < LAST_STEP) {
        break;
      }
    }
    double sine = Math.sin(Math.PI * Math.min(fraction, 1 - fraction)) / Math.PI;
    double sum = 0;
    for (int j = 0; j < grid.size(); j++) {
      double mirrored = grid.isFolded() ? pencil.mirrorSign * sinc(low + j, fraction, sine) : 0;
      sum +=
          unknowns[start + j]
              * grid.share(j, pencil.mirrorSign)
              * (sinc(low - j, fraction, sine) + mirrored);
    }
    return sum * Math.sqrt(slope / grid.step);
  }

  /** Points that doubles cannot tell apart give NaN, and any place between them will do. */
  private static double withinCell(double fraction) {
    return fraction > 0 ? Math.min(1, fraction) : 0;
  }

  /** All the sincs of a sum share one {@code sine}, which is {@code sin(pi fraction) / pi}. */
  private static double sinc(int whole, double fraction, double sine) {
    double t = whole + fraction;
    return t == 0 ? 1 : (whole % 2 == 0 ? sine : -sine) / t;
  }

  private double endFunctions(MappedGrid grid, double x) {
    double sum = 0;
    for (EndFunction function : grid.mapped.functions()) {
      if (pencil.unknowns.containsKey(function.end())) {
        double distance = Math.max(0, function.end().distanceTo(x));
        double mirrored =
            grid.isFolded()
                ? pencil.mirrorSign * function.at(function.span() - distance).value()
                : 0;
        sum +=
            unknowns[pencil.points + pencil.unknownOf(function)]
                * (function.at(distance).value() + mirrored);
      }
    }
    return sum;
  }

  @Override
  public double position(int point) {
    int rest = point;
    for (MappedGrid grid : pencil.grids) {
      if (rest < grid.size()) {
        return grid.points[rest].anchored().x();
      }
      rest -= grid.size();
    }
    throw new IndexOutOfBoundsException(point);
  }

  @Override
  public boolean sharesGridWith(GridFunction other) {
    return other instanceof MappedSeries that && pencil.grids.equals(that.pencil.grids);
  }

  @Override
  public GridFunction times(double factor) {
    MappedSeries scaled = new MappedSeries(pencil, unknowns.clone(), weights.clone());
    RowOperations.scale(scaled.unknowns, factor);
    RowOperations.scale(scaled.weights, factor);
    return scaled;
  }

  @Override
  public GridFunction mirroredAbout(DD axis) {
    return Reflected.of(this, axis);
  }
}
