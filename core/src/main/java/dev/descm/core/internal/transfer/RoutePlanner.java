package dev.descm.core.internal.transfer;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Extent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Picks the cells that solutions must cross, for the energies from low to high. Those are all on
 * which a solution may oscillate, however far out they lie, and enough of each barrier beside them
 * for it to die away.
 */
final class RoutePlanner {
  private final CellTree tree;
  private final double low;
  private final double high;
  private final Map<Approach, Integer> startDepths = new HashMap<>();

  /**
   * One cell of the route.
   *
   * @param passage null for a tip that is left out
   */
  record Leg(MeshCell cell, @Nullable Passage passage) {}

  private final List<Leg> legs = new ArrayList<>();

  /** The barrier since the last leg, from left to right. */
  private final Deque<MeshCell> barrier = new ArrayDeque<>();

  private RoutePlanner(CellTree tree, double low, double high) {
    this.tree = tree;
    this.low = low;
    this.high = high;
  }

  /** From left to right; empty if no level can lie so low. */
  static List<Leg> plan(CellTree tree, double low, double high) {
    RoutePlanner planner = new RoutePlanner(tree, low, high);
    tree.roots.forEach(planner::visit);
    planner.crossBarrier(false);
    return planner.legs;
  }

  private void visit(MeshCell cell) {
    if (cell.lowest < high) {
      cell.examine(tree.equation);
    }
    if (cell.lowest >= high && !cell.canBind()) {
      barrier.add(cell);
      return;
    }
    Leg leg = legOf(cell);
    if (leg != null
        && leg.passage == null
        && cell.approach != null
        && !cell.approach.border().isPassed()) {
      // Nothing oscillates where the principal solution has settled.
      barrier.add(cell);
    } else if (leg != null) {
      crossBarrier(true);
      legs.add(leg);
    } else if (cell.approach != null && !cell.approach.reaches(cell.depth + 1) && !cell.canBind()) {
      // Nothing is known past the range of doubles, so it must lie deep in a barrier.
      if (barrier.isEmpty() && !legs.isEmpty()) {
        throw unreached(cell.approach.border());
      }
      barrier.add(cell);
    } else {
      List<MeshCell> parts = partsOf(cell);
      parts.forEach(this::visit);
      cell.lowest = Math.max(cell.lowest, Math.min(parts.get(0).lowest, parts.get(1).lowest));
    }
  }

  /** Null if the cell must be split. */
  private @Nullable Leg legOf(MeshCell cell) {
    Approach approach = cell.approach;
    if (approach == null) {
      Passage passage = cell.passage(tree.equation, low, high, tree.style.leastPhase());
      return passage == null ? null : new Leg(cell, passage);
    }
    boolean starts =
        !cell.mayHide
            && approach.mayStartAt(cell.depth, high)
            && cell.depth
                >= startDepths.computeIfAbsent(
                    approach,
                    way ->
                        Math.max(
                            way.startDepth(low, tree.style.isForStates()),
                            way.startDepth(high, tree.style.isForStates())));
    return starts ? new Leg(cell, null) : null;
  }

  private List<MeshCell> partsOf(MeshCell cell) {
    if (cell.approach != null && !cell.approach.reaches(cell.depth + 1)) {
      throw unreached(cell.approach.border());
    }
    return tree.partsOf(cell);
  }

  /** Adds as much of the barrier as the legs on either side can feel. */
  private void crossBarrier(boolean hasLegAfter) {
    if (barrier.isEmpty()) {
      return;
    }
    if (!legs.isEmpty()) {
      legs.addAll(penetrate(true));
    }
    if (hasLegAfter) {
      List<Leg> backwards = penetrate(false);
      Collections.reverse(backwards);
      legs.addAll(backwards);
    }
    barrier.clear();
  }

  private List<Leg> penetrate(boolean fromLeft) {
    List<Leg> entered = new ArrayList<>();
    // Either normal form shows that solutions die away, and in a medium only one of them may.
    double inTime = 0;
    double inSpace = 0;
    while (Math.max(inTime, inSpace) < tree.style.wallAction() && !barrier.isEmpty()) {
      MeshCell cell = fromLeft ? barrier.removeFirst() : barrier.removeLast();
      Leg leg = legOf(cell);
      if (leg == null) {
        List<MeshCell> parts = partsOf(cell);
        if (fromLeft) {
          barrier.addFirst(parts.get(1));
          barrier.addFirst(parts.get(0));
        } else {
          barrier.addAll(parts);
        }
        continue;
      }
      entered.add(leg);
      if (leg.passage != null) {
        Profile profile = leg.passage.profile();
        inTime += 2 * profile.halfLength * Math.sqrt(Math.max(0, profile.normal.low() - high));
        inSpace += tree.equation.isUniform() ? 0 : profile.decayOfChi(high);
      }
    }
    return entered;
  }

  private RuntimeException unreached(Border border) {
    String place = "x = " + Notation.brief(border.site().x());
    return switch (border.kind()) {
      case PRINCIPAL ->
          new OutOfReach(
              Reason.UNDECIDED,
              "towards "
                  + place
                  + " the solutions settle too slowly to be followed; end the domain short of it",
              Extent.OTHER_ENDS);
      case FREE ->
          new InvalidInputException(
              Reason.POLE,
              "the equation is singular at "
                  + place
                  + ", so only the principal solution can be asked for there; use the boundary dirichlet",
              null);
      default ->
          new InvalidInputException(
              Reason.POLE,
              "the equation is too singular at "
                  + place
                  + " for a wavefunction to pass; solve on one side of it",
              Extent.OTHER_ENDS);
    };
  }
}
