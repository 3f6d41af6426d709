package dev.descm.core.internal.transfer;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.error.Suggestion;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.nativeconfig.Interruption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The second method, on one problem. It finds any level from its number, and tells whether a given
 * energy is a level's. It serves one thread at a time.
 */
public final class Shooting {
  /** The weakest binding that is sought, against the depth of the ground state. */
  private static final double LEAST_BINDING = 1e-14;

  /** Levels are sought up to so many times its rounding below a threshold. */
  private static final double CLEARANCE = 64;

  /** A level that is nearer to the threshold in its angle, in turns, is lost in rounding. */
  private static final double LEAST_TURN = 1e-12;

  /** The first guess is the best of the sites at every so many doublings from an end or from 0. */
  private static final int GUESS_OCTAVES = 3;

  final Problem problem;
  final double unit;
  final boolean isFolded;
  private final Equation equation;
  private final List<Place> interfaces;
  private final StepKernel kernel;
  private final CellTree tree;
  private final CellTree otherTree;

  private Ladder.@Nullable Limits limits;
  private final Map<CellTree.Style, CellTree> forStates = new HashMap<>();
  private boolean bindsWithoutEnd = true;

  private Shooting(Problem problem, boolean isFolded, StepKernel kernel) {
    this(problem, isFolded, kernel, problem.medium().breaksIn(problem.potential().extent()), false);
  }

  private Shooting(
      Problem problem,
      boolean isFolded,
      StepKernel kernel,
      List<Place> interfaces,
      boolean isCareful) {
    this.problem = problem;
    this.unit = Rationals.toDoubleDouble(problem.unit()).hi();
    this.isFolded = isFolded;
    this.kernel = kernel;
    this.interfaces = interfaces;
    this.equation = new Equation(problem, isCareful);
    this.tree = newTree(CellTree.Style.FIRST);
    this.otherTree = newTree(CellTree.Style.SECOND);
  }

  /** One that gains from any symmetry. */
  public static Shooting of(Problem problem, StepKernel kernel) {
    return new Shooting(problem, problem.isMirrored(), kernel);
  }

  /** One that takes nothing on trust but the equation, to check another method. */
  public static Shooting onWholeDomain(Problem problem) {
    return new Shooting(problem, false, StepKernel.PLAIN);
  }

  /** The same, but slower: it takes its samples in many digits wherever doubles lose some. */
  public Shooting carefully() {
    return new Shooting(problem, isFolded, kernel, interfaces, true);
  }

  Extent extent() {
    return problem.potential().extent();
  }

  CellTree newTree(CellTree.Style style) {
    return new CellTree(equation, extent(), interfaces, isFolded, style);
  }

  /** The levels alternate between so many ladders: by parity, or by the side of a band. */
  int ladders() {
    return isFolded || extent().isRing() ? 2 : 1;
  }

  Ends endsAt(int place) {
    return isFolded ? Ends.ofHalf(extent(), place % 2 == 1) : Ends.of(extent());
  }

  /** The number that a level has among those with its ends. */
  int levelAt(int place) {
    return isFolded ? place / 2 : place;
  }

  /**
   * Finds the levels numbered from first to before end, and their neighbours.
   *
   * @throws OutOfReach if the equation cannot be followed
   */
  public ShotLevels levels(int first, int end, DoubleConsumer progress) {
    int spare = ladders();
    int from = Math.max(0, first - spare);
    int to = end + spare;
    int stride = ladders();

    List<Ladder> ladders = new ArrayList<>();
    for (int start = from; start < from + stride; start++) {
      int lowest = start;
      ladders.add(
          ladder(
              start,
              (to - start + stride - 1) / stride,
              limits(),
              done -> progress.accept((lowest - from + done) / stride)));
    }
    return new ShotLevels(this, from, ladders);
  }

  private Ladder ladder(int lowest, int rungs, Ladder.Limits within, DoubleConsumer progress) {
    return new Ladder(
        new Shots(tree, endsAt(lowest), within.threshold(), kernel, false),
        new Shots(otherTree, endsAt(lowest), within.threshold(), kernel, true),
        within,
        rungs,
        rung -> levelAt(lowest + ladders() * rung),
        progress);
  }

  /** One level of the whole domain, sought from a guess that may be off by so much. */
  public ShotLevels levelNear(int level, double guess, double doubt) {
    Ladder.Limits within =
        new Ladder.Limits(guess / unit, doubt / unit, limits().ceiling(), limits().threshold());
    return new ShotLevels(this, level, List.of(ladder(level, 1, within, done -> {})));
  }

  /** The only call that may come from several threads. */
  synchronized ShotState state(int place, double energy, boolean isBest) {
    CellTree cells =
        forStates.computeIfAbsent(
            (isBest ? CellTree.Style.FIRST : CellTree.Style.SECOND).forStates(), this::newTree);
    Ends ends = endsAt(place);
    Route route = Route.of(cells, ends.ring() != null, energy, energy);
    if (route == null) {
      throw new OutOfReach("no solution oscillates at the energy of that level");
    }
    Stretch[] stretches;
    if (ends.ring() == null) {
      stretches =
          Splice.of(
              route,
              energy,
              0,
              route.slopeAt(-1, energy, ends.left()),
              route.slopeAt(1, energy, ends.right()),
              1);
    } else {
      // The state is least there, so the error of its slope does the least harm.
      int cut = route.highest();
      double slope =
          new Shots(cells, ends, Double.POSITIVE_INFINITY, StepKernel.PLAIN, false)
              .ringSlope(route, cut, energy, place);
      stretches = Splice.of(route, energy, cut, slope, -slope, extent().phaseCosine());
    }
    return new ShotState(
        route, stretches, energy, isFolded ? extent().middle() : null, place % 2 == 0 ? 1 : -1);
  }

