package dev.descm.core.internal.states;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.formula.parse.Formula;
import dev.descm.core.internal.linalg.backend.WorkspacePool;
import dev.descm.core.internal.problem.FoundLevels;
import dev.descm.core.internal.problem.State;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import dev.descm.core.internal.problem.potential.FormulaShape;
import dev.descm.core.internal.sinc.refine.LowestLevels;
import dev.descm.core.internal.sinc.refine.Wavefunctions;
import dev.descm.core.internal.solve.Solution;
import dev.descm.core.internal.solve.TableDoubt;
import dev.descm.core.internal.transfer.ShotLevels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The wavefunctions of a solution, with the versions of each that show its error: that of a coarser
 * grid, and those of a table's other readings. The versions are solved for when they are first
 * needed. A state is known by its position among the solution's levels.
 */
public final class States {
  /** The finer grid's error can be a few times its difference from the coarser one. */
  static final double ERROR_PER_DIFFERENCE = 3;

  private final Solution solution;
  private final WorkspacePool pool;
  private final StateSet best;
  private final int first;
  private final @Nullable Tape logWeight;
  private @Nullable List<Version> versions;

  /** One version of the states, which differ from the best ones from some level up. */
  final class Version {
    private final StateSet states;
    private final int firstLevel;
    private final Map<Integer, DoubleBinaryOperator> signed = new ConcurrentHashMap<>();

    private Version(StateSet states, int firstLevel) {
      this.states = states;
      this.firstLevel = firstLevel;
    }

    /** With the sign of the best one. */
    DoubleBinaryOperator of(int position) {
      return signed.computeIfAbsent(position, this::sign);
    }

    private DoubleBinaryOperator sign(int position) {
      State model = best.of(first + position);
      State own = first + position < firstLevel ? model : states.of(first + position);
      double heaviest = model.heaviestPoint();
      double scale = logWeight().applyAsDouble(heaviest) / 2;
      return own.scaledAt(heaviest, scale) * model.scaledAt(heaviest, scale) >= 0
          ? own::scaledAt
          : (x, logFactor) -> -own.scaledAt(x, logFactor);
    }
  }

  public States(Solution solution, WorkspacePool pool) {
    if (!solution.problem().potential().extent().isReal()) {
      throw new InvalidInputException(
          "with a phase that is no multiple of pi the wavefunctions are complex, and only the energies are given");
    }
    this.solution = solution;
    this.pool = pool;
    this.first = solution.first();
    this.logWeight = weight() == null ? null : solution.problem().medium().w().logarithm().tape();
    this.best = solve(solution.found(), true);
  }

  private StateSet solve(FoundLevels found, boolean isFine) {
    if (found instanceof ShotLevels shot) {
      return new ShotStates(shot, isFine);
    }
    try {
      return new SincStates(
          pool.lend(
              workspace ->
                  new Wavefunctions((LowestLevels) found, first + count(), isFine, workspace)));
    } catch (OutOfReach e) {
      throw new InvalidInputException(
          "wavefunctions need a finer grid than energies, and for this V that is too large; ask for fewer levels, or smooth V");
    }
  }

  int count() {
    return solution.levels().size();
  }

  int levelAt(int position) {
    return first + position;
  }

  Extent extent() {
    return solution.problem().potential().extent();
  }

  /** Null if there is none. */
  @Nullable FormulaShape weight() {
    return solution.problem().medium().weight();
  }

  /** The logarithm of W, for one thread. */
  DoubleUnaryOperator logWeight() {
    if (logWeight == null) {
      return x -> 0;
    }
    FormulaCurve logarithm = new FormulaCurve(logWeight);
    return x -> logarithm.at(x, 0).value();
  }

  /** The error of a state's norm, which its versions may share. */
  double normError(int position) {
    return best.normError(first + position);
  }

  public State of(int position) {
    return best.of(first + position);
  }

  /** The share of a close level that rounding can have put into this one. */
  public double mixing(int position) {
    return best.mixing(first + position);
  }

  /** The same, with what the noise of a table can add. */
  double mixingWithNoise(int position) {
    return Math.min(
        1, mixing(position) + solution.doubt().mixing(solution.found(), first + position));
  }

  /** The first is the coarser grid's. */
  synchronized List<Version> versions() {
    if (versions == null) {
      List<Version> all = new ArrayList<>();
      all.add(new Version(solve(solution.found(), false), 0));
      for (TableDoubt.Alternative other : solution.doubt().alternatives()) {
        if (other.firstLevel() < first + count()) {
          all.add(new Version(solve(other.found(), true), other.firstLevel()));
        }
      }
      versions = List.copyOf(all);
    }
    return versions;
  }

  /** An estimate of the error of a wavefunction's value. */
  public double errorAt(int position, double x) {
    State state = of(position);
    double value = state.valueAt(x);
    double[] shifts =
        versions().stream()
            .mapToDouble(version -> version.of(position).applyAsDouble(x, 0) - value)
            .toArray();
    return errorOf(shifts)
        + (mixingWithNoise(position) + normError(position))
            * Math.max(Math.abs(value), Math.abs(state.valueAt(state.heaviestPoint())));
  }

  /** The error of a quantity that moves by so much in each version. */
  static double errorOf(double[] shifts) {
    return ERROR_PER_DIFFERENCE * Math.abs(shifts[0])
        + Arrays.stream(shifts).skip(1).map(Math::abs).max().orElse(0);
  }

  /** The integral of a power of x between two of these. */
  public double moment(int row, int power, int column) {
    if (of(row) instanceof SincState a && of(column) instanceof SincState b) {
      return a.moment(power, b);
    }
    Formula formula = Formula.parse("x^" + power, List.of());
    Observable operator =
        new Observable(new FormulaShape(() -> formula, List.of(), Set.of()), false);
    return Integrals.one(this, row, operator, column).value();
  }

  DoubleStream panelEdges() {
    return best.panelEdges(first, first + count());
  }
}
