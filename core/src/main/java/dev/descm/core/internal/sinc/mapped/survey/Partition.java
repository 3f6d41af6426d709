package dev.descm.core.internal.sinc.mapped.survey;

import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The domain as a chain of cells, cut at every break found so far. Of an even problem, its right
 * half.
 */
public final class Partition {
  private final SurveyPolicy policy;
  private final Extent extent;
  private final boolean even;
  private final List<End> ends = new ArrayList<>();
  private SurveyCell first;
  private SurveyCell last;
  private int size = 1;

  Partition(SurveyPolicy policy, Extent extent, boolean even) {
    this.policy = policy;
    this.extent = extent;
    this.even = even;
    Place start = even ? extent.middle() : extent.left().place();
    Place stop = extent.right().place();
    first = new SurveyCell(start.x(), stop.x());
    last = first;
    if (even) {
      first.left =
          End.inside(
              policy,
              start,
              1,
              policy.curve().breaksAt(start.x()) ? End.Kind.MIRROR_JOINT : End.Kind.AXIS,
              extent);
    } else if (extent.left().isFinite()) {
      first.left =
          extent.isRing()
              ? End.inside(policy, start, 1, End.Kind.JOINT, extent)
              : End.ofDomain(policy, start, 1, extent.atLeft());
    }
    if (extent.right().isFinite()) {
      first.right =
          extent.isRing()
              ? End.inside(policy, stop, -1, even ? End.Kind.MIRROR_JOINT : End.Kind.JOINT, extent)
              : End.ofDomain(policy, stop, -1, extent.atRight());
    }
    if (wraps()) {
      End.join(Objects.requireNonNull(first.left), Objects.requireNonNull(first.right));
    }
    Stream.of(first.left, first.right).filter(Objects::nonNull).forEach(ends::add);
  }

  public boolean isEven() {
    return even;
  }

  /** Whether the last cell leads on to the first. */
  public boolean wraps() {
    return extent.isRing() && !even;
  }

  /** The cell at which a walk in this direction starts. */
  public SurveyCell start(int direction) {
    return direction > 0 ? first : last;
  }

  int size() {
    return size;
  }

  public List<End> ends() {
    return ends;
  }

  /** The end of the stretch that holds x, in this direction. */
  public @Nullable End endOfStretch(double x, int direction) {
    End nearest = null;
    for (End end : ends) {
      if (end.inward() == -direction
          && end.distanceTo(x) >= 0
          && (nearest == null || end.distanceTo(x) < nearest.distanceTo(x))) {
        nearest = end;
      }
    }
    return nearest;
  }

  /** Replaces a cell by its two parts, and returns them. */
  List<SurveyCell> split(SurveyCell cell, double at) {
    SurveyCell left = new SurveyCell(cell.from, at);
    SurveyCell right = new SurveyCell(at, cell.to);
    left.left = cell.left;
    right.right = cell.right;
    link(cell.previous, left);
    link(left, right);
    link(right, cell.next);
    size++;
    return List.of(left, right);
  }

  /** Cuts at a break in or on the edge of this cell, and returns the cells that are new. */
  List<SurveyCell> cut(SurveyCell cell, Place place) {
    double blur = DoubleRange.blur(place.x());
    List<SurveyCell> parts;
    if (place.x() <= cell.from + blur && cell.previous != null) {
      parts = List.of(renewed(cell.previous), renewed(cell));
    } else if (place.x() >= cell.to - blur && cell.next != null) {
      parts = List.of(renewed(cell), renewed(Objects.requireNonNull(cell.next)));
    } else {
      parts = split(cell, place.x());
    }
    End before = End.inside(policy, place, -1, End.Kind.JOINT, extent);
    End after = End.inside(policy, place, 1, End.Kind.JOINT, extent);
    End.join(before, after);
    parts.get(0).right = before;
    parts.get(1).left = after;
    ends.addAll(List.of(before, after));
    return parts;
  }

  private SurveyCell renewed(SurveyCell cell) {
    cell.samples = null;
    return cell;
  }

  private void link(@Nullable SurveyCell before, @Nullable SurveyCell after) {
    if (before != null) {
      before.next = after;
    } else {
      first = Objects.requireNonNull(after);
    }
    if (after != null) {
      after.previous = before;
    } else {
      last = Objects.requireNonNull(before);
    }
  }

  /** Whether the cell is still part of the chain. */
  boolean holds(SurveyCell cell) {
    return cell.equals(cell.previous == null ? first : cell.previous.next)
        && cell.equals(cell.next == null ? last : cell.next.previous);
  }
}
