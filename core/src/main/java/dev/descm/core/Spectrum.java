package dev.descm.core;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.linalg.backend.WorkspacePool;
import dev.descm.core.internal.problem.potential.FormulaShape;
import dev.descm.core.internal.problem.units.Units;
import dev.descm.core.internal.solve.EnergyScale;
import dev.descm.core.internal.solve.MethodChoice;
import dev.descm.core.internal.solve.Solution;
import dev.descm.core.internal.states.Integrals;
import dev.descm.core.internal.states.States;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Levels of a potential that follow each other, in rising order. Immutable. */
public final class Spectrum {
  private final Solution solution;
  private final List<Level> levels;
  private final EnergyScale scale;
  private final StatesOnDemand states;
  private volatile @Nullable DoubleUnaryOperator potential;

  Spectrum(Solution solution, WorkspacePool pool) {
    this(solution, EnergyScale.AS_SOLVED, new StatesOnDemand(solution, pool));
  }

  private Spectrum(Solution solution, EnergyScale scale, StatesOnDemand states) {
    boolean isEven = solution.problem().isEven();
    Level[] all = new Level[solution.levels().size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = new Level(solution.first() + i, scale.of(solution.levels().get(i)), isEven);
    }
    this.solution = solution;
    this.scale = scale;
    this.levels = List.of(all);
    this.states = states;
  }

  private static final class StatesOnDemand implements Supplier<States> {
    private final Solution solution;
    private final WorkspacePool pool;
    private @Nullable States states;

    StatesOnDemand(Solution solution, WorkspacePool pool) {
      this.solution = solution;
      this.pool = pool;
    }

    @Override
    public synchronized States get() {
      if (states == null) {
        states = new States(solution, pool);
      }
      return states;
    }
  }

  /** {@return all the levels, from the lowest up} */
  public List<Level> levels() {
    return levels;
  }

  /** {@return the energy at which the continuum starts, if V has a finite limit} */
  public OptionalDouble threshold() {
    return Double.isFinite(solution.threshold())
        ? OptionalDouble.of(scale.of(solution.threshold()))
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
   * @return V(x) with any centrifugal term, over any weight; NaN where it has no value, or outside
   *     the domain
   */
  public double potentialAt(double x) {
    DoubleUnaryOperator known = potential;
    if (known == null) {
      known = solution.problem().effectivePotential();
      potential = known;
    }
    return scale.of(known.applyAsDouble(x));
  }

  /**
   * Evaluates the weight, with which the wavefunctions are normalised.
   *
   * @param x the position
   * @return W(x), which is 1 unless it was set
   */
  public double weightAt(double x) {
    FormulaShape weight = solution.problem().medium().weight();
    return weight == null ? 1 : weight.valueAt(x);
  }

  /**
   * Gets one level.
   *
   * @param index its number, from 0 at the ground state, whichever level this spectrum starts with
   * @return the level
   */
  public Level level(int index) {
    return levels.get(positionOf(index));
  }

  private int positionOf(int index) {
    if (index < solution.first() || index - solution.first() >= levels.size()) {
      throw new IndexOutOfBoundsException(
          "level "
              + index
              + " is not among these, from "
              + solution.first()
              + " to "
              + (solution.first() + levels.size() - 1));
    }
    return index - solution.first();
  }

  /**
   * Gets one level's wavefunction. The first call solves again, on a finer grid, for all of them.
   *
   * @param index the level's number, from 0
   * @return the normalised wavefunction
   * @throws InvalidInputException if that grid is too large, does not fit in memory, or a phase
   *     makes the wavefunction complex
   */
  public Wavefunction wavefunction(int index) {
    int position = positionOf(index);
    return new Wavefunction(states.get(), position);
  }

  /**
   * Finds the mean of an operator in each level.
   *
   * @param operator the operator
   * @return one value for each of {@link #levels()}
   * @throws InvalidInputException if an integral does not converge, or as {@link #wavefunction}
   *     does
   */
  public List<Element> expectations(Operator operator) {
    Integrals found = Integrals.diagonal(states.get(), operator.observable());
    return IntStream.range(0, levels.size())
        .mapToObj(level -> new Element(found.at(level, level)))
        .toList();
  }

  /**
   * Finds the integrals of {@code psi_i F phi_j}, where the psi are these states and the phi are
   * those of this or another spectrum. With F = 1, their squares are the Franck-Condon factors.
   *
   * @param operator F, which acts on phi
   * @param other a spectrum whose x has the same unit and origin; it may be of another V, l or mass
   * @return a row for each i, with an element for each j
   * @throws InvalidInputException if an integral does not converge, or as {@link #wavefunction}
   *     does
   */
  public List<List<Element>> elements(Operator operator, Spectrum other) {
    Integrals found = Integrals.between(states.get(), operator.observable(), other.states.get());
    return IntStream.range(0, levels.size())
        .mapToObj(
            row ->
                IntStream.range(0, other.levels.size())
                    .mapToObj(column -> new Element(found.at(row, column)))
                    .toList())
        .toList();
  }

  /**
   * Changes the unit of the energies, the threshold and V. The notes keep the unit of the solve.
   *
   * @param from the unit that they are in, as in {@link Solver#withUnits}
   * @param to another such unit
   * @return the same levels in that unit
   * @throws InvalidInputException if a unit is not known
   */
  public Spectrum convert(String from, String to) {
    return new Spectrum(solution, scale.times(Units.energyRatio(from, to)), states);
  }

  /**
   * {@return the same levels, threshold and V, measured from the ground state, whose error the
   * others then include}
   */
  public Spectrum fromGround() {
    Solution.Energy ground =
        solution.first() == 0
            ? solution.levels().get(0)
            : states.pool.lend(workspace -> MethodChoice.groundOf(solution, workspace));
    return new Spectrum(solution, scale.from(ground), states);
  }

  @Override
  public String toString() {
    return levels.toString();
  }
}
