package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.sinc.mapped.survey.End;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits a {@link StepMap} to a piece's mesh sizes. */
final class MapFit {
  /** The length in u that one step serves. */
  private static final double STRIDE = 0.45;

  /** A fit that has not settled by then is used as it is, since the two grids check it. */
  private static final int MOST_ROUNDS = 30;

  /** A gap that is off by this share costs no more than that share of points. */
  private static final double SETTLED = 0.06;

  /** Steps that lie closer act as one. */
  private static final double LEAST_GAP = 0.05;

  /** At an open edge the map runs on for this many local lengths, so as not to bend inside. */
  private static final double RUN_OUT = 3;

  /** How far outside its last step an end may start to be double exponential. */
  private static final double LEAD = 0.5;

  /** An end starts no further out than it takes to shrink the spacing by this share. */
  private static final double LEAST_SQUEEZE = 0.3;

  /** A mesh size of so many lengths of its piece binds nowhere. */
  private static final double LOOSE = 4;

  /** A double exponential end reaches the rounding of doubles within 4 units of t. */
  private static final double ENDS_SPAN = 8;

  /** A gap that is too wide only wastes points, so it counts less than one too narrow. */
  private static final double SHRINKING_DISCOUNT = 3;

  /** Each gap moves its neighbours too, so whole corrections would overshoot. */
  private static final double DAMPING = 0.8;

  /** A larger one would put the start far past the other limits on it. */
  private static final double IDLE_SQUEEZE = 50;

  private final Piece piece;
  private final @Nullable End leftEnd;
  private final @Nullable End rightEnd;
  private final Place from;
  private final Place to;
  private final Spacing spacing;

  MapFit(Piece piece) {
    this.piece = piece;
    List<MeshSize> binding = bindingSizes();
    double leftLength = lengthAt(piece.left().fine().x(), binding);
    double rightLength = lengthAt(piece.right().fine().x(), binding);
    leftEnd = endInReach(piece.left(), leftLength);
    rightEnd = endInReach(piece.right(), rightLength);
    from =
        leftEnd != null
            ? leftEnd.place()
            : Place.of(piece.left().fine().x() - RUN_OUT * leftLength);
    to =
        rightEnd != null
            ? rightEnd.place()
            : Place.of(piece.right().fine().x() + RUN_OUT * rightLength);
    binding.removeIf(meshSize -> meshSize.x() <= from.x() || meshSize.x() >= to.x());
    double length = from.distanceTo(to);
    binding.add(0, new MeshSize(from.x(), length));
    binding.add(new MeshSize(to.x(), length));
    spacing = new Spacing(binding);
  }

