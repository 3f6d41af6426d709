package dev.descm.core;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.eigen.BlockSolver;
import dev.descm.core.internal.formula.Formula;
import dev.descm.core.internal.mapped.MappedPlanner;
import dev.descm.core.internal.plan.OutOfReach;
import dev.descm.core.internal.potential.Curve;
import dev.descm.core.internal.potential.Extent;
import dev.descm.core.internal.potential.FormulaShape;
import dev.descm.core.internal.potential.Notation;
import dev.descm.core.internal.potential.Rationals;
import dev.descm.core.internal.solve.LowestLevels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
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
  private final BlockSolver solver;
  private final DoubleConsumer progress;

  /** The levels that were found, of which the first {@code count} are wanted. */
  record Result(Potential solved, LowestLevels found, int count, Findings findings) {}

  MappedSolve(
      BigFraction kineticUnit, double tolerance, BlockSolver solver, DoubleConsumer progress) {

    this.kineticUnit = kineticUnit;
    this.tolerance = tolerance;
    this.solver = solver;
    this.progress = progress;
  }

  static InvalidInputException endless() {
    return new InvalidInputException(
        Reason.INFINITELY_MANY_BOUND_STATES,
        "this potential has infinitely many bound states; ask for a number of levels",
        null);
  }

  Result solve(Potential potential, int levels) {
    Extent extent = potential.domain().extent();
    Curve curve = potential.shape().curve(kineticUnit, potential.barrier(), extent);
    for (int attempt = 0; ; attempt++) {
      boolean hasThreshold = false;
      try {
        MappedPlanner planner =
            new MappedPlanner(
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
      Potential potential, MappedPlanner planner, int levels, boolean reachesThreshold) {
    if (levels == ALL && planner.bindsWithoutEnd()) {
      throw endless();
    }
    int counted = levels == ALL ? planner.mostBoundStates(solver) : 0;
    int wanted = levels == ALL ? counted + 2 : levels;
    DD unit = Rationals.toDoubleDouble(kineticUnit);
    LowestLevels found = LowestLevels.solve(planner, unit, wanted, tolerance, solver, progress);
    double threshold = planner.threshold() * unit.hi();
    List<String> notes = new ArrayList<>();
    if (found.computed() < wanted) {
      boolean inDoubt =
          !reachesThreshold
              || planner.bindsWithoutEnd()
              || (levels == ALL ? counted : planner.mostBoundStates(solver)) > found.computed();
      notes.add(countNote(potential, found.computed(), threshold, inDoubt, reachesThreshold));
    }
    if (Double.isFinite(planner.uncheckedFrom())) {
      notes.add(
          "beyond |x| = "
              + Notation.brief(planner.uncheckedFrom())
              + " the formula overflows, so narrow wells were not sought there");
    }
    divisorNote(potential).ifPresent(notes::add);
    if (potential.shape() instanceof FormulaShape formula && formula.has(Formula.Doubt.E_SQUARED)) {
      notes.add("e is read as 2.718...; if it is a charge, give it a value as a parameter");
    }
    return new Result(
        potential,
        found,
        Math.min(wanted, found.computed()),
        new Findings(
            List.copyOf(notes),
            threshold,
            kineticUnit.multiply(potential.barrier()).doubleValue(),
            List.of()));
  }

  private static String countNote(
      Potential potential, int count, double threshold, boolean inDoubt, boolean reachesThreshold) {
    String limit = "the threshold " + Notation.brief(threshold);
    if (count == 0 && !reachesThreshold) {
      throw new OutOfReach(
          Reason.UNDECIDED,
          "no grid can follow V far enough to find a bound state; end the domain",
          Extent.OTHER_ENDS);
    }
    if (count == 0) {
      throw new InvalidInputException(
          Reason.NO_BOUND_STATE,
          "there is no bound state below "
              + limit
              + (inDoubt || threshold != 0 ? ", unless one lies too close to it to tell" : "")
              + divisorNote(potential).map(note -> "; " + note).orElse("")
              + "; deepen the well, or give it walls",
          Extent.OTHER_ENDS);
    }
    return (count == 1 ? "1 bound state lies" : count + " bound states lie")
        + " below "
        + limit
        + (!inDoubt
            ? ", and no more"
            : "; the count is in doubt, since "
                + (reachesThreshold
                    ? "more may lie too close to it to tell"
                    : "no grid can follow V far enough to find those that are weakly bound"));
  }

  /** On a radial domain, whoever writes 1/2x may well mean a Coulomb term. */
  private static Optional<String> divisorNote(Potential potential) {
    Domain domain = potential.domain();
    return (domain.left() == 0 || domain.right() == 0)
            && potential.shape() instanceof FormulaShape formula
            && formula.has(Formula.Doubt.FACTOR_AFTER_DIVISOR)
        ? Optional.of("a/bx is read as (a/b)*x; write a/(b*x) to divide by x")
        : Optional.empty();
  }
}
