package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.sinc.mapped.survey.ActionProfile;
import dev.descm.core.internal.sinc.mapped.survey.ChebyshevSamples;
import dev.descm.core.internal.sinc.mapped.survey.End;
import dev.descm.core.internal.sinc.mapped.survey.Partition;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;
import java.util.ArrayList;
import java.util.List;

/** Cuts a profile into pieces, and groups those that must be solved together. */
final class Pieces {
  /** A profile must reach this far past the fine action, so that no piece is a mere sliver. */
  static final double SPARE_ACTION = 2;

  /** Below this distance from an end its square would underflow. */
  private static final double LEAST_DEPTH = 1e-140;

  /** A piece of one sample still needs a length; any small share of its cell serves. */
  private static final double LEAST_SHARE = 1e-3;

  /** A grid comes at least this close to an end, in units of the wavefunction's scale there. */
  private static final double FARTHEST_EDGE = 0.125;

  private final ActionProfile profile;
  private final Partition partition;
  private final CoarseAndFine action;
  private final Resolution resolution;
  private final double ground;

  private Pieces(
      ActionProfile profile,
      Partition partition,
      CoarseAndFine action,
      Resolution resolution,
      double ground) {
    this.profile = profile;
    this.partition = partition;
    this.action = action;
    this.resolution = resolution;
    this.ground = ground;
  }

  /** Each group is a cluster of wells, with its pieces from left to right. */
  static List<List<Piece>> of(
      ActionProfile profile,
      Partition partition,
      CoarseAndFine action,
      Resolution resolution,
      double ground) {
    return new Pieces(profile, partition, action, resolution, ground).groups();
  }

  private List<List<Piece>> groups() {
    List<List<Piece>> groups = new ArrayList<>();
    double limit = action.fine() + SPARE_ACTION;
    for (int first = 0, last; first < profile.size(); first = last + 1) {
      last = first;
      double least = profile.action(first);
      while (least < limit && profile.continues(last, 1) && profile.action(last + 1) < limit) {
        least = Math.min(least, profile.action(++last));
      }
      if (least < action.fine()) {
        Piece piece = piece(first, last, least);
        End end = piece.left().end();
        boolean joined =
            partition.wraps() || (piece.left().isFree() && end != null && end.partner() != null);
        if (groups.isEmpty() || !joined) {
          groups.add(new ArrayList<>());
        }
        groups.get(groups.size() - 1).add(piece);
      }
    }
    return groups;
  }

  private Piece piece(int first, int last, double least) {
    CoarseAndFine reach =
        new CoarseAndFine(
            Math.max(action.coarse(), least + 1), Math.max(action.fine(), least + SPARE_ACTION));
    List<MeshSize> meshSizes = new ArrayList<>();
    for (int point = first; point <= last; point++) {
      if (point % MeshSize.EVERY == 1) {
        meshSizes.add(MeshSize.at(profile, point, action, resolution));
      }
    }
    End start = profile.end(first, -1);
    boolean folded = start != null && start.kind() == End.Kind.AXIS;
    double length =
        Math.max(profile.x(last) - profile.x(first), LEAST_SHARE * profile.cell(first).width());
    return new Piece(
        side(first, last, -1, reach, length),
        side(last, first, 1, reach, length),
        meshSizes,
        folded);
  }

  private Piece.Side side(int outer, int inner, int direction, CoarseAndFine reach, double length) {
    End reached = profile.end(outer, direction);
    End end = reached != null ? reached : partition.endOfStretch(profile.x(outer), direction);
    boolean free =
        reached != null
            && (reached.isJoint() || reached.isNearlyCritical())
            && profile.action(outer) < action.fine();
    double wavenumber = resolution.wavenumber();
    if (reached != null && reached.singularity() == null) {
      double rise = profile.samples(outer).effective(outer % ChebyshevSamples.COUNT) - ground;
      wavenumber =
          Math.max(
              Math.sqrt(Math.max(0, rise)),
              Math.sqrt(Math.max(0, profile.energy() - ground - rise)));
    }
    double scale =
        Math.min(length, 1 / Math.max(wavenumber, reached == null ? 0 : -reached.stiffness()));
    return new Piece.Side(
        end,
        edge(outer, inner, direction, reach.coarse(), scale),
        edge(outer, inner, direction, reach.fine(), scale),
        profile.action(outer),
        free,
        free ? scale : Double.POSITIVE_INFINITY);
  }

  /** Where the action reaches this level, or how near to the end a grid must go if it does not. */
  private AnchoredPoint edge(int outer, int inner, int direction, double level, double scale) {
    int point = outer;
    while (point != inner && profile.action(point) >= level) {
      point -= direction;
    }
    End end = profile.end(point, direction);
    if (end != null && end.kind() == End.Kind.AXIS) {
      return new AnchoredPoint(end.place(), 0);
    }
    if (end != null) {
      boolean decaysByLanger = end.isSingularWall() && !end.isNearlyCritical();
      double depth =
          (decaysByLanger ? end.distanceTo(profile.x(point)) : scale)
              * Math.exp(-2 * (level - profile.action(point)) / end.truncationPower());
      if (!(depth > LEAST_DEPTH)) {
        throw new OutOfReach(
            "V is so singular at x = "
                + Notation.brief(end.place().x())
                + " that the grid cannot come near enough; loosen the tolerance");
      }
      return new AnchoredPoint(end.place(), end.inward() * Math.min(depth, FARTHEST_EDGE * scale));
    }
    double x = profile.x(point);
    if (!profile.continues(point, direction)) {
      return new AnchoredPoint(Place.of(x), 0);
    }
    double share =
        (level - profile.action(point))
            / (profile.action(point + direction) - profile.action(point));
    return new AnchoredPoint(
        Place.of(x), Math.max(0, Math.min(1, share)) * (profile.x(point + direction) - x));
  }
}
