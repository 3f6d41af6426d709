package dev.descm.core.internal.sinc.uniform.wells;

import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Wells close enough to tunnel, with the edges beyond which a wavefunction has decayed by {@code
 * exp(-action)}. Clusters do not overlap, so each is solved alone, in its own frame.
 *
 * @param bottom the height of its lowest well
 * @param wells how many wells it has, mirror images included
 */
public record WellCluster(
    Frame frame, Kind kind, CoarseAndFine left, CoarseAndFine right, double bottom, int wells) {
  /** The largest action that one step of a walk may cover. */
  private static final double STEP_ACTION = 8;

  /** A step that covers under a third of that grows by this factor, and so seldom overshoots. */
  private static final double GROWTH = 1.5;

  /** A generous cap. A walk both halves and grows its stride, so it needs more than one search. */
  private static final int MOST_STEPS = 4 * IterationLimits.SEARCH_STEPS;

  /** How a cluster lies towards the axis of symmetry. */
  public enum Kind {
    /** There is no axis. */
    PLAIN,
    /** It straddles the axis, so its matrix folds. */
    CENTRAL,
    /** It stands for itself and its mirror image: each level is an even and an odd one. */
    MIRRORED
  }

  public static List<WellCluster> at(EnergyCutoff cutoff, CoarseAndFine action) {
    Landscape landscape = cutoff.landscape();
    List<AllowedRegion> regions = cutoff.regions();
    double energy = cutoff.energy();
    double axis =
        landscape.isSymmetric()
            ? regions.get(0).well().frame().locate(landscape.origin(), 0)
            : Double.NEGATIVE_INFINITY;
    CoarseAndFine left = walk(regions.get(0), -1, axis, energy, action);
    List<WellCluster> clusters = new ArrayList<>();
    int first = 0;
    for (int i = 0; i + 1 < regions.size(); i++) {
      AllowedRegion region = regions.get(i);
      AllowedRegion next = regions.get(i + 1);
      Frame frame = region.well().frame();
      Frame nextFrame = next.well().frame();
      CoarseAndFine right = walk(region, 1, frame.locate(nextFrame, next.left()), energy, action);
      CoarseAndFine nextLeft =
          right == null
              ? null
              : walk(next, -1, nextFrame.locate(frame, right.fine()), energy, action);
      if (right != null && nextLeft != null) {
        clusters.add(of(landscape, regions.subList(first, i + 1), left, right));
        first = i + 1;
        left = nextLeft;
      }
    }
    CoarseAndFine right =
        walk(regions.get(regions.size() - 1), 1, Double.POSITIVE_INFINITY, energy, action);
    clusters.add(
        of(landscape, regions.subList(first, regions.size()), left, Objects.requireNonNull(right)));
    return clusters;
  }

  /** The same cluster, in a frame whose heights start at its own lowest well. */
  public WellCluster fromOwnBottom() {
    Frame lowered = new Frame(frame.centre(), frame.shape(), frame.lift() - bottom, 0);
    return new WellCluster(lowered, kind, left, right, 0, wells);
  }

  /** With no left edge, the cluster reaches the axis of symmetry. */
  private static WellCluster of(
      Landscape landscape,
      List<AllowedRegion> regions,
      @Nullable CoarseAndFine left,
      CoarseAndFine right) {
    Well deepest = regions.get(0).well();
    for (AllowedRegion region : regions) {
      deepest = region.well().bottom() < deepest.bottom() ? region.well() : deepest;
    }
    Frame frame = left == null ? landscape.origin() : deepest.frame();
    CoarseAndFine rightEdge = locate(frame, regions.get(regions.size() - 1), right);
    if (left == null) {
      return new WellCluster(
          frame,
          Kind.CENTRAL,
          rightEdge.times(-1),
          rightEdge,
          deepest.bottom(),
          2 * regions.size());
    }
    Kind kind = landscape.isSymmetric() ? Kind.MIRRORED : Kind.PLAIN;
    return new WellCluster(
        frame,
        kind,
        locate(frame, regions.get(0), left),
        rightEdge,
        deepest.bottom(),
        regions.size());
  }

  private static CoarseAndFine locate(Frame frame, AllowedRegion region, CoarseAndFine edge) {
    Frame own = region.well().frame();
    return new CoarseAndFine(frame.locate(own, edge.coarse()), frame.locate(own, edge.fine()));
  }

  /**
   * Walks into the barrier, summing {@code sqrt(V - E)} by Simpson's rule. Null if the limit comes
   * first.
   */
  private static @Nullable CoarseAndFine walk(
      AllowedRegion region, int direction, double limit, double energy, CoarseAndFine action) {
    double position = direction > 0 ? region.right() : region.left();
    double stride = (direction > 0 ? region.well().right() : region.well().left()).width();
    double decay = 0;
    double sum = 0;
    double coarse = limit;
    for (int step = 0; direction * position < direction * limit; step++) {
      if (step == MOST_STEPS) {
        throw IterationLimits.exceeded("the integral of the decay in a barrier");
      }
      double end = position + direction * stride;
      double middleDecay = decayRate(region.well(), (position + end) / 2, energy);
      double endDecay = decayRate(region.well(), end, energy);
      double gain = stride * (decay + 4 * middleDecay + endDecay) / 6;
      if (gain > STEP_ACTION) {
        stride /= 2;
        continue;
      }
      if (sum < action.coarse() && sum + gain >= action.coarse()) {
        coarse =
            position + direction * stride * share((action.coarse() - sum) / gain, decay, endDecay);
      }
      if (sum + gain >= action.fine()) {
        double fine =
            position + direction * stride * share((action.fine() - sum) / gain, decay, endDecay);
        return direction * fine < direction * limit ? new CoarseAndFine(coarse, fine) : null;
      }
      sum += gain;
      position = end;
      decay = endDecay;
      stride *= gain < STEP_ACTION / 3 ? GROWTH : 1;
    }
    return null;
  }

  private static double decayRate(Well well, double u, double energy) {
    return Math.sqrt(Math.max(0, well.frame().roughHeight(u, energy - well.bottom()) - energy));
  }

  /** How far along a step a share of its integral is reached, if the integrand is linear. */
  static double share(double ofIntegral, double atStart, double atEnd) {
    double there = Math.sqrt(atStart * atStart + ofIntegral * (atEnd * atEnd - atStart * atStart));
    return atStart + there > 0 ? ofIntegral * (atStart + atEnd) / (atStart + there) : 1;
  }
}