  /**
   * Beside an end, dx/du is below the distance to it in any case, so mesh sizes stop binding there.
   * They stay as loose ones, lest the spacing be interpolated across a flat stretch.
   */
  private List<MeshSize> bindingSizes() {
    List<MeshSize> all = new ArrayList<>(piece.meshSizes());
    for (int direction = -1; direction <= 1 && !all.isEmpty(); direction += 2) {
      // The outermost sample can be many waves from an end that the levels reach.
      MeshSize outermost = all.get(direction > 0 ? all.size() - 1 : 0);
      Piece.Side side = piece.side(direction);
      End end = side.end();
      if (end != null && end.singularity() == null && side.isReached()) {
        double x = end.kind() == End.Kind.AXIS ? Math.nextUp(end.place().x()) : end.place().x();
        all.add(direction > 0 ? all.size() : 0, new MeshSize(x, outermost.length()));
      }
    }
    List<MeshSize> binding = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      MeshSize meshSize = all.get(i);
      boolean binds = slack(meshSize) < 0;
      if (i > 0 && binds != slack(all.get(i - 1)) < 0) {
        MeshSize before = all.get(i - 1);
        double share = slack(before) / (slack(before) - slack(meshSize));
        if (share > 0 && share < 1) {
          binding.add(before.towards(meshSize, share));
        }
      }
      binding.add(binds ? meshSize : new MeshSize(meshSize.x(), LOOSE * piece.length()));
    }
    return binding;
  }

  /** Negative if the mesh size binds. */
  private double slack(MeshSize meshSize) {
    return meshSize.length()
        - Math.min(room(piece.left(), meshSize), room(piece.right(), meshSize));
  }

  private double room(Piece.Side side, MeshSize meshSize) {
    End end = side.end();
    return end == null || (end.kind() == End.Kind.AXIS && piece.isFolded())
        ? Double.POSITIVE_INFINITY
        : end.distanceTo(meshSize.x());
  }

  private double lengthAt(double x, List<MeshSize> meshSizes) {
    double length = piece.length();
    for (MeshSize meshSize : meshSizes) {
      length = Math.min(length, meshSize.length() + Math.abs(meshSize.x() - x));
    }
    return length;
  }

  private static @Nullable End endInReach(Piece.Side side, double length) {
    End end = side.end();
    return end != null && end.distanceTo(side.fine().x()) < (RUN_OUT + 0.5) * length ? end : null;
  }

  /** Roughly the length of the grid in t. */
  double span() {
    return spacing.total() + ENDS_SPAN;
  }

  /** The end at which the map stops in this direction, if it does not run out before. */
  @Nullable End end(int direction) {
    return direction > 0 ? rightEnd : leftEnd;
  }

  StepMap map() {
    int steps = (int) Math.ceil(spacing.total() / STRIDE);
    double stride = spacing.total() / steps;
    Place[] landings = new Place[steps + 1];
    landings[0] = from;
    landings[steps] = to;
    for (int k = 1; k < steps; k++) {
      landings[k] = Place.of(spacing.placeAt(k * stride));
    }
    // Gap k lies before step k. The first counts only in a folded map, where it is half a gap.
    double[] gaps = new double[steps];
    Arrays.fill(gaps, stride);
    gaps[0] /= 2;
    StepMap map = build(landings, gaps);
    for (int round = 0; round < MOST_ROUNDS && adjust(map, gaps) > SETTLED; round++) {
      map = build(landings, gaps);
    }
    double stop = squeezeStart(map, 1, Arrays.stream(gaps).sum());
    return map.withEnds(piece.isFolded() ? -stop : squeezeStart(map, -1, gaps[0]), stop);
  }

  /** Moves each gap towards the units that the spacing asks for in the x that it now covers. */
  private double adjust(StepMap map, double[] gaps) {
    double worst = 0;
    int mirrored = piece.isFolded() ? gaps.length : 0;
    double before = 0;
    for (int k = 0; k < gaps.length; k++) {
      double units = spacing.unitsAt(map.roughlyAt(mirrored + k));
      if (k > 0 || piece.isFolded()) {
        double change = Math.max(LEAST_GAP, units - before) - gaps[k];
        worst =
            Math.max(
                worst,
                (change > 0 ? change : -change / SHRINKING_DISCOUNT) / Math.max(0.5, gaps[k]));
        gaps[k] += DAMPING * change;
      }
      before = units;
    }
    return worst;
  }

  private StepMap build(Place[] half, double[] gaps) {
    int first = piece.isFolded() ? gaps.length : 0;
    Place[] landings = new Place[first + half.length];
    double[] masses = new double[first + gaps.length];
    double[] centres = new double[masses.length];
    Arrays.fill(landings, half[0]);
    System.arraycopy(half, 0, landings, first, half.length);
    double u = 0;
    for (int k = 0; k < gaps.length; k++) {
      u += gaps[k];
      masses[first + k] = half[k].distanceTo(half[k + 1]);
      centres[first + k] = u;
      if (!(masses[first + k] > 0)) {
        throw new OutOfReach(
            "near x = "
                + Notation.brief(half[k].x())
                + " the grid would be finer than doubles can tell apart; shift x");
      }
      if (first > 0) {
        masses[first - 1 - k] = masses[first + k];
        centres[first - 1 - k] = -u;
      }
    }
    return new StepMap(
        landings, masses, centres, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** The t from which an end is double exponential: as far in as all mesh sizes beside it allow. */
  private double squeezeStart(StepMap map, int direction, double lastCentre) {
    End end = end(direction);
    if (end == null) {
      return direction * Double.POSITIVE_INFINITY;
    }
    // Lengths here count inwards from the end.
    double unit = -direction * map.unitDistance(direction);
    double start = -direction * lastCentre - LEAD;
    start = Math.min(start, unit + Math.log(piece.side(direction).layer()) + LEAD);
    for (MeshSize meshSize : piece.meshSizes()) {
      double distance = end.distanceTo(meshSize.x());
      double squeeze = Math.max(LEAST_SQUEEZE, meshSize.length() / distance - 1);
      if (squeeze < IDLE_SQUEEZE) {
        start = Math.min(start, unit + Math.log(distance * squeeze) + squeeze);
      }
    }
    return -direction * start;
  }
}
