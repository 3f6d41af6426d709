package dev.descm.core.internal.transfer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The passages that solutions cross from left to right, for the energies from low to high. */
final class Route {
  /**
   * Cells within so many half widths of a point are graded towards it. With less than that phase
   * they follow a power of the distance, and no wave.
   */
  private static final double GRADED = 8;

  private static final double LEAST_PHASE = 0.5;

  /** In one that is this share of the longest, Q may be nothing but rounding. */
  private static final double GRADED_SHARE = 1e-3;

  /** The square of the mean wavenumber is at most this many times the kinetic energy. */
  private static final double PER_KINETIC = 3;

  final double low;
  final double high;
  final Passage[] passages;

  /** The factor that chi gains on the way into each passage, where P jumps; eta loses as much. */
  final double[] jumps;

  /** The passage at whose left end solutions meet: the one with the most phase. */
  final int match;

  /** Less than the energy's height above the floor of V, unless that is 0. */
  final double kinetic;

  /** About how fast the phase grows with the energy. */
  final double density;

  private final MeshCell first;
  private final MeshCell last;

  private Route(List<RoutePlanner.Leg> legs, boolean isRing, double low, double high) {
    this.low = low;
    this.high = high;
    this.first = legs.get(0).cell();
    this.last = legs.get(legs.size() - 1).cell();
    this.passages = new Passage[(int) legs.stream().filter(leg -> leg.passage() != null).count()];
    this.jumps = new double[passages.length];
    int count = 0;
    boolean isAfterBorder = false;
    for (RoutePlanner.Leg leg : legs) {
      isAfterBorder |= leg.cell().left != null;
      if (leg.passage() != null) {
        passages[count] = leg.passage();
        jumps[count] = isAfterBorder && count > 0 ? jumpBetween(count - 1, count) : 1;
        isAfterBorder = false;
        count++;
      }
    }
    jumps[0] = isRing ? jumpBetween(count - 1, 0) : 1;
    double phase = 0;
    double allowed = 0;
    double deepest = 0;
    double length = 0;
    double most = Double.NEGATIVE_INFINITY;
    int best = 0;
    double longest =
        Arrays.stream(passages)
            .mapToDouble(passage -> passage.profile().halfLength)
            .max()
            .orElseThrow();
    for (int i = 0; i < count; i++) {
      Profile profile = passages[i].profile();
      double height =
          high
              - (isGraded(profile) && profile.halfLength < GRADED_SHARE * longest
                  ? passages[i].potential()
                  : profile.normal.mean());
      double own = height > 0 ? 2 * profile.halfLength * Math.sqrt(height) : 0;
      length += 2 * profile.halfLength;
      allowed += height > 0 ? 2 * profile.halfLength : 0;

      phase +=
          (isGraded(profile) || passages[i] instanceof ThinStep) && own < LEAST_PHASE ? 0 : own;
      deepest = Math.max(deepest, height);
      // Where every cell is forbidden, a state lies at a border that binds, or fills the thin ones.
      double ofWidth = passages[i] instanceof ThinStep ? Math.pow(profile.halfLength, -2) : 0;
      double merit = height > 0 ? own * profile.halfLength : height - ofWidth;
      best = merit > most ? i : best;
      most = Math.max(most, merit);
    }
    this.match = best;
    double waves =
        allowed == 0
            ? passages[best].potential() - high
            : Math.min(deepest, Math.pow(Math.max(1, phase) / allowed, 2));
    this.kinetic = Math.max(waves, 1 / (length * length)) / PER_KINETIC;
    this.density = Math.max(1, phase) / (2 * PER_KINETIC * kinetic);
  }

  /** Null if no level can lie so low. */
  static @Nullable Route of(CellTree tree, boolean isRing, double low, double high) {
    List<RoutePlanner.Leg> legs = RoutePlanner.plan(tree, low, high);
    return legs.stream().allMatch(leg -> leg.passage() == null)
        ? null
        : new Route(legs, isRing, low, high);
  }

  private static boolean isGraded(Profile profile) {
    return GRADED * profile.halfWidth > Math.abs(profile.centre.offset());
  }

  private double jumpBetween(int before, int after) {
    return Math.exp(
        passages[after].profile().logRootStiffnessAt(-1)
            - passages[before].profile().logRootStiffnessAt(1));
  }

  /**
   * {@code eta / chi} at one end, counted inwards; infinite where a solution starts from 0.
   *
   * @param condition the same at the domain's end, if the route reaches that and it is free
   */
  double slopeAt(int direction, double energy, double condition) {
    MeshCell cell = direction < 0 ? first : last;
    Border border = direction < 0 ? cell.left : cell.right;
    if (border == null || border.kind() == Border.Kind.BREAK) {
      return Double.POSITIVE_INFINITY;
    }
    return border.isPassed() || cell.approach == null
        ? condition
        : cell.approach.principalSlope(cell.depth, energy);
  }

  /** The passage on which Q is highest. */
  int highest() {
    return IntStream.range(0, passages.length)
        .reduce((a, b) -> passages[b].potential() > passages[a].potential() ? b : a)
        .orElseThrow();
  }

  /** The point or the infinity that the route runs up to in this direction, if it does. */
  Optional<Site> end(int direction) {
    return Optional.ofNullable(direction < 0 ? first.left : last.right)
        .filter(border -> border.kind() != Border.Kind.BREAK)
        .map(Border::site);
  }

  /** The wavenumber by which the Pruefer angle is scaled, at the left end of a passage. */
  double wavenumber(int passage, double energy) {
    return Math.sqrt(Math.max(Math.abs(energy - passages[passage].potential()), kinetic));
  }
}