  /** Whether, by the count of nodes at these two energies, this level lies between them. */
  public boolean liesBetween(int level, double low, double high) {
    Interruption.check();
    double[] angles = new double[2];
    new Shots(tree, Ends.of(extent()), high / unit, StepKernel.PLAIN, false)
        .mismatch(new double[] {low / unit, high / unit}, new int[] {level, level}, 2, angles);
    return angles[0] <= 0 && angles[1] >= 0;
  }

  /** Where the continuum starts; infinite if there is none. */
  public double threshold() {
    return unit * limits().threshold();
  }

  public boolean bindsWithoutEnd() {
    return Double.isInfinite(threshold()) || bindsWithoutEnd;
  }

  /**
   * How many levels lie below a finite threshold.
   *
   * @param sure those that can be found
   * @param isExact false if one more may lie too close to the threshold to tell
   */
  public record Count(int sure, boolean isExact) {}

  /**
   * The angle goes on to the threshold as the root of the binding, so four times that shows the
   * rest.
   */
  public Count count() {
    double ceiling = limits().ceiling();
    double binding = limits().threshold() - ceiling;
    int sure = 0;
    boolean isExact = !bindsWithoutEnd();
    for (int place = 0; place < ladders(); place++) {
      double turns = turnsAt(ceiling, place, false);
      double ofRounding = 2 * Math.abs(turns - turnsAt(ceiling, place, true)) + LEAST_TURN;
      double rest = 2 * Math.abs(turns - turnsAt(ceiling - 3 * binding, place, false));
      int found = (int) Math.max(0, Math.min(turns - ofRounding, Integer.MAX_VALUE / 2.0));
      sure += found;
      isExact &= turns + rest + ofRounding < found + 1;
    }
    return new Count(sure, isExact);
  }

  /** It passes each whole number at a level of the ladder that this place is on. */
  private double turnsAt(double energy, int place, boolean leans) {
    double[] angle = new double[1];
    new Shots(tree, endsAt(place), limits().threshold(), StepKernel.PLAIN, leans)
        .mismatch(new double[] {energy}, new int[] {0}, 1, angle);
    return 1 + angle[0] / Math.PI;
  }

  private Ladder.Limits limits() {
    if (limits == null) {
      limits = findLimits();
    }
    return limits;
  }

  private Ladder.Limits findLimits() {
    double threshold = Double.POSITIVE_INFINITY;
    double blur = DoubleRange.NEAREST;
    for (int direction = -1; direction <= 1; direction += 2) {
      Approach approach =
          tree.approachTo(direction).filter(way -> !way.border().isPassed()).orElse(null);
      double own = approach == null ? Double.POSITIVE_INFINITY : thresholdOf(approach);
      if (approach != null && own <= threshold && Double.isFinite(own)) {
        bindsWithoutEnd = (own == threshold && bindsWithoutEnd) || approach.bindsWithoutEnd(own);
        threshold = own;
        blur = Math.max(blur, approach.blurOf(own));
      }
    }
    double[] guess = guess();
    if (Double.isInfinite(threshold)) {
      return new Ladder.Limits(guess[0], guess[1], threshold, threshold);
    }
    double depth = Math.max(threshold - guess[0] + guess[1], guess[1]);
    double binding = bindsWithoutEnd ? 0 : LEAST_BINDING * depth;
    double ceiling = threshold - Math.max(binding, CLEARANCE * blur);
    return new Ladder.Limits(Math.min(guess[0], threshold - depth / 2), depth, ceiling, threshold);
  }

  private static double thresholdOf(Approach approach) {
    double threshold = approach.threshold();
    String place = "x = " + Notation.brief(approach.border().site().x());
    if (Double.isNaN(threshold)) {
      throw new InvalidInputException(
          Reason.NO_LIMIT,
          "the equation has no limit towards "
              + place
              + ", so its spectrum has bands rather than levels; solve one period as a ring",
          new Suggestion(Suggestion.Kind.RING, "A:B"));
    }
    if (threshold == Double.NEGATIVE_INFINITY) {
      throw new InvalidInputException(
          Reason.UNBOUNDED_BELOW,
          "solutions oscillate without end towards "
              + place
              + " at every energy, so there is no ground state; end the domain short of it",
          Extent.OTHER_ENDS);
    }
    return threshold;
  }

  /**
   * The least energy of a state that reaches from an end or from 0 to some site, and its kinetic
   * part.
   */
  private double[] guess() {
    double[] best = {Double.POSITIVE_INFINITY, 1};
    for (Place anchor : List.of(Site.ORIGIN, extent().left().place(), extent().right().place())) {
      for (double distance = DoubleRange.FAR_OUT / Math.E;
          distance > 1 / DoubleRange.FAR_OUT;
          distance = Math.scalb(distance, -GUESS_OCTAVES)) {
        for (int side = -1; side <= 1; side += 2) {
          Site site = new Site(anchor, side * distance);
          if (site.x() > extent().left().value() && site.x() < extent().right().value()) {
            Equation.Sample sample = equation.at(site);
            double kinetic = 1 / (sample.inertia().value() * distance * distance);
            double energy =
                sample.potential().value()
                    + Math.max(0, equation.curvatureAt(site).value()) / sample.inertia().value()
                    + kinetic;
            // Far out on a flat tail every site is as good, but has no kinetic energy to go by.
            if (energy < best[0] - Math.ulp(energy)
                && kinetic > sample.potential().error()
                && Double.isFinite(energy)) {
              best = new double[] {energy, kinetic};
            }
          }
        }
      }
    }
    return Double.isFinite(best[0]) ? best : new double[] {0, 1};
  }
}
