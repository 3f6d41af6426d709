package dev.descm.core.internal.wells;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Wells close enough to tunnel, with the edges beyond which a wavefunction has decayed by {@code
 * exp(-action)}. Islands do not overlap, so each is solved alone, in its own frame.
 *
 * @param bottom the height of its lowest well
 * @param wells how many wells it has, mirror images included
 */
public record Island(
    Frame frame, Kind kind, Margins left, Margins right, double bottom, int wells) {
  /** The largest action that one step of a walk may cover. */
  private static final double STEP_ACTION = 8;

  /** How an island lies towards the axis of symmetry. */
  public enum Kind {
    /** There is no axis. */
    PLAIN,
    /** It straddles the axis, so its matrix folds. */
    CENTRAL,
    /** It stands for itself and its mirror image: each level is an even and an odd one. */
    MIRRORED
  }

  public static List<Island> at(Waterline line, Margins action) {
    Landscape landscape = line.landscape();
    List<Pocket> pockets = line.pockets();
    double energy = line.energy();
    double axis =
        landscape.isSymmetric()
            ? pockets.get(0).well().frame().locate(landscape.origin(), 0)
            : Double.NEGATIVE_INFINITY;
    Margins left = walk(pockets.get(0), -1, axis, energy, action);
    List<Island> islands = new ArrayList<>();
    int first = 0;
    for (int i = 0; i + 1 < pockets.size(); i++) {
      Pocket pocket = pockets.get(i);
      Pocket next = pockets.get(i + 1);
      Frame frame = pocket.well().frame();
      Frame nextFrame = next.well().frame();
      Margins right = walk(pocket, 1, frame.locate(nextFrame, next.left()), energy, action);
      Margins nextLeft =
          right == null
              ? null
              : walk(next, -1, nextFrame.locate(frame, right.fine()), energy, action);
      if (right != null && nextLeft != null) {
        islands.add(of(landscape, pockets.subList(first, i + 1), left, right));
        first = i + 1;
        left = nextLeft;
      }
    }
    Margins right =
        walk(pockets.get(pockets.size() - 1), 1, Double.POSITIVE_INFINITY, energy, action);
    islands.add(
        of(landscape, pockets.subList(first, pockets.size()), left, Objects.requireNonNull(right)));
    return islands;
  }

  /** With no left edge, the island reaches the axis of symmetry. */
  private static Island of(
      Landscape landscape, List<Pocket> pockets, @Nullable Margins left, Margins right) {
    Well deepest = pockets.get(0).well();
    for (Pocket pocket : pockets) {
      deepest = pocket.well().bottom() < deepest.bottom() ? pocket.well() : deepest;
    }
    Frame frame = left == null ? landscape.origin() : deepest.frame();
    Margins rightEdge = locate(frame, pockets.get(pockets.size() - 1), right);
    if (left == null) {
      return new Island(
          frame,
          Kind.CENTRAL,
          rightEdge.times(-1),
          rightEdge,
          deepest.bottom(),
          2 * pockets.size());
    }
    Kind kind = landscape.isSymmetric() ? Kind.MIRRORED : Kind.PLAIN;
    return new Island(
        frame,
        kind,
        locate(frame, pockets.get(0), left),
        rightEdge,
        deepest.bottom(),
        pockets.size());
  }

  private static Margins locate(Frame frame, Pocket pocket, Margins edge) {
    Frame own = pocket.well().frame();
    return new Margins(frame.locate(own, edge.coarse()), frame.locate(own, edge.fine()));
  }

  /**
   * Walks into the barrier, summing {@code sqrt(V - E)} by Simpson's rule. Null if the limit comes
   * first.
   */
  private static @Nullable Margins walk(
      Pocket pocket, int direction, double limit, double energy, Margins action) {
    double position = direction > 0 ? pocket.right() : pocket.left();
    double stride = (direction > 0 ? pocket.well().right() : pocket.well().left()).width();
    double decay = 0;
    double sum = 0;
    double coarse = limit;
    while (direction * position < direction * limit) {
      double end = position + direction * stride;
      double middleDecay = decayRate(pocket.well(), (position + end) / 2, energy);
      double endDecay = decayRate(pocket.well(), end, energy);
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
        return direction * fine < direction * limit ? new Margins(coarse, fine) : null;
      }
      sum += gain;
      position = end;
      decay = endDecay;
      stride *= gain < STEP_ACTION / 3 ? 1.5 : 1;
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
