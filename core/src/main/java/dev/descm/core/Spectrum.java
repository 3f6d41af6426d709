package dev.descm.core;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.linalg.backend.WorkspacePool;
import dev.descm.core.internal.sinc.refine.Wavefunctions;
import dev.descm.core.internal.solve.Solution;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The lowest levels of a potential, in rising order. Immutable. */
public final class Spectrum {
  private final Solution solution;
  private final List<Level> levels;
  private final WorkspacePool pool;
  private @Nullable Wavefunctions states;

  Spectrum(Solution solution, WorkspacePool pool) {
    boolean isEven = solution.problem().potential().isEven();
    Level[] all = new Level[solution.levels().size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = new Level(i, solution.levels().get(i), isEven);
    }
    this.solution = solution;
    this.levels = List.of(all);
    this.pool = pool;
  }

  /** {@return all the levels, from the ground state up} */
  public List<Level> levels() {
    return levels;
  }

  /** {@return the energy at which the continuum starts, if V has a finite limit} */
  public OptionalDouble threshold() {
    return Double.isFinite(solution.threshold())
        ? OptionalDouble.of(solution.threshold())
        : OptionalDouble.empty();
  }

  /**
   * {@return what a user should be told, such as that fewer levels are bound than were asked for}
   */
  public List<String> notes() {
    return solution.notes();
  }

  /** {@return what is known of the number of bound states} */
  public BoundStates boundStates() {
    return new BoundStates(solution.count());
  }

  /**
   * Evaluates the potential that these levels lie in.
   *
   * @param x the position
   * @return V(x) with any centrifugal term; NaN where it has no value, or outside the domain
   */
  public double potentialAt(double x) {
    return solution.problem().potentialAt(x);
  }

  /**
   * Gets one level.
   *
   * @param index its number, from 0
   * @return the level
   */
  public Level level(int index) {
    return levels.get(index);
  }

  /**
   * Gets one level's wavefunction. The first call solves again, on a finer grid, for all of them.
   *
   * @param index the level's number, from 0
   * @return the normalised wavefunction
   * @throws InvalidInputException if that grid is too large, or does not fit in memory
   */
  public Wavefunction wavefunction(int index) {
    Objects.checkIndex(index, levels.size());
    return new Wavefunction(this, states().of(index), states().mixing(index));
  }

  private synchronized Wavefunctions states() {
    if (states == null) {

      try {
        states =
            pool.lend(workspace -> new Wavefunctions(solution.grids(), levels.size(), workspace));
      } catch (OutOfReach e) {
        throw new InvalidInputException(
            "wavefunctions need a finer grid than energies, and for this V that is too large; ask for fewer levels, or smooth V");
      }
    }
    return states;
  }

  @Override
  public String toString() {
    return levels.toString();
  }
}
