package dev.descm.core.internal.transfer;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Condition;
import dev.descm.core.internal.problem.domain.Constant;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.nativeconfig.Interruption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The domain, split into cells as far as the energies so far have needed. It keeps nothing of any
 * other method's grids or walls. It serves one thread at a time.
 */
final class CellTree {
  /** About 200 MB. Ten levels take a hundred cells, and a million take 40,000. */
  private static final int MOST_CELLS = 150_000;

  /**
   * How cells are split. The shares are not round, so that no break falls on an edge by chance.
   *
   * @param leastPhase over half a cell, for a phase integral
   * @param wallAction the decay, as an exponent, after which a solution is cut off
   */
  record Style(double share, double leastPhase, double wallAction, boolean isForStates) {
    static final Style FIRST = new Style(0.4871, 150, 20, false);

    /** One with other edges and other errors. */
    static final Style SECOND = new Style(0.5393, 190, 22, false);

    /** An energy's error is the square of its wavefunction's. */
    Style forStates() {
      return new Style(share, leastPhase, wallAction + 16, true);
    }
  }

  final Equation equation;
  final Extent extent;
  final Style style;
  final List<MeshCell> roots = new ArrayList<>();
  private int cells;

  /** A folded tree is of the right half of a mirrored problem. */
  CellTree(
      Equation equation, Extent extent, List<Place> interfaces, boolean isFolded, Style style) {
    this.equation = equation;
    this.extent = extent;
    this.style = style;
    Border start = isFolded ? border(extent.middle(), 1, Border.Kind.INTERFACE) : end(-1);
    for (Place place : interfaces) {
      if (place.x() > start.site().x() + DoubleRange.blur(place.x())) {
        roots.add(between(start, border(place, -1, Border.Kind.INTERFACE)));
        start = border(place, 1, Border.Kind.INTERFACE);
      }
    }
    roots.add(between(start, end(1)));
  }

  private Border end(int direction) {
    Constant end = extent.end(direction);
    if (!end.isFinite()) {
      return new Border(
          new Site(Site.ORIGIN, end.value()), -direction, Border.Kind.PRINCIPAL, true);
    }
    Condition condition = direction < 0 ? extent.atLeft() : extent.atRight();
    if (!condition.isDirichlet()
        && condition.a().value() != 0
        && equation.isMediumSingular(end.place(), -direction)) {
      throw new InvalidInputException(
          Reason.POLE,
          "the stiffness or the weight is singular at x = "
              + Notation.brief(end.value())
              + ", so the boundary there must be dirichlet or neumann",
          null);
    }
    return border(
        end.place(),
        -direction,
        extent.isRing()
            ? Border.Kind.INTERFACE
            : condition.isDirichlet() ? Border.Kind.PRINCIPAL : Border.Kind.FREE);
  }

  private Border border(Place place, int inward, Border.Kind kind) {
    return new Border(new Site(place, 0), inward, kind, equation.isSingular(place, inward));
  }

  private MeshCell between(Border left, Border right) {
    return cell(left.site(), right.site(), left, right);
  }

  private MeshCell cell(Site from, Site to, @Nullable Border left, @Nullable Border right) {
    Interruption.check();
    if (++cells > MOST_CELLS) {
      throw tooQuickNear(from.isInfinite() ? to : from);
    }
    return new MeshCell(equation, from, to, left, right);
  }

  private static OutOfReach tooQuickNear(Site site) {
    return new OutOfReach(
        Reason.NOT_CONVERGED,
        "the equation varies too quickly near x = "
            + Notation.brief(site.x())
            + ", or has too few digits there, to be followed; leave that part out",
        Extent.OTHER_ENDS);
  }

  /** The way to an end of the domain, if that is singular or infinite. */
  Optional<Approach> approachTo(int direction) {
    MeshCell cell = roots.get(direction < 0 ? 0 : roots.size() - 1);
    if (!MeshCell.isSingular(direction < 0 ? cell.left : cell.right)) {
      return Optional.empty();
    }
    while (cell.approach == null) {
      cell = partsOf(cell).get(direction < 0 ? 0 : 1);
    }
    return Optional.of(cell.approach);
  }

  /** Its left part and its right. */
  List<MeshCell> partsOf(MeshCell cell) {
    if (cell.parts == null) {
      cell.parts = split(cell);
    }
    return cell.parts;
  }

  private List<MeshCell> split(MeshCell cell) {
    Place broken = cell.broken();
    if (broken != null) {
      Site site = new Site(broken, 0);
      return List.of(
          cell(cell.from, site, cell.left, border(broken, -1, Border.Kind.BREAK)),
          cell(site, cell.to, border(broken, 1, Border.Kind.BREAK), cell.right));
    }
    boolean isLeftTip = MeshCell.isSingular(cell.left);
    if (isLeftTip == MeshCell.isSingular(cell.right)) {
      return splitAt(cell, middleOf(cell));
    }
    Approach approach = cell.approach;
    if (approach == null) {
      Border border = Objects.requireNonNull(isLeftTip ? cell.left : cell.right);
      approach =
          new Approach(equation, border, firstProbe(border, isLeftTip ? cell.to : cell.from));
    }
    int depth = cell.approach == null ? 0 : cell.depth + 1;
    List<MeshCell> parts = splitAt(cell, approach.site(depth));
    parts.get(isLeftTip ? 0 : 1).startAt(approach, depth, equation);
    return parts;
  }

  private Site firstProbe(Border border, Site edge) {
    if (!border.site().isInfinite()) {
      Place point = border.site().anchor();
      return new Site(point, style.share * edge.offsetFrom(point));
    }
    return new Site(
        Site.ORIGIN,
        -border.inward()
            * (Math.max(0, -border.inward() * edge.x()) / style.share + 2 * style.share));
  }

  private Site middleOf(MeshCell cell) {
    if (cell.from.isInfinite() && cell.to.isInfinite()) {
      return new Site(Site.ORIGIN, -style.share / 2);
    }
    if (cell.from.isInfinite() || cell.to.isInfinite()) {
      Site end = cell.from.isInfinite() ? cell.to : cell.from;
      return end.plus(
          (cell.from.isInfinite() ? -1 : 1) * style.share * Math.max(2, Math.abs(end.x())));
    }
    Site middle = cell.from.towards(cell.to, style.share);
    double width = cell.to.offsetFrom(middle.anchor()) - cell.from.offsetFrom(middle.anchor());
    if (width < Math.max(DoubleRange.LEAST_LENGTH, Fit.NODES * DoubleRange.blur(middle.offset()))) {
      throw tooQuickNear(middle);
    }
    return middle;
  }

  private List<MeshCell> splitAt(MeshCell cell, Site site) {
    return List.of(cell(cell.from, site, cell.left, null), cell(site, cell.to, null, cell.right));
  }
}
