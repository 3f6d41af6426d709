package dev.descm.core.internal.solve;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.PotentialEnergy;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.sinc.choice.CurvePlanner;
import dev.descm.core.internal.sinc.refine.LowestLevels;
import dev.descm.core.internal.solve.LevelCount.Kind;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.numbers.core.DD;

/** Solves any potential on any domain, and counts its bound states if it runs out of them. */
final class CurveSolve {

  /**
   * How weakly a level may be bound, against its kinetic energy. The first is what doubles can
   * show. The others serve where V ripples on so far out that no grid reaches the threshold.
   */
  private static final double[] LEAST_BINDINGS = {CurvePlanner.LEAST_BINDING, 1e-3, 3e-2};

  private final Workspace workspace;
  private final DoubleConsumer progress;

  CurveSolve(Workspace workspace, DoubleConsumer progress) {
    this.workspace = workspace;
    this.progress = progress;
  }

  /** The same, for a solve that is one of several, counted from 0. */
  CurveSolve asPart(int part, int parts) {
    return new CurveSolve(workspace, done -> progress.accept((part + done) / parts));
  }

  static InvalidInputException endless() {
    return new InvalidInputException(
        Reason.INFINITELY_MANY_BOUND_STATES,
        "this potential has infinitely many bound states; ask for a number of levels",
        null);
  }

  Solution solve(Problem problem) {
    return solve(problem, held -> Optional.empty());
  }

  /**
   * It first offers the problem to another method, with about the number of levels that it takes.
   */
  Solution solve(Problem problem, DoubleFunction<Optional<Solution>> other) {
    if (!problem.isPlain()) {
      return ShotSolve.solve(problem, progress);
    }
    SolvePhase.MESH.begin();
    PotentialEnergy potential = problem.potential();
    Curve curve = potential.shape().curve(problem.unit(), potential.barrier(), potential.extent());
    for (int attempt = 0; ; attempt++) {
      boolean hasThreshold = false;
      try {
        CurvePlanner planner =
            new CurvePlanner(
                curve,
                potential.extent(),
                potential.isMirrored(),
                problem.accuracy().tolerance(),
                LEAST_BINDINGS[attempt]);
        hasThreshold = Double.isFinite(planner.threshold());
        boolean isFirst = attempt == 0;
        Optional<Solution> taken =
            isFirst ? other.apply(expected(problem, planner)) : Optional.empty();
        return taken.orElseGet(() -> solve(problem, planner, isFirst));
      } catch (OutOfReach e) {
        if (!hasThreshold || attempt + 1 == LEAST_BINDINGS.length) {
          throw e;
        }
      }
    }
  }

  private static double expected(Problem problem, CurvePlanner planner) {
    boolean wantsAll = problem.levels() == Problem.ALL;
    // In this order, since the tail is probed in many digits, which costs more than a small solve.
    if ((!wantsAll && problem.levels() <= MethodChoice.MOST_ON_MAPPED_GRIDS)
        || planner.bindsWithoutEnd()) {
      return problem.levels();
    }
    return Math.min(wantsAll ? Integer.MAX_VALUE : problem.levels(), planner.roughBoundStates());
  }

  private Solution solve(Problem problem, CurvePlanner planner, boolean reachesThreshold) {
    boolean wantsAll = problem.levels() == Problem.ALL;
    if (wantsAll && planner.bindsWithoutEnd()) {
      throw endless();
    }
    int counted = wantsAll ? planner.mostBoundStates(workspace) : 0;
    // Running out of levels shows that the count missed none.
    int wanted = wantsAll ? counted + 2 : problem.levels();
    DD unit = Rationals.toDoubleDouble(problem.unit());
    LowestLevels found =
        LowestLevels.solve(
            planner, unit, wanted, problem.accuracy().tolerance(), workspace, progress);
    double threshold = planner.threshold() * unit.hi();
    if (found.computed() >= wanted) {
      Kind kind = Double.isInfinite(threshold) ? Kind.INFINITE : Kind.NOT_COUNTED;
      return Solution.of(problem, 0, found, new LevelCount(kind, wanted, null), threshold);
    }
    Kind kind = Kind.INFINITE;
    if (!planner.bindsWithoutEnd()) {
      boolean isExact =
          reachesThreshold
              && (wantsAll ? counted : planner.mostBoundStates(workspace)) <= found.computed();
      kind = isExact ? Kind.EXACT : Kind.IN_DOUBT;
    }
    if (found.computed() == 0) {
      throw noLevel(problem.potential(), kind, threshold, reachesThreshold);
    }
    int count = found.computed();
    LevelCount known =
        switch (kind) {
          case INFINITE -> LevelCount.shortOfInfinite(count, threshold);
          case IN_DOUBT ->
              LevelCount.inDoubt(
                  count,
                  threshold,
                  reachesThreshold
                      ? "more may lie too close to it to tell"
                      : "no grid can follow V far enough to find those that are weakly bound");
          default -> LevelCount.exact(count, threshold);
        };
    return Solution.of(problem, 0, found, known, threshold);
  }

  static RuntimeException noLevel(
      PotentialEnergy potential, Kind kind, double threshold, boolean reachesThreshold) {
    String limit = "the threshold " + Notation.brief(threshold);
    if (kind == Kind.INFINITE) {
      return new InvalidInputException(
          Reason.INFINITELY_MANY_BOUND_STATES,
          "infinitely many bound states lie below "
              + limit
              + ", but all too close to it to be found; deepen the well, or give it walls",
          Extent.OTHER_ENDS);
    }
    if (!reachesThreshold) {
      return new OutOfReach(
          Reason.UNDECIDED,
          "no grid can follow V far enough to find a bound state; end the domain",
          Extent.OTHER_ENDS);
    }
    // A well can hide in the rounding of any other threshold.
    boolean isShown = kind == Kind.EXACT && threshold == 0;
    return new InvalidInputException(
        isShown ? Reason.NO_BOUND_STATE : Reason.UNDECIDED,
        (isShown
                ? "there is no bound state below " + limit
                : "no bound state was found below "
                    + limit
                    + ", though one may lie too close to it to tell")
            + potential.readingNotes().stream()
                .map(note -> "; " + note)
                .collect(Collectors.joining())
            + "; deepen the well, or give it walls",
        Extent.OTHER_ENDS);
  }
}
