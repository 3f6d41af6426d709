package dev.descm.core.internal.sinc.refine;

import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.linalg.MemoryBudget;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;
import dev.descm.core.internal.sinc.plan.Cutoff;
import dev.descm.core.internal.sinc.plan.Eigenstates;
import dev.descm.core.internal.sinc.plan.GridFunction;
import dev.descm.core.internal.sinc.plan.GridPlan;
import dev.descm.core.internal.sinc.plan.Planner;
import dev.descm.core.internal.sinc.plan.Sector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The wavefunctions of the lowest levels, all on one grid for each cluster.
 *
 * <p>An energy's error is the square of its wavefunction's, so these need a grid of twice the
 * action that the energies did.
 */
public final class Wavefunctions {
  public static final CoarseAndFine ACTION = new CoarseAndFine(35, 36);

  /** Where that is out of reach, this still gives the ten digits that are promised. */
  private static final CoarseAndFine LEAST_ACTION = new CoarseAndFine(24, 25);

  /** Its grid can be this many times the largest that energies may have. */
  private static final double REACH = 3;

  /** A lobe below this share of the largest is too faint to fix the sign. */
  private static final double VISIBLE = 1e-6;

  /** So is one that rounding can have brought in from a close level, up to this share. */
  private static final double ALWAYS_VISIBLE = 1e-2;

  /** In rows of equal wells, states were mixed by up to 2.3 times their rounding over the gap. */
  private static final double MIXING_MARGIN = 4;

  private final List<Member> states;
  private final LowestLevels found;

  /** Its rivals are the other sectors of its parity. */
  private record Member(
      Eigenstates ofSector, int index, boolean mirrored, List<Eigenstates> rivals) {
    double value() {
      return ofSector.values()[index];
    }
  }

  /** Those of the coarser of the two grids serve only to estimate errors. */
  public Wavefunctions(LowestLevels found, int wanted, boolean isFine, Workspace workspace) {
    this.found = found;
    Planner<?> planner = found.planner();
    int levels = planner.alternates() ? wanted : found.computed();
    Cutoff<?> cutoff = planner.justAbove(levels, found.height(levels - 1));
    List<Member> solved;
    try {
      solved = solve(planner, cutoff.plan(ACTION), levels, isFine, workspace);
    } catch (OutOfReach tooFine) {
      solved = solve(planner, cutoff.plan(LEAST_ACTION, REACH), levels, isFine, workspace);
    }
    states = solved;
  }

  private static List<Member> solve(
      Planner<?> planner, GridPlan<?> plan, int levels, boolean isFine, Workspace workspace) {
    MemoryBudget.require(
        plan.largestOrder(),
        Workspace.MATRICES_FOR_VECTORS + 1 + plan.extraMatrices(),
        "ask for fewer wavefunctions");
    List<? extends Sector<?>> sectors = plan.sectors(levels);
    List<Eigenstates> solved =
        sectors.stream()
            .map(
                sector ->
                    (isFine ? sector.fine() : sector.coarse()).states(workspace, sector.share()))
            .toList();
    List<List<Member>> perSector = new ArrayList<>();
    for (int i = 0; i < sectors.size(); i++) {
      int place = i;
      Sector<?> sector = sectors.get(place);
      Eigenstates own = solved.get(place);
      List<Eigenstates> rivals =
          IntStream.range(0, sectors.size())
              .filter(other -> other != place)
              .filter(other -> sector.mirrored() || sectors.get(other).feeds(sector.block()))
              .mapToObj(solved::get)
              .toList();
      perSector.add(
          IntStream.range(0, Math.min(sector.share(), own.values().length))
              .mapToObj(index -> new Member(own, index, sector.mirrored(), rivals))
              .toList());
    }
    return LevelOrder.merge(
        planner.parityClasses(),
        sectors,
        perSector,
        LevelOrder.by(Comparator.comparingDouble(Member::value)),
        levels);
  }

  /** A level's wavefunction: one series, or two for a pair of mirrored clusters, left first. */
  public List<GridFunction> of(int level) {
    Member state = states.get(found.place(level));
    GridFunction unsigned = state.ofSector().functions().apply(state.index());
    double visible =
        Math.max(
            VISIBLE, Math.min(ALWAYS_VISIBLE, state.ofSector().mixing(state.index(), List.of())));
    GridFunction series = unsigned.times(signOfRightmostLobe(unsigned.weights(), visible));
    if (!state.mirrored()) {
      return List.of(series);
    }
    GridFunction right = series.times(Math.sqrt(0.5));
    ParityBlock parity = found.place(level) % 2 == 0 ? ParityBlock.EVEN : ParityBlock.ODD;
    return List.of(right.mirroredAbout(found.planner().axis()).times(parity.mirrorSign()), right);
  }

  /** The share of another state that this one can hold or lack, at most 1. */
  public double mixing(int level) {
    Member state = states.get(found.place(level));
    double share = MIXING_MARGIN * state.ofSector().mixing(state.index(), state.rivals());
    return share < 1 ? share : 1;
  }

  private static double signOfRightmostLobe(double[] weights, double visible) {
    double largest = 0;
    for (double weight : weights) {
      largest = Math.max(largest, Math.abs(weight));
    }
    int point = weights.length - 1;
    while (Math.abs(weights[point]) < visible * largest) {
      point--;
    }
    return Math.signum(weights[point]);
  }
}
