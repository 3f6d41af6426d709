package dev.descm.core.internal.states;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.linalg.backend.WorkspacePool;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.sinc.plan.GridFunction;
import dev.descm.core.internal.sinc.refine.LowestLevels;
import dev.descm.core.internal.sinc.refine.Wavefunctions;
import dev.descm.core.internal.solve.Solution;
import dev.descm.core.internal.solve.TableDoubt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The wavefunctions of a solution, with the versions of each that show its error: that of a coarser
 * grid, and those of a table's other readings. The versions are solved for when they are first
 * needed.
 */
public final class States {
  /** The finer grid's error can be a few times its difference from the coarser one. */
  static final double ERROR_PER_DIFFERENCE = 3;

  private final Solution solution;
  private final WorkspacePool pool;
  private final Wavefunctions best;
  private @Nullable List<List<State>> versions;

  public States(Solution solution, WorkspacePool pool) {
    this.solution = solution;
    this.pool = pool;
    this.best = solve(solution.grids(), true);
  }

  private Wavefunctions solve(LowestLevels grids, boolean isFine) {
    try {
      return pool.lend(workspace -> new Wavefunctions(grids, count(), isFine, workspace));
    } catch (OutOfReach e) {
      throw new InvalidInputException(
          "wavefunctions need a finer grid than energies, and for this V that is too large; ask for fewer levels, or smooth V");
    }
  }

  int count() {
    return solution.levels().size();
  }

  Extent extent() {
    return solution.problem().potential().extent();
  }

  public State of(int level) {
    return new State(best.of(level));
  }

  /** The share of a close level that rounding can have put into this one. */
  public double mixing(int level) {
    return best.mixing(level);
  }

  /** The same, with what the noise of a table can add. */
  double mixingWithNoise(int level) {
    return Math.min(1, mixing(level) + solution.doubt().mixing(solution.grids(), level));
  }

  /** Each version of all the states. The first is the coarser grid's. */
  synchronized List<List<State>> versions() {
    if (versions == null) {
      List<List<State>> all = new ArrayList<>();
      all.add(version(solve(solution.grids(), false), 0));
      for (TableDoubt.Alternative other : solution.doubt().alternatives()) {
        if (other.firstLevel() < count()) {
          all.add(version(solve(other.grids(), true), other.firstLevel()));
        }
      }
      versions = List.copyOf(all);
    }
    return versions;
  }

  private List<State> version(Wavefunctions other, int firstLevel) {
    return IntStream.range(0, count())
        .mapToObj(
            level ->
                level < firstLevel ? of(level) : new State(other.of(level)).signedAs(of(level)))
        .toList();
  }

  /** An estimate of the error of a wavefunction's value. */
  public double errorAt(int level, double x) {
    State state = of(level);
    double value = state.valueAt(x);
    double[] shifts =
        versions().stream().mapToDouble(version -> version.get(level).valueAt(x) - value).toArray();
    return errorOf(shifts)
        + mixingWithNoise(level) * Math.abs(state.valueAt(state.heaviestPoint()));
  }

  /** The error of a quantity that moves by so much in each version. */
  static double errorOf(double[] shifts) {
    return ERROR_PER_DIFFERENCE * Math.abs(shifts[0])
        + Arrays.stream(shifts).skip(1).map(Math::abs).max().orElse(0);
  }

  /** The points of all the states' grids, rising. */
  double[] gridPoints() {
    List<GridFunction> grids = new ArrayList<>();
    for (int level = 0; level < count(); level++) {
      for (GridFunction piece : best.of(level)) {
        if (grids.stream().noneMatch(piece::sharesGridWith)) {
          grids.add(piece);
        }
      }
    }
    return grids.stream()
        .flatMapToDouble(
            grid -> IntStream.range(0, grid.weights().length).mapToDouble(grid::position))
        .sorted()
        .distinct()
        .toArray();
  }
}
