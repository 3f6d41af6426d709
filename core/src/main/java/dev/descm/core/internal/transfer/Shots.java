package dev.descm.core.internal.transfer;

import dev.descm.core.internal.problem.domain.Extent;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tells how far energies are from levels, as an angle that rises with the energy and is 0 at the
 * level. Between two ends it is the sum of the Pruefer angles of the solutions from either side,
 * less pi for each level up to that one; see Pryce, Numerical Solution of Sturm-Liouville Problems
 * (1993). It serves one thread at a time.
 */
final class Shots {
  /** A route is planned for a range so much wider than its energies, so that it serves again. */
  private static final double MARGIN = 0.25;

  /** A route for a range so many times wider than is needed is planned anew. */
  private static final double TOO_WIDE = 256;

  private final CellTree tree;
  private final Ends ends;
  private final double threshold;
  private final Front fromLeft;
  private final Front fromRight;
  private @Nullable Route route;

  Shots(CellTree tree, Ends ends, double threshold, StepKernel kernel, boolean leans) {
    this.tree = tree;
    this.ends = ends;
    this.threshold = threshold;
    this.fromLeft = new Front(kernel, leans);
    this.fromRight = new Front(kernel, leans);
  }

  /** That of the last call; null if its energies were below every level. */
  @Nullable Route route() {
    return route;
  }

  /** Finds the angle for each of the first so many energies, against the level beside it. */
  void mismatch(double[] energies, int[] levels, int count, double[] angles) {
    Route way = routeFor(energies, count);
    Extent ring = ends.ring();
    if (way == null) {
      for (int lane = 0; lane < count; lane++) {
        angles[lane] = -Math.PI * (levels[lane] + 1.0);
      }
    } else if (ring != null) {
      goRound(way, way.match, energies, count);
      for (int lane = 0; lane < count; lane++) {
        angles[lane] = monodromy(way, way.match, energies[lane], lane).mismatch(levels[lane], ring);
      }
    } else {
      meet(way, energies, count);
      for (int lane = 0; lane < count; lane++) {
        double turns = fromLeft.nodes[lane] + fromRight.nodes[lane] - levels[lane] - 1;
        double[] left = scaled(way, way.match, energies[lane], fromLeft, lane, 1);
        double[] right = scaled(way, way.match, energies[lane], fromRight, lane, -1);
        angles[lane] =
            Math.PI * turns + Math.atan2(left[0], left[1]) + Math.atan2(right[0], right[1]);
      }
    }
  }

  private @Nullable Route routeFor(double[] energies, int count) {
    double low = energies[0];
    double high = low;
    for (int lane = 1; lane < count; lane++) {
      low = Math.min(low, energies[lane]);
      high = Math.max(high, energies[lane]);
    }
    double kinetic = route == null ? 0 : route.kinetic;
    double spacing = route == null ? 0 : 1 / route.density;
    double margin =
        MARGIN
            * Math.min(
                high - low + spacing,
                Math.min(threshold - high, Math.abs(high) + kinetic + high - low));
    if (route == null
        || low < route.low
        || high > route.high
        || route.high - route.low > TOO_WIDE * (high - low + spacing)) {
      route = Route.of(tree, ends.ring() != null, low - margin, high + margin);
    }
    return route;
  }

  private void meet(Route way, double[] energies, int count) {
    for (int lane = 0; lane < count; lane++) {
      fromLeft.start(lane, way.slopeAt(-1, energies[lane], ends.left()));
      fromRight.start(lane, way.slopeAt(1, energies[lane], ends.right()));
    }
    for (int i = 0; i < way.match; i++) {
      fromLeft.cross(way.passages[i], 1, energies, count);
      fromLeft.jump(way.jumps[i + 1], count);
    }
    for (int i = way.passages.length - 1; i >= way.match; i--) {
      fromRight.cross(way.passages[i], -1, energies, count);
      fromRight.jump(i > way.match ? 1 / way.jumps[i] : 1, count);
    }
  }

  /** A solution at the left end of a passage, as its value and its slope over the wavenumber. */
  private static double[] scaled(
      Route way, int passage, double energy, Front front, int lane, int direction) {
    EndFrame frame = way.passages[passage].frame(-1);
    double value = frame.scale() * front.chi[lane];
    double slope = direction * frame.shear() * value + frame.lever() * front.eta[lane];
    return new double[] {
      Math.abs(value),
      slope / (way.passages[passage].profile().halfLength * way.wavenumber(passage, energy))
    };
  }

  /** Carries two solutions once round the ring, from the left end of a passage. */
  private void goRound(Route way, int start, double[] energies, int count) {
    EndFrame frame = way.passages[start].frame(-1);
    for (int lane = 0; lane < count; lane++) {
      double wavenumber =
          way.passages[start].profile().halfLength * way.wavenumber(start, energies[lane]);
      fromLeft.start(lane, -frame.shear() * frame.scale() / frame.lever());
      fromLeft.logScale[lane] = -Math.log(frame.scale());
      fromRight.start(lane, Ends.VANISHES);
      fromRight.logScale[lane] = Math.log(wavenumber / frame.lever());
    }
    for (Front front : List.of(fromLeft, fromRight)) {
      for (int i = start; i < start + way.passages.length; i++) {
        front.cross(way.passages[i % way.passages.length], 1, energies, count);
        front.jump(way.jumps[(i + 1) % way.passages.length], count);
      }
    }
  }

  private Monodromy monodromy(Route way, int start, double energy, int lane) {
    double[] first = scaled(way, start, energy, fromLeft, lane, 1);
    double[] second = scaled(way, start, energy, fromRight, lane, 1);
    double growth = Math.max(fromLeft.logScale[lane], fromRight.logScale[lane]);
    double ofFirst =
        Math.exp(fromLeft.logScale[lane] - growth) * (fromLeft.nodes[lane] % 2 == 0 ? 1 : -1);
    double ofSecond =
        Math.exp(fromRight.logScale[lane] - growth) * (fromRight.nodes[lane] % 2 == 0 ? 1 : -1);
    return new Monodromy(
        new Matrix2(
            ofFirst * first[0],
            ofSecond * second[0],
            ofFirst * first[1],
            ofSecond * second[1],
            growth),
        fromRight.nodes[lane]);
  }

  /** {@code eta / chi} of a ring's real state, at the left end of a passage. */
  double ringSlope(Route way, int passage, double energy, int level) {
    goRound(way, passage, new double[] {energy}, 1);
    EndFrame frame = way.passages[passage].frame(-1);
    double slope =
        monodromy(way, passage, energy, 0).fixedSlope(level, Objects.requireNonNull(ends.ring()));
    return (slope * way.passages[passage].profile().halfLength * way.wavenumber(passage, energy)
            - frame.shear())
        * frame.scale()
        / frame.lever();
  }
}
