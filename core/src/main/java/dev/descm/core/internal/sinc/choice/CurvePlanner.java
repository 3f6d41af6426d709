package dev.descm.core.internal.sinc.choice;

import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.linalg.MemoryBudget;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.sinc.KMatrix;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.mapped.MappedDiscretisation;
import dev.descm.core.internal.sinc.mapped.MappedPlan;
import dev.descm.core.internal.sinc.mapped.survey.CutoffSearch;
import dev.descm.core.internal.sinc.mapped.survey.End;
import dev.descm.core.internal.sinc.mapped.survey.HardyInequality;
import dev.descm.core.internal.sinc.mapped.survey.Survey;
import dev.descm.core.internal.sinc.periodic.PeriodicPlan;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;
import dev.descm.core.internal.sinc.plan.Cutoff;
import dev.descm.core.internal.sinc.plan.Discretisation;
import dev.descm.core.internal.sinc.plan.GridPlan;
import dev.descm.core.internal.sinc.plan.Planner;
import dev.descm.core.internal.sinc.plan.Sector;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/** Plans mapped grids for any potential on any domain, from a survey of it. */
public sealed class CurvePlanner implements Planner<Discretisation> permits SteepPlanner {
  /** The weakest binding that doubles can show, against the kinetic energy. */
  public static final double LEAST_BINDING = 1e-14;

  /** Enough for a count of levels, which needs few digits. */
  private static final CoarseAndFine COUNTING = new CoarseAndFine(11, 12);

  /**
   * Below this, the slack for a barely bound level would pass a thousandth, and count any level.
   */
  private static final double LEAST_TAIL_ORDER = 0.2;

  /** WKB theory puts the top level half a level below the count. These leave a margin above it. */
  private static final double ROOMY = 0.1;

  private static final double TIGHT = 0.25;

  private static final double TIGHT_LEEWAY = 0.1;

  /** A binding so many times weaker doubles a grid's tail. */
  private static final double DEAR_RATIO = 4;

  /**
   * A cutoff rises first by twice the leeway of a search, and at most by more levels than a double
   * counts.
   */
  private static final double FIRST_RAISE = 0.6;

  private static final double FIRST_RAISE_SHARE = 0.02;

  private static final double MOST_RAISE = 1e15;

  /** This share of the top level's binding lengthens its tail by only 7%. */
  private static final double JUST_ABOVE = 0.125;

  private final Survey survey;
  private final CutoffSearch search;
  private final double tolerance;

  /** What ends and breaks can add to the phase of the highest level, in half waves. */
  private final double extraPhase;

  private double groundScale;

  /** Levels bound by less than {@code leastBinding} times the kinetic energy are not sought. */
  public CurvePlanner(
      Curve curve, Extent extent, boolean even, double tolerance, double leastBinding) {
    this.survey = new Survey(curve, extent, even);
    this.tolerance = tolerance;
    this.search = new CutoffSearch(survey, tolerance, leastBinding);
    double extra = extent.isRing() ? 0.5 : 0;
    for (End end : survey.partition().ends()) {
      extra += end.kind() == End.Kind.WALL && end.singularity() == null ? (even ? 0.5 : 0.25) : 0;
    }
    this.extraPhase = extra;
  }

  @Override
  public Cutoff<Discretisation> above(int levels) {
    CutoffSearch.Found roomy = search.holding(levels - ROOMY + extraPhase);
    if (Double.isInfinite(threshold())) {
      return new Below(roomy);
    }
    // A grid's tail grows as the binding shrinks, so near a threshold a margin is dear.
    CutoffSearch.Found tight = search.holding(levels - TIGHT + extraPhase, TIGHT_LEEWAY);
    boolean isDear = threshold() - roomy.energy() < (threshold() - tight.energy()) / DEAR_RATIO;
    return new Below(isDear ? tight : roomy);
  }

