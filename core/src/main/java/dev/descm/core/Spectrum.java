package dev.descm.core;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.linalg.backend.WorkspacePool;
import dev.descm.core.internal.sinc.refine.LowestLevels;
import dev.descm.core.internal.sinc.refine.Wavefunctions;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The lowest levels of a potential, in order, with none skipped or doubled. Immutable. */
public final class Spectrum {
  private final Potential potential;
  private final List<Level> levels;
  private final LowestLevels found;
  private final Findings findings;
  private final WorkspacePool pool;
  private @Nullable Wavefunctions states;

  Spectrum(
      Potential potential, int count, LowestLevels found, Findings findings, WorkspacePool pool) {
    this.potential = potential;
    this.findings = findings;
    Level[] all = new Level[count];
    for (int i = 0; i < count; i++) {
      Findings.Verdict verdict =
          findings.verdicts().isEmpty()
              ? new Findings.Verdict(found.error(i), found.meetsTolerance(i))
              : findings.verdicts().get(i);
      all[i] =
          new Level(
              i,
              found.energy(i),
              verdict.error(),
              Parity.of(potential, found.place(i)),
              found.isResolved(i),
              verdict.meetsTolerance());
    }
    this.levels = List.of(all);
    this.found = found;
    this.pool = pool;
  }

  /** {@return all the levels, from the ground state up} */
  public List<Level> levels() {
    return levels;
  }

  /** {@return the energy at which the continuum starts, if V has a finite limit} */
  public OptionalDouble threshold() {
    return Double.isFinite(findings.threshold())
        ? OptionalDouble.of(findings.threshold())
        : OptionalDouble.empty();
  }

  /**
   * {@return what a user should be told, such as that fewer levels are bound than were asked for}
   */
  public List<String> notes() {
    return findings.allNotes(potential);
  }

  /** {@return what is known of the number of bound states} */
  public BoundStates boundStates() {
    return findings.boundStates();
  }

  /**
   * Evaluates the potential that these levels lie in.
   *
   * @param x the position
   * @return V(x) with any centrifugal term; NaN where it has no value, or outside the domain
   */
  public double potentialAt(double x) {
    if (x < potential.domain().left() || x > potential.domain().right()) {
      return Double.NaN;
    }
    return potential.valueAt(x) + (findings.barrier() == 0 ? 0 : findings.barrier() / (x * x));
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
    int place = found.place(index);
    return new Wavefunction(this, states().of(place), states().mixing(place));
  }

  private synchronized Wavefunctions states() {
    if (states == null) {
      int count = found.planner().alternates() ? levels.size() : found.computed();
      try {
        states = pool.lend(workspace -> new Wavefunctions(found, count, workspace));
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
