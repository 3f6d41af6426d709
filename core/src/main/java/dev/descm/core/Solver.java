package dev.descm.core;

import dev.descm.core.error.BackendUnavailableException;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.digits.CertainDigits;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.linalg.backend.WorkspacePool;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.OperatorText;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.problem.Problem.Accuracy;
import dev.descm.core.internal.problem.units.Kinetic;
import dev.descm.core.internal.sinc.paper.PaperMethod;
import dev.descm.core.internal.solve.MethodChoice;
import dev.descm.core.internal.solve.PreciseSolution;
import dev.descm.core.internal.solve.Solution;
import dev.descm.nativeconfig.Interruption;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Solves {@code -(hbar^2 / 2m) psi'' + V psi = E psi} by sinc collocation, after Gaudreau,
 * Slevinsky and Safouhi, Annals of Physics 360 (2015) 520-538. A second method, which counts nodes,
 * finds high levels, Bloch waves and those of {@code -(P psi')' + V psi = E W psi}.
 *
 * <pre>{@code
 * Spectrum spectrum = Solver.create().lowest(Potential.parse("x^2 + x^4"), 10);
 * double ground = spectrum.level(0).energy();
 * }</pre>
 *
 * <p>The default units are the paper's, {@code m = 1/2} and {@code hbar = 1}, in which {@code x^2}
 * has the energies 1, 3, 5 and so on. A solver is immutable and safe to share between threads.
 *
 * <p>A solve whose thread is interrupted ends with a {@link
 * java.util.concurrent.CancellationException}, and leaves the thread interrupted. A call of LAPACK
 * that is under way is finished first.
 */
public final class Solver {
  private static final double DEFAULT_TOLERANCE = 1e-12;

  /** A round number that leaves room in an int for the neighbours. */
  private static final int HIGHEST_LEVEL = 2_000_000_000;

  private final Accuracy accuracy;
  private final Kinetic kinetic;
  private final WorkspacePool pool;
  private final DoubleConsumer progress;
  private final boolean verifies;

  private Solver(
      Accuracy accuracy,
      Kinetic kinetic,
      WorkspacePool pool,
      DoubleConsumer progress,
      boolean verifies) {
    this.verifies = verifies;
    this.accuracy = accuracy;
    this.kinetic = kinetic;
    this.pool = pool;
    this.progress = progress;
  }

  /** {@return a solver in the paper's units, with tolerance 1e-12 and the back end {@code auto}} */
  public static Solver create() {
    WorkspacePool pool = new WorkspacePool(Backend.AUTO, Backend.TUNED_THREADS);
    return new Solver(
        new Accuracy(DEFAULT_TOLERANCE, false, 0),
        Kinetic.PAPER,
        pool,
        done -> Interruption.check(),
        false);
  }

  /**
   * Sets the accuracy of {@link #lowest}. Doubles reach about 1e-14. Unless it is set, a table is
   * solved as well as its data allow.
   *
   * @param tolerance between 0 and 1, relative to {@code max(|E|, E - min V)}
   * @return a solver with that tolerance
   */
  public Solver withTolerance(double tolerance) {
    if (!(tolerance > 0 && tolerance < 1)) {
      throw new InvalidInputException("the tolerance must lie between 0 and 1, not " + tolerance);
    }
    return new Solver(new Accuracy(tolerance, true, 0), kinetic, pool, progress, verifies);
  }

  /**
   * Sets the mass, as the decimal that it prints as.
   *
   * @param mass positive; 1 gives the textbook's {@code -(1/2) psi''}
   * @return a solver with that mass
   */
  public Solver withMass(double mass) {
    return withMass(Notation.asPrinted(mass, "the mass").toString());
  }

  /**
   * Sets the mass exactly. Where it varies, the operator is {@code -(hbar^2 / 2) (psi' / m)'}, so
   * that {@code psi' / m} is continuous.
   *
   * @param mass a positive formula, such as {@code 1/3} or {@code 1 + (x > 0)}
   * @return a solver with that mass
   */
  public Solver withMass(String mass) {
    return new Solver(accuracy, kinetic.withMass(mass), pool, progress, verifies);
  }

  /**
   * Sets the reduced Planck constant, as the decimal that it prints as.
   *
   * @param hbar positive
   * @return a solver with that constant
   */
  public Solver withHbar(double hbar) {
    return withHbar(Notation.asPrinted(hbar, "hbar").toString());
  }

  /**
   * Sets the reduced Planck constant exactly.
   *
   * @param hbar a positive constant formula, such as {@code 1.054571817e-34}
   * @return a solver with that constant
   */
  public Solver withHbar(String hbar) {
    return new Solver(accuracy, kinetic.withHbar(hbar), pool, progress, verifies);
  }

  /**
   * Sets physical units, in which V is then read and the energies are given. The constants are
   * those of CODATA 2022, and {@link Level#error()} leaves out their own uncertainty, of about
   * 5e-10.
   *
   * @param mass a formula and {@code amu}, {@code me}, {@code MeV} or {@code kg}, as in {@code
   *     0.98amu}
   * @param length {@code angstrom}, {@code bohr}, {@code um}, {@code nm}, {@code pm}, {@code fm} or
   *     {@code m}
   * @param energy {@code cm-1}, {@code eV}, {@code meV}, {@code MeV}, {@code hartree}, {@code J},
   *     {@code kJ/mol}, {@code kcal/mol}, {@code K}, {@code kHz}, {@code MHz} or {@code GHz}
   * @return a solver in those units
   */
  public Solver withUnits(String mass, String length, String energy) {
    return new Solver(accuracy, kinetic.withUnits(mass, length, energy), pool, progress, verifies);
  }

  /**
   * Sets the P of {@code -(P psi')' + V psi = E W psi}, in place of the mass, hbar and any units.
   * At an end where it vanishes or blows up, {@link Boundary#dirichlet()} picks the principal
   * solution.
   *
   * @param stiffness a formula, which must be positive within the domain and may jump
   * @return a solver with that P
   */
  public Solver withStiffness(String stiffness) {
    return new Solver(accuracy, kinetic.withStiffness(stiffness), pool, progress, verifies);
  }

  /**
   * Sets the W of {@code -(P psi')' + V psi = E W psi}. Norms and matrix elements are then
   * integrals with W.
   *
   * @param weight a formula, which must be positive within the domain and may jump
   * @return a solver with that W
   */
  public Solver withWeight(String weight) {
    return new Solver(accuracy, kinetic.withWeight(weight), pool, progress, verifies);
  }

  /**
   * Has each solve in doubles checked by the method that did not do it; see {@link
   * Level#isVerified()}. A disagreement that a second try does not mend ends in an {@link
   * AccuracyNotReachedException}.
   *
   * @param verifies false by default, since a check can take longer than the solve
   * @return a solver that does so, or not
   */
  public Solver withVerification(boolean verifies) {
    return new Solver(accuracy, kinetic, pool, progress, verifies);
  }

  /**
   * Chooses the eigensolver, and loads it now. A JVM can hold one native library.
   *
   * @param name {@code auto}, {@code openblas}, {@code system}, a library's path, {@code f2j} or
   *     {@code simd}
   * @return a solver on that back end
   * @throws BackendUnavailableException if it cannot load; it is never replaced by another
   */
  public Solver withBackend(String name) {
    WorkspacePool chosen = new WorkspacePool(name, pool.threads());
    chosen.backend();
    return new Solver(accuracy, kinetic, chosen, progress, verifies);
  }

  /**
   * Sets the threads that a native library, or the back end simd, may use for one matrix, in place
   * of the tuning profile's count or 1. No matrices are then solved side by side, whatever the
   * profile says. While several solves run at once, each gets one, and none waits for another.
   *
   * @param threads at least 1
   * @return a solver with that count
   */
  public Solver withBlasThreads(int threads) {
    if (threads < 1) {
      throw new InvalidInputException("the thread count must be at least 1, not " + threads);
    }
    return new Solver(
        accuracy, kinetic, new WorkspacePool(pool.name(), threads), progress, verifies);
  }

  /**
   * Reports progress, on the thread that solves. A listener can cancel a solve by throwing.
   *
   * @param listener gets an estimate of the share done, from 0 to 1
   * @return a solver that reports to it
   */
  public Solver withProgress(DoubleConsumer listener) {
    return new Solver(
        accuracy, kinetic, pool, listener.andThen(done -> Interruption.check()), verifies);
  }

  /**
   * Finds the lowest levels, on a grid of its own choosing. Each has an estimate of its error,
   * {@link Level#error()}, which is tested but not proved. That estimate is within {@code tolerance
   * * max(|E|, E - min V)}. Where V has no floor, the level's kinetic energy stands in for {@code E
   * - min V}.
   *
   * @param potential the potential
   * @param levels how many, at least 1
   * @return the levels; fewer, with a note, if no more are bound
   * @throws AccuracyNotReachedException if any level falls short; it holds what was reached
   * @throws InvalidInputException if the problem has no lowest level, or the matrices would not fit
   *     in memory
   */
  public Spectrum lowest(Potential potential, int levels) {
    requireLevels(levels);
    return solve(potential, 0, levels);
  }

  /**
   * Finds the levels with some numbers, as {@link #lowest} does. High ones take no longer than low
   * ones, since those below are not solved for.
   *
   * @param potential the potential
   * @param first the number of the lowest, from 0
   * @param last that of the highest, up to 2,000,000,000
   * @return the levels; fewer, with a note, if no more are bound
   * @throws InvalidInputException if not even the first is bound
   */
  public Spectrum levels(Potential potential, int first, int last) {
    if (first < 0 || last < first || last > HIGHEST_LEVEL) {
      throw new InvalidInputException(
          "the levels' numbers must rise, from 0 or more to at most "
              + HIGHEST_LEVEL
              + ", but are "
              + first
              + " and "
              + last);
    }
    return solve(potential, first, last + 1);
  }

  /**
   * Finds every bound state, as {@link #lowest} does.
   *
   * @param potential a potential that has finitely many
   * @return the levels
   * @throws InvalidInputException if it has none, or infinitely many
   */
  public Spectrum all(Potential potential) {
    return solve(potential, 0, Problem.ALL);
  }

  private Spectrum solve(Potential potential, int first, int levels) {
    Problem problem = Problem.of(potential.energy(), kinetic, first, levels, accuracy);
    Solution solution;
    try {
      solution =
          pool.lend(
              workspace ->
                  verifies
                      ? MethodChoice.confirmed(problem, workspace, progress)
                      : MethodChoice.inDoubles(problem, workspace, progress));
    } catch (OutOfReach e) {
      throw new AccuracyNotReachedException("the tolerance is out of reach", e);
    }
    Spectrum spectrum = new Spectrum(solution, pool);
    Optional<Solution.Shortfall> shortfall = solution.shortfall();
    if (shortfall.isPresent()) {
      throw new AccuracyNotReachedException(
          shortfall.get().reason(), shortfall.get().message(), spectrum);
    }
    return spectrum;
  }

  /**
   * Finds the lowest levels to any number of significant digits, each correctly rounded and
   * confirmed by a second computation. The tolerance plays no part.
   *
   * @param potential any formula
   * @param levels how many, at least 1
   * @param digits from 1 to 10,000 for a polynomial with rational coefficients on the line, and
   *     else to 300
   * @return the levels, from the ground state up; fewer if no more are bound
   * @throws AccuracyNotReachedException if a digit stays in doubt
   * @throws InvalidInputException if the matrices would not fit in memory
   */
  public List<PreciseLevel> digits(Potential potential, int levels, int digits) {
    requireLevels(levels);
    Problem problem =
        Problem.toDigits(
            potential.energy(),
            kinetic,
            levels,
            new Accuracy(CertainDigits.ROUGH_TOLERANCE, false, digits));
    PreciseSolution solution;
    try {
      solution = pool.lend(workspace -> MethodChoice.toDigits(problem, workspace, progress));
    } catch (OutOfReach e) {
      throw new AccuracyNotReachedException("the digits are out of reach", e);
    }
    if (solution.levels().isEmpty()) {
      throw new AccuracyNotReachedException(
          Reason.NOT_CONVERGED,
          "a second computation did not confirm " + digits + " digits; ask for fewer",
          null);
    }
    progress.accept(1);
    boolean isEven = potential.isEven();
    return IntStream.range(0, solution.levels().size())
        .mapToObj(index -> new PreciseLevel(index, solution, isEven))
        .toList();
  }

  /**
   * Solves the paper's matrix K, of order 2N+1 on the sinh grid, at one fixed N.
   *
   * @param potential the potential
   * @param halfSize the paper's N
   * @param mesh the rule for the step
   * @param levels how many eigenvalues, at most 2N+1
   * @return the lowest eigenvalues
   * @throws InvalidInputException if K is too small for the levels, too large for memory, or
   *     overflows
   */
  public Collocation collocate(Potential potential, int halfSize, Mesh mesh, int levels) {
    requireLevels(levels);
    if (!Problem.of(potential.energy(), kinetic, 0, levels, accuracy).isPlain()) {
      throw new InvalidInputException(
          Reason.NOT_A_POLYNOMIAL,
          "the paper's matrix needs a constant mass and no weight; solve this on a grid of the solver's choosing",
          null);
    }
    return pool.lend(
        workspace -> {
          PaperMethod method =
              PaperMethod.of(potential.energy().onLine(), kinetic.unit(), halfSize, levels);
          double step = mesh.step(method.hamiltonian().reduced(), halfSize);
          return new Collocation(potential.isEven(), step, method.energies(step, workspace));
        });
  }

  /**
   * Writes out the operator that this solver would solve, since its factor of two is easily lost.
   *
   * @param potential the potential
   * @return for instance {@code -(0.5) d^2/dx^2 + x^2 + x^4}
   */
  public String describe(Potential potential) {
    return OperatorText.of(potential.energy(), kinetic.unit(), kinetic.medium());
  }

  /** {@return the back end's name, and for {@code auto} what it chose; for people to read} */
  public String backend() {
    return pool.backend().description();
  }

  /** {@return what a user should be told once, such as a fallback to Java or an ignored profile} */
  public List<String> notes() {
    return pool.backend().notes();
  }

  private static void requireLevels(int levels) {
    if (levels < 1) {
      throw new InvalidInputException("the number of levels must be at least 1, not " + levels);
    }
  }
}