  /** It rises by levels, not by energy, since levels crowd towards a threshold. */
  @Override
  public Cutoff<Discretisation> above(int levels, double height) {
    double held = search.at(height).phase().held();
    for (double more = FIRST_RAISE + FIRST_RAISE_SHARE * held; more < MOST_RAISE; more *= 2) {
      CutoffSearch.Found found = search.holding(held + more);
      if (found.energy() > height || found.isHighest()) {
        return new Below(found);
      }
    }
    throw IterationLimits.exceeded("raising the energy cutoff");
  }

  @Override
  public Cutoff<Discretisation> justAbove(int levels, double height) {
    double energy =
        Math.min(above(levels, height).energy(), height + JUST_ABOVE * (threshold() - height));
    return new Below(search.at(energy));
  }

  private final class Below implements Cutoff<Discretisation> {
    private final CutoffSearch.Found found;
    private final double ground;

    Below(CutoffSearch.Found found) {
      this.found = found;
      this.ground = search.ground(found);
      groundScale = ground > survey.floor() ? ground - survey.floor() : 0;
    }

    @Override
    public double energy() {
      return found.energy();
    }

    @Override
    public boolean isHighest() {
      return found.isHighest();
    }

    @Override
    public GridPlan<Discretisation> plan(CoarseAndFine action) {
      return plan(action, 1);
    }

    @Override
    public GridPlan<Discretisation> plan(CoarseAndFine action, double reach) {
      MappedPlan mapped = mapped(action, reach);
      return PeriodicPlan.inPlaceOf(mapped).orElseGet(mapped::inReach);
    }

    MappedPlan mapped(CoarseAndFine action, double reach) {
      return new MappedPlan(survey, search, found, ground, action, tolerance, reach);
    }
  }

  @Override
  public double threshold() {
    return survey.threshold();
  }

  /** Whether infinitely many levels lie below the threshold. */
  public boolean bindsWithoutEnd() {
    return Double.isInfinite(threshold()) || survey.bindsWithoutEnd();
  }

  /** Mapped grids for so many levels, and for any up to this height. */
  public MappedPlan mappedAbove(int levels, double height, CoarseAndFine action) {
    return ((Below) justAbove(levels, height)).mapped(action, 1).inReach();
  }

  /** By WKB theory, if there are finitely many. */
  public double roughBoundStates() {
    return search.at(threshold()).phase().held();
  }

  /** The number of bound states, with any that are too near the threshold to be ruled out. */
  public int mostBoundStates(Workspace workspace) {
    MappedPlan plan = new Below(search.at(threshold())).mapped(COUNTING, 1).inReach();
    MemoryBudget.require(
        plan.largestOrder(), Workspace.MATRICES_FOR_VECTORS, "ask for a number of levels");
    int count = 0;
    double order = survey.tailOrder();
    // A level bound by a share b of the kinetic energy is b^order from being lost.
    double slack = order < LEAST_TAIL_ORDER ? 0 : Math.pow(LEAST_BINDING, order);
    for (Sector<MappedDiscretisation> sector : plan.mappedSectors(2)) {
      count += (sector.mirrored() ? 2 : 1) * sector.fine().countUpTo(threshold(), slack, workspace);
    }
    // Beside a tail near -1/4x^2, as in a plane, a level can be bound by less than any grid shows.
    return count + (order < LEAST_TAIL_ORDER || !HardyInequality.rulesOutMore(survey) ? 1 : 0);
  }

  @Override
  public List<ParityBlock> parityClasses() {
    return KMatrix.blocks(survey.partition().isEven());
  }

  /** On a ring the levels after the first come in pairs, of which either may be the even one. */
  @Override
  public boolean alternates() {
    return !survey.extent().isRing() || !survey.partition().isEven();
  }

  @Override
  public DD axis() {
    Place middle = survey.partition().isEven() ? survey.extent().middle() : Place.of(0);
    return DD.ofSum(middle.x(), middle.remainder());
  }

  @Override
  public DD floor() {
    return DD.ZERO;
  }

  @Override
  public double groundScale() {
    return groundScale;
  }

  @Override
  public double leastOrder(int levels) {
    return 0;
  }

  @Override
  public boolean topMayHaveTwin(int levels) {
    return survey.extent().isRing() && levels % 2 == 0;
  }
}
