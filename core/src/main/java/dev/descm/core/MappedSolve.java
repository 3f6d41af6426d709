package dev.descm.core;

import dev.descm.core.BoundStates.Kind;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.sinc.choice.CurvePlanner;
import dev.descm.core.internal.sinc.refine.LowestLevels;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;

/** Solves potentials that are no polynomials on the line. */
final class MappedSolve {
  /** Stands for every bound state. */
  static final int ALL = -1;

  /**
   * How weakly a level may be bound, against its kinetic energy. The first is what doubles can
   * show. The others serve where V ripples on so far out that no grid reaches the threshold.
   */
  private static final double[] LEAST_BINDINGS = {1e-14, 1e-3, 3e-2};

  private final BigFraction kineticUnit;
  private final double tolerance;
  private final Workspace workspace;
  private final DoubleConsumer progress;

  /** The levels that were found, of which the first {@code count} are wanted. */
  record Result(Potential solved, LowestLevels found, int count, Findings findings) {}

  MappedSolve(
      BigFraction kineticUnit, double tolerance, Workspace workspace, DoubleConsumer progress) {

    this.kineticUnit = kineticUnit;
    this.tolerance = tolerance;
    this.workspace = workspace;
    this.progress = progress;
  }

  static InvalidInputException endless() {
    return new InvalidInputException(
        Reason.INFINITELY_MANY_BOUND_STATES,
        "this potential has infinitely many bound states; ask for a number of levels",
        null);
  }

  Result solve(Potential potential, int levels) {
    SolvePhase.MESH.begin();
    Extent extent = potential.domain().extent();
    Curve curve = potential.shape().curve(kineticUnit, potential.barrier(), extent);
    for (int attempt = 0; ; attempt++) {
      boolean hasThreshold = false;
      try {
        CurvePlanner planner =
            new CurvePlanner(
                curve, extent, potential.isMirrored(), tolerance, LEAST_BINDINGS[attempt]);
        hasThreshold = Double.isFinite(planner.threshold());
        return solve(potential, planner, levels, attempt == 0);
      } catch (OutOfReach e) {
        if (!hasThreshold || attempt + 1 == LEAST_BINDINGS.length) {
          throw new AccuracyNotReachedException("the tolerance is out of reach", e);
        }
      }
    }
  }

  private Result solve(
      Potential potential, CurvePlanner planner, int levels, boolean reachesThreshold) {
    if (levels == ALL && planner.bindsWithoutEnd()) {
      throw endless();
    }
    int counted = levels == ALL ? planner.mostBoundStates(workspace) : 0;
    int wanted = levels == ALL ? counted + 2 : levels;
    DD unit = Rationals.toDoubleDouble(kineticUnit);
    LowestLevels found = LowestLevels.solve(planner, unit, wanted, tolerance, workspace, progress);
    double threshold = planner.threshold() * unit.hi();
    BoundStates states;
    if (found.computed() >= wanted) {
      states =
          new BoundStates(
              Double.isInfinite(threshold) ? Kind.INFINITE : Kind.NOT_COUNTED, wanted, null);
    } else {
      Kind kind =
          planner.bindsWithoutEnd()
              ? Kind.INFINITE
              : !reachesThreshold
                      || (levels == ALL ? counted : planner.mostBoundStates(workspace))
                          > found.computed()
                  ? Kind.IN_DOUBT
                  : Kind.EXACT;
      if (found.computed() == 0) {
        throw noLevel(potential, kind, threshold, reachesThreshold);
      }
      states =
          new BoundStates(
              kind,
              found.computed(),
              countNote(kind, found.computed(), threshold, reachesThreshold));
    }

    return new Result(
        potential,
        found,
        states.count(),
        new Findings(
            states,
            List.of(),
            threshold,
            kineticUnit.multiply(potential.barrier()).doubleValue(),
            List.of()));
  }

  private static RuntimeException noLevel(
      Potential potential, Kind kind, double threshold, boolean reachesThreshold) {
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

  private static String countNote(
      Kind kind, int count, double threshold, boolean reachesThreshold) {
    String below = " below the threshold " + Notation.brief(threshold);
    String found = (count == 1 ? "1 bound state lies" : count + " bound states lie") + below;
    return switch (kind) {
      case INFINITE ->
          "infinitely many bound states lie" + below + ", but only " + count + " could be found";
      case IN_DOUBT ->
          found
              + "; the count is in doubt, since "
              + (reachesThreshold
                  ? "more may lie too close to it to tell"
                  : "no grid can follow V far enough to find those that are weakly bound");
      default -> found + ", and no more";
    };
  }
}
